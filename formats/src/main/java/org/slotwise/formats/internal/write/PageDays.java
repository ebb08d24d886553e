package org.slotwise.formats.internal.write;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.slotwise.model.Slot;
import org.slotwise.text.Words;
import org.slotwise.timetable.Day;
import org.slotwise.timetable.Event;
import org.slotwise.timetable.Session;
import org.slotwise.timetable.Timetable;
import org.slotwise.timetable.Tracks;

/** A timetable as the page's templates show it: in reading order, with CSS that makes it a grid. */
public final class PageDays {
  private static final int MOST_UNFOLDED = 40;
  private static final double UNIT_REM = 7.25;
  private static final double LINE_REM = 1.1;

  /** What a card's padding, time and speakers take. */
  private static final double FRAME_REM = 2.8;

  /** {@code place} is the class that puts it on the grid. */
  public record Label(String text, String place) {}

  /** A talk, with the rows that it spans and the classes for its place, size and colour. */
  public record Tile(Event event, String rows, String classes) {}

  /** A session or, with no title, just some talks. */
  public record Cluster(Label title, String facts, List<Tile> tiles) {}

  /** What starts at one time, after any breaks. The last one of a day may hold only breaks. */
  public record StartGroup(List<Label> breaks, String heading, List<Cluster> clusters) {}

  /** A day. Only the grid shows its {@code ticks} and {@code blocks}. */
  public record Sheet(
      Day day,
      List<String> rooms,
      List<Label> ticks,
      List<Label> blocks,
      List<StartGroup> groups) {}

  private final Timetable timetable;
  private final Tracks tracks;
  private final StringBuilder css = new StringBuilder();
  private final List<Sheet> sheets;
  private int places;

  /** A {@code personal} itinerary has no use for sessions, or for gaps with no name. */
  PageDays(Timetable timetable, Tracks tracks, boolean personal) {
    this.timetable = timetable;
    this.tracks = tracks;
    sheets =
        timetable.days().stream()
            .filter(day -> !day.events().isEmpty())
            .map(day -> sheet(day, personal))
            .toList();
  }

  public List<Sheet> sheets() {
    return sheets;
  }

  /** Whether a phone should list its sessions, and open them on request. */
  public static boolean isLong(Day day) {
    return day.events().size() > MOST_UNFOLDED;
  }

  /** Holds numbers only, never a user's text. */
  String css() {
    return css.toString();
  }

  private Sheet sheet(Day day, boolean personal) {
    var layout = new DayLayout(timetable, day);
    css.append(
        ".grid #day-%s .board{--rooms:%s;grid-template-rows:auto"
            .formatted(day.number(), layout.rooms().size()));
    layout
        .heights()
        .forEach(
            height ->
                css.append(
                    height == 0
                        ? " auto"
                        : " " + Math.round(height * UNIT_REM * 100) / 100.0 + "rem"));
    css.append("}\n");
    var breaks = new ArrayDeque<>(layout.breaks());
    breaks.removeIf(pause -> personal && !layout.isNamed(pause));
    var groups = new ArrayList<StartGroup>();
    boolean grouped =
        !personal
            && (day.hasTitles()
                || (isLong(day) && 2 * day.sessions().size() <= day.events().size()));
    var clusters = grouped ? bySession(day, layout) : byStart(day, layout);
    clusters.forEach(
        (first, together) -> {
          var before = new ArrayList<Label>();
          while (!breaks.isEmpty() && breaks.peek().start().isBefore(first.start())) {
            before.add(label(layout.band(breaks.remove())));
          }
          groups.add(new StartGroup(before, heading(first, grouped), together));
        });
    groups.add(
        new StartGroup(breaks.stream().map(layout::band).map(this::label).toList(), "", List.of()));
    return new Sheet(
        day,
        layout.rooms(),
        layout.ticks().stream().map(this::label).toList(),
        layout.blockBands().stream().map(this::label).toList(),
        groups);
  }

  private String heading(Event first, boolean ofBlock) {
    Slot slot = first.slots().get(0);
    return timetable.clock().isTimed()
        ? Words.time(first.start())
        : slot.block()
            .filter(name -> ofBlock)
            .map(name -> "Block " + name)
            .orElse(timetable.clock().label(slot));
  }

  /** The sessions that start together or, without times, share a block; under their first talk. */
  private Map<Event, List<Cluster>> bySession(Day day, DayLayout layout) {
    var clusters = new LinkedHashMap<Event, List<Cluster>>();
    Function<Session, Integer> opening =
        timetable.clock().isTimed()
            ? session -> layout.area(session.events().get(0)).top()
            : Session::block;
    for (var together :
        day.sessions().stream()
            .collect(Collectors.groupingBy(opening, TreeMap::new, Collectors.toList()))
            .values()) {
      Event first =
          together.stream()
              .map(session -> session.events().get(0))
              .min(Comparator.comparingInt(event -> layout.area(event).top()))
              .orElseThrow();
      clusters.put(first, together.stream().map(session -> cluster(session, layout)).toList());
    }
    return clusters;
  }

  private Cluster cluster(Session session, DayLayout layout) {
    var title =
        session.title().isEmpty()
            ? new Label(session.events().size() > 1 ? Words.room(session.room()) : "", "untitled")
            : new Label(session.title(), place(layout.area(session), ""));
    String facts =
        (timetable.clock().isTimed() ? session.when() + " · " : "")
            + Words.count(session.events().size(), "talk");
    return new Cluster(
        title, facts, session.events().stream().map(event -> tile(event, layout)).toList());
  }

  private Map<Event, List<Cluster>> byStart(Day day, DayLayout layout) {
    var clusters = new LinkedHashMap<Event, List<Cluster>>();
    for (var together :
        day.events().stream()
            .collect(
                Collectors.groupingBy(
                    event -> layout.area(event).top(), TreeMap::new, Collectors.toList()))
            .values()) {
      clusters.put(
          together.get(0),
          List.of(
              new Cluster(
                  new Label("", ""),
                  "",
                  together.stream().map(event -> tile(event, layout)).toList())));
    }
    return clusters;
  }

  private Tile tile(Event event, DayLayout layout) {
    var area = layout.area(event);
    String colour = " c" + tracks.colour(event.talk()) + (layout.overlaps(event) ? " overlap" : "");
    if (!timetable.clock().isTimed()) {
      return new Tile(event, area.top() + " " + area.bottom(), place(area, "") + colour);
    }
    double height =
        UNIT_REM
            * layout.heights().subList(area.top(), area.bottom()).stream()
                .mapToDouble(row -> row)
                .sum();
    boolean brief = height < FRAME_REM + LINE_REM;
    long lines = Math.max(brief ? 1 : 2, (long) ((height - (brief ? 0.4 : FRAME_REM)) / LINE_REM));
    return new Tile(
        event,
        area.top() + " " + area.bottom(),
        place(area, ";--lines:" + lines) + colour + (brief ? " brief" : ""));
  }

  private Label label(DayLayout.Caption caption) {
    return new Label(caption.text(), place(caption.area(), ""));
  }

  /** The grid counts from 1, and its first row names the rooms. */
  private String place(DayLayout.Area area, String more) {
    String name = "p" + places++;
    css.append('.')
        .append(name)
        .append("{--at:")
        .append(area.top() + 2)
        .append('/')
        .append(area.column() + 1)
        .append('/')
        .append(area.bottom() + 2)
        .append(more)
        .append("}\n");
    return name;
  }
}

package org.slotwise.formats.internal.write;

import static java.nio.charset.StandardCharsets.UTF_8;

import gg.jte.ContentType;
import gg.jte.TemplateEngine;
import gg.jte.output.StringOutput;
import java.io.IOException;
import java.io.OutputStream;
import java.net.URLEncoder;
import java.time.ZoneOffset;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.slotwise.formats.internal.FrabIds;
import org.slotwise.formats.internal.Revisions;
import org.slotwise.model.Room;
import org.slotwise.summary.Summary;
import org.slotwise.text.Words;
import org.slotwise.timetable.Event;
import org.slotwise.timetable.Timetable;
import org.slotwise.timetable.Tracks;

/** A program or an itinerary as one page that fetches nothing. Only the attendees' has a script. */
public final class HtmlOutput {
  public static final String EMPTY_ITINERARY =
      "No talk that you voted for is in the program with a seat to spare.";

  private static final TemplateEngine TEMPLATES =
      TemplateEngine.createPrecompiled(
          null,
          ContentType.Html,
          HtmlOutput.class.getClassLoader(),
          HtmlOutput.class.getPackageName() + ".templates");

  /** Whose page it is. */
  private enum Readership {
    CHAIR,
    ATTENDEES,
    ONE_ATTENDEE
  }

  private final Timetable timetable;
  private final Readership reader;
  private final Revisions revisions;
  private final Map<String, Double> audiences;
  private final Tracks tracks;
  private final PageDays days;

  private HtmlOutput(
      Timetable timetable, Readership reader, Revisions revisions, Map<String, Double> audiences) {
    this.timetable = timetable;
    this.reader = reader;
    this.revisions = revisions;
    this.audiences = audiences;
    tracks = Tracks.of(timetable.conference().talks());
    days = new PageDays(timetable, tracks, reader == Readership.ONE_ATTENDEE);
  }

  public static void writeReport(Summary summary, OutputStream out, Warnings warnings)
      throws IOException {
    new HtmlOutput(summary.timetable(), Readership.CHAIR, Revisions.NONE, summary.audiences())
        .render("report.jte", Map.of("summary", summary), out, warnings);
  }

  public static void writePublic(
      Timetable timetable, Revisions revisions, OutputStream out, Warnings warnings)
      throws IOException {
    new HtmlOutput(timetable, Readership.ATTENDEES, revisions, Map.of())
        .render("program.jte", Map.of(), out, warnings);
  }

  public static void writeItinerary(
      String attendee, Timetable itinerary, OutputStream out, Warnings warnings)
      throws IOException {
    new HtmlOutput(itinerary, Readership.ONE_ATTENDEE, Revisions.NONE, Map.of())
        .render("itinerary.jte", Map.of("attendee", attendee), out, warnings);
  }

  public Timetable timetable() {
    return timetable;
  }

  public List<PageDays.Sheet> sheets() {
    return days.sheets();
  }

  public boolean isInteractive() {
    return reader == Readership.ATTENDEES;
  }

  /** The dates, the time zone and the number of talks. */
  public String facts() {
    var facts = new StringJoiner(" · ");
    var dates = timetable.days().stream().flatMap(day -> day.date().stream()).toList();
    if (!dates.isEmpty()) {
      var last = dates.get(dates.size() - 1);
      facts.add(
          dates.size() == 1
              ? Words.date(last)
              : Words.shortDate(dates.get(0))
                  + " – "
                  + Words.shortDate(last)
                  + " "
                  + last.getYear());
      timetable
          .conference()
          .timeZone()
          .filter(zone -> !(zone instanceof ZoneOffset))
          .ifPresent(zone -> facts.add(zone.getId().replace('_', ' ') + " time"));
    }
    return facts.add(Words.count(timetable.events().size(), "talk")).toString();
  }

  /** The ids of the rooms in use. */
  public List<String> rooms() {
    var used =
        sheets().stream().flatMap(sheet -> sheet.rooms().stream()).collect(Collectors.toSet());
    return timetable.conference().rooms().stream().map(Room::id).filter(used::contains).toList();
  }

  /** The colour of each track that is in the program, in alphabetical order. */
  public Map<String, String> legend() {
    var legend =
        new TreeMap<String, String>(
            String.CASE_INSENSITIVE_ORDER.thenComparing(Comparator.naturalOrder()));
    timetable
        .events()
        .forEach(
            e -> e.talk().track().ifPresent(track -> legend.put(track, tracks.colour(e.talk()))));
    return legend;
  }

  /** The end of the link to a talk, which stays the same wherever the talk moves. */
  public String anchor(Event event) {
    return "talk-"
        + URLEncoder.encode(event.talk().id(), UTF_8)
        + (event.repeat() == 0 ? "" : "~" + event.repeat());
  }

  /**
   * What the page's script needs for "now" and for a calendar: start, end, UID, stamp, sequence.
   */
  public @Nullable String calendar(Event event) {
    var clock = timetable.clock();
    String talk = event.talk().id();
    return isInteractive() && clock.isDated()
        ? String.join(
            " ",
            clock.iso(event.start()),
            clock.iso(event.end()),
            FrabIds.uid(timetable, event),
            revisions.stamp(timetable, talk).toString(),
            Integer.toString(revisions.of(talk)))
        : null;
  }

  /** Such as "35" or "82 · full"; empty where no audience is shown. */
  public String audience(Event event) {
    Double people = audiences.get(event.talk().id());
    return people == null
        ? ""
        : Math.round(people)
            + (Math.round(people) > seats(event.room()).orElse(Integer.MAX_VALUE) ? " · full" : "");
  }

  public OptionalInt seats(String room) {
    return timetable
        .conference()
        .rooms()
        .get(timetable.conference().roomIndex(room).orElseThrow())
        .capacity();
  }

  public String style() {
    var colours = timetable.events().stream().map(event -> tracks.colour(event.talk())).distinct();
    return PageAssets.listStyle(colours)
        + (reader == Readership.ONE_ATTENDEE ? "" : PageAssets.gridStyle(days));
  }

  private void render(
      String template, Map<String, Object> more, OutputStream out, Warnings warnings)
      throws IOException {
    var parameters = new HashMap<>(more);
    parameters.put("page", this);
    var html = new StringOutput();
    TEMPLATES.render(template, parameters, html);
    out.write(warnings.printable(html.toString()).getBytes(UTF_8));
  }
}

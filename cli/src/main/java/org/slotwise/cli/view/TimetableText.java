package org.slotwise.cli.view;

import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.slotwise.cli.terminal.AlignedTable;
import org.slotwise.cli.terminal.Page;
import org.slotwise.model.Break;
import org.slotwise.model.Conference;
import org.slotwise.model.Talk;
import org.slotwise.summary.Summary;
import org.slotwise.text.Words;
import org.slotwise.timetable.Day;
import org.slotwise.timetable.Event;
import org.slotwise.timetable.Session;

/** A valid program, day by day: a grid where the rooms fit side by side, and a list otherwise. */
final class TimetableText {
  private static final int NARROWEST_TITLE = 14;
  private static final int TIMES_WIDTH = 11;

  private final Conference conference;
  private final boolean timed;
  private final Map<String, Double> audiences;
  private final boolean described;

  private TimetableText(Summary summary) {
    conference = summary.timetable().conference();
    timed = summary.timetable().clock().isTimed();
    boolean seatsMatter =
        conference.attendance().isPresent()
            || conference.rooms().stream().anyMatch(room -> room.capacity().isPresent());
    audiences = seatsMatter ? summary.audiences() : Map.of();
    described = conference.talks().stream().anyMatch(talk -> !talk.title().equals(talk.id()));
  }

  static void print(Summary summary, Page page) {
    var text = new TimetableText(summary);
    for (Day day : summary.timetable().days()) {
      String heading = day.heading().isEmpty() ? "Program" : day.heading();
      page.section(
          text.conference.title().isEmpty() ? heading : text.conference.title() + ": " + heading);
      var rooms = day.roomsInUse();
      if (summary.timetable().clock().hasFreeStarts()) {
        page.table(text.bySession(day));
      } else if (text.width(day, rooms) <= page.tableWidth()) {
        page.table(text.grid(day, rooms));
      } else {
        page.table(day.hasTitles() ? text.bySession(day) : text.list(day));
      }
    }
  }

  private int width(Day day, List<String> rooms) {
    int longestId =
        day.events().stream().mapToInt(event -> event.talk().id().length()).max().orElse(0);
    int width =
        day.slots().stream().mapToInt(slot -> slot.id().length()).reduce(TIMES_WIDTH, Math::max);
    for (String room : rooms) {
      width += 2 + (described ? NARROWEST_TITLE : Math.max(longestId, Words.room(room).length()));
    }
    return width;
  }

  private AlignedTable grid(Day day, List<String> rooms) {
    var header = new ArrayList<List<String>>(List.of(List.of("Slot")));
    rooms.forEach(room -> header.add(List.of(Words.room(room))));
    var table = new AlignedTable().row(header).rule();
    for (Day.Period period : day.periods()) {
      pause(table, period.before());
      var titles = new HashMap<String, List<String>>();
      day.sessionsOpening(period.slot()).stream()
          .filter(session -> !session.title().isEmpty())
          .forEach(session -> titles.put(session.room(), List.of("[" + session.title() + "]")));
      if (!titles.isEmpty()) {
        table.gap().row(row(List.of(""), rooms, titles, ""));
      }
      (described ? table.gap() : table).row(row(label(period), rooms, cells(period), "-"));
    }
    pause(table, day.closing());
    return table;
  }

  private static List<List<String>> row(
      List<String> label, List<String> rooms, Map<String, List<String>> cells, String empty) {
    return Stream.concat(
            Stream.of(label), rooms.stream().map(room -> cells.getOrDefault(room, List.of(empty))))
        .toList();
  }

  private void pause(AlignedTable table, String words) {
    if (timed && !words.isEmpty()) {
      (described ? table.gap() : table).across(words.replace('–', '-'));
    }
  }

  private static void pause(AlignedTable table, Break pause) {
    table.gap().across(Words.pause(pause).replace('–', '-'));
  }

  /** Each room's talks in turn, with the breaks where they fall. */
  private AlignedTable bySession(Day day) {
    var table = new AlignedTable();
    var breaks = day.breaks();
    int shown = 0;
    for (Session session : day.sessions()) {
      var events = session.events();
      for (; shown < breaks.size() && !breaks.get(shown).end().isAfter(opening(session)); shown++) {
        pause(table, breaks.get(shown));
      }
      var block = events.get(0).slots().get(0).block().filter(name -> !timed);
      table
          .gap()
          .across(
              block.map(name -> "Block " + name + ", ").orElse("")
                  + Words.room(session.room())
                  + (session.title().isEmpty() ? "" : ": " + session.title()));
      events.forEach(
          event -> table.row("", event.when().replace('–', '-'), String.join(" - ", lines(event))));
    }
    breaks.subList(shown, breaks.size()).forEach(later -> pause(table, later));
    return table;
  }

  private static ZonedDateTime opening(Session session) {
    return session.events().get(0).start();
  }

  private AlignedTable list(Day day) {
    var table =
        described
            ? new AlignedTable().row("Slot", "Room", "Talk")
            : new AlignedTable().row("Slot", "Room:talk");
    table.rule();
    for (Day.Period period : day.periods()) {
      var cells = cells(period);
      pause(table, period.before());
      if (described) {
        String label = String.join(" ", label(period));
        table.gap();
        for (String room : period.slot().rooms()) {
          table.row(label, room, String.join(" - ", cells.getOrDefault(room, List.of("-"))));
          label = "";
        }
      } else {
        var places = new StringJoiner(" ");
        cells.forEach((room, cell) -> places.add(room + ":" + String.join(" ", cell)));
        table.row(List.of(label(period), List.of(places.toString())));
      }
    }
    pause(table, day.closing());
    return table;
  }

  /** The lines for each room that is in use. */
  private Map<String, List<String>> cells(Day.Period period) {
    var cells =
        new TreeMap<String, List<String>>(
            Comparator.comparing(room -> conference.roomIndex(room).orElseThrow()));
    for (Event event : period.continuing()) {
      String id = event.talk().id();
      cells.put(event.room(), List.of(described ? "continued (" + id + ")" : id));
    }
    for (Event event : period.starting()) {
      var lines = lines(event);
      if (timed && !event.when().equals(period.label())) {
        lines.add("until " + Words.time(event.end()));
      }
      cells.put(event.room(), lines);
    }
    return cells;
  }

  private List<String> lines(Event event) {
    Talk talk = event.talk();
    var lines = new ArrayList<>(List.of(Words.talk(conference, talk.id())));
    if (described && !talk.speakers().isEmpty()) {
      lines.add(Words.speakers(talk));
    }
    if (described && audiences.containsKey(talk.id())) {
      lines.add(Math.round(audiences.get(talk.id())) + " expected");
    }
    return lines;
  }

  private List<String> label(Day.Period period) {
    return timed
        ? List.of(period.slot().id(), period.label().replace('–', '-'))
        : List.of(period.slot().id());
  }
}

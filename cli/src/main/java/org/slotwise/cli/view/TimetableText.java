package org.slotwise.cli.view;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.slotwise.cli.terminal.AlignedTable;
import org.slotwise.cli.terminal.Page;
import org.slotwise.model.Conference;
import org.slotwise.model.Room;
import org.slotwise.model.Talk;
import org.slotwise.summary.Summary;
import org.slotwise.text.Words;
import org.slotwise.timetable.Day;
import org.slotwise.timetable.Event;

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
    audiences = seatsMatter && summary.hasVotes() ? summary.report().audiences() : Map.of();
    described = conference.talks().stream().anyMatch(talk -> !talk.title().equals(talk.id()));
  }

  static void print(Summary summary, Page page) {
    var text = new TimetableText(summary);
    for (Day day : summary.timetable().days()) {
      String heading = day.heading().isEmpty() ? "Program" : day.heading();
      page.section(
          text.conference.title().isEmpty() ? heading : text.conference.title() + ": " + heading);
      var used = day.events().stream().map(Event::room).collect(Collectors.toSet());
      var rooms = day.rooms().stream().map(Room::id).filter(used::contains).toList();
      page.table(
          text.width(day, rooms) <= page.tableWidth() ? text.grid(day, rooms) : text.list(day));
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
      var cells = cells(period);
      var row = new ArrayList<List<String>>(List.of(label(period)));
      rooms.forEach(room -> row.add(cells.getOrDefault(room, List.of("-"))));
      (described ? table.gap() : table).row(row);
    }
    return table;
  }

  private AlignedTable list(Day day) {
    var table =
        described
            ? new AlignedTable().row("Slot", "Room", "Talk")
            : new AlignedTable().row("Slot", "Room:talk");
    table.rule();
    for (Day.Period period : day.periods()) {
      var cells = cells(period);
      if (described) {
        String label = String.join(" ", label(period));
        table.gap();
        for (String room : period.slot().rooms()) {
          table.row(label, room, String.join(" - ", cells.getOrDefault(room, List.of("-"))));
          label = "";
        }
      } else {
        var places = new StringJoiner(" ");
        cells.forEach((room, cell) -> places.add(room + ":" + cell.get(0)));
        table.row(List.of(label(period), List.of(places.toString())));
      }
    }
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
    period.starting().forEach(event -> cells.put(event.room(), lines(event)));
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

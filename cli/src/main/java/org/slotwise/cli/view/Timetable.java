package org.slotwise.cli.view;

import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.slotwise.cli.terminal.AlignedTable;
import org.slotwise.cli.terminal.Page;
import org.slotwise.model.Conference;
import org.slotwise.model.Placement;
import org.slotwise.model.Program;
import org.slotwise.model.Room;
import org.slotwise.model.Slot;
import org.slotwise.model.Talk;
import org.slotwise.result.Report;

/** A valid program, day by day: a grid where the rooms fit side by side, and a list otherwise. */
final class Timetable {
  private static final int NARROWEST_TITLE = 14;
  private static final int TIMES_WIDTH = 11;

  private final Conference conference;
  private final Page page;
  private final Map<String, Map<String, Talk>> talkBySlotAndRoom = new HashMap<>();
  private final Map<String, Integer> firstSlotOfTalk = new HashMap<>();
  private final Map<String, Double> audiences;
  private final boolean described;

  private Timetable(Conference conference, Program program, Report report, Page page) {
    boolean seatsMatter =
        conference.attendance().isPresent()
            || conference.rooms().stream().anyMatch(room -> room.capacity().isPresent());
    audiences = seatsMatter && report.voters() > 0 ? report.audiences() : Map.of();
    this.conference = conference;
    this.page = page;
    for (Placement placement : program.placements()) {
      Talk talk = conference.talks().get(conference.talkIndex(placement.talk()).orElseThrow());
      talkBySlotAndRoom
          .computeIfAbsent(placement.slot(), slot -> new HashMap<>())
          .put(placement.room(), talk);
      firstSlotOfTalk.merge(talk.id(), index(placement.slot()), Math::min);
    }
    described = conference.talks().stream().anyMatch(talk -> !talk.title().equals(talk.id()));
  }

  static void print(Conference conference, Program program, Report report, Page page) {
    var timetable = new Timetable(conference, program, report, page);
    Map<String, List<Slot>> days =
        conference.slots().stream()
            .collect(
                Collectors.groupingBy(Timetable::day, LinkedHashMap::new, Collectors.toList()));
    days.forEach(timetable::printDay);
  }

  private void printDay(String day, List<Slot> slots) {
    page.section(conference.title().isEmpty() ? day : conference.title() + ": " + day);
    List<String> rooms = roomsUsed(slots);
    if (fitsSideBySide(slots, rooms)) {
      page.table(grid(slots, rooms));
    } else {
      page.table(described ? list(slots) : compactList(slots));
    }
  }

  private List<String> roomsUsed(List<Slot> slots) {
    return conference.rooms().stream()
        .map(Room::id)
        .filter(room -> slots.stream().anyMatch(slot -> talk(slot, room).isPresent()))
        .toList();
  }

  private boolean fitsSideBySide(List<Slot> slots, List<String> rooms) {
    int longestId = firstSlotOfTalk.keySet().stream().mapToInt(String::length).max().orElse(0);
    int width = slots.stream().mapToInt(slot -> slot.id().length()).reduce(TIMES_WIDTH, Math::max);
    for (String room : rooms) {
      width += 2 + (described ? NARROWEST_TITLE : Math.max(longestId, roomName(room).length()));
    }
    return width <= page.tableWidth();
  }

  private AlignedTable grid(List<Slot> slots, List<String> rooms) {
    var header = new ArrayList<List<String>>(List.of(List.of("Slot")));
    rooms.forEach(room -> header.add(List.of(roomName(room))));
    var table = new AlignedTable().row(header).rule();
    for (Slot slot : slots) {
      var row = new ArrayList<List<String>>(List.of(label(slot)));
      rooms.forEach(room -> row.add(talk(slot, room).map(t -> cell(slot, t)).orElse(List.of("-"))));
      if (described && !slot.equals(slots.get(0))) {
        table.gap();
      }
      table.row(row);
    }
    return table;
  }

  private AlignedTable list(List<Slot> slots) {
    var table = new AlignedTable().row("Slot", "Room", "Talk").rule();
    for (Slot slot : slots) {
      if (!slot.equals(slots.get(0))) {
        table.gap();
      }
      String label = String.join(" ", label(slot));
      for (String room : slot.rooms()) {
        table.row(
            label, room, talk(slot, room).map(t -> String.join(" - ", cell(slot, t))).orElse("-"));
        label = "";
      }
    }
    return table;
  }

  private AlignedTable compactList(List<Slot> slots) {
    var table = new AlignedTable().row("Slot", "Room:talk").rule();
    for (Slot slot : slots) {
      String places =
          slot.rooms().stream()
              .flatMap(room -> talk(slot, room).map(talk -> room + ":" + talk.id()).stream())
              .collect(Collectors.joining(" "));
      table.row(List.of(label(slot), List.of(places)));
    }
    return table;
  }

  private List<String> cell(Slot slot, Talk talk) {
    if (!described) {
      return List.of(talk.id());
    }
    if (firstSlotOfTalk.getOrDefault(talk.id(), 0) < index(slot.id())) {
      return List.of("continued (" + talk.id() + ")");
    }
    var lines = new ArrayList<>(List.of(Words.talk(conference, talk.id())));
    if (!talk.speakers().isEmpty()) {
      lines.add(String.join(", ", talk.speakers()));
    }
    Double audience = audiences.get(talk.id());
    if (audience != null) {
      lines.add(Math.round(audience) + " expected");
    }
    return lines;
  }

  private Optional<Talk> talk(Slot slot, String room) {
    return Optional.ofNullable(talkBySlotAndRoom.getOrDefault(slot.id(), Map.of()).get(room));
  }

  private int index(String slot) {
    return conference.slotIndex(slot).orElseThrow();
  }

  private static String roomName(String id) {
    return id.chars().allMatch(Character::isDigit) ? "Room " + id : id;
  }

  private static List<String> label(Slot slot) {
    return slot.start().isEmpty()
        ? List.of(slot.id())
        : List.of(slot.id(), clock(slot.start()) + "-" + clock(slot.end()));
  }

  private static String clock(Optional<ZonedDateTime> time) {
    return time.orElseThrow().format(DateTimeFormatter.ofPattern("HH:mm", Locale.ROOT));
  }

  /** Spelt from the constant's name, since loading a locale's day names slows the start. */
  private static String day(Slot slot) {
    if (!slot.isDated()) {
      return "Program";
    }
    ZonedDateTime start = slot.start().orElseThrow();
    String name = start.getDayOfWeek().name();
    return name.charAt(0) + name.substring(1).toLowerCase(Locale.ROOT) + " " + start.toLocalDate();
  }
}

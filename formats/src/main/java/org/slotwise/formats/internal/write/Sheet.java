package org.slotwise.formats.internal.write;

import java.time.Duration;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.slotwise.model.Room;

/**
 * One grid of the timetable, slots down and rooms across: a day or, where the slots have no times,
 * a block. It has only the rooms that its slots have.
 */
final class Sheet {
  private record Place(int slot, String room) {}

  private final Days days;
  private final String heading;
  private final int from;
  private final int to;
  private final Map<Place, List<Session>> places;
  private final List<Room> rooms;

  private Sheet(Days days, String heading, int from, int to, Map<Place, List<Session>> places) {
    this.days = days;
    this.heading = heading;
    this.from = from;
    this.to = to;
    this.places = places;
    var conference = days.conference();
    var open = new BitSet();
    slots()
        .mapToObj(days::slot)
        .flatMap(slot -> slot.rooms().stream())
        .forEach(room -> open.set(conference.roomIndex(room).orElseThrow()));
    rooms =
        IntStream.range(0, conference.rooms().size())
            .filter(room -> open.get(room) || isUsed(conference.rooms().get(room)))
            .mapToObj(conference.rooms()::get)
            .toList();
  }

  static List<Sheet> of(Days days, List<Session> sessions) {
    var places = new HashMap<Place, List<Session>>();
    for (Session session : sessions) {
      for (int slot = session.first(); slot <= session.last(); slot++) {
        places
            .computeIfAbsent(new Place(slot, session.room()), p -> new ArrayList<>())
            .add(session);
      }
    }
    var blocks = days.conference().blocks();
    if (days.isTimed() || blocks.size() == days.conference().slots().size()) {
      return days.all().stream()
          .map(day -> new Sheet(days, days.heading(day), day.from(), day.to(), places))
          .toList();
    }
    var sheets = new ArrayList<Sheet>();
    int from = 0;
    for (var block : blocks) {
      String heading = block.get(0).block().map(name -> "Block " + name).orElse("");
      sheets.add(new Sheet(days, heading, from, from + block.size(), places));
      from += block.size();
    }
    return sheets;
  }

  /** May be empty. */
  String heading() {
    return heading;
  }

  IntStream slots() {
    return IntStream.range(from, to);
  }

  List<Room> rooms() {
    return rooms;
  }

  /** More than one only in a faulty program; none outside this sheet. */
  List<Session> at(int slot, Room room) {
    return slot < from || slot >= to
        ? List.of()
        : places.getOrDefault(new Place(slot, room.id()), List.of());
  }

  /** The break between this slot and the one above, in words; empty when there is none. */
  String breakBefore(int slot) {
    if (slot == from || !days.isTimed() || !days.startsBlock(slot)) {
      return "";
    }
    var gap = Duration.between(days.end(slot - 1), days.start(slot));
    return gap.toMinutes() < 1 ? "" : "Break, " + Words.length(gap);
  }

  private boolean isUsed(Room room) {
    return slots().anyMatch(slot -> !at(slot, room).isEmpty());
  }
}

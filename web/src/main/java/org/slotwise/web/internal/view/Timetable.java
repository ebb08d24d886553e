package org.slotwise.web.internal.view;

import static java.util.stream.Collectors.groupingBy;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.slotwise.model.Conference;
import org.slotwise.model.Placement;
import org.slotwise.model.Program;
import org.slotwise.model.Slot;
import org.slotwise.model.Talk;
import org.slotwise.web.internal.store.Outline;

/** A program as attendees read it: days, their start times, and the talks that start then. */
public record Timetable(List<Day> days) {
  /** The heading is empty on a grid with no dates. */
  public record Day(String heading, List<Period> periods) {}

  /** The talks that start in one slot. */
  public record Period(Slot slot, List<Entry> entries) {}

  /** A talk in its room, from its first slot to its last. */
  public record Entry(Talk talk, String room, Slot first, Slot last) {
    /** Empty unless the talk outlasts its first slot. */
    public String until() {
      return first.id().equals(last.id()) ? "" : "until " + Times.end(last);
    }

    public String place() {
      return Times.label(first) + ", " + Words.room(room);
    }
  }

  public static Timetable of(Outline outline, Program program) {
    Map<String, List<Entry>> bySlot =
        entries(outline, program).values().stream()
            .collect(groupingBy(entry -> entry.first().id()));
    Map<String, List<Period>> byDay = new LinkedHashMap<>();
    for (Slot slot : outline.conference().slots()) {
      List<Entry> starting = bySlot.get(slot.id());
      if (starting != null) {
        byDay
            .computeIfAbsent(Times.day(slot), day -> new ArrayList<>())
            .add(new Period(slot, starting));
      }
    }
    return new Timetable(
        byDay.entrySet().stream().map(day -> new Day(day.getKey(), day.getValue())).toList());
  }

  /** Each talk's entry by its id, in order of time and then of room. */
  public static Map<String, Entry> entries(Outline outline, Program program) {
    Conference conference = outline.conference();
    List<Placement> rows = new ArrayList<>(program.placements());
    rows.sort(
        Comparator.comparingInt((Placement at) -> conference.slotIndex(at.slot()).orElseThrow())
            .thenComparingInt(at -> conference.roomIndex(at.room()).orElseThrow()));
    Map<String, Entry> entries = new LinkedHashMap<>();
    for (Placement at : rows) {
      Slot slot = outline.slot(at.slot()).orElseThrow();
      entries.merge(
          at.talk(),
          new Entry(outline.talk(at.talk()).orElseThrow(), at.room(), slot, slot),
          (begun, later) -> new Entry(begun.talk(), begun.room(), begun.first(), later.last()));
    }
    return entries;
  }
}

package org.slotwise.model;

import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;

/** Checks a conference's breaks against its slots, and repeats the daily ones. */
final class Breaks {
  private Breaks() {}

  static List<Break> on(
      List<Slot> slots, List<Break> given, Optional<ZoneId> venue, boolean stepped) {
    var breaks = new ArrayList<Break>();
    for (Break pause : given) {
      check(pause, slots);
      if (pause.isDated() || slots.isEmpty() || !slots.get(0).isDated()) {
        breaks.add(pause);
      } else {
        days(slots, venue).forEach(day -> breaks.add(pause.onDayOf(day)));
      }
    }
    breaks.sort(Comparator.comparing(pause -> pause.start().toInstant()));
    if (!stepped) {
      breaks.forEach(pause -> requireBetween(pause, slots));
    }
    return List.copyOf(breaks);
  }

  private static void check(Break pause, List<Slot> slots) {
    if (!pause.end().isAfter(pause.start())) {
      throw error(
          pause,
          "starts at %s and ends at %s, which is no later.\nMaybe correct its times."
              .formatted(pause.start().toLocalTime(), pause.end().toLocalTime()));
    }
    if (!slots.isEmpty() && slots.get(0).start().isEmpty()) {
      throw error(
          pause, "has times, but the slots have none.\nMaybe give every slot a start and an end.");
    }
    if (!slots.isEmpty() && pause.isDated() && !slots.get(0).isDated()) {
      throw error(
          pause, "has a date, but the slots have none.\nMaybe give dates to both or to neither.");
    }
  }

  /** A moment of each day on which a slot runs. */
  private static Collection<ZonedDateTime> days(List<Slot> slots, Optional<ZoneId> venue) {
    var days = new TreeMap<LocalDate, ZonedDateTime>();
    for (Slot slot : slots) {
      ZonedDateTime start = slot.start().orElseThrow();
      ZonedDateTime day = venue.map(start::withZoneSameInstant).orElse(start);
      for (;
          day.isBefore(slot.end().orElseThrow());
          day = day.plusDays(1).truncatedTo(ChronoUnit.DAYS)) {
        days.putIfAbsent(day.toLocalDate(), day);
      }
    }
    return days.values();
  }

  private static void requireBetween(Break pause, List<Slot> slots) {
    for (Slot slot : slots) {
      if (slot.start().orElseThrow().isBefore(pause.end())
          && pause.start().isBefore(slot.end().orElseThrow())) {
        throw error(
            pause,
            "overlaps slot \"%s\".\nMaybe move it between two slots, or give --step, with which a break closes the rooms."
                .formatted(slot.id()));
      }
    }
  }

  private static InvalidInputException error(Break pause, String fault) {
    return InvalidInputException.at(
        pause.source(), "The break \"%s\" %s".formatted(pause.name(), fault));
  }
}

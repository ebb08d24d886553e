package org.slotwise.formats.internal.read.export;

import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import org.slotwise.formats.internal.read.conference.SlotTable;
import org.slotwise.formats.internal.read.text.Faults;
import org.slotwise.formats.internal.read.text.Reading;
import org.slotwise.model.Slot;

/** Makes slots from a schedule's times. */
public final class ScheduleGrid {
  private ScheduleGrid() {}

  /** A slot for each time at which talks start. It ends with the last of them, or at the next. */
  public static SlotTable.Timing of(Schedule schedule, Reading reading) {
    Optional<ZoneId> zone = reading.options().timeZone().or(schedule::zone);
    var endByStart =
        new TreeMap<ZonedDateTime, ZonedDateTime>(Comparator.comparing(ZonedDateTime::toInstant));
    for (Schedule.Event event : schedule.events()) {
      if (event.start().isPresent() && event.talk().minutes().isPresent()) {
        ZonedDateTime own = event.start().get().in(zone.orElse(ZoneOffset.UTC));
        ZonedDateTime start = zone.map(own::withZoneSameInstant).orElse(own);
        endByStart.merge(
            start, start.plusMinutes(event.talk().minutes().getAsInt()), ScheduleGrid::later);
      }
    }
    if (endByStart.isEmpty()) {
      throw Faults.in(
          schedule.file(),
          "The schedule has no times to make slots from.",
          "give --slots a number or a table.");
    }
    var slots = new ArrayList<Slot>();
    ZonedDateTime busyUntil = endByStart.firstKey();
    for (var entry : endByStart.entrySet()) {
      busyUntil = later(busyUntil, entry.getValue());
      ZonedDateTime next = endByStart.higherKey(entry.getKey());
      ZonedDateTime end = next != null && next.isBefore(busyUntil) ? next : busyUntil;
      slots.add(
          Slot.builder(Integer.toString(slots.size() + 1)).times(entry.getKey(), end).build());
    }
    return new SlotTable.Timing(slots, List.of(), zone);
  }

  private static ZonedDateTime later(ZonedDateTime one, ZonedDateTime other) {
    return one.isAfter(other) ? one : other;
  }
}

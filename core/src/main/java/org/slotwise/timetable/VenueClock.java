package org.slotwise.timetable;

import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.slotwise.model.Conference;
import org.slotwise.model.Slot;
import org.slotwise.model.internal.SlotClock;
import org.slotwise.text.Words;

/** A conference's slots as people at the venue see them: in local time, and split into days. */
public final class VenueClock {
  /** A slot that starts before this hour still belongs to the evening before. */
  private static final LocalTime DAY_CHANGE = LocalTime.of(4, 0);

  private final Conference conference;
  private final List<List<Slot>> days = new ArrayList<>();
  private final Map<String, Integer> dayOfSlot = new HashMap<>();
  private final Map<String, Integer> blockOfSlot = new HashMap<>();
  private final boolean zoned;

  /** With free starts, how long a talk without a length lasts. */
  final long usualSeconds;

  private VenueClock(Conference conference) {
    this.conference = conference;
    usualSeconds = hasFreeStarts() ? SlotClock.usualSeconds(conference) : 0;
    for (Slot slot : conference.slots()) {
      if (days.isEmpty() || isAfter(slot, days.get(days.size() - 1))) {
        days.add(new ArrayList<>());
      }
      days.get(days.size() - 1).add(slot);
      dayOfSlot.put(slot.id(), days.size() - 1);
    }
    for (int block = 0; block < conference.blocks().size(); block++) {
      for (Slot slot : conference.blocks().get(block)) {
        blockOfSlot.put(slot.id(), block);
      }
    }
    zoned =
        conference.timeZone().isPresent()
            || conference.slots().stream()
                .flatMap(slot -> slot.start().stream())
                .anyMatch(start -> !start.getZone().equals(ZoneOffset.UTC));
  }

  public static VenueClock of(Conference conference) {
    return new VenueClock(conference);
  }

  /** Whether the slots have times of day. */
  public boolean isTimed() {
    return !conference.slots().isEmpty() && conference.slots().get(0).start().isPresent();
  }

  public boolean isDated() {
    return isTimed() && conference.slots().get(0).isDated();
  }

  /** Whether talks have starts of their own, and the slots are only opening hours. */
  public boolean hasFreeStarts() {
    return conference.step().isPresent() && isTimed();
  }

  /** Whether the times are true instants, and not just what the venue's clock will show. */
  public boolean isZoned() {
    return zoned;
  }

  /** Needs {@link #isTimed()}. */
  public ZonedDateTime start(Slot slot) {
    return local(slot.start().orElseThrow());
  }

  /** Needs {@link #isTimed()}. */
  public ZonedDateTime end(Slot slot) {
    return local(slot.end().orElseThrow());
  }

  /** ISO 8601, with as much of date and offset as is known. */
  public String iso(ZonedDateTime time) {
    if (!isDated()) {
      return time.toLocalTime().toString();
    }
    return zoned ? time.toOffsetDateTime().toString() : time.toLocalDateTime().toString();
  }

  /** Enough to tell the slot from every other: "Thu 20 May 09:30", "Day 2 09:30" or "Slot 3". */
  public String label(Slot slot) {
    return isTimed() ? label(slot, start(slot)) : Words.named("Slot", slot.id());
  }

  String label(Slot slot, ZonedDateTime time) {
    String day = isDated() ? Words.shortDate(time.toLocalDate()) : numberedDay(dayOf(slot));
    return (day + " " + Words.time(time)).strip();
  }

  /** The date of the conference day that a moment belongs to. */
  LocalDate dateOf(ZonedDateTime time) {
    return local(time).toLocalDateTime().minusHours(DAY_CHANGE.getHour()).toLocalDate();
  }

  String numberedDay(int index) {
    return days.size() > 1 ? "Day " + (index + 1) : "";
  }

  List<List<Slot>> days() {
    return days;
  }

  int blockOf(Slot slot) {
    return blockOfSlot.getOrDefault(slot.id(), 0);
  }

  int dayOf(Slot slot) {
    return dayOfSlot.getOrDefault(slot.id(), 0);
  }

  /** A placement's own time, on the clock of a time of the same day. */
  ZonedDateTime near(ZonedDateTime own, ZonedDateTime earlier) {
    if (isDated()) {
      return own.withZoneSameInstant(earlier.getZone());
    }
    boolean nextMidnight = own.toLocalTime().equals(LocalTime.MIDNIGHT) && earlier.getHour() > 0;
    return earlier.with(own.toLocalTime()).plusDays(nextMidnight ? 1 : 0);
  }

  ZonedDateTime local(ZonedDateTime time) {
    return isDated() ? conference.timeZone().map(time::withZoneSameInstant).orElse(time) : time;
  }

  private boolean isAfter(Slot slot, List<Slot> day) {
    if (!isDated()) {
      return isTimed() && SlotClock.wraps(day.get(day.size() - 1), slot);
    }
    var nextMorning = start(day.get(0)).toLocalDate().plusDays(1).atTime(DAY_CHANGE);
    return !start(slot).toLocalDateTime().isBefore(nextMorning);
  }
}

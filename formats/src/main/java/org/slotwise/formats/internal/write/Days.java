package org.slotwise.formats.internal.write;

import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.slotwise.model.Conference;
import org.slotwise.model.Slot;

/** A conference's slots as people at the venue see them: in local time, and split into days. */
public final class Days {
  /** A slot that starts before this hour still belongs to the evening before. */
  private static final LocalTime DAY_CHANGE = LocalTime.of(4, 0);

  private static final DateTimeFormatter LONG_DATE =
      DateTimeFormatter.ofPattern("EEEE d MMMM uuuu", Locale.ENGLISH);

  /** The slots from {@code from} up to, but without, {@code to}. Numbered from 1. */
  record Day(int number, Optional<LocalDate> date, int from, int to) {}

  private final Conference conference;
  private final List<Day> days = new ArrayList<>();
  private final int[] dayOf;
  private final BitSet blockStarts = new BitSet();
  private final boolean zoned;

  public Days(Conference conference) {
    this.conference = conference;
    dayOf = new int[conference.slots().size()];
    int from = 0;
    for (int next = 1; next <= dayOf.length; next++) {
      if (next == dayOf.length || startsAnotherDay(from, next)) {
        Arrays.fill(dayOf, from, next, days.size());
        var date = isDated() ? Optional.of(start(from).toLocalDate()) : Optional.<LocalDate>empty();
        days.add(new Day(days.size() + 1, date, from, next));
        from = next;
      }
    }
    conference
        .blocks()
        .forEach(b -> blockStarts.set(conference.slotIndex(b.get(0).id()).orElseThrow()));
    zoned =
        conference.timeZone().isPresent()
            || conference.slots().stream()
                .flatMap(slot -> slot.start().stream())
                .anyMatch(start -> !start.getZone().equals(ZoneOffset.UTC));
  }

  Conference conference() {
    return conference;
  }

  List<Day> all() {
    return days;
  }

  Day of(int slot) {
    return days.get(dayOf[slot]);
  }

  boolean startsBlock(int slot) {
    return blockStarts.get(slot);
  }

  boolean isTimed() {
    return dayOf.length > 0 && slot(0).start().isPresent();
  }

  boolean isDated() {
    return dayOf.length > 0 && slot(0).isDated();
  }

  /** Whether the times are true instants, and not just what the venue's clock will show. */
  boolean isZoned() {
    return zoned;
  }

  Slot slot(int slot) {
    return conference.slots().get(slot);
  }

  ZonedDateTime start(int slot) {
    return local(slot(slot).start().orElseThrow());
  }

  ZonedDateTime end(int slot) {
    return local(slot(slot).end().orElseThrow());
  }

  /** The date in words; without one, the day's number if there are several, or else nothing. */
  String heading(Day day) {
    return day.date().map(LONG_DATE::format).orElse(days.size() > 1 ? "Day " + day.number() : "");
  }

  /** A slot's times, or else its name. */
  String label(int slot) {
    return isTimed() ? Words.times(start(slot), end(slot)) : Words.named("Slot", slot(slot).id());
  }

  /** ISO 8601, with as much of date and offset as is known. */
  String iso(ZonedDateTime time) {
    if (!isDated()) {
      return time.toLocalTime().toString();
    }
    return zoned ? time.toOffsetDateTime().toString() : time.toLocalDateTime().toString();
  }

  private ZonedDateTime local(ZonedDateTime time) {
    return isDated() ? conference.timeZone().map(time::withZoneSameInstant).orElse(time) : time;
  }

  private boolean startsAnotherDay(int first, int next) {
    if (!isTimed()) {
      return false;
    }
    if (!isDated()) {
      return start(next).isBefore(end(next - 1));
    }
    var nextMorning = start(first).toLocalDate().plusDays(1).atTime(DAY_CHANGE);
    return !start(next).toLocalDateTime().isBefore(nextMorning);
  }
}

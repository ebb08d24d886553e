package org.slotwise.model.internal;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZonedDateTime;
import java.time.format.DateTimeParseException;
import java.util.BitSet;
import java.util.Optional;
import java.util.function.Function;
import org.slotwise.model.Conference;
import org.slotwise.model.Rule;
import org.slotwise.model.Slot;

/**
 * Finds the slots that overlap an ISO date or {@code start/end} range. A range of dates includes
 * its last day, and a range of times of day holds on every day. An hour may have one digit.
 */
final class TimeTarget {
  /** One end of a range. What it lacks of date and zone comes from the moment passed in. */
  private record Moment(boolean dated, Function<ZonedDateTime, ZonedDateTime> near) {}

  private TimeTarget() {}

  /** Empty when the text is neither a date nor a range. */
  static Optional<BitSet> slots(Conference conference, Rule rule, String text) {
    String[] ends = text.split("/", -1);
    var from = parse(ends[0], false);
    var to = parse(ends[ends.length - 1], true);
    boolean wellFormed = ends.length == 2 || (ends.length == 1 && parseDate(text).isPresent());
    if (!wellFormed || from.isEmpty() || to.isEmpty()) {
      return Optional.empty();
    }
    var overlapping = new BitSet();
    for (int index = 0; index < conference.slots().size(); index++) {
      Slot slot = conference.slots().get(index);
      if (slot.start().isEmpty() || ((from.get().dated || to.get().dated) && !slot.isDated())) {
        throw RuleResolver.error(
            rule,
            "names \"%s\", but the slots have no %s.\nMaybe add them, or name slots or blocks."
                .formatted(text, slot.start().isEmpty() ? "times" : "dates"));
      }
      ZonedDateTime start = atVenue(conference, slot, slot.start().get());
      ZonedDateTime end = atVenue(conference, slot, slot.end().orElseThrow());
      overlapping.set(index, overlaps(rule, from.get(), to.get(), start, end));
    }
    return Optional.of(overlapping);
  }

  private static boolean overlaps(
      Rule rule, Moment from, Moment to, ZonedDateTime slotStart, ZonedDateTime slotEnd) {
    // A slot that runs past midnight can meet a range of times on a later day.
    LocalDate lastDay = (from.dated || to.dated ? slotStart : slotEnd).toLocalDate();
    for (var day = slotStart; !day.toLocalDate().isAfter(lastDay); day = day.plusDays(1)) {
      ZonedDateTime start = from.near.apply(day);
      ZonedDateTime end = to.near.apply(start);
      if (!end.isAfter(start)) {
        throw RuleResolver.error(
            rule, "has a range that does not end after it starts.\nMaybe swap its ends.");
      }
      if (slotStart.isBefore(end) && slotEnd.isAfter(start)) {
        return true;
      }
    }
    return false;
  }

  /** Rules speak of the times that the program shows. */
  private static ZonedDateTime atVenue(Conference conference, Slot slot, ZonedDateTime time) {
    return slot.isDated()
        ? conference.timeZone().map(time::withZoneSameInstant).orElse(time)
        : time;
  }

  private static Optional<Moment> parse(String raw, boolean isEnd) {
    String text = raw.strip().replace(' ', 'T').replaceFirst("(?<=^|T)(?=\\d:)", "0");
    return attempt(text, ZonedDateTime::parse)
        .map(exact -> new Moment(true, near -> exact))
        .or(
            () ->
                attempt(text, LocalDateTime::parse)
                    .or(
                        () ->
                            parseDate(text).map(day -> day.plusDays(isEnd ? 1 : 0).atStartOfDay()))
                    .map(local -> new Moment(true, near -> local.atZone(near.getZone()))))
        .or(
            () ->
                attempt(text, LocalTime::parse)
                    .map(time -> new Moment(false, near -> onDayOf(near, time, isEnd))));
  }

  private static ZonedDateTime onDayOf(ZonedDateTime day, LocalTime time, boolean isEnd) {
    return day.with(time).plusDays(isEnd && time.equals(LocalTime.MIDNIGHT) ? 1 : 0);
  }

  private static Optional<LocalDate> parseDate(String text) {
    return attempt(text.strip(), LocalDate::parse);
  }

  private static <T> Optional<T> attempt(String text, Function<String, T> parser) {
    try {
      return Optional.of(parser.apply(text));
    } catch (DateTimeParseException anotherForm) {
      return Optional.empty();
    }
  }
}

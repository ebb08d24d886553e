package org.slotwise.model.internal;

import java.time.DateTimeException;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.slotwise.model.Nearest;
import org.slotwise.model.Rule;
import org.slotwise.model.Slot;
import org.slotwise.model.internal.RuleScope.Stretch;

/**
 * Finds the parts of the slots that an ISO date, moment or {@code start/end} range speaks of. A
 * range of dates includes its last day. A range of times of day holds on every day of its zone, and
 * may cross midnight.
 */
final class TimeTarget {
  /** A date, a time of day or both, then perhaps an offset, then perhaps a zone. */
  private static final String POINT =
      "(\\d{4}-\\d\\d-\\d\\d)?(?:[Tt ]?(\\d?\\d:\\d\\d(?::\\d\\d(?:\\.\\d+)?)?))? ?([Zz]|[+-]\\d\\d(?::?\\d\\d)?)?"
          + "(?:(?: +|\\[)([A-Za-z][\\w+:-]*(?:/[A-Za-z][\\w+-]*)*)]?)?";

  private static final Pattern RANGE = Pattern.compile(POINT + "(?: */ *" + POINT + ")?");
  private static final int GROUPS = 4;

  private record Point(@Nullable LocalDate date, @Nullable LocalTime time, @Nullable ZoneId zone) {
    ZonedDateTime on(LocalDate day, ZoneId otherwise, boolean isEnd) {
      LocalDate own = date == null ? day : date;
      return (time == null ? own.plusDays(isEnd ? 1 : 0).atStartOfDay() : own.atTime(time))
          .atZone(zone == null ? otherwise : zone);
    }
  }

  private final List<Slot> slots;
  private final Optional<ZoneId> venue;
  private final boolean freeStarts;

  TimeTarget(List<Slot> slots, Optional<ZoneId> venue, boolean freeStarts) {
    this.slots = slots;
    this.venue = venue;
    this.freeStarts = freeStarts;
  }

  /** Empty when the text is neither a date nor a range. */
  Optional<List<Stretch>> range(Rule rule, String text) {
    var ends = parse(rule, text);
    if (ends.isEmpty() || (ends.size() == 1 && ends.get(0).time != null)) {
      return Optional.empty();
    }
    return Optional.of(stretches(rule, text, ends.get(0), ends.get(ends.size() - 1)));
  }

  /** Its first second, on every day if it has no date. Empty when the text is no moment. */
  Optional<List<Stretch>> moment(Rule rule, String text) {
    var ends = parse(rule, text);
    if (ends.size() != 1 || ends.get(0).time == null) {
      return Optional.empty();
    }
    var starts =
        stretches(rule, text, ends.get(0), null).stream()
            .filter(at -> freeStarts || at.from() == 0)
            .toList();
    if (starts.isEmpty()) {
      throw RuleResolver.error(
          rule,
          "names \"%s\", when no slot %s.\nMaybe correct it, or name a slot."
              .formatted(text, freeStarts ? "is open" : "starts"));
    }
    return Optional.of(starts);
  }

  private List<Stretch> stretches(Rule rule, String text, Point from, @Nullable Point to) {
    var stretches = new ArrayList<Stretch>();
    // A zone at one end holds for both.
    ZoneId named = from.zone != null || to == null ? from.zone : to.zone;
    for (int index = 0; index < slots.size(); index++) {
      Slot slot = slots.get(index);
      requireClock(
          rule, text, slot, from.date != null || (to != null && to.date != null), named != null);
      ZonedDateTime opens = slot.start().orElseThrow();
      long seconds = Duration.between(opens, slot.end().orElseThrow()).toSeconds();
      ZoneId zone =
          named != null ? named : venue.filter(unused -> slot.isDated()).orElse(opens.getZone());
      LocalDate today = opens.withZoneSameInstant(zone).toLocalDate();
      boolean daily = from.date == null && (to == null || to.date == null);
      for (long day = daily ? -1 : 0;
          day <= (daily ? 1 + Duration.ofSeconds(seconds).toDays() : 0);
          day++) {
        ZonedDateTime start =
            from.on(
                daily || to == null || to.date == null ? today.plusDays(day) : to.date,
                zone,
                false);
        ZonedDateTime end = to == null ? start.plusSeconds(1) : endAfter(rule, start, to);
        var part =
            new Stretch(
                index,
                Duration.between(opens, start).toSeconds(),
                Duration.between(opens, end).toSeconds());
        if (part.from() < seconds && part.to() > 0) {
          stretches.add(part);
        }
      }
    }
    return stretches;
  }

  private static ZonedDateTime endAfter(Rule rule, ZonedDateTime start, Point to) {
    ZonedDateTime end = to.on(start.toLocalDate(), start.getZone(), true);
    if (to.date == null
        && (end.toLocalTime().isBefore(start.toLocalTime())
            || end.toLocalTime().equals(LocalTime.MIDNIGHT))) {
      return to.on(start.toLocalDate().plusDays(1), start.getZone(), true);
    }
    if (end.isBefore(start) || end.toLocalDateTime().equals(start.toLocalDateTime())) {
      throw RuleResolver.error(
          rule,
          "has a range that does not end after it starts.\nMaybe %s."
              .formatted(end.isBefore(start) ? "swap its ends" : "correct its end"));
    }
    return end;
  }

  /** For a rule that speaks of minutes or days. */
  void requireTimes(Rule rule) {
    if (slots.stream().anyMatch(slot -> slot.start().isEmpty())) {
      throw RuleResolver.error(
          rule,
          "needs slots with times, and these have none.\nMaybe give the slots a start and an end.");
    }
  }

  private void requireClock(Rule rule, String text, Slot slot, boolean dated, boolean zoned) {
    if (slot.start().isEmpty() || ((dated || zoned) && !slot.isDated())) {
      throw RuleResolver.error(
          rule,
          "names \"%s\", but the slots have no %s.\nMaybe add them, or name slots or blocks."
              .formatted(text, slot.start().isEmpty() ? "times" : "dates"));
    }
    // Slots of no known zone stand in UTC, which suits only moments that carry their own offsets.
    boolean isInstant = dated && !text.matches(".*([ \\[][A-Za-z]| [+-]).*");
    if (zoned
        && !isInstant
        && venue.isEmpty()
        && slot.start().get().getZone().equals(ZoneOffset.UTC)) {
      throw RuleResolver.error(
          rule,
          "names \"%s\", but the venue's own time zone is not known.\nMaybe give it, as in --time-zone Europe/Berlin."
              .formatted(text));
    }
  }

  /** The one or two ends, or none for text of another form. */
  private static List<Point> parse(Rule rule, String text) {
    Matcher parts = RANGE.matcher(text.strip());
    if (!parts.matches() || (parts.group(1) == null && parts.group(2) == null)) {
      return List.of();
    }
    var ends = new ArrayList<Point>();
    for (int first = 1;
        first < 2 * GROUPS && (parts.group(first) != null || parts.group(first + 1) != null);
        first += GROUPS) {
      try {
        ends.add(
            point(
                parts.group(first),
                parts.group(first + 1),
                zone(rule, parts.group(first + 2), parts.group(first + 3))));
      } catch (DateTimeException impossible) {
        throw RuleResolver.error(
            rule,
            "names \"%s\", which is no real date or time.\nMaybe correct it.".formatted(text));
      }
    }
    boolean danglingSlash =
        ends.size() == 1
            && (text.strip().endsWith("/") || parts.group(7) != null || parts.group(8) != null);
    return danglingSlash ? List.of() : ends;
  }

  private static Point point(@Nullable String date, @Nullable String time, @Nullable ZoneId zone) {
    LocalDate day = date == null ? null : LocalDate.parse(date);
    if ("24:00".equals(time)) {
      return new Point(day == null ? null : day.plusDays(1), LocalTime.MIDNIGHT, zone);
    }
    return new Point(
        day, time == null ? null : LocalTime.parse(time.replaceFirst("^(?=\\d:)", "0")), zone);
  }

  private static @Nullable ZoneId zone(Rule rule, @Nullable String offset, @Nullable String name) {
    ZoneId fixed = offset == null ? null : ZoneOffset.of(offset.toUpperCase(Locale.ROOT));
    if (name == null) {
      return fixed;
    }
    try {
      ZoneId named =
          ZoneId.of(
              ZoneId.getAvailableZoneIds().stream()
                  .filter(name::equalsIgnoreCase)
                  .findAny()
                  .orElse(name));
      return fixed == null ? named : fixed;
    } catch (DateTimeException unknown) {
      String hint =
          name.contains("/") ? Nearest.hint(name, new TreeSet<>(ZoneId.getAvailableZoneIds())) : "";
      throw RuleResolver.error(
          rule,
          "names \"%s\", which is no known time zone.%s"
              .formatted(
                  name,
                  hint.isEmpty()
                      ? "\nMaybe write a region, such as America/Los_Angeles, or an offset, such as -07:00."
                      : hint));
    }
  }
}

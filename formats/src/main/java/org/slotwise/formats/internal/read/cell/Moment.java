package org.slotwise.formats.internal.read.cell;

import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.Optional;

/**
 * A date, a time of day or both, as far as a cell gives them.
 *
 * @param sinceMidnight a duration, because 24:00 ends a day
 */
public record Moment(
    Optional<LocalDate> date, Optional<Duration> sinceMidnight, Optional<ZoneId> zone) {

  /** Takes the date from elsewhere if it has none. */
  public Moment onDate(Optional<LocalDate> other) {
    return new Moment(date.or(() -> other), sinceMidnight, zone);
  }

  /** A missing date is taken as 1 January 1970, and a missing time as midnight. */
  public LocalDateTime local() {
    return date.orElse(LocalDate.EPOCH).atStartOfDay().plus(sinceMidnight.orElse(Duration.ZERO));
  }

  /** In its own zone, or else in this one. */
  public ZonedDateTime in(ZoneId fallback) {
    return local().atZone(zone.orElse(fallback));
  }

  /** The ISO 8601 form of the parts that it has. */
  public String iso() {
    if (sinceMidnight.isEmpty()) {
      return local().toLocalDate().toString();
    }
    if (date.isEmpty()) {
      return local().toLocalTime().toString();
    }
    return zone.isPresent() ? in(ZoneOffset.UTC).toOffsetDateTime().toString() : local().toString();
  }
}

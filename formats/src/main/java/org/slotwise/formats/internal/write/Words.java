package org.slotwise.formats.internal.write;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.util.Locale;
import org.slotwise.model.Conference;
import org.slotwise.model.Talk;

/** Numbers, times and names as a reader sees them, whatever the locale. */
final class Words {
  private static final BigDecimal HUNDRED = BigDecimal.valueOf(100);

  private Words() {}

  static String title(Conference conference) {
    return conference.title().isBlank() ? "Conference program" : conference.title();
  }

  static String title(Talk talk) {
    return talk.title().equals(talk.id()) ? named("Talk", talk.id()) : talk.title();
  }

  /** A bare number says too little: "3" becomes "Room 3", and "Library" stays. */
  static String named(String kind, String id) {
    return id.chars().allMatch(Character::isDigit) ? kind + " " + id : id;
  }

  static String time(ZonedDateTime time) {
    return time.toLocalTime().truncatedTo(ChronoUnit.MINUTES).toString();
  }

  static String times(ZonedDateTime start, ZonedDateTime end) {
    return time(start) + "–" + time(end);
  }

  static String length(Duration duration) {
    String hours = duration.toHours() > 0 ? duration.toHours() + " h " : "";
    String minutes = duration.toMinutesPart() > 0 ? duration.toMinutesPart() + " min" : "";
    return (hours + minutes).strip();
  }

  /** With at most two decimals, unless that would leave nothing. */
  static String number(BigDecimal number) {
    var rounded = number.setScale(2, RoundingMode.HALF_UP);
    var shown = (rounded.signum() == 0 ? number : rounded).stripTrailingZeros();
    return String.format(Locale.ROOT, "%,." + Math.max(0, shown.scale()) + "f", shown);
  }

  static String count(BigDecimal count, String noun) {
    return number(count) + " " + noun + (count.compareTo(BigDecimal.ONE) == 0 ? "" : "s");
  }

  static String count(long count, String noun) {
    return count(BigDecimal.valueOf(count), noun);
  }

  /** Rounded to the nearest tenth, but never to 100% unless the part is the whole. */
  static String percent(BigDecimal part, BigDecimal whole) {
    var share = percent(part, whole, 1, RoundingMode.HALF_UP);
    boolean flatters = share.compareTo(HUNDRED) == 0 && part.compareTo(whole) < 0;
    return (flatters ? "99.9" : number(share)) + "%";
  }

  static BigDecimal percent(BigDecimal part, BigDecimal whole, int decimals, RoundingMode mode) {
    return whole.signum() == 0
        ? BigDecimal.ZERO
        : part.multiply(HUNDRED).divide(whole, decimals, mode);
  }
}

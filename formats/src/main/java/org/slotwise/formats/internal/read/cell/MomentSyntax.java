package org.slotwise.formats.internal.read.cell;

import java.text.Normalizer;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.slotwise.formats.ReadOptions.DateOrder;
import org.slotwise.formats.internal.read.text.Text;

/** Parses the usual spellings of dates and times, given whether the day or the month is first. */
public final class MomentSyntax {
  private static final int LONGEST = 80;
  private static final LocalDate SERIAL_ZERO = LocalDate.of(1899, 12, 30);
  private static final int SECONDS_PER_DAY = 86_400;

  /** A spreadsheet's count of days, from 1954 to 2146, or a fraction of one day. */
  private static final Pattern SERIAL =
      Pattern.compile("[2-8]\\d{4}([.,]\\d+)?|0[.,](\\d|\\d{3,})");

  /** Seconds or milliseconds since 1970, from 2001 to 2033. */
  private static final Pattern UNIX_TIME = Pattern.compile("1\\d{9}(\\d{3})?");

  private static final Pattern TIME =
      Pattern.compile(
          "(?i)(?:^|(?<=[ ,]|\\dT))(?<hour>\\d{1,2})"
              + "(?:[:h.](?<minute>\\d\\d)(?:[:.](?<second>\\d\\d)(?:[.,](?<fraction>\\d{1,9}))?(?<!^\\d{1,2}\\.\\d\\d\\.\\d\\d))?|(?= ?(?:[ap]\\.? ?m|h|uhr)))"
              + " ?(?:(?<half>[ap])\\.? ?m\\b\\.?|h\\b|uhr)?"
              + " ?(?<zone>(?:gmt|utc)?[+-]\\d{1,2}(?::?\\d\\d)?|[a-z]{1,5}|[a-z]+/[\\w/+-]+)?"
              + "(?:\\[(?<region>[\\w/+-]+)])?$");
  private static final Pattern YEAR_FIRST =
      Pattern.compile("(\\d{4})[-/.年] ?(\\d\\d?)[-/.月] ?(\\d\\d?)[.日]?");
  private static final Pattern YEAR_LAST =
      Pattern.compile("(\\d\\d?)([-/.]) ?(\\d\\d?)\\2 ?(\\d{4}|\\d\\d)");
  private static final Pattern NAMED_MONTH =
      Pattern.compile(
          "(?:(\\d\\d?)(?:st|nd|rd|th|er|\\.)?[ -]?(?:de |of )?(\\p{L}{3,})\\.?|(\\p{L}{3,})\\.? (\\d\\d?)(?:st|nd|rd|th)?)"
              + ",?[ -](?:de )?(\\d{4}|\\d\\d)");
  private static final Pattern WEEKDAY = Pattern.compile("^\\p{L}+\\.?,? ");

  /** How each month's name starts in English, German, French, Spanish, Italian and Dutch. */
  private static final List<String> MONTHS =
      List.of(
          "jan ene gen",
          "feb fev",
          "mar maa mrt mrz",
          "apr avr abr",
          "may mai mag mei",
          "jun juin giu",
          "jul juil lug",
          "aug aou ago",
          "sep set",
          "oct okt ott",
          "nov",
          "dec dez dic");

  /** Abbreviations such as AST and IST mean several zones, and are passed over. */
  private static final Map<String, Integer> ZONE_HOURS =
      Map.of(
          "Z", 0, "UTC", 0, "GMT", 0, "CET", 1, "CEST", 2, "EST", -5, "EDT", -4, "PST", -8, "PDT",
          -7);

  private MomentSyntax() {}

  /** Empty when the text is no date or time. Dates with dots put the day first in any case. */
  public static Optional<Moment> parse(String cell, DateOrder order) {
    String text = withHalfLast(Normalizer.normalize(cell, Normalizer.Form.NFKC).strip());
    try {
      return text.length() > LONGEST ? Optional.empty() : parseOrThrow(text, order);
    } catch (DateTimeException impossible) {
      return Optional.empty();
    }
  }

  /** Tries the day first, and then the month. For judging a cell, not for reading it. */
  public static Optional<Moment> inAnyOrder(String cell) {
    return parse(cell, DateOrder.DMY).or(() -> parse(cell, DateOrder.MDY));
  }

  /** A region, an offset, or an abbreviation that has one meaning. Empty for anything else. */
  public static Optional<ZoneId> zoneNamed(String name) {
    String upper = name.toUpperCase(Locale.ROOT).replace('−', '-');
    if (ZONE_HOURS.containsKey(upper)) {
      return Optional.of(ZoneOffset.ofHours(ZONE_HOURS.get(upper)));
    }
    try {
      return upper.matches("(GMT|UTC)? ?[+-]\\d.*")
          ? Optional.of(
              ZoneOffset.of(
                  upper.replaceFirst("^[A-Z ]+", "").replaceFirst("^(.)(\\d):", "$10$2:")))
          : ZoneId.getAvailableZoneIds().stream()
              .filter(name.replace(' ', '_')::equalsIgnoreCase)
              .findFirst()
              .map(ZoneId::of);
    } catch (DateTimeException unknown) {
      return Optional.empty();
    }
  }

  /** The letters after a time that {@link #parse} passes over, since they name no single zone. */
  public static Optional<String> unknownZone(String cell) {
    Matcher time = TIME.matcher(cell.strip());
    return Optional.ofNullable(time.find() ? time.group("zone") : null)
        .filter(zone -> zoneNamed(zone).isEmpty());
  }

  /** The moment that a spreadsheet stores as this number of days. */
  public static Moment ofSerial(double days) {
    long seconds = Math.round(days * SECONDS_PER_DAY);
    boolean dated = seconds > SECONDS_PER_DAY;
    return new Moment(
        dated ? Optional.of(SERIAL_ZERO.plusDays(seconds / SECONDS_PER_DAY)) : Optional.empty(),
        dated && seconds % SECONDS_PER_DAY == 0
            ? Optional.empty()
            : Optional.of(Duration.ofSeconds(dated ? seconds % SECONDS_PER_DAY : seconds)),
        Optional.empty());
  }

  /**
   * Japanese, Chinese and Korean have their own words for am and pm, on either side of the time.
   */
  private static String withHalfLast(String text) {
    if (text.length() > LONGEST || (text.indexOf('午') < 0 && text.indexOf('오') < 0)) {
      return text;
    }
    return text.replaceFirst("(午前|上午|오전|午後|下午|오후) ?(\\d[\\d:]+)", "$2 $1")
        .replaceFirst("午前|上午|오전", "am")
        .replaceFirst("午後|下午|오후", "pm");
  }

  private static Optional<Moment> parseOrThrow(String text, DateOrder order) {
    if (SERIAL.matcher(text).matches()) {
      return Optional.of(ofSerial(Double.parseDouble(text.replace(',', '.'))));
    }
    if (UNIX_TIME.matcher(text).matches()) {
      var time =
          Instant.ofEpochMilli(Long.parseLong(text) * (text.length() > 10 ? 1 : 1000))
              .atOffset(ZoneOffset.UTC);
      return parseOrThrow(time.toString(), order);
    }
    Optional<LocalDate> dateAlone = date(text, order);
    Matcher time = TIME.matcher(text);
    if (dateAlone.isPresent() || !time.find()) {
      return dateAlone.map(day -> new Moment(Optional.of(day), Optional.empty(), Optional.empty()));
    }
    String before =
        text.substring(0, time.start()).replaceFirst("(?i)(t|,? at |,? um |[ ,]+)$", "");
    Optional<LocalDate> date = date(before, order);
    return date.isEmpty() && !before.isEmpty()
        ? Optional.empty()
        : Optional.of(new Moment(date, Optional.of(sinceMidnight(time)), zone(time)));
  }

  private static Optional<LocalDate> date(String text, DateOrder order) {
    String lower = text.toLowerCase(Locale.ROOT);
    return bareDate(lower, order)
        .or(() -> bareDate(WEEKDAY.matcher(lower).replaceFirst(""), order));
  }

  private static Optional<LocalDate> bareDate(String text, DateOrder order) {
    Matcher parts = YEAR_FIRST.matcher(text);
    if (parts.matches()) {
      return date(parts.group(1), number(parts.group(2)), number(parts.group(3)));
    }
    if (parts.usePattern(YEAR_LAST).matches()) {
      boolean dayFirst = order == DateOrder.DMY || parts.group(2).equals(".");
      return date(
          parts.group(4),
          number(parts.group(dayFirst ? 3 : 1)),
          number(parts.group(dayFirst ? 1 : 3)));
    }
    if (parts.usePattern(NAMED_MONTH).matches()) {
      boolean dayFirst = parts.group(1) != null;
      int month = month(Text.letters(parts.group(dayFirst ? 2 : 3)));
      return date(parts.group(5), month, number(parts.group(dayFirst ? 1 : 4)));
    }
    return Optional.empty();
  }

  private static Optional<LocalDate> date(String year, int month, int day) {
    return Optional.of(LocalDate.of(number(year) + (year.length() == 2 ? 2000 : 0), month, day));
  }

  private static int month(String name) {
    for (int month = 1; month <= MONTHS.size(); month++) {
      if (Text.words(MONTHS.get(month - 1)).stream().anyMatch(name::startsWith)) {
        return month;
      }
    }
    throw new DateTimeException("No month is called " + name);
  }

  private static Duration sinceMidnight(Matcher time) {
    int hour = number(time.group("hour"));
    int minute = number(time.group("minute"));
    String half = time.group("half");
    if (half != null) {
      if (hour > 12) {
        throw new DateTimeException("No such hour");
      }
      hour = hour % 12 + (half.equalsIgnoreCase("p") ? 12 : 0);
    }
    if (hour == 24 && minute == 0) {
      return Duration.ofDays(1);
    }
    String fraction = Objects.requireNonNullElse(time.group("fraction"), "");
    int nanos = number((fraction + "000000000").substring(0, 9));
    return Duration.ofNanos(
        LocalTime.of(hour, minute, number(time.group("second")), nanos).toNanoOfDay());
  }

  private static Optional<ZoneId> zone(Matcher time) {
    String zone = time.group("zone");
    if (zone == null) {
      return Optional.ofNullable(time.group("region")).map(ZoneId::of);
    }
    if (zone.contains("/")) {
      return Optional.of(ZoneId.of(zone));
    }
    Optional<ZoneId> named = zoneNamed(zone);
    if (named.isEmpty() && !zone.chars().allMatch(Character::isLetter)) {
      throw new DateTimeException("No such offset");
    }
    return named;
  }

  private static int number(@Nullable String digits) {
    return digits == null ? 0 : Integer.parseInt(digits);
  }
}

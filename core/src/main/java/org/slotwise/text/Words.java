package org.slotwise.text;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import org.slotwise.model.Break;
import org.slotwise.model.Conference;
import org.slotwise.model.Talk;
import org.slotwise.result.Violation;

/** Numbers, times and names as a reader sees them, the same in every locale. */
public final class Words {
  private static final int QUOTED_LENGTH = 120;
  private static final int LISTED = 8;

  private Words() {}

  /** Exact, with no exponent, separator or trailing zero. */
  public static String plain(Number number) {
    return new BigDecimal(number.toString()).stripTrailingZeros().toPlainString();
  }

  /** Exact, with thousands separated. */
  public static String number(Number number) {
    String[] parts = plain(number).split("\\.", 2);
    parts[0] = parts[0].replaceAll("(?<=\\d)(?=(\\d{3})+$)", ",");
    return String.join(".", parts);
  }

  /** To one decimal, for estimates and means. */
  public static BigDecimal about(double number) {
    return BigDecimal.valueOf(number).setScale(1, RoundingMode.HALF_UP);
  }

  /** Shows 0% and 100% only for a share that is exactly that. */
  public static String percent(double share) {
    boolean whole = share <= 0 || share >= 1;
    return plain(about(100 * (whole ? share : Math.max(0.001, Math.min(0.999, share))))) + "%";
  }

  public static String percent(BigDecimal part, BigDecimal whole) {
    return percent(whole.signum() == 0 ? 1 : part.doubleValue() / whole.doubleValue());
  }

  /** The share of the bound that the value lacks, rounded up so that "at most" stays true. */
  public static String gap(BigDecimal value, BigDecimal bound) {
    return bound.compareTo(value) <= 0 || bound.signum() == 0
        ? "0%"
        : plain(bound.subtract(value).movePointRight(2).divide(bound, 2, RoundingMode.UP)) + "%";
  }

  /** Such as "1 talk" and "2 talks". */
  public static String count(Number count, String noun) {
    return plain(count) + " " + noun + (count.doubleValue() == 1 ? "" : "s");
  }

  /** The first few items, and how many more there are. */
  public static String some(List<String> items, int most) {
    return String.join(", ", items.subList(0, Math.min(most, items.size())))
        + (items.size() > most ? " and " + (items.size() - most) + " more" : "");
  }

  public static String quote(String value) {
    return '"' + shown(value, QUOTED_LENGTH) + '"';
  }

  public static String quoteAll(Collection<String> values) {
    return some(values.stream().map(Words::quote).toList(), LISTED);
  }

  /** The text on one line, cut short, with nothing in it that a terminal would obey. */
  public static String shown(String text, int length) {
    var shown = new StringBuilder();
    text.codePoints().limit(length).forEach(c -> shown.appendCodePoint(isUnprintable(c) ? ' ' : c));
    return shown + (shown.length() < text.length() ? "..." : "");
  }

  private static boolean isUnprintable(int codePoint) {
    return Character.isISOControl(codePoint) || Character.getType(codePoint) == Character.SURROGATE;
  }

  public static String title(Conference conference) {
    return conference.title().isBlank() ? "Conference program" : conference.title();
  }

  public static String title(Talk talk) {
    return talk.title().equals(talk.id()) ? named("Talk", talk.id()) : talk.title();
  }

  /** The id, which rules and options need, and the title where there is one. */
  public static String talk(Conference conference, String id) {
    OptionalInt index = conference.talkIndex(id);
    String title = index.isPresent() ? conference.talks().get(index.getAsInt()).title() : id;
    return title.equals(id) ? id : title + " (" + id + ")";
  }

  public static String speakers(Talk talk) {
    return String.join(", ", talk.speakers());
  }

  public static String room(String id) {
    return named("Room", id);
  }

  /** A bare number says too little: "3" becomes "Room 3", and "Library" stays. */
  public static String named(String kind, String id) {
    return id.chars().allMatch(Character::isDigit) ? kind + " " + id : id;
  }

  public static String violation(Violation violation) {
    return violation.source().map(source -> source + ": ").orElse("") + violation.message();
  }

  /** Such as "09:30". */
  public static String time(ZonedDateTime time) {
    return time.toLocalTime().truncatedTo(ChronoUnit.MINUTES).toString();
  }

  public static String times(ZonedDateTime start, ZonedDateTime end) {
    return time(start) + "–" + time(end);
  }

  /** Such as "Lunch, 12:30–13:30". */
  public static String pause(Break pause) {
    return pause.name() + ", " + times(pause.start(), pause.end());
  }

  /** Such as "Thursday 20 May 2027". */
  public static String date(LocalDate date) {
    return name(date.getDayOfWeek())
        + " "
        + date.getDayOfMonth()
        + " "
        + name(date.getMonth())
        + " "
        + date.getYear();
  }

  /** Such as "Thu 20 May". */
  public static String shortDate(LocalDate date) {
    return name(date.getDayOfWeek()).substring(0, 3)
        + " "
        + date.getDayOfMonth()
        + " "
        + name(date.getMonth()).substring(0, 3);
  }

  /** Spelt from the constant, since loading a locale's names slows the start. */
  private static String name(Enum<?> constant) {
    return constant.name().charAt(0) + constant.name().substring(1).toLowerCase(Locale.ROOT);
  }
}

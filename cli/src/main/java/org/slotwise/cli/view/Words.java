package org.slotwise.cli.view;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.OptionalInt;
import org.slotwise.model.Conference;
import org.slotwise.model.Talk;
import org.slotwise.result.Violation;

/** Numbers and names as a sentence holds them, the same in every locale. */
final class Words {
  private Words() {}

  /** Exact, with no exponent and no trailing zeros. */
  static String number(BigDecimal number) {
    return number.stripTrailingZeros().toPlainString();
  }

  /** For estimates and means. */
  static String about(double number) {
    return number(BigDecimal.valueOf(number).setScale(1, RoundingMode.HALF_UP));
  }

  /** Shows 0% and 100% only for a share that is exactly that. */
  static String percent(double share) {
    boolean whole = share <= 0 || share >= 1;
    return about(100 * (whole ? share : Math.max(0.001, Math.min(0.999, share)))) + "%";
  }

  static String percent(BigDecimal part, BigDecimal whole) {
    return percent(whole.signum() == 0 ? 1 : part.doubleValue() / whole.doubleValue());
  }

  /** Rounded up, so that "at most this short" stays true. */
  static String gap(BigDecimal value, BigDecimal bound) {
    return bound.signum() == 0
        ? "0%"
        : number(bound.subtract(value).movePointRight(2).divide(bound, 2, RoundingMode.UP)) + "%";
  }

  static String count(BigDecimal count, String noun) {
    return number(count) + " " + noun + (count.compareTo(BigDecimal.ONE) == 0 ? "" : "s");
  }

  /** The first few items, and how many more there are. */
  static String some(List<String> items, int most) {
    return items.size() <= most
        ? String.join(", ", items)
        : String.join(", ", items.subList(0, most)) + " and " + (items.size() - most) + " more";
  }

  /** The id, which rules and options need, and the title where there is one. */
  static String talk(Conference conference, String id) {
    OptionalInt index = conference.talkIndex(id);
    Talk talk = index.isPresent() ? conference.talks().get(index.getAsInt()) : null;
    return talk == null || talk.title().equals(id) ? id : talk.title() + " (" + id + ")";
  }

  static String violation(Violation violation) {
    return violation.source().map(source -> source + ": ").orElse("") + violation.message();
  }
}

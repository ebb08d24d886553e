package org.slotwise.web.internal.view;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.net.URLEncoder;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.text.NumberFormat;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;

/** Numbers and names as the pages show them. */
public final class Words {
  private static final ThreadLocal<NumberFormat> FORMAT =
      ThreadLocal.withInitial(
          () -> new DecimalFormat("#,##0.######", DecimalFormatSymbols.getInstance(Locale.US)));

  private Words() {}

  /** Exact, with thousands separated. */
  public static String number(Number number) {
    return FORMAT.get().format(number);
  }

  public static String signed(BigDecimal change) {
    return List.of("−", "", "+").get(change.signum() + 1) + number(change.abs());
  }

  /** Such as "1 talk" and "2 talks". */
  public static String count(long count, String noun) {
    return number(count) + " " + noun + (count == 1 ? "" : "s");
  }

  /** The share of the bound that the value may fall short by, rounded up. */
  public static String gap(BigDecimal value, BigDecimal bound) {
    if (bound.compareTo(value) <= 0) {
      return "0%";
    }
    return number(bound.subtract(value).movePointRight(2).divide(bound, 2, RoundingMode.UP)) + "%";
  }

  /** The text of a form's field. */
  public static String field(OptionalInt number) {
    return number.isPresent() ? Integer.toString(number.getAsInt()) : "";
  }

  /** A room that is only a number reads better with its noun. */
  public static String room(String id) {
    return named("Room", id);
  }

  public static String slot(String id) {
    return named("Slot", id);
  }

  private static String named(String noun, String id) {
    return id.chars().allMatch(Character::isDigit) ? noun + " " + id : id;
  }

  /** A path with one value in its query. */
  public static String link(String path, String name, String value) {
    return path + "?" + name + "=" + URLEncoder.encode(value, UTF_8);
  }
}

package org.slotwise.model;

import java.math.BigDecimal;
import java.math.RoundingMode;

/**
 * Scores, weights and positions are exact to six decimals, and are held as whole millionths.
 *
 * @hidden shared by Slotwise's own modules, and not part of the library's API
 */
@SuppressWarnings("InvalidBlockTag") // Error Prone does not know @hidden.
public final class Millionths {
  public static final int DECIMALS = 6;
  public static final long ONE = 1_000_000;

  /** The largest number accepted, in millionths. Thousands of them still add up within a long. */
  public static final long MAX = 1_000_000_000L * ONE;

  private static final BigDecimal LARGEST = BigDecimal.valueOf(MAX / ONE);
  private static final BigDecimal ROUNDS_TO_ZERO = new BigDecimal("0.0000005");

  private Millionths() {}

  /** Rounds half up. {@code what} names the number in an error, as in "the weight of Ada". */
  public static long of(Number number, String what) {
    if (!(number instanceof BigDecimal) && !Double.isFinite(number.doubleValue())) {
      throw outOfRange(what, number);
    }
    var decimal = number instanceof BigDecimal exact ? exact : new BigDecimal(number.toString());
    if (decimal.signum() < 0 || decimal.compareTo(LARGEST) > 0) {
      throw outOfRange(what, number);
    }
    // Rounding a number such as 1e-999999999 would take minutes.
    return decimal.compareTo(ROUNDS_TO_ZERO) < 0
        ? 0
        : decimal.movePointRight(DECIMALS).setScale(0, RoundingMode.HALF_UP).longValueExact();
  }

  /** For a number that the model has already rounded. */
  public static long exact(BigDecimal number) {
    return number.movePointRight(DECIMALS).longValueExact();
  }

  public static InvalidInputException outOfRange(String what, Number number) {
    return new InvalidInputException(
        "Expected a number from 0 to %s for %s, but found %s.\nMaybe shift or scale the numbers."
            .formatted(LARGEST, what, number));
  }

  public static BigDecimal toDecimal(long millionths) {
    return plain(BigDecimal.valueOf(millionths, DECIMALS));
  }

  /** The same number without trailing zeros, so that 34 equals 34 and prints as 34. */
  public static BigDecimal plain(BigDecimal number) {
    var stripped = number.stripTrailingZeros();
    return stripped.scale() < 0 ? stripped.setScale(0, RoundingMode.UNNECESSARY) : stripped;
  }
}

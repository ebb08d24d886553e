package org.slotwise.internal.search;

import java.util.Arrays;

/** A geometric fall of temperature, fitted to the losses that moves from a good program cause. */
record Cooling(double hottest, double coldest) {
  /** The share of losing moves that are made at the start. */
  private static final double FIRST_ACCEPTANCE = Double.parseDouble(System.getProperty("hi", "0.02"));

  /** How many losing moves are made at the end, if every move is tried once. */
  private static final double LAST_ACCEPTED = Double.parseDouble(System.getProperty("lo", "0.05"));

  /** Makes no move that loses anything. */
  static final Cooling FROZEN = new Cooling(1e-9, 1e-9);

  /** Takes a sample of losses, all above 0, from about this many moves. */
  static Cooling fittedTo(double[] losses, double moveCount) {
    if (losses.length == 0) {
      return new Cooling(1, 0.1);
    }
    // With few moves to choose from, the chain must be hotter to get anywhere.
    double first = Math.min(0.5, Math.max(Double.parseDouble(System.getProperty("hi", "0.02")), 20 / moveCount));
    double hottest = temperatureFor(losses, first);
    double coldest = temperatureFor(losses, Double.parseDouble(System.getProperty("lo", "0.05")) / moveCount);
    if (System.getProperty("v") != null) System.err.println("T " + hottest + " " + coldest);
    return new Cooling(hottest, Math.min(coldest, hottest / 2));
  }

  private static double temperatureFor(double[] losses, double acceptance) {
    double low = Arrays.stream(losses).min().orElseThrow() / 100;
    double high = Arrays.stream(losses).max().orElseThrow() * 100;
    while (high > 1.02 * low) {
      double middle = Math.sqrt(low * high);
      double accepted = 0;
      for (double loss : losses) {
        accepted += loss > 30 * middle ? 0 : StrictMath.exp(-loss / middle);
      }
      if (accepted > acceptance * losses.length) {
        high = middle;
      } else {
        low = middle;
      }
    }
    return low;
  }

  /** StrictMath, because the last digit of Math's functions differs between machines. */
  double at(double progress) {
    return hottest * StrictMath.pow(coldest / hottest, progress);
  }
}

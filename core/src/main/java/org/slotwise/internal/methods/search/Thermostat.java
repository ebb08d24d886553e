package org.slotwise.internal.methods.search;

import java.util.Arrays;

/**
 * Sets the temperature so that losing moves are made at a falling rate.
 *
 * <p>Which temperatures are useful depends on the scale and shape of the scores. The rates do not:
 * above about one losing move in four steps a program is still random, and below one in 250 it is
 * frozen. Steps that change nothing are not counted, since sparse ballots allow a great many.
 */
final class Thermostat {
  /** Melts any program. */
  static final double HOT = 0.25;

  /** Keeps most of a good program. */
  static final double WARM = 0.012;

  private static final double LAST_RATE = 0.004;

  /** How far the temperature moves for one loss too many or too few, once it has settled. */
  private static final double FINEST_STEP = 0.003;

  /**
   * The part of a cooling that a dear rule's price keeps hot, from what share of it, and down to
   * what share of that.
   */
  private static final double MELTING_SHARE = 0.5;

  private static final double MELTING_HEAT = 0.3;
  private static final double MELTING_FALL = 0.02;

  /** A floor falls to this share of itself, and fades out over the last share of the cooling. */
  private static final double FLOOR_FALL = 0.1;

  private static final double FLOOR_FADING = 0.1;

  private final double hottest;
  private final double coldest;
  private final double firstRate;
  private double temperature;
  private double lossesWanted;
  private double firstFloor;
  private double melting;

  private Thermostat(double hottest, double coldest, double firstRate) {
    this.firstRate = firstRate;
    this.hottest = hottest;
    this.coldest = coldest;
    // It starts on the cool side of the rate, since heat cannot be undone.
    temperature = hottest * firstRate;
  }

  /** Allows no loss at all. */
  static Thermostat frozen() {
    return new Thermostat(1e-9, 1e-9, LAST_RATE);
  }

  /** Keeps within the range of a sample of losses, all above 0. */
  static Thermostat within(double[] sample, double firstRate) {
    var losses = Arrays.stream(sample.length == 0 ? new double[] {1} : sample).summaryStatistics();
    return new Thermostat(losses.getAverage(), losses.getMin() / 200, firstRate);
  }

  /**
   * Starts hot enough to trade breaches of this price. The rates alone would not: cheap losses use
   * them up.
   */
  void melt(double price) {
    melting = MELTING_HEAT * price;
  }

  /**
   * Keeps the temperature above one that falls from this. The rate alone runs too cold where many
   * moves lose next to nothing, as the order inside a session does beside its theme.
   */
  Thermostat above(double floor) {
    firstFloor = floor;
    temperature = Math.max(temperature, floor);
    return this;
  }

  double typicalLoss() {
    return hottest;
  }

  double temperature() {
    return temperature;
  }

  /** Takes the counts of the latest steps, and how far the cooling has come, from 0 to 1. */
  void adjust(int steps, int losingMoves, double progress) {
    // StrictMath, because the last digit of Math's functions differs between machines.
    double wanted = steps * firstRate * StrictMath.pow(LAST_RATE / firstRate, progress);
    lossesWanted += wanted;
    // Coarse steps find the right range, and finer ones keep chance from shaking the temperature.
    double step = Math.min(Math.max(FINEST_STEP, 2 / (10 + lossesWanted)), 0.1 / (1e-9 + wanted));
    double factor = StrictMath.exp(Math.max(-0.3, (wanted - losingMoves) * step));
    double floor =
        firstFloor
            * StrictMath.pow(FLOOR_FALL, progress)
            * Math.min(1, (1 - progress) / FLOOR_FADING);
    temperature = Math.max(Math.max(coldest, floor), Math.min(hottest, temperature * factor));
    if (progress < MELTING_SHARE) {
      temperature =
          Math.max(temperature, melting * StrictMath.pow(MELTING_FALL, progress / MELTING_SHARE));
    }
  }
}

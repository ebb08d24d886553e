package org.slotwise.internal.methods.interest;

import java.math.BigDecimal;
import java.util.Arrays;
import org.slotwise.internal.input.problem.Problem;

/** How many people want each talk, in multiples of the mean. */
public final class Popularity {
  /** Few votes are mostly chance, so every talk is granted this share of the mean. */
  private static final double GRANTED = 0.3;

  private Popularity() {}

  /** Whether the talks have totals that tell them apart. */
  public static boolean hasTotals(Problem problem) {
    return Arrays.stream(byTotals(problem)).distinct().count() > 1;
  }

  /** Where others have a total, a talk without one had no stars. */
  public static double[] byTotals(Problem problem) {
    return relative(
        problem.conference().talks().stream()
            .mapToDouble(talk -> talk.votes().map(BigDecimal::doubleValue).orElse(0.0))
            .toArray());
  }

  static double[] byBallots(Problem problem) {
    return relative(problem.everyTalk().mapToDouble(problem::total).toArray());
  }

  private static double[] relative(double[] counts) {
    double mean = Arrays.stream(counts).average().orElse(0);
    return Arrays.stream(counts)
        .map(count -> mean == 0 ? 1 : (count / mean + GRANTED) / (1 + GRANTED))
        .toArray();
  }
}

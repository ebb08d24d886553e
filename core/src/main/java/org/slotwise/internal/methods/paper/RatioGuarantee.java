package org.slotwise.internal.methods.paper;

import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.slotwise.internal.input.problem.Problem;
import org.slotwise.model.Ballots;

/** The share of the optimum that the paper proves for the percentile mechanism, if any. */
record RatioGuarantee(OptionalDouble ratio, String sentence) {
  static RatioGuarantee of(PaperForm items, Percentiles percentiles) {
    if (items.size() <= items.places()) {
      return new RatioGuarantee(
          OptionalDouble.of(1),
          "Every talk has a place, so the program is optimal (Proposition 1).");
    }
    Problem problem = items.problem;
    Ballots ballots = problem.conference().ballots();
    long[] weights =
        IntStream.range(0, ballots.size())
            .mapToLong(ballots::weightInMillionths)
            .filter(weight -> weight > 0)
            .toArray();
    if (problem.line().isEmpty()) {
      return none("the paper's ratios need votes that are positions on a line");
    }
    if (weights.length == 0) {
      return none("nobody voted");
    }
    if (IntStream.range(1, weights.length).anyMatch(i -> weights[i] != weights[0])) {
      return none("the paper's ratios need equal weights");
    }
    if (!percentiles.areDefault()) {
      return none("the paper's ratios need the default percentiles");
    }
    return onLine(weights.length, items.slots.length, percentiles.rooms());
  }

  private static RatioGuarantee onLine(long attendees, int slots, long rooms) {
    if (rooms == 1) {
      return atLeast(1, 3, slots == 1 ? "Lemma 3" : "Lemma 4");
    }
    if (attendees % rooms == 0) {
      return atLeast(2 * rooms - 3, 2 * rooms - 1, "Theorem 3");
    }
    if (attendees < rooms) {
      return none("Theorem 4 needs more attendees than rooms");
    }
    long numerator = (2 * rooms - 3) * attendees - 3 * rooms;
    return numerator <= 0
        ? none("Theorem 4's is not positive with so few attendees")
        : atLeast(numerator, (2 * rooms - 1) * attendees - rooms, "Theorem 4");
  }

  private static RatioGuarantee atLeast(long numerator, long denominator, String source) {
    return new RatioGuarantee(
        OptionalDouble.of((double) numerator / denominator),
        "The value is at least %s/%s of the optimum (%s)."
            .formatted(numerator, denominator, source));
  }

  private static RatioGuarantee none(String reason) {
    return new RatioGuarantee(OptionalDouble.empty(), "No ratio is guaranteed: " + reason + ".");
  }
}

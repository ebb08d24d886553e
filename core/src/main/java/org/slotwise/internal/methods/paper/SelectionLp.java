package org.slotwise.internal.methods.paper;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;
import org.slotwise.internal.input.problem.Scores;
import org.slotwise.internal.methods.run.Budget;

/**
 * An optimum of the paper's R-SLP: choose a share y of each item, kq in all, and let each ballot
 * use up to k of what is chosen. A price is the dual value of that limit.
 */
@SuppressWarnings("ArrayRecordComponent")
record SelectionLp(PaperForm items, double[] shares, double[] prices) {

  /** For items that are one talk each. */
  static Optional<SelectionLp> solve(PaperForm items, Budget budget) {
    Scores scores = items.problem.scores();
    var program = new Simplex();
    int[] shareOf = new int[scores.talkCount()];
    for (int item = 0; item < items.size(); item++) {
      shareOf[items.talks[item]] = program.addVariable(items.required.get(item) ? 1 : 0, 0);
    }
    program.limitSum(0, items.size(), 0, items.places());
    double scale = scale(scores);
    int[] rows = new int[scores.ballotCount()];
    for (int ballot = 0; ballot < rows.length && !Simplex.mustStop(budget); ballot++) {
      int[] talks = scores.talks(ballot);
      int last = 0;
      for (int vote = 0; vote < talks.length; vote++) {
        last = program.addVariable(0, scores.weight(ballot) * scores.scores(ballot)[vote] / scale);
        program.keepBelow(last, shareOf[talks[vote]]);
      }
      rows[ballot] =
          program.limitSum(
              last + 1 - talks.length, last + 1, Double.NEGATIVE_INFINITY, items.slots.length);
    }
    return program
        .solve(budget)
        .map(
            optimum ->
                new SelectionLp(
                    items,
                    IntStream.range(0, items.size())
                        .mapToDouble(optimum::getVariableValue)
                        .toArray(),
                    Arrays.stream(rows)
                        .mapToDouble(row -> optimum.getDualValue(row) * scale)
                        .toArray()));
  }

  /** A power of two near the largest profit, which brings all into the solver's range. */
  static double scale(Scores scores) {
    return Long.highestOneBit(
        IntStream.range(0, scores.ballotCount())
            .mapToLong(ballot -> scores.weight(ballot) * scores.scores(ballot)[0])
            .max()
            .orElse(1));
  }

  /**
   * A bound in exact arithmetic, valid whatever the solver's errors. Each ballot is paid k times
   * its price, and an item earns only what its votes exceed their prices by.
   */
  long bound() {
    Scores scores = items.problem.scores();
    BigDecimal[] price =
        Arrays.stream(prices)
            .mapToObj(dual -> BigDecimal.valueOf(Math.max(0, dual)))
            .toArray(BigDecimal[]::new);
    BigDecimal[] surplus = new BigDecimal[items.size()];
    Arrays.fill(surplus, BigDecimal.ZERO);
    for (int item = 0; item < surplus.length; item++) {
      int[] fans = scores.fans(items.talks[item]);
      for (int i = 0; i < fans.length; i++) {
        long vote = scores.weight(fans[i]) * scores.fanScores(items.talks[item])[i];
        var excess = BigDecimal.valueOf(vote).subtract(price[fans[i]]);
        surplus[item] = surplus[item].add(excess.max(BigDecimal.ZERO));
      }
    }
    Comparator<Integer> worth = Comparator.comparing(items.required::get);
    BigDecimal earned =
        IntStream.range(0, surplus.length)
            .boxed()
            .sorted(worth.thenComparing(item -> surplus[item]).reversed())
            .limit(items.places())
            .map(item -> surplus[item])
            .reduce(BigDecimal.ZERO, BigDecimal::add);
    return Arrays.stream(price)
        .reduce(BigDecimal.ZERO, BigDecimal::add)
        .multiply(BigDecimal.valueOf(items.slots.length))
        .add(earned)
        .min(BigDecimal.valueOf(Long.MAX_VALUE))
        .setScale(0, RoundingMode.FLOOR)
        .longValueExact();
  }
}

package org.slotwise.internal.methods.columns;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.slotwise.internal.methods.oneslot.ScaledScores;

/**
 * Two talks of one slot each, which either share a slot or do not: the branch of Ryan and Foster.
 */
record Pairing(int one, int other) {
  /** Pairs together more than this are as good as decided. */
  private static final double DECIDED = 0.9;

  /**
   * The pair to prefer is together this much, so that trying it together first tends to succeed.
   */
  private static final double IDEAL = 0.6;

  /** The pair most in doubt, favouring talks with many votes, whose places matter most. */
  static Optional<Pairing> choose(List<Use> uses, Demand demand, ScaledScores scores) {
    List<List<Use>> byTalk =
        Stream.<List<Use>>generate(ArrayList::new).limit(demand.talkCount()).toList();
    for (Use use : uses) {
      for (int talk : use.column().talks()) {
        if (demand.most(talk) == 1) {
          byTalk.get(talk).add(use);
        }
      }
    }
    Optional<Pairing> best = Optional.empty();
    double highest = 0;
    double[] together = new double[demand.talkCount()];
    for (int one = 0; one < together.length; one++) {
      Arrays.fill(together, 0);
      for (Use use : byTalk.get(one)) {
        for (int other : use.column().talks()) {
          together[other] += use.slots();
        }
      }
      for (int other = one + 1; other < together.length; other++) {
        double doubt = Math.min(together[other], 2 * IDEAL - together[other]);
        double merit = doubt * (1.0 + scores.total(one) + scores.total(other));
        if (merit > highest && together[other] < DECIDED && demand.most(other) == 1) {
          highest = merit;
          best = Optional.of(new Pairing(one, other));
        }
      }
    }
    return best;
  }

  ColumnSet together(ColumnSet columns) {
    return columns.keeping((kind, column) -> column.has(one) == column.has(other));
  }

  ColumnSet apart(ColumnSet columns) {
    return columns.keeping((kind, column) -> !(column.has(one) && column.has(other)));
  }
}

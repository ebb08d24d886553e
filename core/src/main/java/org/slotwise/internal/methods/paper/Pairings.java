package org.slotwise.internal.methods.paper;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.slotwise.internal.input.problem.Problem;
import org.slotwise.internal.input.problem.RuleIndex.Effect;

/** Which two talks could share a slot in a valid program, as far as the two of them tell. */
final class Pairings {
  private final PaperForm items;
  private final BitSet[] forbidden;

  Pairings(PaperForm items) {
    this.items = items;
    Problem problem = items.problem;
    int talks = problem.talkCount();
    forbidden = new BitSet[talks];
    Arrays.setAll(forbidden, talk -> new BitSet());
    for (int talk = 0; talk < talks; talk++) {
      Arrays.stream(problem.rules().apart(talk)).forEach(forbidden[talk]::set);
      if (problem.lengths().longest(talk) > 1) {
        forbidden[talk].set(talk);
      }
      for (int other = 0; problem.rules().isAlone(talk) && other < talks; other++) {
        forbid(talk, other);
      }
    }
    if (problem.rules().any(Effect.BARS_STARTS)) {
      forbidDifferentTimes(problem);
    }
  }

  private void forbidDifferentTimes(Problem problem) {
    BitSet[] times = new BitSet[forbidden.length];
    for (int talk = 0; talk < times.length; talk++) {
      times[talk] = new BitSet();
      for (int start = 0; start < problem.slotCount(); start++) {
        if (problem.rules().allowsStart(talk, start)) {
          times[talk].set(start, start + problem.lengths().at(talk, start));
        }
      }
      for (int other = 0; other < talk; other++) {
        if (!times[talk].intersects(times[other])) {
          forbid(talk, other);
        }
      }
    }
  }

  private void forbid(int talk, int other) {
    forbidden[talk].set(other);
    forbidden[other].set(talk);
  }

  boolean allows(int talk, int other) {
    return !forbidden[talk].get(other);
  }

  /** The number of items that some talk may not join. */
  int restrictedCount() {
    return (int) IntStream.of(items.talks).filter(talk -> !forbidden[talk].isEmpty()).count();
  }
}

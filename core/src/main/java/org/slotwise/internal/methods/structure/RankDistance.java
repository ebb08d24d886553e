package org.slotwise.internal.methods.structure;

import java.util.Arrays;
import org.slotwise.internal.input.problem.Ranking;

/**
 * How far two ballots disagree: over all pairs of talks, 2 if they order the pair in opposite ways
 * and 1 if only one of them ties it.
 *
 * <p>That is the pairs that the first orders, plus those that the second orders, less twice those
 * that both order alike. A Fenwick tree counts the last in O(v log v) for v votes, however many
 * talks neither ballot names. Not safe to share between threads.
 */
final class RankDistance {
  private final int talkCount;

  /** Each talk's level in the second ballot, from 1 for the best; 0 if it is not named. */
  private final int[] level;

  private final int[] fenwick;
  private int levels;

  /** Compares {@code talkCount} talks, whose indices are below {@code talkLimit}. */
  RankDistance(int talkCount, int talkLimit) {
    this.talkCount = talkCount;
    level = new int[talkLimit];
    fenwick = new int[talkLimit + 1];
  }

  long between(Ranking first, Ranking second) {
    return orderedPairs(first) + orderedPairs(second) - 2 * agreedPairs(first, second);
  }

  private long orderedPairs(Ranking ranking) {
    long pairs = 0;
    for (int start = 0, end = 1; end <= ranking.talks().length; end++) {
      if (ranking.endsLevel(end)) {
        pairs += (long) (end - start) * (talkCount - end);
        start = end;
      }
    }
    return pairs;
  }

  /** For each talk, counts those that both ballots put above it. */
  private long agreedPairs(Ranking first, Ranking second) {
    levels = 0;
    for (int vote = 0; vote < second.talks().length; vote++) {
      level[second.talks()[vote]] = levels + 1;
      levels += second.endsLevel(vote + 1) ? 1 : 0;
    }
    Arrays.fill(fenwick, 0, levels + 1, 0);
    long pairs = 0;
    for (int start = 0, end = 1; end <= first.talks().length; end++) {
      pairs += countAbove(first.talks()[end - 1]);
      while (first.endsLevel(end) && start < end) {
        insert(first.talks()[start++]);
      }
    }
    for (int talk : first.talks()) {
      level[talk] = 0;
    }
    int unnamed = talkCount - first.talks().length;
    for (int talk : second.talks()) {
      if (level[talk] > 0) {
        pairs += countAbove(talk);
        level[talk] = 0;
        unnamed--;
      }
    }
    return pairs + (long) unnamed * countUpTo(levels);
  }

  private int countAbove(int talk) {
    return countUpTo(level[talk] == 0 ? levels : level[talk] - 1);
  }

  private int countUpTo(int lastLevel) {
    int count = 0;
    for (int i = lastLevel; i > 0; i -= i & -i) {
      count += fenwick[i];
    }
    return count;
  }

  private void insert(int talk) {
    for (int i = level[talk]; i > 0 && i <= levels; i += i & -i) {
      fenwick[i]++;
    }
  }
}

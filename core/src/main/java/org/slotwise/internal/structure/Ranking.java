package org.slotwise.internal.structure;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/** One ballot's talks from the best score down. Talks that it lacks tie for last. */
final class Ranking {
  final int[] talks;
  final long[] scores;

  Ranking(int[] talks, long[] scores) {
    this.talks = talks;
    this.scores = scores;
  }

  /** Whether the first {@code count} talks all score more than the rest. */
  boolean endsLevel(int count) {
    return count == talks.length || scores[count] < scores[count - 1];
  }

  long scoreOf(int talk) {
    for (int vote = 0; vote < talks.length; vote++) {
      if (talks[vote] == talk) {
        return scores[vote];
      }
    }
    return 0;
  }

  Ranking restrictedTo(BitSet kept) {
    int[] votes = IntStream.range(0, talks.length).filter(vote -> kept.get(talks[vote])).toArray();
    return new Ranking(
        Arrays.stream(votes).map(vote -> talks[vote]).toArray(),
        Arrays.stream(votes).mapToLong(vote -> scores[vote]).toArray());
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Ranking ranking
        && Arrays.equals(talks, ranking.talks)
        && Arrays.equals(scores, ranking.scores);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(talks) + Arrays.hashCode(scores);
  }
}

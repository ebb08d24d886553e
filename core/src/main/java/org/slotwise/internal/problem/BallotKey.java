package org.slotwise.internal.problem;

import java.util.Arrays;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A ballot as a map key, so that equal ballots can be merged. */
final class BallotKey {
  final int[] talks;
  final long[] scores;

  BallotKey(int[] talks, long[] scores) {
    this.talks = talks;
    this.scores = scores;
  }

  static Scores toScores(int talkCount, Map<BallotKey, Long> weights) {
    return new Scores(
        talkCount,
        weights.values().stream().mapToLong(Long::longValue).toArray(),
        weights.keySet().stream().map(key -> key.talks).toArray(int[][]::new),
        weights.keySet().stream().map(key -> key.scores).toArray(long[][]::new));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof BallotKey that
        && Arrays.equals(talks, that.talks)
        && Arrays.equals(scores, that.scores);
  }

  @Override
  public int hashCode() {
    // Arrays.hashCode collides heavily on short lists of small numbers.
    long hash = 1;
    for (int vote = 0; vote < talks.length; vote++) {
      hash = (hash + talks[vote] + (scores[vote] << 20)) * 0x9E3779B97F4A7C15L;
      hash ^= hash >>> 29;
    }
    return Long.hashCode(hash);
  }
}

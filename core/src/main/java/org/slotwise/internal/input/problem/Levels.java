package org.slotwise.internal.input.problem;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;

/** Splits ballots at their distinct scores, which turns value into weighted coverage. */
public final class Levels {
  private Levels() {}

  /** How many votes {@link #of} stores at most: quadratic in a ballot with many distinct scores. */
  public static long size(Scores scores) {
    long size = 0;
    for (int ballot = 0; ballot < scores.ballotCount(); ballot++) {
      long[] own = scores.scores(ballot);
      for (int end = 1; end <= own.length; end++) {
        size += end == own.length || own[end] < own[end - 1] ? end : 0;
      }
    }
    return size;
  }

  /**
   * Approval ballots that give every slot the same value as these scores: one for each distinct set
   * of talks scoring at least some t, weighted by the step up to t. Every score is 1.
   */
  static Scores of(Scores scores) {
    var weights = new LinkedHashMap<Ranking, Long>();
    var onesOfLength = new HashMap<Integer, long[]>();
    for (int ballot = 0; ballot < scores.ballotCount(); ballot++) {
      long[] own = scores.scores(ballot);
      for (int end = 1; end <= own.length; end++) {
        long step = own[end - 1] - (end == own.length ? 0 : own[end]);
        if (step > 0) {
          int[] talks = Arrays.copyOf(scores.talks(ballot), end);
          Arrays.sort(talks);
          var key = new Ranking(talks, onesOfLength.computeIfAbsent(end, Levels::ones));
          weights.merge(key, step * scores.weight(ballot), Long::sum);
        }
      }
    }
    return Scores.of(scores.talkCount(), weights);
  }

  private static long[] ones(int length) {
    long[] ones = new long[length];
    Arrays.fill(ones, 1);
    return ones;
  }
}

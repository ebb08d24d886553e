package org.slotwise.internal.methods.oneslot;

import java.util.Arrays;

/**
 * The votes that a run of subgradient steps can touch, packed together: those for talks still to be
 * chosen, from the top of each ballot to somewhat below its level.
 */
final class OpenVotes {
  private static final int SPARE_VOTES = 6;

  private final ScaledScores scores;
  private final boolean[] open;
  private final int[] starts;
  private final long[] lowestLevels;
  private final long[] topScores;
  private int[] talks = new int[0];
  private long[] values = new long[0];
  private int lastVisited;

  OpenVotes(ScaledScores scores) {
    this.scores = scores;
    open = new boolean[scores.talkCount()];
    starts = new int[scores.ballotCount() + 1];
    lowestLevels = new long[scores.ballotCount()];
    topScores = new long[scores.ballotCount()];
    Arrays.setAll(topScores, ballot -> scores.scores(ballot)[0]);
  }

  /** Packs the votes and raises each level to its floor. Returns the work done. */
  long gather(Lagrangian.Choice choice, long[] levels) {
    Arrays.fill(open, false);
    for (int talk : choice.talks()) {
      open[talk] = true;
    }
    long work = 0;
    for (int ballot = 0; ballot < levels.length; ballot++) {
      levels[ballot] = Math.max(levels[ballot], choice.floors()[ballot]);
      work += 20 + 3L * gather(ballot, choice.floors()[ballot], levels[ballot]);
    }
    return work;
  }

  private int gather(int ballot, long floor, long level) {
    int[] ownTalks = scores.talks(ballot);
    long[] ownScores = scores.scores(ballot);
    int first = starts[ballot];
    if (first + ownTalks.length > talks.length) {
      talks = Arrays.copyOf(talks, first + first / 2 + ownTalks.length);
      values = Arrays.copyOf(values, talks.length);
    }
    int end = first;
    int enough = first + SPARE_VOTES;
    int vote = 0;
    for (; vote < ownTalks.length && ownScores[vote] > floor; vote++) {
      if (open[ownTalks[vote]]) {
        if (ownScores[vote] >= level) {
          enough = end + (end - first) / 2 + SPARE_VOTES;
        } else if (end >= enough && ownScores[vote] < values[end - 1]) {
          break;
        }
        talks[end] = ownTalks[vote];
        values[end++] = ownScores[vote];
      }
    }
    starts[ballot + 1] = end;
    lowestLevels[ballot] = vote < ownTalks.length ? Math.max(floor, ownScores[vote]) : floor;
    return vote;
  }

  /** Below this level, votes that were not packed would count. */
  long lowestLevel(int ballot) {
    return lowestLevels[ballot];
  }

  long topScore(int ballot) {
    return topScores[ballot];
  }

  /** Adds to each talk's gain what it scores above the levels. Returns the work done. */
  long addGains(long[] levels, long[] gains) {
    int visited = 0;
    for (int ballot = 0; ballot < levels.length; ballot++) {
      long level = levels[ballot];
      int end = starts[ballot + 1];
      int vote = starts[ballot];
      for (; vote < end && values[vote] > level; vote++) {
        gains[talks[vote]] += values[vote] - level;
      }
      visited += vote - starts[ballot];
    }
    lastVisited = visited;
    return visited + visited / 2L;
  }

  /**
   * Counts for each ballot the taken talks that score above its level, by ballot or by talk,
   * whichever reads fewer votes. Returns the work done.
   */
  long countServed(long[] levels, Selection selection, int[] served) {
    int[] taken = selection.takenTalks();
    long byTalk = 0;
    for (int talk : taken) {
      byTalk += scores.fans(talk).length;
    }
    Arrays.fill(served, 0);
    if (byTalk < lastVisited + 8L * levels.length) {
      for (int talk : taken) {
        countFans(talk, selection.taken(talk), levels, served);
      }
      return byTalk;
    }
    for (int ballot = 0; ballot < levels.length; ballot++) {
      for (int v = starts[ballot]; v < starts[ballot + 1] && values[v] > levels[ballot]; v++) {
        served[ballot] += selection.taken(talks[v]);
      }
    }
    return lastVisited + 8L * levels.length;
  }

  private void countFans(int talk, int copies, long[] levels, int[] served) {
    int[] fans = scores.fans(talk);
    long[] fanScores = scores.fanScores(talk);
    for (int i = 0; i < fans.length; i++) {
      // The sign of the difference as a mask: a branch here would be mispredicted too often.
      served[fans[i]] += copies & (int) ((levels[fans[i]] - fanScores[i]) >> 63);
    }
  }
}

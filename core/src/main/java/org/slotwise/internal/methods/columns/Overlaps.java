package org.slotwise.internal.methods.columns;

import org.jspecify.annotations.Nullable;
import org.slotwise.internal.methods.oneslot.Meter;
import org.slotwise.internal.methods.oneslot.ScaledScores;

/** The value that each pair of talks loses by sharing a slot, worked out a row at a time. */
final class Overlaps {
  /** Rows beyond 64 MB are worked out anew each time. */
  private static final long MAX_CELLS = 8_000_000;

  private final ScaledScores scores;
  private final long[] @Nullable [] rows;
  private long cells;

  Overlaps(ScaledScores scores) {
    this.scores = scores;
    rows = new long[scores.talkCount()][];
  }

  /** One for each talk. Shared: do not change them. */
  long[] of(int talk, Meter meter) {
    long[] row = rows[talk];
    if (row == null) {
      row = new long[rows.length];
      int[] fans = scores.fans(talk);
      for (int i = 0; i < fans.length; i++) {
        meter.spend(addCapped(fans[i], scores.fanScores(talk)[i], row));
      }
      meter.spend(row.length);
      if (cells < MAX_CELLS) {
        cells += row.length;
        rows[talk] = row;
      }
    }
    return row;
  }

  /** Adds the ballot's score of each talk, but no more than the cap. Returns the work done. */
  int addCapped(int ballot, long cap, long[] sums) {
    int[] talks = scores.talks(ballot);
    long[] own = scores.scores(ballot);
    for (int vote = 0; vote < talks.length; vote++) {
      sums[talks[vote]] += Math.min(own[vote], cap);
    }
    return 15 + talks.length;
  }
}

package org.slotwise.internal.input.problem;

import java.util.Arrays;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What two talks lose by sharing a slot: each attendee's lower score, weighted. A talk's overlap
 * with itself is its total. An instance remembers the rows that it has worked out.
 */
public final class Overlaps {
  /** Rows beyond 64 MB are worked out anew each time. */
  private static final long MAX_CELLS = 8_000_000;

  private final Scores scores;
  private final long[] @Nullable [] rows;
  private long cells;

  public Overlaps(Scores scores) {
    this.scores = scores;
    rows = new long[scores.talkCount()][];
  }

  /** The talk's overlap with every talk. Reads each of its fans' ballots once. */
  public static long[] of(Problem problem, int talk) {
    if (problem.line().isEmpty()) {
      return new Overlaps(problem.scores()).of(talk, work -> {});
    }
    Line line = problem.line().get();
    long[] row = new long[problem.talkCount()];
    Arrays.setAll(row, other -> line.overlap(line.talkPosition(talk), line.talkPosition(other)));
    return row;
  }

  /** The same, reporting its work. Shared: do not change it. */
  public long[] of(int talk, LongConsumer work) {
    long[] row = rows[talk];
    if (row == null) {
      row = new long[rows.length];
      int[] fans = scores.fans(talk);
      for (int i = 0; i < fans.length; i++) {
        work.accept(addCapped(fans[i], scores.fanScores(talk)[i], row));
      }
      work.accept(row.length);
      if (cells < MAX_CELLS) {
        cells += row.length;
        rows[talk] = row;
      }
    }
    return row;
  }

  /** Adds the ballot's score of each talk, but no more than the cap. Returns the work done. */
  public int addCapped(int ballot, long cap, long[] sums) {
    int[] talks = scores.talks(ballot);
    long[] own = scores.scores(ballot);
    long weight = scores.weight(ballot);
    for (int vote = 0; vote < talks.length; vote++) {
      sums[talks[vote]] += weight * Math.min(own[vote], cap);
    }
    return 15 + talks.length;
  }

  /** The steps that the rows of all talks take together. */
  public static double work(Problem problem) {
    double pairs = Math.pow(problem.talkCount(), 2);
    if (problem.line().isPresent()) {
      return pairs
          * (Integer.SIZE - Integer.numberOfLeadingZeros(problem.conference().ballots().size()));
    }
    Scores scores = problem.scores();
    return pairs
        + IntStream.range(0, scores.ballotCount())
            .mapToDouble(b -> Math.pow(scores.talks(b).length, 2))
            .sum();
  }
}

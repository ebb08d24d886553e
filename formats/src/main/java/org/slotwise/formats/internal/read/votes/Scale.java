package org.slotwise.formats.internal.read.votes;

import java.util.function.LongUnaryOperator;
import org.slotwise.formats.ReadOptions;
import org.slotwise.model.Millionths;

/** Says what marks are worth. */
interface Scale {
  /** A score in millionths for each of the ballot's votes. */
  long[] scores(RawBallot ballot, int talkCount);

  /** Each mark is worth something on its own. */
  static Scale of(LongUnaryOperator worth) {
    return (ballot, talkCount) -> {
      long[] scores = new long[ballot.size()];
      for (int vote = 0; vote < scores.length; vote++) {
        scores[vote] = worth.applyAsLong(ballot.mark(vote));
      }
      return scores;
    };
  }

  /** Marks are places, from 1 in millionths, and score as listed. Later places score 0. */
  static Scale listed(long[] scores) {
    return of(
        mark -> {
          long place = mark / Millionths.ONE;
          return place >= 1 && place <= scores.length ? scores[(int) place - 1] : 0;
        });
  }

  /** Marks are ranks. Unless the options list scores, a talk scores the number below it. */
  static Scale ranks(ReadOptions options) {
    return options.scores().isEmpty() ? Scale::talksBelow : listed(given(options));
  }

  static long[] given(ReadOptions options) {
    return options.scores().stream().mapToLong(score -> Millionths.of(score, "--scores")).toArray();
  }

  private static long[] talksBelow(RawBallot ballot, int talkCount) {
    long[] ranks = ballot.sortedNumbers();
    long[] scores = new long[ballot.size()];
    for (int vote = 0; vote < scores.length; vote++) {
      if (ballot.mark(vote) > 0) {
        scores[vote] = (talkCount - countUpTo(ranks, ballot.mark(vote))) * Millionths.ONE;
      }
    }
    return scores;
  }

  private static int countUpTo(long[] sorted, long most) {
    int low = 0;
    int high = sorted.length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (sorted[middle] <= most) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}

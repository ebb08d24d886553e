package org.slotwise.internal.methods.columns;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.slotwise.internal.methods.oneslot.Meter;
import org.slotwise.internal.methods.oneslot.ScaledScores;
import org.slotwise.internal.methods.oneslot.SlotKind;

/**
 * The one-slot table of the paper's Theorem 6, with prices: the best profit when the talks from
 * some position on serve consecutive runs of the ballots from some index on. It ignores clashes.
 * Filling it takes O(ballots x talks x rooms) time and memory.
 */
final class RunTable {
  private static final long IMPOSSIBLE = Long.MIN_VALUE / 4;

  private final int[] talkOrder;
  private final int ballots;

  /** For each position, the sum of the first i ballots' scores of its talk. */
  private final long[][] sums;

  /** By position, places left and first ballot. */
  private final long[][][] cells;

  RunTable(ScaledScores scores, int[] ballotOrder, int[] talkOrder, int rooms) {
    this.talkOrder = talkOrder;
    ballots = ballotOrder.length;
    int[] rank = new int[ballots];
    IntStream.range(0, ballots).forEach(i -> rank[ballotOrder[i]] = i);
    sums = new long[talkOrder.length][ballots + 1];
    for (int position = 0; position < sums.length; position++) {
      int[] fans = scores.fans(talkOrder[position]);
      for (int i = 0; i < fans.length; i++) {
        sums[position][rank[fans[i]] + 1] = scores.fanScores(talkOrder[position])[i];
      }
      for (int i = 0; i < ballots; i++) {
        sums[position][i + 1] += sums[position][i];
      }
    }
    cells = new long[sums.length + 1][rooms + 1][ballots + 1];
  }

  /** Incomplete if the meter is over afterwards. */
  void fill(SlotKind kind, long[] prices, Meter meter) {
    for (int position = talkOrder.length - 1; position >= 0 && !meter.isOver(); position--) {
      int talk = talkOrder[position];
      for (int places = 0; places <= kind.capacity(); places++) {
        long[] row = cells[position][places];
        if (kind.forced().get(talk)) {
          Arrays.fill(row, IMPOSSIBLE);
        } else {
          System.arraycopy(cells[position + 1][places], 0, row, 0, row.length);
        }
        if (places > 0 && kind.admits(talk)) {
          serveFirstRun(sums[position], prices[talk], cells[position + 1][places - 1], row);
        }
      }
      meter.spend((kind.admits(talk) ? 2L : 1L) * ballots * (kind.capacity() + 1));
    }
  }

  private void serveFirstRun(long[] own, long price, long[] rest, long[] row) {
    long bestEnd = Long.MIN_VALUE;
    for (int first = ballots; first >= 0; first--) {
      bestEnd = Math.max(bestEnd, own[first] + rest[first]);
      row[first] = Math.max(row[first], bestEnd - own[first] - price);
    }
  }

  /** Whether a cell, or a sum of two, stands for a column that holds all the forced talks. */
  static boolean isPossible(long cell) {
    return cell > IMPOSSIBLE / 2;
  }

  /** By first ballot. Shared: do not change it. */
  long[] row(int position, int places) {
    return cells[position][places];
  }

  /** Shared: do not change them. */
  long[] sums(int position) {
    return sums[position];
  }

  /** Adds the talks that reach a cell's profit. */
  void trace(int from, int places, int firstBallot, SlotKind kind, IntStream.Builder talks) {
    int left = places;
    int first = firstBallot;
    for (int position = from; position < talkOrder.length && left > 0; position++) {
      if (kind.forced().get(talkOrder[position])
          || cells[position][left][first] > cells[position + 1][left][first]) {
        talks.add(talkOrder[position]);
        first = bestEnd(sums[position], cells[position + 1][--left], first);
      }
    }
  }

  private int bestEnd(long[] own, long[] rest, int first) {
    int best = first;
    for (int end = first + 1; end <= ballots; end++) {
      best = own[end] + rest[end] > own[best] + rest[best] ? end : best;
    }
    return best;
  }
}

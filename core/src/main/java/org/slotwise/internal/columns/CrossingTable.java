package org.slotwise.internal.columns;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.slotwise.internal.oneslot.Collector;
import org.slotwise.internal.oneslot.Column;
import org.slotwise.internal.oneslot.Meter;
import org.slotwise.internal.oneslot.Pricer;
import org.slotwise.internal.oneslot.ScaledScores;
import org.slotwise.internal.oneslot.SlotKind;
import org.slotwise.internal.oneslot.SlotRules;
import org.slotwise.internal.structure.SingleCrossing;

/**
 * Exact pricing of single-crossing ballots, by the one-slot table of the paper's Theorem 6.
 *
 * <p>With ballots in crossing order and talks in the first ballot's order, a slot's talks serve
 * consecutive runs of ballots. The table holds the best profit of the later ballots from the later
 * talks, in O(ballots x talks x rooms) time and memory. A depth-first search then lists columns with
 * the table as its bound, which is exact unless talks clash.
 */
final class CrossingTable implements Pricer {
  /** About 100 MB. */
  private static final long MAX_CELLS = 12_000_000;

  private static final long IMPOSSIBLE = Long.MIN_VALUE / 2;

  private final SlotRules rules;
  private final int ballots;
  private final int[] talkOrder;

  /** For each talk, the sum of the first i ballots' scores. */
  private final long[][] sums;

  /** By position in the talk order, places left and first ballot; kept between searches. */
  private final long[][][] table;

  CrossingTable(ScaledScores scores, SlotRules rules, SingleCrossing crossing, int rooms) {
    this.rules = rules;
    int[] ballotOrder = crossing.ballotOrder();
    ballots = ballotOrder.length;
    int[] rank = new int[ballots];
    IntStream.range(0, ballots).forEach(i -> rank[ballotOrder[i]] = i);
    sums = new long[scores.talkCount()][ballots + 1];
    for (int talk = 0; talk < sums.length; talk++) {
      int[] fans = scores.fans(talk);
      for (int i = 0; i < fans.length; i++) {
        sums[talk][rank[fans[i]] + 1] = scores.fanScores(talk)[i];
      }
      for (int i = 0; i < ballots; i++) {
        sums[talk][i + 1] += sums[talk][i];
      }
    }
    talkOrder = crossing.talkOrder();
    table = new long[sums.length + 1][rooms + 1][ballots + 1];
  }

  static boolean fits(ScaledScores scores, int rooms) {
    return (scores.talkCount() + 1.0) * (rooms + 2) * (scores.ballotCount() + 1) <= MAX_CELLS;
  }

  @Override
  public boolean search(SlotKind kind, long[] prices, Collector collector, Meter meter) {
    for (int position = talkOrder.length - 1; position >= 0 && !meter.isOver(); position--) {
      for (int places = 0; places <= kind.capacity(); places++) {
        fillRow(position, places, kind, prices);
      }
      meter.spend(3L * ballots * (kind.capacity() + 1));
    }
    if (!meter.isOver()) {
      new Run(kind, prices, collector, meter).extend(0, 0, new long[ballots + 1], 0);
    }
    return !meter.isOver();
  }

  private void fillRow(int position, int places, SlotKind kind, long[] prices) {
    int talk = talkOrder[position];
    long[] row = table[position][places];
    boolean forced = kind.forced().get(talk);
    if (forced) {
      Arrays.fill(row, IMPOSSIBLE);
    } else {
      System.arraycopy(table[position + 1][places], 0, row, 0, row.length);
    }
    if (places == 0 || !(forced || kind.optional().get(talk))) {
      return;
    }
    long[] rest = table[position + 1][places - 1];
    long[] own = sums[talk];
    long bestEnd = Long.MIN_VALUE;
    for (int first = ballots; first >= 0; first--) {
      bestEnd = Math.max(bestEnd, own[first] + rest[first]);
      row[first] = Math.max(row[first], bestEnd - own[first] - prices[talk]);
    }
  }

  private record Branch(int position, long bound) {}

  private final class Run {
    private final SlotKind kind;
    private final long[] prices;
    private final Collector collector;
    private final Meter meter;
    private final int[] column;

    Run(SlotKind kind, long[] prices, Collector collector, Meter meter) {
      this.kind = kind;
      this.prices = prices;
      this.collector = collector;
      this.meter = meter;
      column = new int[kind.capacity()];
    }

    /** {@code earned} holds what the column so far gives the first i ballots. */
    void extend(int size, int from, long[] earned, long paid) {
      var branches = new ArrayList<Branch>();
      long[] next = new long[earned.length];
      boolean complete = true;
      for (int position = from; position < talkOrder.length && complete; position++) {
        int talk = talkOrder[position];
        complete = !kind.forced().get(talk);
        if (size < column.length && (!complete || kind.optional().get(talk)) && fits(talk, size)) {
          long reach = serve(talk, earned, next, table[position + 1][column.length - size - 1]);
          branches.add(new Branch(position, reach - paid - prices[talk]));
        }
      }
      if (complete && earned[ballots] - paid > collector.threshold()) {
        collector.accept(new Column(column, size, earned[ballots]), earned[ballots] - paid);
      }
      meter.spend(500 + 10L * talkOrder.length);
      branches.sort(Comparator.comparingLong(Branch::bound).reversed());
      for (Branch branch : branches) {
        if (branch.bound() <= collector.threshold() || meter.isOver()) {
          return;
        }
        column[size] = talkOrder[branch.position()];
        serve(column[size], earned, next, table[talkOrder.length][0]);
        extend(size + 1, branch.position() + 1, next, paid + prices[column[size]]);
      }
    }

    private boolean fits(int talk, int size) {
      var clashes = rules.clashes(talk);
      return clashes.isEmpty() || Arrays.stream(column, 0, size).noneMatch(clashes::get);
    }

    /** Lets the talk serve a last run of ballots. Returns the best sum with the rest. */
    private long serve(int talk, long[] earned, long[] next, long[] rest) {
      long[] own = sums[talk];
      long bestStart = Long.MIN_VALUE;
      long reach = Long.MIN_VALUE;
      for (int i = 0; i <= ballots; i++) {
        bestStart = Math.max(bestStart, earned[i] - own[i]);
        next[i] = bestStart + own[i];
        reach = Math.max(reach, next[i] + rest[i]);
      }
      meter.spend(2L * ballots);
      return reach;
    }
  }
}

package org.slotwise.internal.methods.columns;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.slotwise.internal.input.problem.Problem;
import org.slotwise.internal.methods.oneslot.Collector;
import org.slotwise.internal.methods.oneslot.Column;
import org.slotwise.internal.methods.oneslot.Meter;
import org.slotwise.internal.methods.oneslot.Pricer;
import org.slotwise.internal.methods.oneslot.ScaledScores;
import org.slotwise.internal.methods.oneslot.SlotKind;
import org.slotwise.internal.methods.oneslot.SlotRules;
import org.slotwise.internal.methods.structure.SingleCrossing;

/**
 * Exact pricing of single-crossing ballots, in polynomial time.
 *
 * <p>With ballots and talks in crossing order, a slot's talks serve consecutive runs of ballots, so
 * a {@link RunTable} knows the best way to finish any column. A depth-first search lists columns
 * with that as its bound, which is exact unless talks clash.
 */
final class CrossingPricer implements Pricer {
  /** For each of two tables: about 100 MB in all. */
  private static final long MAX_CELLS = 6_000_000;

  private final ScaledScores scores;
  private final SlotRules rules;
  private final int ballots;
  private final int[] talkOrder;
  private final RunTable later;

  /** The same with talks and ballots reversed. */
  private final RunTable earlier;

  private CrossingPricer(ScaledScores scores, SlotRules rules, SingleCrossing crossing, int rooms) {
    this.scores = scores;
    this.rules = rules;
    ballots = scores.ballotCount();
    talkOrder = crossing.talkOrder();
    later = new RunTable(scores, crossing.ballotOrder(), talkOrder, rooms);
    earlier = new RunTable(scores, reversed(crossing.ballotOrder()), reversed(talkOrder), rooms);
  }

  /** Empty if the ballots are not single-crossing, or the tables would be too large. */
  static Optional<CrossingPricer> of(Problem problem, ScaledScores scores, SlotRules rules) {
    int rooms = problem.grid().widestSlot();
    if ((scores.talkCount() + 1.0) * (rooms + 2) * (scores.ballotCount() + 1) > MAX_CELLS) {
      return Optional.empty();
    }
    return Optional.of(SingleCrossing.of(problem))
        .filter(SingleCrossing::holds)
        .map(crossing -> new CrossingPricer(scores, rules, crossing, rooms));
  }

  private static int[] reversed(int[] order) {
    return IntStream.range(0, order.length).map(i -> order[order.length - 1 - i]).toArray();
  }

  @Override
  public boolean search(SlotKind kind, long[] prices, Collector collector, Meter meter) {
    later.fill(kind, prices, meter);
    if (!meter.isOver()) {
      new Run(kind, prices, collector, meter).extend(0, 0, new long[ballots + 1], 0);
    }
    return !meter.isOver();
  }

  /** For each talk the best column that holds it, in which talks may clash. */
  List<Column> bestThroughEachTalk(SlotKind kind, long[] prices, Meter meter) {
    later.fill(kind, prices, meter);
    earlier.fill(kind, prices, meter);
    var columns = new ArrayList<Column>();
    for (int position = 0; position < talkOrder.length && !meter.isOver(); position++) {
      if (kind.admits(talkOrder[position])) {
        bestThrough(position, kind).ifPresent(columns::add);
        meter.spend(1000 + 5L * ballots * kind.capacity());
      }
    }
    return columns;
  }

  /** Tries every number of talks before this one, and every run of ballots for it. */
  private Optional<Column> bestThrough(int position, SlotKind kind) {
    long[] own = later.sums(position);
    int mirrored = talkOrder.length - position;
    long best = Long.MIN_VALUE;
    int bestBefore = 0;
    int bestFirst = 0;
    int bestEnd = 0;
    for (int before = 0; before < kind.capacity(); before++) {
      long[] head = earlier.row(mirrored, before);
      long[] tail = later.row(position + 1, kind.capacity() - 1 - before);
      int first = 0;
      for (int end = 0; end <= ballots; end++) {
        first = head[ballots - end] - own[end] > head[ballots - first] - own[first] ? end : first;
        long profit = head[ballots - first] - own[first] + own[end] + tail[end];
        if (profit > best) {
          best = profit;
          bestBefore = before;
          bestFirst = first;
          bestEnd = end;
        }
      }
    }
    if (!RunTable.isPossible(best)) {
      return Optional.empty();
    }
    var talks = IntStream.builder().add(talkOrder[position]);
    earlier.trace(mirrored, bestBefore, ballots - bestFirst, kind, talks);
    later.trace(position + 1, kind.capacity() - 1 - bestBefore, bestEnd, kind, talks);
    return Optional.of(scores.column(talks.build().toArray()));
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
        if (size < column.length && kind.admits(talk) && fits(talk, size)) {
          long reach =
              serve(position, earned, next, later.row(position + 1, column.length - size - 1));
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
        serve(branch.position(), earned, next, later.row(talkOrder.length, 0));
        extend(size + 1, branch.position() + 1, next, paid + prices[column[size]]);
      }
    }

    private boolean fits(int talk, int size) {
      var clashes = rules.clashes(talk);
      return clashes.isEmpty() || Arrays.stream(column, 0, size).noneMatch(clashes::get);
    }

    /** Lets the talk serve a last run of ballots. Returns the best sum with the rest. */
    private long serve(int position, long[] earned, long[] next, long[] rest) {
      long[] own = later.sums(position);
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

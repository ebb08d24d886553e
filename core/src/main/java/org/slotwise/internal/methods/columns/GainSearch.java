package org.slotwise.internal.methods.columns;

import java.util.Arrays;
import java.util.BitSet;
import org.slotwise.internal.input.problem.Order;
import org.slotwise.internal.input.problem.Overlaps;
import org.slotwise.internal.methods.oneslot.Collector;
import org.slotwise.internal.methods.oneslot.Column;
import org.slotwise.internal.methods.oneslot.Meter;
import org.slotwise.internal.methods.oneslot.Pricer;
import org.slotwise.internal.methods.oneslot.ScaledScores;
import org.slotwise.internal.methods.oneslot.SlotKind;
import org.slotwise.internal.methods.oneslot.SlotRules;

/**
 * Exact pricing by depth-first search, over talks sorted by what they would add to the profit.
 *
 * <p>A talk only adds less as the column grows, so the best few that remain bound a branch. Adding
 * a talk lowers the others' gains by a stored pair overlap, corrected for the few ballots that the
 * column already serves. That suits sparse ballots: a node costs O(candidates + those ballots'
 * votes). The number of nodes is exponential in the rooms at worst.
 */
final class GainSearch implements Pricer {
  private static final long BLOCKED = Long.MIN_VALUE / 2;

  private final ScaledScores scores;
  private final SlotRules rules;
  private final Overlaps overlaps;

  GainSearch(ScaledScores scores, SlotRules rules, Overlaps overlaps) {
    this.scores = scores;
    this.rules = rules;
    this.overlaps = overlaps;
  }

  @Override
  public boolean search(SlotKind kind, long[] prices, Collector collector, Meter meter) {
    new Run(kind, prices, collector, meter).start();
    return !meter.isOver();
  }

  /** The talks that may still join a column, from the highest gain in profit down. */
  private static final class Candidates {
    final int[] talks;
    final long[] gains;
    int count;

    Candidates(int capacity) {
      talks = new int[capacity];
      gains = new long[capacity];
    }

    /** Quick when talks come nearly in order, as a parent's do. */
    void insert(int talk, long gain) {
      int at = count++;
      for (; at > 0 && gains[at - 1] < gain; at--) {
        gains[at] = gains[at - 1];
        talks[at] = talks[at - 1];
      }
      gains[at] = gain;
      talks[at] = talk;
    }

    long positiveGain(int index) {
      return index < count ? Math.max(0, gains[index]) : 0;
    }
  }

  private final class Run {
    private final SlotKind kind;
    private final long[] prices;
    private final Collector collector;
    private final Meter meter;
    private final int capacity;
    private final long[] best = new long[scores.ballotCount()];
    private final long[] gains = new long[scores.talkCount()];

    /** A talk whose gain in profit is no higher than this is of no interest. */
    private final long[] uselessGains = new long[scores.talkCount()];

    private final int[] column;
    private final Candidates[] levels;
    private final long[][] undo;
    private final long[] leaders;

    Run(SlotKind kind, long[] prices, Collector collector, Meter meter) {
      this.kind = kind;
      this.prices = prices;
      this.collector = collector;
      this.meter = meter;
      int candidates = kind.optional().cardinality();
      capacity = Math.min(kind.capacity(), kind.forced().cardinality() + candidates);
      column = new int[capacity];
      levels = new Candidates[capacity + 1];
      Arrays.setAll(levels, size -> new Candidates(candidates));
      undo = new long[capacity][0];
      leaders = new long[capacity];
      Arrays.setAll(uselessGains, this::uselessGain);
      meter.spend(best.length + (100L + capacity) * gains.length);
    }

    private long uselessGain(int talk) {
      if (!collector.wantsDominated()) {
        return 0;
      }
      return rules.fewest(talk) == 0 && scores.isExact() ? -prices[talk] : BLOCKED;
    }

    void start() {
      int size = 0;
      long profit = 0;
      for (int talk : kind.forced().stream().toArray()) {
        column[size++] = talk;
        profit += scores.cover(talk, best) - prices[talk];
      }
      report(size, profit);
      int[] talks = kind.optional().stream().toArray();
      long[] first =
          Arrays.stream(talks).mapToLong(t -> scores.gain(t, best) - prices[t]).toArray();
      for (int index : Order.descending(first)) {
        meter.spend(scores.fans(talks[index]).length);
        if (first[index] > uselessGains[talks[index]]) {
          levels[size].insert(talks[index], first[index]);
        }
      }
      if (size < capacity) {
        extend(size, profit);
      }
    }

    private void report(int size, long profit) {
      if (profit > collector.threshold()) {
        long value = profit;
        for (int i = 0; i < size; i++) {
          value += prices[column[i]];
        }
        collector.accept(new Column(column, size, value), profit);
        meter.spend(500);
      }
    }

    private void extend(int size, long profit) {
      Candidates candidates = levels[size];
      int places = capacity - size - 1;
      long followers = 0;
      for (int i = 1; i <= places; i++) {
        followers += candidates.positiveGain(i);
      }
      for (int i = 0; i < candidates.count && !meter.isOver(); i++) {
        long extended = profit + candidates.gains[i];
        if (extended + followers <= collector.threshold()) {
          return;
        }
        column[size] = candidates.talks[i];
        report(size + 1, extended);
        if (places > 0 && narrow(size, i, collector.threshold() - extended)) {
          descend(size, extended);
        }
        followers += candidates.positiveGain(i + 1 + places) - candidates.positiveGain(i + 1);
      }
    }

    private void descend(int size, long profit) {
      int[] fans = scores.fans(column[size]);
      if (undo[size].length < fans.length) {
        undo[size] = new long[fans.length];
      }
      for (int i = 0; i < fans.length; i++) {
        undo[size][i] = best[fans[i]];
      }
      scores.cover(column[size], best);
      extend(size + 1, profit);
      for (int i = 0; i < fans.length; i++) {
        best[fans[i]] = undo[size][i];
      }
      meter.spend(3L * fans.length);
    }

    /**
     * Lists the candidates after {@code chosen} that could still add more than is needed, once it
     * has joined. Returns whether there are any.
     */
    private boolean narrow(int size, int chosen, long needed) {
      Candidates parent = levels[size];
      int places = capacity - size - 1;
      long partners = 0;
      for (int i = 1; i < places; i++) {
        partners += parent.positiveGain(chosen + i);
      }
      int end = updateGains(parent, chosen, needed - partners);
      if (findLeaders(parent, chosen + 1, end, places) <= needed) {
        return false;
      }
      long least = needed;
      for (int i = 0; i < places - 1; i++) {
        least -= leaders[i];
      }
      Candidates child = levels[size + 1];
      child.count = 0;
      for (int i = chosen + 1; i < end && parent.gains[i] > least; i++) {
        int talk = parent.talks[i];
        if (gains[talk] > least && gains[talk] > uselessGains[talk]) {
          child.insert(talk, gains[talk]);
        }
      }
      meter.spend(3L * (end - chosen) + (20L + child.count / 8) * child.count);
      return child.count > 0;
    }

    /** Updates the gains that were above {@code least}. Returns the index after the last. */
    private int updateGains(Candidates parent, int chosen, long least) {
      int talk = parent.talks[chosen];
      long[] overlap = overlaps.of(talk, meter);
      int end = chosen + 1;
      for (; end < parent.count && parent.gains[end] > least; end++) {
        gains[parent.talks[end]] = parent.gains[end] - overlap[parent.talks[end]];
      }
      int[] fans = scores.fans(talk);
      long[] fanScores = scores.fanScores(talk);
      long work = 80 + 3L * (end - chosen) + fans.length;
      for (int i = 0; i < fans.length; i++) {
        // What the column already gives this ballot was lost before, not now.
        if (best[fans[i]] > 0) {
          work += overlaps.addCapped(fans[i], Math.min(best[fans[i]], fanScores[i]), gains);
        }
      }
      BitSet clashes = rules.clashes(talk);
      for (int other = clashes.nextSetBit(0); other >= 0; other = clashes.nextSetBit(other + 1)) {
        gains[other] = BLOCKED;
      }
      meter.spend(work);
      return end;
    }

    /** Finds the highest positive gains, one for each place, and returns their sum. */
    private long findLeaders(Candidates parent, int from, int end, int places) {
      Arrays.fill(leaders, 0, places, 0);
      long sum = 0;
      for (int i = from; i < end && parent.gains[i] > leaders[places - 1]; i++) {
        long gain = gains[parent.talks[i]];
        if (gain > leaders[places - 1]) {
          sum += gain - leaders[places - 1];
          int at = places - 1;
          for (; at > 0 && leaders[at - 1] < gain; at--) {
            leaders[at] = leaders[at - 1];
          }
          leaders[at] = gain;
        }
      }
      return sum;
    }
  }
}

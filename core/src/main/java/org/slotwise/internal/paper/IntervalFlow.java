package org.slotwise.internal.paper;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.slotwise.internal.run.Budget;
import org.slotwise.internal.run.Incumbent;

/**
 * Chooses the best items along an axis, by the primal-dual method for min-cost flow.
 *
 * <p>Let Y[j] count the chosen items before node j. The value is the sum, over intervals from a to
 * e, of weight × min(k, Y[e] - Y[a]). Its dual is a flow in which each interval is an arc of that
 * capacity and cost k, with Y as the potentials. Given Y, only arcs with exactly k chosen items
 * have a flow to decide, and those are few. If a maximum flow on them meets every supply, Y is
 * optimal. If not, raising Y by one on the source side of the cut gains most, and it does so again.
 *
 * <p>Every Y on the way is a program. The number of rounds is of the order of the largest error in
 * the first Y, so at most about the number of places.
 */
final class IntervalFlow {
  private static final int WORK_PER_STEP = 5;

  private final Relaxation items;
  private final int[] chosenBefore;
  private boolean optimal;

  /** Starts from these items, which must include the required ones, and fills all places. */
  IntervalFlow(Relaxation items, BitSet start) {
    this.items = items;
    var chosen = (BitSet) start.clone();
    int[] others = IntStream.range(0, items.size()).filter(item -> !start.get(item)).toArray();
    int wanted = Math.min(others.length, items.places() - start.cardinality());
    for (int i = 0; i < wanted; i++) {
      chosen.set(others[(int) ((2L * i + 1) * others.length / (2L * wanted))]);
    }
    chosenBefore = new int[items.size() + 1];
    for (int item = 0; item < items.size(); item++) {
      chosenBefore[item + 1] = chosenBefore[item] + (chosen.get(item) ? 1 : 0);
    }
    optimal = items.size() <= items.places() || items.places() == 0;
  }

  /** Improves the choice until it is optimal or the budget is over, which it asks once a round. */
  IntervalFlow improve(Budget budget) {
    if (optimal) {
      return this;
    }
    Intervals intervals = Intervals.of(items);
    var network = new MinCut(chosenBefore.length);
    long[] slopes = new long[chosenBefore.length];
    while (!optimal && !budget.isOver()) {
      network.clear();
      Arrays.fill(slopes, 0);
      long steps = intervals.describe(chosenBefore, items.slots.length, slopes, network);
      addLimits(network);
      for (int node = 0; node < slopes.length; node++) {
        network.addSupply(node, slopes[node]);
      }
      optimal = network.send() == 0;
      for (int node = 0; node < slopes.length; node++) {
        chosenBefore[node] += network.isReached(node) ? 1 : 0;
      }
      budget.spend(WORK_PER_STEP * (steps + network.work()));
    }
    return this;
  }

  /** An unlimited arc says that its head must rise if its tail does. */
  private void addLimits(MinCut network) {
    for (int item = 0; item < items.size(); item++) {
      boolean chosen = isChosen(item);
      if (chosen) {
        network.addArc(item + 1, item, MinCut.UNLIMITED);
      }
      if (!chosen || items.required.get(item)) {
        network.addArc(item, item + 1, MinCut.UNLIMITED);
      }
    }
    network.addArc(0, items.size(), MinCut.UNLIMITED);
    network.addArc(items.size(), 0, MinCut.UNLIMITED);
  }

  private boolean isChosen(int item) {
    return chosenBefore[item + 1] > chosenBefore[item];
  }

  BitSet chosen() {
    var chosen = new BitSet();
    IntStream.range(0, items.size()).filter(this::isChosen).forEach(chosen::set);
    return chosen;
  }

  /** Offers the choice as a program and, if it is optimal, its value as a bound. */
  void offerTo(Incumbent incumbent) {
    RoundRobin.offer(items, chosen(), incumbent);
    offerBoundTo(incumbent);
  }

  void offerBoundTo(Incumbent incumbent) {
    if (optimal) {
      incumbent.offerBound(items.valueOf(RoundRobin.deal(items, chosen())));
    }
  }
}

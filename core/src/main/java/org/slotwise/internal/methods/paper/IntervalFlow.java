package org.slotwise.internal.methods.paper;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.slotwise.internal.input.primitives.TalkSets;
import org.slotwise.internal.input.problem.Problem;
import org.slotwise.internal.methods.run.Budget;
import org.slotwise.internal.methods.run.Incumbent;

/**
 * Chooses the best items along an axis, by the primal-dual method for min-cost flow.
 *
 * <p>Let Y[j] count the chosen items before node j. The value is the sum, over intervals from a to
 * e, of weight × min(k, Y[e] - Y[a]). Its dual is a flow in which each interval is an arc of that
 * capacity and cost k, with Y as the potentials. Given Y, only arcs with exactly k chosen items
 * have a flow to decide, and those are few. If a maximum flow on them meets every supply, Y is
 * optimal. If not, raising Y by one on the source side of the cut gains most, and it goes again.
 *
 * <p>Every Y on the way is a program. There are about as many rounds as the first Y is off at its
 * worst node, so the first Y is scaled up from the optimum for a sample of the items. On a line the
 * chosen items gather in clumps, and each two gaps between those are joined by an arc for every
 * pair of their nodes. So all rounds but the proof leave most of the gaps out, and the proof is
 * given up if it would not fit in memory.
 */
final class IntervalFlow {
  /** Items that fill the places, and whether no others are worth more. */
  record Choice(PaperForm items, BitSet chosen, boolean optimal) {
    /** Offers it as a program and, if it is optimal, its value as a bound. */
    void offerTo(Incumbent incumbent) {
      RoundRobin.offer(items, chosen, incumbent);
      offerBoundTo(incumbent);
    }

    void offerBoundTo(Incumbent incumbent) {
      if (optimal) {
        incumbent.offerBound(items.problem.valueOf(RoundRobin.deal(items, chosen)));
      }
    }
  }

  private static final int WORK_PER_STEP = 3;
  private static final int THINNING = 3;
  private static final int FEW_ITEMS = 100;

  /** Past this many arcs an item, rounds on the items near the chosen ones come first. */
  private static final int DENSE = 30;

  private static final int NEAR = 12;

  private final Problem problem;
  private final int[] talks;
  private final BitSet required;
  private final int slots;
  private final int places;
  private final int[] chosenBefore;

  private IntervalFlow(Problem problem, int[] talks, BitSet required, int slots, int places) {
    this.problem = problem;
    this.talks = talks;
    this.required = required;
    this.slots = slots;
    this.places = Math.min(places, talks.length);
    chosenBefore = new int[talks.length + 1];
  }

  /** The best choice that has the required items, or the last one before the budget ran out. */
  static Choice choose(PaperForm items, BitSet required, Budget budget) {
    var flow =
        new IntervalFlow(items.problem, items.talks, required, items.slots.length, items.places());
    boolean optimal = flow.solve(true, budget);
    BitSet chosen = TalkSets.of(IntStream.range(0, items.size()).filter(flow::isChosen));
    return new Choice(items, chosen, optimal);
  }

  private boolean solve(boolean wantsProof, Budget budget) {
    boolean nothingToChoose = places == talks.length || places == required.cardinality();
    if (nothingToChoose || talks.length <= FEW_ITEMS) {
      start(share -> share);
    } else {
      IntervalFlow sample = sample();
      sample.solve(false, budget);
      start(sample::shareChosenBefore);
    }
    if (nothingToChoose) {
      return true;
    }
    Intervals intervals = Intervals.of(problem, talks);
    boolean optimal = false;
    while (!optimal && !budget.isOver()) {
      if (arcsOnLine() > DENSE * talks.length) {
        improveNearby(budget);
        if (!wantsProof || Refusals.memory("", MinCut.BYTES_PER_ARC * arcsOnLine()).isPresent()) {
          return false;
        }
      }
      optimal = isBest(intervals, budget);
    }
    return optimal;
  }

  /** On a line, every node has an arc to every node with k more chosen items before it. */
  private double arcsOnLine() {
    double[] nodes = new double[places + 1 + slots];
    Arrays.stream(chosenBefore).forEach(count -> nodes[count]++);
    return problem.line().isEmpty()
        ? 0
        : IntStream.range(0, places + 1).mapToDouble(y -> nodes[y] * nodes[y + slots]).sum();
  }

  /** Thins out the long stretches of items that are not chosen, until that brings no more. */
  private void improveNearby(Budget budget) {
    for (boolean moved = true; moved && !budget.isOver(); ) {
      int[] kept =
          IntStream.range(0, talks.length)
              .filter(
                  item ->
                      item % NEAR == 0
                          || chosenBefore[Math.max(0, item - NEAR)]
                              < chosenBefore[Math.min(talks.length, item + NEAR)])
              .toArray();
      var near =
          new IntervalFlow(
              problem,
              Arrays.stream(kept).map(item -> talks[item]).toArray(),
              new BitSet(),
              slots,
              places);
      for (int i = 0; i < kept.length; i++) {
        near.required.set(i, required.get(kept[i]));
        near.chosenBefore[i + 1] = chosenBefore[kept[i] + 1];
      }
      Intervals intervals = Intervals.of(problem, near.talks);
      moved = false;
      while (!near.isBest(intervals, budget) && !budget.isOver()) {
        moved = true;
      }
      for (int item = 0, i = 0; item < talks.length; item++) {
        i += i < kept.length && kept[i] == item ? 1 : 0;
        chosenBefore[item + 1] = near.chosenBefore[i];
      }
    }
  }

  /**
   * Fewer items and as many times fewer slots, of the same rooms, give an optimum of like shape.
   */
  private IntervalFlow sample() {
    int fewerSlots = (slots + THINNING - 1) / THINNING;
    double share = slots == 1 ? 1.0 / THINNING : (double) fewerSlots / slots;
    int[] some = new int[(int) (talks.length * share)];
    Arrays.setAll(some, i -> talks[(int) ((2L * i + 1) * talks.length / (2L * some.length))]);
    long fewerPlaces =
        Math.min(
            (long) places * fewerSlots / slots,
            Math.round(some.length * Math.max(0.5, (double) places / talks.length)));
    return new IntervalFlow(
        problem, some, new BitSet(), fewerSlots, (int) Math.max(1, fewerPlaces));
  }

  private double shareChosenBefore(double shareOfItems) {
    double point = shareOfItems * talks.length;
    int item = Math.min((int) point, talks.length - 1);
    return (chosenBefore[item] + (isChosen(item) ? point - item : 0)) / places;
  }

  /** Fills the places, following a guess at the share of them that each share of the axis takes. */
  private void start(DoubleUnaryOperator guess) {
    int free = places - required.cardinality();
    int optional = talks.length - required.cardinality();
    for (int item = 0; item < talks.length; item++) {
      boolean chosen = required.get(item);
      if (!chosen) {
        double due = places * guess.applyAsDouble((item + 1.0) / talks.length);
        chosen = free == optional || (free > 0 && chosenBefore[item] + 0.5 < due);
        free -= chosen ? 1 : 0;
        optional--;
      }
      chosenBefore[item + 1] = chosenBefore[item] + (chosen ? 1 : 0);
    }
  }

  /** One round, which proves the choice optimal or, budget permitting, improves it. */
  private boolean isBest(Intervals intervals, Budget budget) {
    var network = new MinCut(chosenBefore.length);
    budget.spend(WORK_PER_STEP * intervals.describe(chosenBefore, slots, network));
    addLimits(network);
    for (long work = network.sendMore(); work > 0; work = network.sendMore()) {
      budget.spend(WORK_PER_STEP * work);
      if (budget.isOver()) {
        return false;
      }
    }
    int[] rising = network.cutOff();
    Arrays.stream(rising).forEach(node -> chosenBefore[node]++);
    if (chosenBefore[0] > 0) {
      Arrays.setAll(chosenBefore, node -> chosenBefore[node] - 1);
    }
    return rising.length == 0;
  }

  /** An unlimited arc says that its head must rise if its tail does. */
  private void addLimits(MinCut network) {
    for (int item = 0; item < talks.length; item++) {
      boolean chosen = isChosen(item);
      if (chosen) {
        network.addArc(item + 1, item, MinCut.UNLIMITED);
      }
      if (!chosen || required.get(item)) {
        network.addArc(item, item + 1, MinCut.UNLIMITED);
      }
    }
    network.addArc(0, talks.length, MinCut.UNLIMITED);
    network.addArc(talks.length, 0, MinCut.UNLIMITED);
  }

  private boolean isChosen(int item) {
    return chosenBefore[item + 1] > chosenBefore[item];
  }
}

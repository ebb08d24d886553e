package org.slotwise.internal.methods.paper;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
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
 * worst node, so the first Y is scaled up from the optimum for a sample of the items.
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

  private static final int WORK_PER_STEP = 5;
  private static final int THINNING = 3;
  private static final int FEW_ITEMS = 100;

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
    boolean optimal = flow.solve(budget);
    var chosen = new BitSet();
    IntStream.range(0, items.size()).filter(flow::isChosen).forEach(chosen::set);
    return new Choice(items, chosen, optimal);
  }

  private boolean solve(Budget budget) {
    boolean nothingToChoose = places == talks.length || places == required.cardinality();
    if (nothingToChoose || talks.length <= FEW_ITEMS) {
      start(share -> share);
      return nothingToChoose || improve(budget);
    }
    IntervalFlow sample = sample();
    sample.solve(budget);
    start(sample::shareChosenBefore);
    return improve(budget);
  }

  /** Where the items would run short, the grid shrinks with them. */
  private IntervalFlow sample() {
    int[] some = new int[talks.length / THINNING];
    Arrays.setAll(some, i -> talks[(int) ((2L * i + 1) * talks.length / (2L * some.length))]);
    int shrink = 2 * places <= some.length ? 1 : THINNING;
    int fewerSlots = (slots + shrink - 1) / shrink;
    return new IntervalFlow(problem, some, new BitSet(), fewerSlots, Math.max(1, places / shrink));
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

  private boolean improve(Budget budget) {
    Intervals intervals = Intervals.of(problem, talks);
    var network = new MinCut(chosenBefore.length);
    long[] slopes = new long[chosenBefore.length];
    boolean optimal = false;
    while (!optimal && !budget.isOver()) {
      network.clear();
      Arrays.fill(slopes, 0);
      budget.spend(WORK_PER_STEP * intervals.describe(chosenBefore, slots, slopes, network));
      addLimits(network);
      for (int node = 0; node < slopes.length; node++) {
        network.addSupply(node, slopes[node]);
      }
      while (network.sendMore()) {
        budget.spend(WORK_PER_STEP * network.takeWork());
        if (budget.isOver()) {
          return false;
        }
      }
      optimal = network.isSatisfied();
      for (int node = 0; node < slopes.length; node++) {
        chosenBefore[node] += network.isReached(node) ? 1 : 0;
      }
      if (chosenBefore[0] > 0) {
        Arrays.setAll(chosenBefore, node -> chosenBefore[node] - 1);
      }
    }
    return optimal;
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

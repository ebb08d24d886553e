package org.slotwise.internal.methods.columns;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.slotwise.internal.methods.oneslot.Column;
import org.slotwise.internal.methods.oneslot.Meter;

/**
 * Branch and bound over listed columns, for every choice of them that reaches a target.
 *
 * <p>Each node gets duals from the {@link SmoothMaster}, is pruned only by the exact {@link
 * Demand#bound} that they give, and drops the columns that would cost more than its margin over the
 * target. The lists thus shrink fast. It branches on a {@link Pairing}, or else on one column.
 * Exponential at worst.
 */
final class PackingSearch {
  /** Each stage's temperature, as a share of the node's margin for each slot. */
  private static final double[] STAGES = {0.7, 0.25, 0.1};

  private static final int MASTER_STEPS = 20;
  private static final double STIFFNESS = 1e-4;

  /** Takes the choices found, and says which are still wanted. */
  interface Goal {
    /** The least scaled value that is wanted. It never falls. */
    long target();

    /** Takes one column for each slot. */
    void accept(List<Use> choice);
  }

  private final Workspace work;
  private final Goal goal;
  private final Meter meter;
  private final Deque<Node> waiting = new ArrayDeque<>();

  PackingSearch(Workspace work, Goal goal, Meter meter) {
    this.work = work;
    this.goal = goal;
    this.meter = meter;
  }

  /** Returns false if the meter stopped it. */
  boolean run(Demand demand, ColumnSet columns, long[] duals) {
    waiting.push(new Node(List.of(), demand, columns, duals));
    while (!waiting.isEmpty() && !meter.isOver()) {
      waiting.pop().expand();
    }
    return !meter.isOver();
  }

  /** The columns taken, and the demand and the columns that remain. */
  private final class Node {
    private final List<Use> taken;
    private final long value;
    private final Demand demand;
    private ColumnSet columns;
    private long[] duals;
    private long margin;
    private double temperature;

    Node(List<Use> taken, Demand demand, ColumnSet columns, long[] duals) {
      this.taken = taken;
      this.demand = demand;
      this.columns = columns;
      this.duals = duals;
      value = taken.stream().mapToLong(use -> use.column().value()).sum();
    }

    void expand() {
      if (!survives()) {
        return;
      }
      if (demand.slotCount() == 0) {
        if (value >= goal.target()) {
          goal.accept(taken);
        }
        return;
      }
      if (survivesBetterDuals()) {
        branch();
      }
    }

    private boolean survivesBetterDuals() {
      double span = (double) margin;
      for (double stage : STAGES) {
        // A margin that has collapsed calls for a lower temperature, but ties need some warmth.
        span = Math.max(Math.min(span, 3.0 * margin), work.scores().scale(1) / 8.0);
        temperature = Math.max(1, stage * span / demand.slotCount());
        var setting = new SmoothMaster.Setting(temperature, STIFFNESS, MASTER_STEPS);
        long limit = work.scores().grandTotal();
        duals = SmoothMaster.improve(demand, columns, duals, limit, setting, meter);
        if (meter.isOver() || !survives()) {
          return false;
        }
      }
      return true;
    }

    /** Drops the columns that cost too much. Returns whether the target may still be reached. */
    private boolean survives() {
      meter.spend(2000 + 50L * columns.size() + 30L * duals.length);
      long[] prices = demand.prices(duals);
      long[] tops = columns.tops(prices);
      margin = value + demand.bound(prices, tops) - goal.target();
      if (margin < 0) {
        return false;
      }
      columns = columns.keeping((kind, column) -> tops[kind] - column.profit(prices) <= margin);
      return isCovered();
    }

    /** Whether every kind and required talk has a column. Other talks without one are let go. */
    private boolean isCovered() {
      boolean[] covered = new boolean[duals.length];
      for (int kind = 0; kind < demand.kindCount(); kind++) {
        if (demand.slots(kind) > 0 && columns.ofKind(kind).length == 0) {
          return false;
        }
        for (Column column : columns.ofKind(kind)) {
          for (int talk : column.talks()) {
            covered[talk] = true;
          }
        }
      }
      long[] old = duals;
      duals = new long[old.length];
      Arrays.setAll(duals, talk -> covered[talk] ? old[talk] : -work.scores().grandTotal());
      return IntStream.range(0, covered.length).allMatch(t -> covered[t] || demand.fewest(t) == 0);
    }

    private void branch() {
      List<Use> uses = columns.uses(demand, duals, temperature);
      meter.spend(40L * columns.size() + 3L * duals.length * duals.length);
      Optional<Pairing> pairing = Pairing.choose(uses, demand, work.scores());
      if (pairing.isEmpty() || !branchOn(pairing.get())) {
        branchOn(uses.stream().max(Comparator.comparingDouble(Use::slots)).orElseThrow());
      }
    }

    /** Returns false if keeping the pair together would change nothing. */
    private boolean branchOn(Pairing pairing) {
      ColumnSet together = pairing.together(columns);
      if (together.size() == columns.size() && demand.fewest(pairing.one()) > 0) {
        return false;
      }
      waiting.push(new Node(taken, demand, pairing.apart(columns), duals));
      waiting.push(
          new Node(taken, demand.requiring(pairing.one(), pairing.other()), together, duals));
      return true;
    }

    /** Either one more slot holds the column, or no more do. */
    private void branchOn(Use use) {
      ColumnSet without =
          columns.keeping((kind, column) -> kind != use.kind() || !column.equals(use.column()));
      waiting.push(new Node(taken, demand, without, duals));
      var more = new ArrayList<>(taken);
      more.add(use);
      Demand rest = demand.after(use.kind(), use.column());
      ColumnSet fitting =
          columns.keeping((kind, column) -> rest.slots(kind) > 0 && rest.admits(column));
      waiting.push(new Node(more, rest, fitting, duals));
    }
  }
}

package org.slotwise.internal.methods.oneslot;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.PriorityQueue;
import java.util.stream.IntStream;

/**
 * Branch and bound over the talks of one slot, on the {@link Lagrangian} bound.
 *
 * <p>A node takes some talks and rules others out. Reduction tests then settle every talk whose
 * gain alone shows that it must be in or out. Each dive for a good column starts from the node of
 * the highest bound, so the overall bound falls steadily; when the waiting nodes fill their memory,
 * the search goes depth first.
 *
 * <p>Suits ballots that score most talks, and slots of many rooms. Exponential at worst. See
 * Beasley, European Journal of Operational Research 1985.
 */
public final class LagrangianSearch implements Pricer {
  private static final long QUEUE_BYTES = 64L << 20;
  private static final int ROOT_STEPS = 150;
  private static final int NODE_STEPS = 50;

  private final ScaledScores scores;
  private final SlotRules rules;
  private final Lagrangian lagrangian;
  private final long[] rootLevels;

  public LagrangianSearch(ScaledScores scores, SlotRules rules) {
    this.scores = scores;
    this.rules = rules;
    int[] once = new int[scores.talkCount()];
    Arrays.fill(once, 1);
    lagrangian = new Lagrangian(scores, 1, once);
    rootLevels = new long[scores.ballotCount()];
    Arrays.setAll(rootLevels, ballot -> scores.scores(ballot)[0]);
  }

  @Override
  public boolean search(SlotKind kind, long[] prices, Collector collector, Meter meter) {
    return new Run(kind.capacity(), prices, collector, meter).from(kind);
  }

  /** The columns that hold all of {@code in} and any of {@code open}. */
  private static final class Node {
    final BitSet in;
    final BitSet open;
    long[] levels;
    long bound;

    /** The bound at the latest levels, which may be above the parent's. */
    long ownBound;

    Node(BitSet in, BitSet open, long[] levels, long bound) {
      this.in = (BitSet) in.clone();
      this.open = (BitSet) open.clone();
      this.levels = levels;
      this.bound = bound;
    }
  }

  private final class Run {
    private final int capacity;
    private final long[] prices;
    private final Collector collector;
    private final Meter meter;
    private final PriorityQueue<Node> queue =
        new PriorityQueue<>(Comparator.comparingLong((Node node) -> node.bound).reversed());
    private final Deque<Node> dive = new ArrayDeque<>();
    private final long queueLimit =
        QUEUE_BYTES / (8L * rootLevels.length + scores.talkCount() + 200);

    Run(int capacity, long[] prices, Collector collector, Meter meter) {
      this.capacity = capacity;
      this.prices = prices;
      this.collector = collector;
      this.meter = meter;
    }

    boolean from(SlotKind kind) {
      expand(new Node(kind.forced(), kind.optional(), rootLevels, Long.MAX_VALUE), true);
      while (!meter.isOver() && !(queue.isEmpty() && dive.isEmpty())) {
        if (dive.isEmpty()) {
          dive.push(queue.remove());
          collector.ceiling(dive.element().bound);
        }
        Node node = dive.pop();
        if (node.bound > collector.threshold()) {
          node.levels = node.levels.clone();
          expand(node, false);
        }
      }
      return !meter.isOver();
    }

    private void expand(Node node, boolean isRoot) {
      boolean again = true;
      while (again && !meter.isOver()) {
        long before = node.bound;
        if (!bound(node, isRoot ? ROOT_STEPS : NODE_STEPS)) {
          return;
        }
        int openBefore = node.open.cardinality();
        int inBefore = node.in.cardinality();
        if (!reduce(node)) {
          return;
        }
        double gap = (double) node.bound - (double) collector.threshold();
        again =
            node.in.cardinality() > inBefore
                || node.open.isEmpty()
                || node.open.cardinality() < openBefore / 2
                || (double) before - (double) node.bound > gap * (isRoot ? 0.02 : 2);
        if (isRoot) {
          collector.ceiling(node.bound);
        }
      }
      if (!again) {
        branch(node);
      }
    }

    /** Lowers the node's bound. Returns false if nothing that is wanted remains in it. */
    private boolean bound(Node node, int steps) {
      int[] in = node.in.stream().toArray();
      long[] floors = new long[scores.ballotCount()];
      long paid = 0;
      for (int talk : in) {
        scores.cover(talk, floors);
        paid += prices[talk];
        meter.spend(2L * scores.fans(talk).length);
      }
      dropIdleTalks(node, floors);
      if (in.length == capacity || node.open.isEmpty()) {
        offer(in);
        return false;
      }
      var choice =
          new Lagrangian.Choice(node.open.stream().toArray(), capacity - in.length, prices, floors);
      long target = collector.threshold() + paid;
      node.ownBound = lagrangian.minimise(choice, node.levels, target, steps, meter) - paid;
      node.bound = Math.min(node.bound, node.ownBound);
      if (node.bound > collector.threshold()) {
        int[] taken = lagrangian.selection().takenTalks();
        offer(IntStream.concat(IntStream.of(in), IntStream.of(taken)).toArray());
      }
      return node.bound > collector.threshold();
    }

    /** A talk that can add nothing would only multiply the ties. */
    private void dropIdleTalks(Node node, long[] floors) {
      for (int talk = node.open.nextSetBit(0); talk >= 0; talk = node.open.nextSetBit(talk + 1)) {
        int[] fans = scores.fans(talk);
        long[] fanScores = scores.fanScores(talk);
        int fan = 0;
        while (fan < fans.length && fanScores[fan] <= floors[fans[fan]]) {
          fan++;
        }
        meter.spend(20 + fan);
        if (fan == fans.length && rules.fewest(talk) == 0 && scores.isExact()) {
          node.open.clear(talk);
        }
      }
    }

    private void offer(int[] talks) {
      Column column = scores.column(talks);
      meter.spend(1000 + IntStream.of(talks).mapToLong(t -> 2L * scores.fans(t).length).sum());
      if (column.profit(prices) > collector.threshold() && rules.getAlong(talks)) {
        collector.accept(column, column.profit(prices));
      }
    }

    /** Settles the talks that the gains decide. Returns false if two that must be in clash. */
    private boolean reduce(Node node) {
      Selection selection = lagrangian.selection();
      long room = node.ownBound - collector.threshold();
      for (int talk : node.open.stream().toArray()) {
        long gain = selection.gains()[talk];
        if (selection.taken(talk) == 0) {
          if (selection.lastTaken() - gain >= room) {
            node.open.clear(talk);
          }
        } else if (gain - selection.firstLeft() >= room) {
          if (!node.open.get(talk)) {
            return false;
          }
          take(node, talk);
        }
      }
      return true;
    }

    private void take(Node node, int talk) {
      node.in.set(talk);
      node.open.clear(talk);
      node.open.andNot(rules.clashes(talk));
    }

    private void branch(Node node) {
      int talk = branchingTalk(node);
      var with = new Node(node.in, node.open, node.levels, node.bound);
      take(with, talk);
      node.open.clear(talk);
      if (queue.size() < queueLimit && dive.isEmpty()) {
        queue.add(node);
      } else {
        dive.push(node);
      }
      dive.push(with);
    }

    /** A taken talk that clashes with another, or else the one most in doubt. */
    private int branchingTalk(Node node) {
      var taken = new BitSet();
      IntStream.of(lagrangian.selection().takenTalks()).forEach(taken::set);
      taken.and(node.open);
      return taken.stream()
          .filter(talk -> rules.clashes(talk).intersects(taken))
          .findFirst()
          .orElseGet(
              () ->
                  node.open.stream()
                      .boxed()
                      .min(Comparator.comparingDouble(t -> Math.abs(lagrangian.usage(t) - 0.5)))
                      .orElseThrow());
    }
  }
}

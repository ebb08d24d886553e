package org.slotwise.internal.methods.paper;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.stream.IntStream;
import org.slotwise.internal.methods.run.Budget;

/**
 * The table of Theorem 6. Layer j holds the best value from the first j items for each way of
 * giving every slot a state (i, t): it serves the first i groups of ballots with at most t items.
 *
 * <p>Slots are interchangeable, so a cell is a multiset of states. A slot with no item needs no i,
 * and one with all q is asked only for i = n. A running maximum finds where an item's block of
 * ballots starts. Only every √m-th layer is kept, and the rest are rebuilt on the way back.
 */
final class CrossingTable {
  /** The slot of an item that is left out. */
  static final int LEFT_OUT = -1;

  private static final long IMPOSSIBLE = Long.MIN_VALUE / 2;
  private static final int WORK_PER_STEP = 4;

  /** The dimensions: m items, n groups of ballots, k slots and q rooms. */
  record Shape(int items, int groups, int slots, int rooms) {
    double states() {
      return (rooms - 1.0) * (groups + 1) + 2;
    }

    double cells() {
      double cells = 1;
      for (int slot = 1; slot <= slots; slot++) {
        cells = cells * (states() + slot - 1) / slot;
      }
      return cells;
    }

    int stride() {
      return Math.max(1, (int) Math.ceil(Math.sqrt(items)));
    }

    double bytes() {
      return Long.BYTES * (cells() * (2 * stride() + 2) + (double) items * (groups + 1));
    }

    /** In the units of {@link Budget#spend}. */
    double work() {
      return 2.0 * WORK_PER_STEP * items * cells() * slots;
    }
  }

  private final Shape shape;
  private final long[][] earned;
  private final BitSet required;
  private final int states;

  /** A sorted multiset's cell is the sum, over each rank, of {@code offset[rank][state]}. */
  private final int[][] offset;

  /** {@code earned[j][i]} is what item j earns from the first i groups. */
  CrossingTable(Shape shape, long[][] earned, BitSet required) {
    this.shape = shape;
    this.earned = earned;
    this.required = required;
    states = (int) shape.states();
    offset = new int[shape.slots()][states];
    for (int rank = 0; rank < offset.length; rank++) {
      for (int state = 1; state < states; state++) {
        offset[rank][state] = offset[rank][state - 1] + (rank == 0 ? 1 : offset[rank - 1][state]);
      }
    }
  }

  /** Each item's slot, given each slot's rooms; empty if the budget ran out. */
  Optional<int[]> solve(int[] rooms, Budget budget) {
    int items = shape.items();
    int stride = shape.stride();
    long[][] layers = new long[items + 1][];
    layers[0] = new long[(int) Math.round(shape.cells())];
    for (int item = 0; item < items && !budget.isOver(); item++) {
      layers[item + 1] = nextLayer(layers[item], item, budget);
      if (item % stride != 0) {
        layers[item] = new long[0];
      }
    }
    int[] slotStates = Arrays.stream(rooms).map(count -> state(shape.groups(), count)).toArray();
    int[] slotOf = new int[items];
    for (int item = items - 1; item >= 0; item--) {
      for (int j = item - item % stride; !budget.isOver() && layers[item].length == 0; j++) {
        layers[j + 1] = nextLayer(layers[j], j, budget);
      }
      if (budget.isOver()) {
        return Optional.empty();
      }
      slotOf[item] = stepBack(layers[item], layers[item + 1][cell(slotStates)], item, slotStates);
      layers[item + 1] = new long[0];
    }
    return Optional.of(slotOf);
  }

  private int state(int groups, int items) {
    if (items == 0) {
      return 0;
    }
    return items == shape.rooms() ? states - 1 : 1 + (items - 1) * (shape.groups() + 1) + groups;
  }

  private int cell(int[] slotStates) {
    int[] sorted = slotStates.clone();
    Arrays.sort(sorted);
    return IntStream.range(0, sorted.length).map(rank -> offset[rank][sorted[rank]]).sum();
  }

  /** Unfinished if the budget runs out. */
  private long[] nextLayer(long[] layer, int item, Budget budget) {
    long[] next = layer.clone();
    if (required.get(item)) {
      Arrays.fill(next, IMPOSSIBLE);
    }
    int[] others = new int[shape.slots() - 1];
    int[] cells = new int[states];
    int rounds = 0;
    do {
      cellsBeside(others, cells);
      addItem(layer, next, earned[item], cells);
    } while (advance(others) && (++rounds % 256 != 0 || !budget.isOver()));
    budget.spend((long) WORK_PER_STEP * next.length * shape.slots());
    return next;
  }

  /** The cell for each state of one slot, beside these sorted states of the others. */
  private void cellsBeside(int[] others, int[] cells) {
    int rest = 0;
    for (int rank = 0; rank < others.length; rank++) {
      rest += offset[rank + 1][others[rank]];
    }
    int rank = 0;
    for (int state = 0; state < states; state++) {
      for (; rank < others.length && others[rank] < state; rank++) {
        rest += offset[rank][others[rank]] - offset[rank + 1][others[rank]];
      }
      cells[state] = rest + offset[rank][state];
    }
  }

  private void addItem(long[] layer, long[] next, long[] earnedUpTo, int[] cells) {
    int groups = shape.groups();
    for (int items = 1; items <= shape.rooms(); items++) {
      long best = IMPOSSIBLE;
      for (int served = 0; served <= groups; served++) {
        long before = layer[cells[state(served, items - 1)]];
        if (before >= 0) {
          best = Math.max(best, before - earnedUpTo[served]);
        }
        if (best > IMPOSSIBLE && (items < shape.rooms() || served == groups)) {
          int cell = cells[state(served, items)];
          next[cell] = Math.max(next[cell], best + earnedUpTo[served]);
        }
      }
    }
  }

  /** Moves to the next sorted multiset, if there is one. */
  private boolean advance(int[] sorted) {
    for (int rank = 0; rank < sorted.length; rank++) {
      if (sorted[rank] < (rank + 1 < sorted.length ? sorted[rank + 1] : states - 1)) {
        sorted[rank]++;
        Arrays.fill(sorted, 0, rank, 0);
        return true;
      }
    }
    return false;
  }

  /** Finds the slot in which the item gave this value, and takes it out of that slot's state. */
  private int stepBack(long[] layer, long value, int item, int[] slotStates) {
    if (!required.get(item) && layer[cell(slotStates)] == value) {
      return LEFT_OUT;
    }
    int width = shape.groups() + 1;
    for (int slot = 0; slot < slotStates.length; slot++) {
      int state = slotStates[slot];
      int served = state == states - 1 ? shape.groups() : (state - 1) % width;
      for (int from = 0; state > 0 && from <= served; from++) {
        slotStates[slot] = state(from, (state - 1) / width);
        if (layer[cell(slotStates)] + earned[item][served] - earned[item][from] == value) {
          return slot;
        }
      }
      slotStates[slot] = state;
    }
    throw new IllegalStateException("No step of the table gives the value " + value);
  }
}

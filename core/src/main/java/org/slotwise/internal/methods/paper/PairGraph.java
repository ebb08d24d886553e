package org.slotwise.internal.methods.paper;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.slotwise.internal.input.problem.Overlaps;

/**
 * A graph in which a matching with a pair for each slot is a program for slots of one or two rooms.
 *
 * <p>The vertices are the items, then <i>blanks</i>, which leave a place empty, then <i>walls</i>,
 * which take the missing room of a one-room slot. An edge weighs what its slot is worth, plus a
 * bonus for each end that must be matched: a wall or a required item.
 */
final class PairGraph {
  /** A matching's duals and slacks stay below sixteen times the bonus. */
  private static final double MAX_BONUS = 0x1p58;

  /** Measured steps for each pair and each two vertices, in the units of a budget. */
  private static final double WORK_PER_CELL = 4;

  private final PaperForm items;
  private final Pairings pairings;
  private final long[] totals;
  private final double bonus;
  private final int slots;
  private final int firstWall;
  private final int size;

  PairGraph(PaperForm items) {
    this.items = items;
    pairings = new Pairings(items);
    totals = Arrays.stream(items.talks).mapToLong(items.problem::total).toArray();
    slots = Math.min(items.size(), items.slots.length);
    int walls =
        slots - (int) Math.min(slots, Arrays.stream(items.rooms).filter(n -> n == 2).count());
    int places = 2 * slots - walls;
    // With items to spare, a place stays empty only beside an item that none of them may join.
    int mayStayEmpty = Math.max(places - items.size(), pairings.restrictedCount());
    firstWall =
        items.size() + Math.max(0, Math.min(mayStayEmpty, places - items.required.cardinality()));
    size = firstWall + walls;
    // More than any program is worth, with a margin for rounding.
    bonus =
        1
            + 1.01
                * Arrays.stream(totals)
                    .sorted()
                    .skip(Math.max(0, totals.length - places))
                    .asDoubleStream()
                    .sum();
  }

  PaperForm items() {
    return items;
  }

  int size() {
    return size;
  }

  /** The pairs that make a program. Slots beyond one for each item stay empty. */
  int pairs() {
    return slots;
  }

  boolean overflows() {
    return bonus > MAX_BONUS;
  }

  double work() {
    return Overlaps.work(items.problem) + WORK_PER_CELL * slots * size * size;
  }

  double bytes() {
    return (Long.BYTES + Integer.BYTES) * (double) size * size;
  }

  /** The weights of one vertex's edges. */
  long[] row(int vertex) {
    boolean isItem = vertex < items.size();
    long[] overlaps = isItem ? Overlaps.of(items.problem, items.talks[vertex]) : new long[0];
    long[] row = new long[size];
    for (int other = 0; other < size; other++) {
      boolean allowed = other != vertex && Math.min(vertex, other) < firstWall;
      long weight = worth(vertex) + worth(other);
      if (isItem && other < items.size()) {
        allowed &= pairings.allows(items.talks[vertex], items.talks[other]);
        weight -= overlaps[items.talks[other]];
      }
      row[other] = allowed ? weight : HeaviestMatching.NO_EDGE;
    }
    return row;
  }

  private long worth(int vertex) {
    return (vertex < totals.length ? totals[vertex] : 0)
        + (mustBeMatched(vertex) ? (long) bonus : 0);
  }

  private boolean mustBeMatched(int vertex) {
    return vertex >= firstWall || items.required.get(vertex);
  }

  boolean isProgram(HeaviestMatching matching) {
    return IntStream.range(0, size)
        .noneMatch(vertex -> mustBeMatched(vertex) && matching.mate(vertex) == Blossom.NONE);
  }

  /** The talks that share each slot, pairs first. Empty slots are left off. */
  List<int[]> sets(HeaviestMatching matching) {
    var pairs = new ArrayList<int[]>();
    var lone = new ArrayList<int[]>();
    for (int item = 0; item < items.size(); item++) {
      int mate = matching.mate(item);
      if (mate >= items.size()) {
        lone.add(new int[] {items.talks[item]});
      } else if (mate > item) {
        pairs.add(new int[] {items.talks[item], items.talks[mate]});
      }
    }
    pairs.addAll(lone);
    return pairs;
  }
}

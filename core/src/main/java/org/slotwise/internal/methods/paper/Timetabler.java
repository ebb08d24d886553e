package org.slotwise.internal.methods.paper;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.slotwise.internal.input.problem.Problem;
import org.slotwise.internal.input.problem.Supply;
import org.slotwise.internal.input.rules.Assignment;
import org.slotwise.internal.methods.run.Incumbent;
import org.slotwise.internal.methods.search.Placer;

/**
 * Gives times and rooms to sets of talks that are to run side by side. Any order of the sets has
 * the same value, so where rules forbid the given order, a matching looks for one that keeps pins,
 * availability and rooms. The incumbent checks every other rule.
 */
final class Timetabler {
  /** Beyond this many pairs of a set and a slot, the search is not worth its time. */
  private static final long MAX_PAIRS = 250_000;

  private Timetabler() {}

  /** Takes a set for each of the first open slots, no larger than that slot. */
  static void offer(PaperForm items, int[][] sets, Incumbent incumbent) {
    Problem problem = items.problem;
    Assignment program = inOrder(items, sets);
    if (problem.isValid(program)) {
      incumbent.offer(program);
    } else if ((long) sets.length * items.slots.length <= MAX_PAIRS) {
      Supply.match(sets.length, items.slots.length, (set, slot) -> fits(items, sets[set], slot))
          .flatMap(slotOf -> inSuitableRooms(items, sets, slotOf))
          .ifPresent(incumbent::offer);
    }
  }

  /**
   * Offers the best sets as a program and a bound. The first set fits the widest slot, and so on.
   */
  static void offerOptimum(PaperForm items, List<int[]> widestFirst, Incumbent incumbent) {
    int[] widest = items.widestFirst();
    int[][] sets = new int[widest.length][0];
    for (int i = 0; i < widestFirst.size(); i++) {
      sets[widest[i]] = widestFirst.get(i);
    }
    offer(items, sets, incumbent);
    incumbent.offerBound(items.problem.valueOf(sets));
  }

  static Assignment inOrder(PaperForm items, int[][] sets) {
    int[][] bySlot = new int[items.problem.slotCount()][0];
    for (int set = 0; set < sets.length; set++) {
      bySlot[items.slots[set]] = sets[set];
    }
    return items.problem.assign(bySlot);
  }

  private static boolean fits(PaperForm items, int[] talks, int open) {
    int slot = items.slots[open];
    return talks.length <= items.rooms[open]
        && Arrays.stream(talks)
            .allMatch(
                talk ->
                    items.problem.lengths().at(talk, slot) == 1
                        && items.problem.rules().allowsSomeRoom(talk, slot));
  }

  private static Optional<Assignment> inSuitableRooms(PaperForm items, int[][] sets, int[] slotOf) {
    var placer = Placer.empty(items.problem);
    return IntStream.range(0, sets.length)
            .allMatch(set -> placer.seat(items.slots[slotOf[set]], sets[set], Assignment.NONE))
        ? Optional.of(placer.program())
        : Optional.empty();
  }
}

package org.slotwise.internal.methods.arrange;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.slotwise.internal.input.problem.Audiences;
import org.slotwise.internal.input.problem.Order;
import org.slotwise.internal.input.problem.Problem;
import org.slotwise.internal.input.rules.Assignment;
import org.slotwise.internal.methods.objective.TalkCost;

/**
 * Deals each slot's rooms by size to its talks by audience; equal rooms go in the table's order.
 * Long talks, groups and talks that cannot use every room stay where they are.
 */
final class RoomSorter {
  private RoomSorter() {}

  static Assignment sort(Problem problem, Assignment program) {
    double[] audiences = Audiences.of(problem, program);
    int[] roomsBySize = Order.descending(TalkCost.sizeRanks(problem));
    var grouped = new BitSet();
    problem.rules().groups().forEach(group -> group.forEach(grouped::set));
    var sorted = program.copy();
    int[][] slots = program.bySlot(problem.slotCount());
    for (int slot = 0; slot < slots.length; slot++) {
      int[] open = problem.rules().openRooms(slot);
      var free = new BitSet();
      Arrays.stream(open).forEach(free::set);
      var loose = IntStream.builder();
      for (int talk : slots[slot]) {
        if (program.length(talk) == 1
            && !grouped.get(talk)
            && Arrays.stream(open).allMatch(room -> problem.rules().suits(talk, room))) {
          loose.add(talk);
        } else {
          free.clear(program.room(talk));
        }
      }
      int[] talks = loose.build().toArray();
      int[] rooms = Arrays.stream(roomsBySize).filter(free::get).toArray();
      // The bits of doubles that are not negative sort as the doubles do.
      int[] order =
          Order.descending(
              Arrays.stream(talks).mapToLong(t -> Double.doubleToLongBits(audiences[t])).toArray());
      for (int i = 0; i < order.length; i++) {
        sorted.place(talks[order[i]], slot, 1, rooms[i]);
      }
    }
    return sorted;
  }
}

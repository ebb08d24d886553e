package org.slotwise.internal.methods.paper;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.slotwise.internal.methods.run.Incumbent;

/**
 * Proposition 1: deal talks to k slots in axis order, and any k consecutive ones run at different
 * times. An attendee's best k are consecutive, so no placement of those talks serves anyone better.
 */
final class RoundRobin {
  private RoundRobin() {}

  /** The talks of the chosen items for each open slot, however many rooms it has. */
  static int[][] deal(PaperForm items, BitSet chosen) {
    int[] unlimited = new int[items.slots.length];
    Arrays.fill(unlimited, Integer.MAX_VALUE);
    return deal(items, chosen, unlimited);
  }

  /** Offers the chosen items as a program, passing over slots as they fill up. */
  static void offer(PaperForm items, BitSet chosen, Incumbent incumbent) {
    Timetabler.offer(items, deal(items, chosen, items.rooms), incumbent);
  }

  private static int[][] deal(PaperForm items, BitSet chosen, int[] rooms) {
    var hands = new IntStream.Builder[rooms.length];
    Arrays.setAll(hands, slot -> IntStream.builder());
    int item = chosen.nextSetBit(0);
    for (int round = 0; item >= 0; round++) {
      for (int slot = 0; slot < rooms.length && item >= 0; slot++) {
        if (round < rooms[slot]) {
          hands[slot].add(items.talks[item]);
          item = chosen.nextSetBit(item + 1);
        }
      }
    }
    return Arrays.stream(hands).map(hand -> hand.build().toArray()).toArray(int[][]::new);
  }
}

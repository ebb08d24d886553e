package org.slotwise.internal.methods.scoring;

import java.util.Arrays;

/** The pieces in each slot, in no particular order. */
final class SlotMembers {
  private final int[][] members;
  private final int[] sizes;

  SlotMembers(int slotCount) {
    members = new int[slotCount][4];
    sizes = new int[slotCount];
  }

  void add(int slot, int piece) {
    if (sizes[slot] == members[slot].length) {
      members[slot] = Arrays.copyOf(members[slot], 2 * sizes[slot]);
    }
    members[slot][sizes[slot]++] = piece;
  }

  void remove(int slot, int piece) {
    int at = 0;
    while (members[slot][at] != piece) {
      at++;
    }
    members[slot][at] = members[slot][--sizes[slot]];
  }

  int size(int slot) {
    return sizes[slot];
  }

  int get(int slot, int index) {
    return members[slot][index];
  }
}

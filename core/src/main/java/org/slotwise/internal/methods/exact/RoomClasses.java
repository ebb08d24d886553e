package org.slotwise.internal.methods.exact;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Stream;

/**
 * Sorts each block's rooms into classes that no rule can tell apart: open in the same slots, and
 * suiting the same talks. Runs that never outnumber a class's rooms can always be given rooms in
 * it, in order of their starts, as an interval graph is coloured.
 */
final class RoomClasses {
  private final List<List<BitSet>> bySlot = new ArrayList<>();

  RoomClasses(Pieces pieces) {
    var grid = pieces.problem.grid();
    List<BitSet> roomSets =
        Stream.concat(pieces.all.stream().map(piece -> piece.rooms), pieces.roomSets.stream())
            .distinct()
            .toList();
    for (int first = 0; first < grid.slotCount(); first = grid.blockEnd(first)) {
      var classes = new LinkedHashMap<List<BitSet>, BitSet>();
      for (int room = 0; room < grid.roomCount(); room++) {
        var open = new BitSet();
        for (int slot = first; slot < grid.blockEnd(first); slot++) {
          open.set(slot - first, pieces.problem.rules().isOpen(slot, room));
        }
        var suited = new BitSet();
        for (int set = 0; set < roomSets.size(); set++) {
          suited.set(set, roomSets.get(set).get(room));
        }
        // Under a step, each room has its own starts and closing times.
        suited.set(roomSets.size() + room, grid.isStepped());
        classes.computeIfAbsent(List.of(open, suited), unused -> new BitSet()).set(room);
      }
      List<BitSet> block = List.copyOf(classes.values());
      while (bySlot.size() < grid.blockEnd(first)) {
        bySlot.add(block);
      }
    }
  }

  /** The classes of the slot's block, each as its rooms. */
  List<BitSet> at(int slot) {
    return bySlot.get(slot);
  }
}

package org.slotwise.internal.methods.exact;

import java.util.BitSet;
import org.slotwise.internal.input.rules.Assignment;

/** Gives rooms to pieces whose starts are settled, first come, first served. */
final class Seating {
  final Assignment program;

  private final int slotCount;
  private final BitSet taken = new BitSet();

  Seating(Pieces pieces) {
    program = new Assignment(pieces.problem.talkCount());
    slotCount = pieces.problem.slotCount();
  }

  /** Takes the first of the rooms that fits and is free. Returns whether there is one. */
  boolean seat(Piece piece, int start, int... rooms) {
    for (int room : rooms) {
      int from = room * slotCount + start;
      int to = room * slotCount + piece.end(start);
      if (piece.fits(start, room) && taken.get(from, to).isEmpty()) {
        taken.set(from, to);
        piece.place(program, start, room);
        return true;
      }
    }
    return false;
  }
}

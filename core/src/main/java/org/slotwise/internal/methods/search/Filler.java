package org.slotwise.internal.methods.search;

import java.util.stream.IntStream;
import org.slotwise.internal.input.problem.Problem;
import org.slotwise.internal.input.rules.Assignment;

/** Gives left-out talks the empty places that they can take, which never lowers the value. */
public final class Filler {
  private Filler() {}

  /** A valid program stays valid. */
  public static Assignment fill(Problem problem, Assignment program) {
    var board = new Board(problem);
    board.draft(program);
    int[] empty = IntStream.range(0, board.placeCount()).filter(board::isEmpty).toArray();
    for (int run = 0; run < board.runs.count(); run++) {
      for (int i = 0; i < empty.length && board.start(run) == Assignment.NONE; i++) {
        if (board.tryPut(run, board.slotOfPlace[empty[i]], board.roomOfPlace[empty[i]])
            && Construction.clashes(board, run)) {
          board.lift(run);
        }
      }
    }
    return board.after();
  }
}

package org.slotwise.internal.methods.search;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.slotwise.internal.input.problem.Order;
import org.slotwise.internal.input.rules.Assignment;

/** Drafts a random first program, placing the runs that are hardest to place first. */
final class Construction {
  private Construction() {}

  static void draft(Board board, SplittableRandom random) {
    Runs runs = board.runs;
    board.draft(new Assignment(board.problem.talkCount()));
    int[] shuffled = Order.shuffled(runs.count(), random);
    long[] urgency = Arrays.stream(shuffled).mapToLong(run -> urgency(board, run)).toArray();
    int[] places = Order.shuffled(board.placeCount(), random);
    int firstFree = 0;
    for (int index : Order.descending(urgency)) {
      int run = shuffled[index];
      while (firstFree < places.length && !board.isEmpty(places[firstFree])) {
        firstFree++;
      }
      for (int i = firstFree; i < places.length && board.start(run) == Assignment.NONE; i++) {
        int start = board.slotOfPlace[places[i]];
        if (board.tryPut(run, start, board.roomOfPlace[places[i]]) && clashes(board, run)) {
          board.lift(run);
        }
      }
    }
  }

  private static long urgency(Board board, int run) {
    var rules = board.problem.rules();
    long urgency = board.runs.shortest(run) * 100L + (board.runs.isRequired(run) ? 1L << 40 : 0);
    for (int talk : board.runs.talks(run)) {
      urgency += rules.pin(talk) == Assignment.NONE ? 0 : 1L << 30;
      urgency += rules.isAlone(talk) ? 1L << 20 : rules.apart(talk).length;
    }
    return urgency;
  }

  /** Whether a run that is on the board overlaps what it must not, or is out of order. */
  static boolean clashes(Board board, int run) {
    var rules = board.problem.rules();
    Assignment program = board.after();
    for (int talk : board.runs.talks(run)) {
      for (int other : rules.apart(talk)) {
        if (program.overlap(talk, other)) {
          return true;
        }
      }
      for (int other : rules.later(talk)) {
        if (program.runs(other) && program.start(other) < program.end(talk)) {
          return true;
        }
      }
      for (int other : rules.earlier(talk)) {
        if (program.runs(other) && program.start(talk) < program.end(other)) {
          return true;
        }
      }
      if (sharesSlotAgainstAloneRule(board, talk)) {
        return true;
      }
    }
    return false;
  }

  private static boolean sharesSlotAgainstAloneRule(Board board, int talk) {
    var rules = board.problem.rules();
    for (int slot = board.after().start(talk); slot < board.after().end(talk); slot++) {
      for (int room : board.problem.grid().rooms(slot)) {
        int other = board.talkAt(slot, room);
        if (other != Assignment.NONE
            && other != talk
            && (rules.isAlone(talk) || rules.isAlone(other))) {
          return true;
        }
      }
    }
    return false;
  }
}

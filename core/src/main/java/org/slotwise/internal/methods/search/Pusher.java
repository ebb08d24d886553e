package org.slotwise.internal.methods.search;

import static org.slotwise.internal.input.rules.Assignment.NONE;

import java.util.SplittableRandom;
import org.slotwise.internal.input.problem.Grid;

/**
 * Puts runs into a room that has time for them, though not in one piece, by pushing others along.
 */
final class Pusher {
  /** Past this many pushed runs a move is rarely worth its cost. */
  private static final int MOST_PUSHED = 12;

  /** How many slots a run may skip to find a start that its room and rules allow. */
  private static final int MOST_SKIPPED = 6;

  private final Board board;
  private final Runs runs;
  private final Grid grid;
  private final SplittableRandom random;
  private final int[] queue;

  Pusher(Board board, SplittableRandom random) {
    this.board = board;
    this.random = random;
    runs = board.runs;
    grid = board.problem.grid();
    queue = new int[runs.count()];
  }

  /** Puts a run that is off the board in the gap at this place, or beside the run that is there. */
  boolean squeeze(int run, int slot, int room) {
    int first = grid.blockStart(slot);
    int last = grid.blockEnd(slot);
    int there = board.runAt(slot, room);
    int at = there == NONE ? slot : random.nextBoolean() ? board.start(there) : board.end(there);
    int length = runs.shortest(run);
    int gapBefore = 0;
    while (gapBefore < length && at - gapBefore > first && isFree(at - gapBefore - 1, room)) {
      gapBefore++;
    }
    int gapAfter = 0;
    while (gapAfter < length && at + gapAfter < last && isFree(at + gapAfter, room)) {
      gapAfter++;
    }
    // How far before the place it starts: as little as its own gap needs, or shared with others'.
    int back = length - gapAfter;
    if (back > gapBefore) {
      int most = free(at - 1, -1, first - 1, room, back);
      int least = Math.min(most, Math.max(gapBefore, length - free(at, 1, last, room, length)));
      back = least + random.nextInt(most - least + 1);
    }
    int start = allowedFrom(run, at - back, room, 1);
    return start != NONE && push(run, start, room, at);
  }

  /**
   * Puts a run that is off the board at this start. Those in its way go earlier if they start
   * before {@code divide}, and later otherwise.
   */
  boolean push(int run, int start, int room, int divide) {
    int end = start + runs.lengthAt(run, start, room);
    return end > start
        && pushEarlier(start, Math.min(end, divide), room, divide)
        && pushLater(end, start, room)
        && board.tryPut(run, start, room);
  }

  /** Clears the slots from {@code from} up to {@code limit}. */
  private boolean pushLater(int limit, int from, int room) {
    int next = limit;
    int count = lift(from, limit, 1, room, Integer.MAX_VALUE, 0);
    for (int i = 0; i < count; i++) {
      int start = allowedFrom(queue[i], next, room, 1);
      if (start == NONE || i == MOST_PUSHED) {
        return false;
      }
      int end = start + runs.lengthAt(queue[i], start, room);
      count = lift(next, end, 1, room, Integer.MAX_VALUE, count);
      board.tryPut(queue[i], start, room);
      next = end;
    }
    return true;
  }

  /** Clears the slots from {@code limit} up to {@code to} of runs that start before the divide. */
  private boolean pushEarlier(int limit, int to, int room, int divide) {
    int next = limit;
    int count = to > limit ? lift(to - 1, limit - 1, -1, room, divide, 0) : 0;
    for (int i = 0; i < count; i++) {
      int start = allowedFrom(queue[i], next - runs.shortest(queue[i]), room, -1);
      while (start != NONE && start + runs.lengthAt(queue[i], start, room) > next) {
        start = allowedFrom(queue[i], start - 1, room, -1);
      }
      if (start == NONE || i == MOST_PUSHED) {
        return false;
      }
      count = lift(next - 1, start - 1, -1, room, divide, count);
      board.tryPut(queue[i], start, room);
      next = start;
    }
    return true;
  }

  /** Queues and lifts the runs met on the way that start before the divide. Returns the count. */
  private int lift(int from, int to, int direction, int room, int divide, int queued) {
    int count = queued;
    for (int slot = from; slot != to; slot += direction) {
      int run = board.runAt(slot, room);
      if (run != NONE && board.start(run) < divide) {
        queue[count++] = run;
        board.lift(run);
      }
    }
    return count;
  }

  /** The nearest start in this direction that the run may take in the room, or {@code NONE}. */
  int allowedFrom(int run, int from, int room, int direction) {
    for (int skipped = 0; skipped <= MOST_SKIPPED; skipped++) {
      if (runs.lengthAt(run, from + direction * skipped, room) > 0) {
        return from + direction * skipped;
      }
    }
    return NONE;
  }

  /** Counts the free places on the way, up to as many as are wanted. */
  private int free(int from, int direction, int to, int room, int wanted) {
    int free = 0;
    for (int slot = from;
        free < wanted && (to - slot) * direction > 0 && grid.has(slot, room);
        slot += direction) {
      free += board.talkAt(slot, room) == NONE ? 1 : 0;
    }
    return free;
  }

  private boolean isFree(int slot, int room) {
    return grid.has(slot, room) && board.talkAt(slot, room) == NONE;
  }
}

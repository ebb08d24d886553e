package org.slotwise.internal.methods.search;

import static org.slotwise.internal.input.rules.Assignment.NONE;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.slotwise.internal.input.problem.Grid;

/**
 * Drafts the moves that free start times call for, where a talk seldom fits the gap that another
 * leaves. As with {@link Moves}, a failed draft is left for the caller to roll back.
 */
final class Shifts {
  private static final int LONGEST_SLIDE = 3;
  private static final int LONGEST_ROW = 3;
  private static final long WORK_PER_DRAFT = 200;
  private static final long WORK_PER_TALK = 100;
  private static final long WORK_PER_PLACE = 15;

  /** A family's runs in one room and block, in order, and where they were. */
  private record Row(List<Integer> runs, int start, int room) {}

  private final Board board;
  private final Runs runs;
  private final Grid grid;
  private final SplittableRandom random;
  private final Pusher pusher;
  private final Cohorts cohorts;
  private final long workPerTalk;
  private long work;

  Shifts(Board board, SplittableRandom random) {
    this.board = board;
    this.random = random;
    runs = board.runs;
    grid = board.problem.grid();
    pusher = new Pusher(board, random);
    cohorts = new Cohorts(board.problem, runs);
    workPerTalk =
        WORK_PER_TALK
            + Math.round(
                WORK_PER_PLACE
                    * IntStream.range(0, runs.count()).map(runs::shortest).average().orElse(0));
  }

  /** Drafts a random move of this run. */
  boolean draft(int run) {
    boolean drafted = draftAny(run);
    work += WORK_PER_DRAFT + workPerTalk * board.touchedCount();
    return drafted;
  }

  /** About the nanoseconds that all drafts and their undoing have cost, counted and not timed. */
  long work() {
    return work;
  }

  private boolean draftAny(int run) {
    if (board.start(run) == NONE) {
      return random.nextBoolean() ? insert(run) : swap(run, random.nextInt(runs.count()));
    }
    int kind = random.nextInt(32);
    if (cohorts.family(run).length > 1 && random.nextInt(4) > 0) {
      return kind < 8
          ? swap(run, relative(run))
          : kind < 16
              ? join(run, relative(run))
              : kind < 24 ? slide(run) : kind < 26 ? closeGap(run) : moveFamily(run);
    }
    if (kind < 16) {
      return swap(run, random.nextInt(runs.count()));
    }
    if (kind < 22) {
      return insert(run);
    }
    return kind < 27
        ? slide(run)
        : kind < 28 ? closeGap(run) : kind < 29 ? slideTogether(run) : swapRows(run);
  }

  private int relative(int run) {
    int[] family = cohorts.family(run);
    return family[random.nextInt(family.length)];
  }

  private boolean insert(int run) {
    int place = random.nextInt(board.placeCount());
    return insert(run, board.slotOfPlace[place], board.roomOfPlace[place]);
  }

  private boolean join(int run, int other) {
    return run != other
        && board.start(other) != NONE
        && insert(run, board.start(other), board.room(other));
  }

  private boolean insert(int run, int slot, int room) {
    if (!mayGoNear(run, slot, room)) {
      return false;
    }
    board.lift(run);
    return pusher.squeeze(run, slot, room);
  }

  /** Spares the drafts that a talk's own rules would end. */
  private boolean mayGoNear(int run, int slot, int room) {
    return slot == NONE
        || pusher.allowedFrom(run, slot, room, -1) != NONE
        || pusher.allowedFrom(run, slot, room, 1) != NONE
        || runs.lengthAt(run, slot - runs.shortest(run), room) > 0;
  }

  /** One of the two may be left out. */
  private boolean swap(int run, int other) {
    int start = board.start(run);
    int room = board.room(run);
    int otherStart = board.start(other);
    int otherRoom = board.room(other);
    if (start == otherStart && room == otherRoom) {
      return false;
    }
    if (!mayGoNear(run, otherStart, otherRoom) || !mayGoNear(other, start, room)) {
      return false;
    }
    // A shorter run may keep either edge of the gap.
    int spare = random.nextBoolean() ? 0 : runs.shortest(run) - runs.shortest(other);
    board.lift(run);
    board.lift(other);
    return putBack(run, otherStart, otherRoom, -spare) && putBack(other, start, room, spare);
  }

  private boolean putBack(int run, int start, int room, int spare) {
    return start == NONE
        || (spare > 0 && board.tryPut(run, start + spare, room))
        || board.tryPut(run, start, room)
        || pusher.squeeze(run, start, room);
  }

  private boolean slide(int run) {
    int direction = random.nextBoolean() ? 1 : -1;
    return slide(run, direction * (1 + random.nextInt(1 + random.nextInt(LONGEST_SLIDE))));
  }

  private boolean slide(int run, int by) {
    int old = board.start(run);
    int room = board.room(run);
    int start = pusher.allowedFrom(run, old + by, room, Integer.signum(by));
    board.lift(run);
    return start != NONE && pusher.push(run, start, room, old);
  }

  /** Slides the runs of all rooms that start within a few slots of this one. */
  private boolean slideTogether(int run) {
    int by = random.nextBoolean() ? 1 : -1;
    int from = board.start(run);
    int to = Math.min(grid.blockEnd(from), from + 1 + random.nextInt(3 * runs.shortest(run)));
    for (int room = 0; room < grid.roomCount(); room++) {
      List<Integer> row = startingIn(from, to, room);
      if (!row.isEmpty() && !shift(row, by)) {
        return false;
      }
    }
    return true;
  }

  private boolean shift(List<Integer> row, int by) {
    for (int i = 0; i < row.size(); i++) {
      int run = row.get(by < 0 ? i : row.size() - 1 - i);
      if (!slide(run, by)) {
        return false;
      }
    }
    return true;
  }

  /** Draws the run up to the one before it, and with it some or all that follow in its block. */
  private boolean closeGap(int run) {
    int old = board.start(run);
    int room = board.room(run);
    int next = old;
    while (next > grid.blockStart(old) && board.talkAt(next - 1, room) == NONE) {
      next--;
    }
    int end = grid.blockEnd(old);
    boolean moved = false;
    for (int drawn :
        startingIn(old, random.nextBoolean() ? end : old + 1 + random.nextInt(end - old), room)) {
      int was = board.start(drawn);
      board.lift(drawn);
      while (!board.tryPut(drawn, next, room)) {
        next++;
      }
      if (next == was) {
        break;
      }
      moved = true;
      next = board.end(drawn);
    }
    return moved;
  }

  /** Trades a few neighbours for a few others, which evens out lengths in full rooms. */
  private boolean swapRows(int run) {
    int other = random.nextInt(runs.count());
    return board.start(other) != NONE && trade(liftRow(run), other, this::liftRow);
  }

  private Row liftRow(int run) {
    List<Integer> all =
        startingIn(board.start(run), grid.blockEnd(board.start(run)), board.room(run));
    return lift(all.subList(0, Math.min(all.size(), 1 + random.nextInt(LONGEST_ROW))));
  }

  /** Sends the run's family in its session to a relative or any place, or trades it for another. */
  private boolean moveFamily(int run) {
    int other = random.nextInt(4) == 0 ? relative(run) : random.nextInt(runs.count());
    boolean related = cohorts.family(other) == cohorts.family(run);
    Row row = liftFamily(run);
    if (!related && random.nextBoolean()) {
      return trade(row, other, this::liftFamily);
    }
    if (related) {
      return board.start(other) != NONE && put(row, board.start(other), board.room(other));
    }
    int place = random.nextInt(board.placeCount());
    return put(row, board.slotOfPlace[place], board.roomOfPlace[place]);
  }

  private Row liftFamily(int run) {
    int start = board.start(run);
    List<Integer> row = startingIn(grid.blockStart(start), grid.blockEnd(start), board.room(run));
    row.removeIf(other -> other != run && cohorts.family(other) != cohorts.family(run));
    return lift(row);
  }

  private Row lift(List<Integer> row) {
    var lifted = new Row(row, board.start(row.get(0)), board.room(row.get(0)));
    row.forEach(board::lift);
    return lifted;
  }

  private boolean trade(Row row, int other, IntFunction<Row> lifter) {
    if (board.start(other) == NONE) {
      return false;
    }
    Row theirs = lifter.apply(other);
    return put(row, theirs.start, theirs.room) && put(theirs, row.start, row.room);
  }

  private boolean put(Row row, int slot, int room) {
    int next = slot;
    for (int run : row.runs) {
      if (!board.tryPut(run, next, room)
          && !pusher.squeeze(run, Math.min(next, grid.blockEnd(slot) - 1), room)) {
        return false;
      }
      next = board.end(run);
    }
    return true;
  }

  private List<Integer> startingIn(int from, int to, int room) {
    var found = new ArrayList<Integer>();
    for (int slot = from; slot < to; slot++) {
      int run = board.runAt(slot, room);
      if (run != NONE && board.start(run) == slot) {
        found.add(run);
      }
    }
    return found;
  }
}

package org.slotwise.internal.methods.search;

import static org.slotwise.internal.input.rules.Assignment.NONE;

import java.util.SplittableRandom;
import org.slotwise.internal.input.problem.Grid;

/**
 * Drafts moves on a board. Each method returns false if it found none, and then leaves the board
 * for the caller to roll back.
 */
final class Moves {
  private static final int RANDOM_PLACES_TRIED = 6;

  private final Board board;
  private final Runs runs;
  private final Grid grid;
  private final SplittableRandom random;

  // The runs that a move has lifted, and where each should go.
  private final int[] lifted;
  private final int[] wantedStart;
  private final int[] wantedRoom;
  private int liftedCount;

  Moves(Board board, SplittableRandom random) {
    this.board = board;
    this.random = random;
    runs = board.runs;
    grid = board.problem.grid();
    lifted = new int[runs.count()];
    wantedStart = new int[runs.count()];
    wantedRoom = new int[runs.count()];
  }

  /** Trades the places of two single talks, one of which may be left out. */
  boolean swap(int run, int other) {
    int start = board.start(run);
    int room = board.room(run);
    int otherStart = board.start(other);
    int otherRoom = board.room(other);
    if (!runs.isSingle(other) || !mayStart(run, otherStart) || !mayStart(other, start)) {
      return false;
    }
    board.lift(run);
    board.lift(other);
    return (otherStart == NONE || board.putInAnyRoom(run, otherStart, otherRoom))
        && (start == NONE || board.putInAnyRoom(other, start, room));
  }

  private boolean mayStart(int run, int start) {
    return start == NONE || board.problem.rules().allowsStart(runs.talks(run)[0], start);
  }

  /**
   * Starts a run at a place. The runs in its way go where it was, or else to any free place, or are
   * left out.
   */
  boolean relocate(int run, int place) {
    int start = board.slotOfPlace[place];
    int room = board.roomOfPlace[place];
    int oldStart = board.start(run);
    int oldEnd = board.end(run);
    int oldRoom = board.room(run);
    int length = runs.lengthAt(run, start, room);
    if (length == 0 || (start == oldStart && room == oldRoom)) {
      return false;
    }
    board.lift(run);
    liftedCount = 0;
    liftWindow(start, length, room, oldStart - start, oldRoom);
    if (runs.hasTalkThatRunsAlone(run) && start != oldStart) {
      for (int beside = 0; beside < grid.roomCount(); beside++) {
        liftWindow(start, length, beside, oldStart - start, beside);
      }
    }
    board.tryPut(run, start, room);
    for (int i = 0; i < liftedCount; i++) {
      if (oldStart == NONE
          || !putNear(lifted[i], wantedStart[i], wantedRoom[i], oldStart, oldEnd)) {
        putAnywhere(lifted[i]);
      }
    }
    return true;
  }

  boolean leaveOut(int run) {
    boolean wasPlaced = board.start(run) != NONE;
    board.lift(run);
    return wasPlaced;
  }

  /** Trades what two rooms hold, from a random place on for some slots of its block. */
  boolean swapRooms() {
    int place = random.nextInt(board.placeCount());
    int start = board.slotOfPlace[place];
    int[] rooms = grid.rooms(start);
    int length = random.nextBoolean() ? 1 : 1 + random.nextInt(grid.blockEnd(start) - start);
    return swapWindows(
        start, board.roomOfPlace[place], start, rooms[random.nextInt(rooms.length)], length);
  }

  /** Trades two stretches of consecutive places, anywhere in the grid. */
  boolean swapStretches() {
    int place = random.nextInt(board.placeCount());
    int other = random.nextInt(board.placeCount());
    int start = board.slotOfPlace[place];
    int otherStart = board.slotOfPlace[other];
    int length = 1 + random.nextInt(roomInBlocks(start, otherStart));
    return swapWindows(
        start, board.roomOfPlace[place], otherStart, board.roomOfPlace[other], length);
  }

  /** Trades two sessions of different blocks, from their starts for as long as both last. */
  boolean swapSessions() {
    int place = random.nextInt(board.placeCount());
    int other = random.nextInt(board.placeCount());
    int start = grid.blockStart(board.slotOfPlace[place]);
    int otherStart = grid.blockStart(board.slotOfPlace[other]);
    int room = board.roomOfPlace[place];
    int otherRoom = board.roomOfPlace[other];
    int length = 0;
    while (length < roomInBlocks(start, otherStart)
        && grid.has(start + length, room)
        && grid.has(otherStart + length, otherRoom)) {
      length++;
    }
    return start != otherStart && swapWindows(start, room, otherStart, otherRoom, length);
  }

  /** Trades all talks of two slots, or of two stretches of slots. */
  boolean swapSlots() {
    int start = random.nextInt(grid.slotCount());
    int otherStart = random.nextInt(grid.slotCount());
    if (start == otherStart) {
      return false;
    }
    int most = Math.min(roomInBlocks(start, otherStart), Math.abs(start - otherStart));
    int length = random.nextBoolean() ? 1 : 1 + random.nextInt(most);
    // Turning the rooms of one side lets it line up with its new neighbours.
    int rooms = grid.roomCount();
    int turn = random.nextBoolean() ? 0 : random.nextInt(rooms);
    liftedCount = 0;
    for (int room = 0; room < rooms; room++) {
      liftWindow(start, length, room, otherStart - start, (room + turn) % rooms);
      liftWindow(otherStart, length, room, start - otherStart, room);
    }
    return putLiftedBack();
  }

  private int roomInBlocks(int start, int otherStart) {
    return Math.min(grid.blockEnd(start) - start, grid.blockEnd(otherStart) - otherStart);
  }

  private boolean swapWindows(int start, int room, int otherStart, int otherRoom, int length) {
    if (room == otherRoom && Math.abs(start - otherStart) < length) {
      return false;
    }
    liftedCount = 0;
    liftWindow(start, length, room, otherStart - start, otherRoom);
    liftWindow(otherStart, length, otherRoom, start - otherStart, room);
    return putLiftedBack();
  }

  private void liftWindow(int start, int length, int room, int shift, int toRoom) {
    board.liftAll(
        start,
        length,
        room,
        run -> {
          lifted[liftedCount] = run;
          wantedStart[liftedCount] = board.start(run) + shift;
          wantedRoom[liftedCount++] = toRoom;
        });
  }

  private boolean putLiftedBack() {
    for (int i = 0; i < liftedCount; i++) {
      board.tryPut(lifted[i], wantedStart[i], wantedRoom[i]);
    }
    for (int i = 0; i < liftedCount; i++) {
      if (board.start(lifted[i]) == NONE
          && !board.putInAnyRoom(lifted[i], wantedStart[i], wantedRoom[i])) {
        return false;
      }
    }
    return liftedCount > 0;
  }

  private boolean putNear(int run, int start, int room, int freedStart, int freedEnd) {
    if (random.nextInt(4) > 0 && board.tryPut(run, start, room)) {
      return true;
    }
    int width = freedEnd - freedStart + 1;
    int first = random.nextInt(width);
    for (int i = 0; i < width; i++) {
      if (board.tryPut(run, freedStart - 1 + (first + i) % width, room)) {
        return true;
      }
    }
    return board.putInAnyRoom(run, start, room);
  }

  private void putAnywhere(int run) {
    for (int i = 0; i < RANDOM_PLACES_TRIED && board.start(run) == NONE; i++) {
      int place = random.nextInt(board.placeCount());
      board.tryPut(run, board.slotOfPlace[place], board.roomOfPlace[place]);
    }
  }
}

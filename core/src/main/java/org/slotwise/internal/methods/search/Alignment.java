package org.slotwise.internal.methods.search;

import static org.slotwise.internal.input.rules.Assignment.NONE;

import org.slotwise.internal.input.problem.Grid;
import org.slotwise.internal.methods.objective.Tracker;

/**
 * Lines up a slot's rooms with the rest of its block, as part of a drafted move.
 *
 * <p>A slot that has just moved nearly always sits badly with its new neighbours, and would be
 * refused for that alone. Swapping pairs of rooms while the affinities rise gives it a fair chance.
 */
final class Alignment {
  /** The work grows with the square of the rooms, and past this is not repaid. */
  private static final int MAX_ROOMS = 16;

  private final Board board;
  private final Grid grid;

  /** For each talk of the slot and each room: its affinity with that room's talks in the block. */
  private final double[][] fit = new double[MAX_ROOMS][MAX_ROOMS];

  Alignment(Board board) {
    this.board = board;
    grid = board.problem.grid();
  }

  void align(int slot, Tracker cost) {
    int[] rooms = grid.rooms(slot);
    if (rooms.length > MAX_ROOMS) {
      return;
    }
    for (int from = 0; from < rooms.length; from++) {
      int talk = board.talkAt(slot, rooms[from]);
      for (int to = 0; to < rooms.length; to++) {
        fit[from][to] = talk == NONE ? 0 : fit(talk, slot, rooms[to], cost);
      }
    }
    for (boolean improved = true; improved; ) {
      improved = false;
      for (int i = 1; i < rooms.length; i++) {
        for (int j = 0; j < i; j++) {
          if (fit[i][j] + fit[j][i] > fit[i][i] + fit[j][j] && trade(slot, rooms[i], rooms[j])) {
            double[] row = fit[i];
            fit[i] = fit[j];
            fit[j] = row;
            improved = true;
          }
        }
      }
    }
  }

  private double fit(int talk, int slot, int room, Tracker cost) {
    double sum = 0;
    int end = Math.min(grid.blockEnd(slot), slot + 3);
    for (int near = Math.max(grid.blockStart(slot), slot - 2); near < end; near++) {
      int other = board.talkAt(near, room);
      if (near != slot && other != NONE) {
        sum += cost.affinity(talk, other) / Math.abs(near - slot);
      }
    }
    return sum;
  }

  private boolean trade(int slot, int room, int otherRoom) {
    int run = board.runAt(slot, room);
    int other = board.runAt(slot, otherRoom);
    if (!mayTake(run, slot, otherRoom) || !mayTake(other, slot, room)) {
      return false;
    }
    if (run != NONE) {
      board.lift(run);
    }
    if (other != NONE) {
      board.lift(other);
      board.tryPut(other, slot, room);
    }
    return run == NONE || board.tryPut(run, slot, otherRoom);
  }

  private boolean mayTake(int run, int slot, int room) {
    return run == NONE || (board.runs.isSingle(run) && board.runs.lengthAt(run, slot, room) > 0);
  }
}

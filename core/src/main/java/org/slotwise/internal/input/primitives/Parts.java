package org.slotwise.internal.input.primitives;

import org.slotwise.internal.input.problem.Grid;

/** The ways of cutting the grid into parts, which are numbered from 0. */
public enum Parts {
  DAYS,
  BLOCKS,
  ROOMS,
  /** One room in one block. */
  SESSIONS;

  public int of(Grid grid, int start, int room) {
    return switch (this) {
      case DAYS -> grid.day(start);
      case BLOCKS -> grid.block(start);
      case ROOMS -> room;
      case SESSIONS -> grid.block(start) * grid.roomCount() + room;
    };
  }

  public int count(Grid grid) {
    return of(grid, grid.slotCount() - 1, grid.roomCount() - 1) + 1;
  }

  /** Sessions are grouped by block. Other parts form one group. */
  public int group(Grid grid, int part) {
    return this == SESSIONS ? part / grid.roomCount() : 0;
  }

  public boolean mindsRooms() {
    return this == ROOMS || this == SESSIONS;
  }
}

package org.slotwise.internal.reports.explain;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.slotwise.internal.input.problem.Grid;
import org.slotwise.internal.input.rules.Assignment;

/**
 * Has one session trade places with another, which may be empty. Talks keep their order, and their
 * pauses too if all then fit. Otherwise they close up, and those that still do not fit are left
 * out.
 */
final class SessionSwap {
  /** One room in one block, from the first slot in which it is open. */
  private record Venue(int first, int room) {}

  private final Standing board;
  private final Grid grid;

  private SessionSwap(Standing board) {
    this.board = board;
    grid = board.problem().grid();
  }

  /** One for each other session, by block and room. None if the talk is left out. */
  static List<Move> all(Standing board, int talk) {
    return board.current().runs(talk) ? new SessionSwap(board).from(talk) : List.of();
  }

  private List<Move> from(int talk) {
    int start = board.current().start(talk);
    int ownRoom = board.current().room(talk);
    Venue own = venue(grid.blockStart(start), ownRoom).orElse(new Venue(start, ownRoom));
    List<Integer> movers = talksOf(own);
    var moves = new ArrayList<Move>();
    for (int block = 0; block < grid.slotCount(); block = grid.blockEnd(block)) {
      for (int room = 0; room < grid.roomCount(); room++) {
        venue(block, room)
            .filter(other -> !other.equals(own))
            .ifPresent(other -> moves.add(swap(talk, movers, own, other)));
      }
    }
    return moves;
  }

  private Optional<Venue> venue(int blockStart, int room) {
    return IntStream.range(blockStart, grid.blockEnd(blockStart))
        .filter(
            slot ->
                grid.isStepped()
                    ? grid.closeSecond(slot, room) > grid.startSecond(slot)
                    : grid.has(slot, room))
        .mapToObj(slot -> new Venue(slot, room))
        .findFirst();
  }

  private List<Integer> talksOf(Venue venue) {
    Assignment current = board.current();
    return IntStream.range(0, current.talkCount())
        .filter(
            talk ->
                current.room(talk) == venue.room
                    && grid.block(current.start(talk)) == grid.block(venue.first))
        .boxed()
        .sorted(Comparator.comparingInt(current::start))
        .toList();
  }

  private Move swap(int talk, List<Integer> movers, Venue own, Venue other) {
    List<Integer> displaced = talksOf(other);
    var draft = new Reshuffle(board.problem(), board.current());
    draft.lift(movers);
    draft.lift(displaced);
    if (!carry(draft, movers, own, other, true)) {
      carry(draft, movers, own, other, false);
    }
    if (!carry(draft, displaced, other, own, true)) {
      carry(draft, displaced, other, own, false);
    }
    return new Move(
        board,
        talk,
        draft,
        movers.size(),
        Optional.of(new Move.Target(other.first, other.room, true)),
        List.of());
  }

  /** Returns whether all the talks fit. */
  private boolean carry(
      Reshuffle draft, List<Integer> talks, Venue from, Venue to, boolean keepsPauses) {
    boolean allFit = true;
    int next = to.first;
    for (int talk : talks) {
      int start =
          keepsPauses ? Math.max(next, shifted(board.current().start(talk), from, to)) : next;
      while (start < grid.blockEnd(to.first) && !draft.layOut(List.of(talk), start, to.room)) {
        start++;
      }
      allFit &= draft.after().runs(talk);
      next = Math.max(next, draft.after().end(talk));
    }
    if (keepsPauses && !allFit) {
      talks.forEach(draft.after()::leaveOut);
    }
    return allFit;
  }

  private int shifted(int slot, Venue from, Venue to) {
    return grid.isStepped()
        ? grid.slotsBefore(
            grid.startSecond(slot) - grid.startSecond(from.first) + grid.startSecond(to.first))
        : slot - from.first + to.first;
  }
}

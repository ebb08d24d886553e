package org.slotwise.internal.reports.explain;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.slotwise.internal.input.problem.Grid;
import org.slotwise.internal.input.problem.Problem;
import org.slotwise.internal.input.rules.Assignment;
import org.slotwise.internal.input.rules.Wording;
import org.slotwise.internal.reports.check.Finding;
import org.slotwise.model.Talk;
import org.slotwise.result.Violation;

/**
 * Takes one talk, with its group, to another place or out of the program. The talks in its way take
 * the places that it frees, or are left out if they do not fit there.
 */
final class Relocation {
  private final Standing board;
  private final Problem problem;
  private final int talk;
  private final Reshuffle draft;
  private final Assignment after;

  private Relocation(Standing board, int talk) {
    this.board = board;
    this.talk = talk;
    problem = board.problem();
    draft = new Reshuffle(problem, board.current());
    after = draft.after();
  }

  static Move out(Standing board, int talk) {
    var draft = new Reshuffle(board.problem(), board.current());
    draft.lift(board.groupOf(talk));
    return new Move(board, talk, draft, draft.changed().size(), Optional.empty(), List.of());
  }

  static Move to(Standing board, int talk, int slot, int room) {
    return new Relocation(board, talk).arrive(slot, room);
  }

  private Move arrive(int slot, int room) {
    List<Integer> movers = board.groupOf(talk);
    List<Violation> misfit = List.of();
    if (movers.size() > 1 && groupArrives(movers, slot, room)) {
      draft.changed().addAll(movers);
    } else {
      // With no room for the group the talk goes by itself, and the group's rule reports it.
      Assignment before = board.current();
      movers.forEach(t -> after.place(t, before.start(t), before.length(t), before.room(t)));
      movers = List.of(talk);
      draft.lift(movers);
      if (!draft.layOut(movers, slot, room)) {
        after.place(
            talk, slot, problem.grid().isStepped() ? problem.lengths().held(talk, slot) : 1, room);
        misfit = List.of(misfit(slot, room));
      }
    }
    var freed = movers.size() > 1 ? board.intactGroupOf(talk) : movers;
    for (List<Integer> run : liftTalksInTheWay(movers, room)) {
      settle(run, freed);
    }
    return new Move(
        board, talk, draft, movers.size(), Optional.of(new Move.Target(slot, room, false)), misfit);
  }

  private boolean groupArrives(List<Integer> group, int slot, int room) {
    for (int start = slot; start >= problem.grid().blockStart(slot); start--) {
      if (draft.layOut(group, start, room) && after.start(talk) <= slot) {
        return after.start(talk) == slot;
      }
    }
    return false;
  }

  private Violation misfit(int slot, int room) {
    Talk own = problem.talk(talk);
    Grid grid = problem.grid();
    String fault;
    if (grid.isStepped()
        ? grid.closeSecond(slot, room) < grid.startSecond(slot)
        : !grid.has(slot, room)) {
      fault =
          "cannot start %s: that room is closed then%s"
              .formatted(
                  board.at(slot, room), grid.isStepped() ? ", or the time is not on its step" : "");
    } else {
      fault =
          "lasts %s minutes, which is more than is left of the block in that room"
              .formatted(problem.lengths().seconds(talk) / 60);
    }
    return new Finding(
        "Talk %s %s.".formatted(Wording.talk(problem.conference(), talk), fault),
        own.source(),
        own.id());
  }

  private List<List<Integer>> liftTalksInTheWay(List<Integer> movers, int room) {
    var runs = new ArrayList<List<Integer>>();
    for (int mover : movers) {
      for (int slot = after.start(mover); slot < after.end(mover); slot++) {
        for (int other : board.lineup().occupants(slot, room)) {
          if (!draft.changed().contains(other)) {
            var run =
                board.groupOf(talk).contains(other) ? List.of(other) : board.intactGroupOf(other);
            draft.lift(run);
            runs.add(run);
          }
        }
      }
    }
    return runs;
  }

  /** Tries the talk's old room, from the first freed slot on and then ever earlier. */
  private void settle(List<Integer> run, List<Integer> freed) {
    Assignment before = board.current();
    if (!before.runs(talk)) {
      return;
    }
    int from = before.start(freed.get(0));
    int to = before.end(freed.get(freed.size() - 1));
    int reach = 0;
    for (int member : run) {
      reach += problem.lengths().longest(member);
    }
    int earliest = Math.max(problem.grid().blockStart(from), from - reach);
    for (int tried = 0; tried < to - earliest; tried++) {
      int start = from + tried < to ? from + tried : to - 1 - tried;
      if (draft.layOut(run, start, before.room(talk))
          && after.end(run.get(run.size() - 1)) > from
          && hasPlacesToItself(run)) {
        return;
      }
    }
    run.forEach(after::leaveOut);
  }

  private boolean hasPlacesToItself(List<Integer> run) {
    for (int own : run) {
      int room = after.room(own);
      for (int other : draft.changed()) {
        if (after.room(other) == room && after.overlap(own, other)) {
          return false;
        }
      }
      for (int slot = after.start(own); slot < after.end(own); slot++) {
        if (!draft.changed().containsAll(board.lineup().occupants(slot, room))) {
          return false;
        }
      }
    }
    return true;
  }
}

package org.slotwise.internal.reports.explain;

import java.util.ArrayList;
import java.util.List;
import org.slotwise.internal.input.problem.Problem;
import org.slotwise.internal.input.rules.Assignment;
import org.slotwise.internal.methods.objective.Draft;

/** A program while some of its talks are given other places. */
final class Reshuffle implements Draft {
  private final Problem problem;
  private final Assignment before;
  private final Assignment after;
  private final List<Integer> changed = new ArrayList<>();

  Reshuffle(Problem problem, Assignment before) {
    this.problem = problem;
    this.before = before;
    after = before.copy();
  }

  /** Takes the talks out of the program, so that they can be laid out anew. */
  void lift(List<Integer> talks) {
    changed.addAll(talks);
    talks.forEach(after::leaveOut);
  }

  /** Places lifted talks back to back. Leaves them all out if the block or the room ends first. */
  boolean layOut(List<Integer> run, int start, int room) {
    int next = start;
    for (int talk : run) {
      if (next >= problem.grid().blockEnd(start) || !fits(problem, talk, next, room)) {
        run.forEach(after::leaveOut);
        return false;
      }
      after.place(talk, next, problem.lengths().at(talk, next), room);
      next = after.end(talk);
    }
    return true;
  }

  static boolean fits(Problem problem, int talk, int start, int room) {
    boolean fits = problem.lengths().fits(talk, start, room);
    // Under a step the room's hours have been asked already.
    for (int slot = start;
        fits && !problem.grid().isStepped() && slot < start + problem.lengths().at(talk, start);
        slot++) {
      fits = problem.grid().has(slot, room);
    }
    return fits;
  }

  /** In the order of lifting. */
  List<Integer> changed() {
    return changed;
  }

  @Override
  public Assignment before() {
    return before;
  }

  @Override
  public Assignment after() {
    return after;
  }

  @Override
  public int touchedCount() {
    return changed.size();
  }

  @Override
  public int touched(int index) {
    return changed.get(index);
  }
}

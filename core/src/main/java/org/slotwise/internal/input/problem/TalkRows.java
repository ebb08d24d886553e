package org.slotwise.internal.input.problem;

import static org.slotwise.internal.input.rules.Assignment.NONE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import org.slotwise.internal.input.rules.Assignment;
import org.slotwise.model.Placement;
import org.slotwise.model.Program;

/** Converts a program to indices and back. A talk has a row for each slot, or one under a step. */
final class TalkRows {
  private TalkRows() {}

  /** By slot, then by room. */
  static Program program(Problem problem, Assignment assignment) {
    var rows = new ArrayList<Placement>();
    int[][] talks = assignment.bySlot(problem.slotCount());
    problem
        .everySlot()
        .forEach(
            slot ->
                Arrays.stream(talks[slot])
                    .filter(talk -> !problem.grid().isStepped() || assignment.start(talk) == slot)
                    .boxed()
                    .sorted(Comparator.comparingInt(assignment::room))
                    .forEach(
                        talk -> rows.add(problem.placement(talk, slot, assignment.room(talk)))));
    return Program.of(rows);
  }

  /**
   * Skips rows that name anything unknown. A talk runs from its earliest row: under a step for its
   * length, and otherwise for as long as its rows go on in that room.
   */
  static Assignment assignment(Problem problem, Program program) {
    Grid grid = problem.grid();
    var assignment = new Assignment(problem.talkCount());
    for (Placement row :
        program.placements().stream().sorted(Comparator.comparingInt(grid::slotOf)).toList()) {
      int talk = problem.conference().talkIndex(row.talk()).orElse(NONE);
      int room = problem.conference().roomIndex(row.room()).orElse(NONE);
      int slot = grid.slotOf(row);
      if (slot == NONE && grid.isStepped() && grid.clock().startOf(row).isPresent()) {
        throw new IllegalArgumentException("The grid was not cut for " + row);
      }
      if (talk == NONE || room == NONE || slot == NONE) {
        continue;
      }
      if (!assignment.runs(talk)) {
        assignment.place(
            talk, slot, grid.isStepped() ? problem.lengths().held(talk, slot) : 1, room);
      } else if (!grid.isStepped()
          && assignment.end(talk) == slot
          && assignment.room(talk) == room) {
        assignment.place(talk, assignment.start(talk), assignment.length(talk) + 1, room);
      }
    }
    return assignment;
  }
}

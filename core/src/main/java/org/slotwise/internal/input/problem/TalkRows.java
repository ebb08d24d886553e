package org.slotwise.internal.input.problem;

import java.util.Comparator;
import java.util.stream.IntStream;
import org.slotwise.internal.input.rules.Assignment;
import org.slotwise.model.Placement;
import org.slotwise.model.Program;

/**
 * Converts a program with free start times, which has one row for each talk, to indices and back.
 */
final class TalkRows {
  private TalkRows() {}

  /** By start, then by room. */
  static Program program(Problem problem, Assignment assignment) {
    return Program.of(
        IntStream.range(0, assignment.talkCount())
            .filter(assignment::runs)
            .boxed()
            .sorted(Comparator.comparingInt(assignment::start).thenComparingInt(assignment::room))
            .map(talk -> problem.placement(talk, assignment.start(talk), assignment.room(talk)))
            .toList());
  }

  /** Skips rows that name anything unknown. A talk with several rows takes its earliest. */
  static Assignment assignment(Problem problem, Program program) {
    var conference = problem.conference();
    var assignment = new Assignment(problem.talkCount());
    for (Placement row : program.placements()) {
      int talk = conference.talkIndex(row.talk()).orElse(Assignment.NONE);
      int room = conference.roomIndex(row.room()).orElse(Assignment.NONE);
      var second = problem.grid().clock().startOf(row);
      if (talk == Assignment.NONE || room == Assignment.NONE || second.isEmpty()) {
        continue;
      }
      int start = problem.grid().slotAt(second.getAsLong());
      if (start < 0) {
        throw new IllegalArgumentException("The grid was not cut for " + row);
      }
      if (!assignment.runs(talk) || start < assignment.start(talk)) {
        assignment.place(talk, start, problem.lengths().held(talk, start), room);
      }
    }
    return assignment;
  }
}

package org.slotwise.internal.reports.check;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.slotwise.internal.input.problem.Problem;
import org.slotwise.internal.input.rules.Assignment;
import org.slotwise.internal.input.rules.Constraint;
import org.slotwise.internal.input.rules.Wording;
import org.slotwise.model.Conference;
import org.slotwise.model.Program;
import org.slotwise.result.Violation;

/**
 * Judges any program, however malformed. It takes the grid and the definitions of the rules from
 * the problem, but counts from the attendees' own ballots, with none of the methods' code.
 */
public final class Checker {
  /** What a program is worth, and what is wrong with it. */
  public record Verdict(BigDecimal value, BigDecimal hops, List<Violation> violations) {}

  private Checker() {}

  public static Verdict check(Problem problem, Program program) {
    if (problem.grid().isStepped()) {
      var whole = new WholeRecount(problem, program);
      return new Verdict(whole.value(), whole.hops(), violations(problem, program));
    }
    var recount = Recount.of(problem.conference(), program);
    return new Verdict(recount.value(), recount.hops(), violations(problem, program));
  }

  /** The faults alone, which cost nothing per attendee. */
  public static List<Violation> violations(Problem problem, Program program) {
    var violations = new ArrayList<>(RowCheck.violations(problem, program));
    var assignment = problem.assignmentOf(program);
    for (Constraint constraint : problem.constraints()) {
      breach(problem.conference(), constraint, assignment).ifPresent(violations::add);
    }
    return List.copyOf(violations);
  }

  /** Says how the program breaks the constraint, if it does. */
  public static Optional<Violation> breach(
      Conference conference, Constraint constraint, Assignment program) {
    var offenders =
        constraint.offenders(program).mapToObj(talk -> whereIs(conference, program, talk)).toList();
    if (offenders.isEmpty()) {
      return Optional.empty();
    }
    var origin = constraint.origin();
    String message = "%s, but %s.".formatted(origin.statement(), Wording.list(offenders, "and"));
    return Optional.of(new Finding(message, origin.source()));
  }

  private static String whereIs(Conference conference, Assignment program, int talk) {
    String id = conference.talks().get(talk).id();
    return program.runs(talk)
        ? "\"%s\" is in slot %s (room %s)"
            .formatted(
                id,
                conference.slots().get(program.start(talk)),
                conference.rooms().get(program.room(talk)))
        : "\"%s\" is left out".formatted(id);
  }
}

package org.slotwise.internal.methods.solve;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.slotwise.internal.input.problem.Problem;
import org.slotwise.internal.input.problem.SimpleBound;
import org.slotwise.internal.methods.run.Incumbent;
import org.slotwise.internal.reports.check.Checker;
import org.slotwise.internal.reports.sessions.Sessions;
import org.slotwise.model.Placement;
import org.slotwise.model.Program;
import org.slotwise.model.Talk;
import org.slotwise.options.Aim;
import org.slotwise.options.Method;
import org.slotwise.result.Forecast;
import org.slotwise.result.Misfit;
import org.slotwise.result.PercentileReport;
import org.slotwise.result.Result;
import org.slotwise.result.Status;
import org.slotwise.result.TitledSession;
import org.slotwise.result.Violation;

/** The one way to a {@link Result}: through the checker. */
public final class Results {
  private record Checked(
      Status status,
      Optional<Method> method,
      String reason,
      Program program,
      BigDecimal value,
      BigDecimal bound,
      BigDecimal hops,
      List<String> unscheduled,
      List<Violation> violations,
      List<Violation> conflict,
      List<String> moved,
      List<String> changedRoom,
      List<String> speakersToTell,
      Optional<Aim> aim,
      Optional<BigDecimal> valueGivenUp,
      List<TitledSession> sessions,
      List<Misfit> misfits,
      Optional<Forecast> forecast,
      Optional<PercentileReport> percentile,
      List<String> warnings)
      implements Result {}

  private Results() {}

  /** Judges a program that came from outside. */
  public static Result ofCheck(Problem problem, Program program) {
    var outcome = new Outcome();
    outcome.warnings.addAll(InputWarnings.of(problem));
    var verdict = Checker.check(problem, program);
    var bound = problem.units().toDecimal(SimpleBound.of(problem));
    var status = verdict.violations().isEmpty() ? statusOf(verdict, bound) : Status.INVALID;
    return assemble(problem, status, program, verdict, bound, outcome);
  }

  static Result ofSolve(Problem problem, Incumbent incumbent, Outcome outcome) {
    var bound = problem.units().toDecimal(incumbent.bound());
    if (outcome.program == null) {
      var status = outcome.infeasible ? Status.INFEASIBLE : Status.UNKNOWN;
      var nothing = new Checker.Verdict(BigDecimal.ZERO, BigDecimal.ZERO, List.of());
      return assemble(problem, status, Program.of(List.of()), nothing, bound, outcome);
    }
    var program = problem.programOf(outcome.program);
    var verdict = Checker.check(problem, program);
    var claimed = problem.units().toDecimal(problem.valueOf(outcome.program));
    if (!verdict.violations().isEmpty()
        || verdict.value().compareTo(claimed) != 0
        || verdict.value().compareTo(bound) > 0) {
      throw new IllegalStateException(
          "The checker refuses a program said to be worth %s of at most %s: %s"
              .formatted(claimed, bound, verdict));
    }
    return assemble(problem, statusOf(verdict, bound), program, verdict, bound, outcome);
  }

  private static Status statusOf(Checker.Verdict verdict, BigDecimal bound) {
    return verdict.value().compareTo(bound) == 0 ? Status.OPTIMAL : Status.FEASIBLE;
  }

  private static Result assemble(
      Problem problem,
      Status status,
      Program program,
      Checker.Verdict verdict,
      BigDecimal bound,
      Outcome outcome) {
    var conference = problem.conference();
    var sessions = new Sessions(problem, program);
    var placed = program.placements().stream().map(Placement::talk).collect(Collectors.toSet());
    return new Checked(
        status,
        Optional.ofNullable(outcome.method),
        outcome.reason,
        program,
        verdict.value(),
        bound,
        verdict.hops(),
        conference.talks().stream().map(Talk::id).filter(id -> !placed.contains(id)).toList(),
        verdict.violations(),
        outcome.conflict,
        outcome.moved,
        outcome.changedRoom,
        outcome.speakersToTell,
        Optional.ofNullable(outcome.aim),
        Optional.ofNullable(outcome.valueGivenUp),
        new LazyList<>(sessions::list),
        new LazyList<>(sessions::misfits),
        Optional.ofNullable(outcome.forecast),
        Optional.ofNullable(outcome.percentile),
        List.copyOf(outcome.warnings));
  }
}

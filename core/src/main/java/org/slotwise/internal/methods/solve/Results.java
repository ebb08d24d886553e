package org.slotwise.internal.methods.solve;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.slotwise.internal.input.problem.Problem;
import org.slotwise.internal.methods.objective.Dashes;
import org.slotwise.internal.methods.objective.Objective;
import org.slotwise.internal.methods.objective.Term;
import org.slotwise.internal.methods.run.Incumbent;
import org.slotwise.internal.reports.check.Checker;
import org.slotwise.internal.reports.sessions.Sessions;
import org.slotwise.model.Millionths;
import org.slotwise.model.Placement;
import org.slotwise.model.Program;
import org.slotwise.model.Talk;
import org.slotwise.options.Aim;
import org.slotwise.options.Method;
import org.slotwise.result.BrokenRule;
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
      BigDecimal cost,
      List<BrokenRule> broken,
      Map<String, BigDecimal> terms,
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
    outcome.warnings.addAll(InputWarnings.of(problem, false));
    return assemble(
        problem, new Incumbent(problem), program, Checker.check(problem, program), outcome);
  }

  static Result ofSolve(Problem problem, Incumbent incumbent, Outcome outcome) {
    if (outcome.program == null) {
      var nothing = new Checker.Verdict(BigDecimal.ZERO, BigDecimal.ZERO, List.of(), List.of());
      return assemble(problem, incumbent, null, nothing, outcome);
    }
    var program = problem.programOf(outcome.program);
    var verdict = Checker.check(problem, program);
    var claimed = problem.units().toDecimal(problem.valueOf(outcome.program));
    var bound = problem.units().toDecimal(incumbent.bound());
    if (!verdict.violations().isEmpty()
        || verdict.value().compareTo(claimed) != 0
        || verdict.value().compareTo(bound) > 0) {
      throw new IllegalStateException(
          "The checker refuses a program said to be worth %s of at most %s: %s"
              .formatted(claimed, bound, verdict));
    }
    return assemble(problem, incumbent, program, verdict, outcome);
  }

  private static Status statusOf(Checker.Verdict verdict, Incumbent incumbent) {
    if (!verdict.violations().isEmpty()) {
      return Status.INVALID;
    }
    return verdict.value().subtract(verdict.cost()).compareTo(incumbent.netBound()) == 0
        ? Status.OPTIMAL
        : Status.FEASIBLE;
  }

  private static Map<String, BigDecimal> terms(
      Problem problem, Objective sought, Outcome outcome, Program program, BigDecimal value) {
    var objective = outcome.prediction == null ? sought : sought.with(outcome.prediction);
    var terms = new LinkedHashMap<>(Map.of("value", value));
    for (Term term : objective.terms()) {
      var amount =
          BigDecimal.valueOf(-term.recount(problem.assignmentOf(program)))
              .multiply(problem.units().toDecimal(1));
      terms.put(
          term.name(),
          Millionths.plain(amount.setScale(Millionths.DECIMALS, RoundingMode.HALF_UP)));
    }
    return Collections.unmodifiableMap(terms);
  }

  private static Result assemble(
      Problem problem,
      Incumbent incumbent,
      @Nullable Program found,
      Checker.Verdict verdict,
      Outcome outcome) {
    var conference = problem.conference();
    var program = found == null ? Program.of(List.of()) : found;
    var sessions = new Sessions(problem, program);
    Dashes.of(problem)
        .ifPresent(
            dashes -> outcome.warnings.addAll(dashes.warnings(problem.assignmentOf(program))));
    var placed = program.placements().stream().map(Placement::talk).collect(Collectors.toSet());
    return new Checked(
        found != null
            ? statusOf(verdict, incumbent)
            : outcome.infeasible ? Status.INFEASIBLE : Status.UNKNOWN,
        Optional.ofNullable(outcome.method),
        outcome.reason,
        program,
        verdict.value(),
        problem.units().toDecimal(incumbent.bound()),
        verdict.hops(),
        verdict.cost(),
        verdict.broken(),
        found == null
            ? Map.of()
            : terms(problem, incumbent.objective(), outcome, found, verdict.value()),
        conference.talks().stream().map(Talk::id).filter(id -> !placed.contains(id)).toList(),
        verdict.violations(),
        outcome.conflict,
        outcome.changes.moved(),
        outcome.changes.changedRoom(),
        outcome.changes.speakersToTell(),
        Optional.ofNullable(outcome.aim),
        Optional.ofNullable(outcome.valueGivenUp),
        new LazyList<>(sessions::list),
        new LazyList<>(sessions::misfits),
        Optional.ofNullable(outcome.forecast),
        Optional.ofNullable(outcome.percentile),
        List.copyOf(outcome.warnings));
  }
}

package org.slotwise.internal.methods.solve;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.Optional;
import org.slotwise.internal.input.problem.CoarseStep;
import org.slotwise.internal.input.problem.Misfits;
import org.slotwise.internal.input.problem.Problem;
import org.slotwise.internal.input.rules.Assignment;
import org.slotwise.internal.methods.arrange.Arranger;
import org.slotwise.internal.methods.conflict.Conflicts;
import org.slotwise.internal.methods.interest.Interest;
import org.slotwise.internal.methods.objective.Hops;
import org.slotwise.internal.methods.objective.Objective;
import org.slotwise.internal.methods.repair.Repair;
import org.slotwise.internal.methods.run.Budget;
import org.slotwise.internal.methods.run.Incumbent;
import org.slotwise.internal.methods.search.Annealer;
import org.slotwise.internal.methods.search.Placer;
import org.slotwise.internal.reports.forecast.Forecaster;
import org.slotwise.model.Conference;
import org.slotwise.model.InvalidInputException;
import org.slotwise.options.Aim;
import org.slotwise.options.Method;
import org.slotwise.options.Progress;
import org.slotwise.options.SolveOptions;
import org.slotwise.result.Result;

/** The steps of a solve, in order: search or repair, arrange, forecast, check. */
public final class Pipeline {
  // Shares of the time that is left when the step starts.
  private static final double FORECAST_SHARE = 0.3;
  private static final double ARRANGING_SHARE = 0.08;

  private record Snapshot(Duration elapsed, Optional<BigDecimal> value, BigDecimal bound)
      implements Progress {}

  private final long startNanos = System.nanoTime();
  private final Problem problem;
  private final SolveOptions options;
  private final Incumbent incumbent;
  private final Outcome outcome = new Outcome();
  private final boolean predicts;

  private Pipeline(Problem problem, SolveOptions options) {
    this.problem = problem;
    this.options = options;
    incumbent = new Incumbent(problem, objective(problem), this::reportProgress);
    reportProgress(incumbent);
    outcome.aim = options.aimFor(problem.conference());
    predicts = outcome.aim == Aim.EVERYONE && Interest.appliesTo(problem);
  }

  private void reportProgress(Incumbent now) {
    var elapsed = Duration.ofNanos(System.nanoTime() - startNanos);
    var value = now.chosen().map(best -> problem.units().toDecimal(best.value()));
    options
        .onProgress()
        .accept(new Snapshot(elapsed, value, problem.units().toDecimal(now.bound())));
  }

  private Objective objective(Problem of) {
    Objective rules = Objective.of(of);
    return options.hopCost().signum() > 0 && Hops.appliesTo(of)
        ? rules.with(new Hops(of, options.hopCost()))
        : rules;
  }

  public static Result solve(Conference conference, SolveOptions options) {
    requireSearchFor(options);
    Budget whole = Budget.of(options, Double.POSITIVE_INFINITY);
    // A finer step can matter to a repair's old starts, and to hops.
    var problem =
        options
            .from()
            .map(old -> Problem.of(conference, old))
            .orElseGet(
                () ->
                    options.hopCost().signum() > 0
                        ? Problem.of(conference)
                        : CoarseStep.of(Problem.of(conference)));
    double reserve = Math.min(Effort.finish(problem), whole.secondsLeft() / 2);
    return new Pipeline(problem, options).run(whole.atMost(whole.secondsLeft() - reserve));
  }

  private static void requireSearchFor(SolveOptions options) {
    if (options.method() == Method.AUTO || options.method() == Method.ANNEAL) {
      return;
    }
    if (options.aim().equals(Optional.of(Aim.EVERYONE))) {
      throw new InvalidInputException(
          "Method %s does not apply: it serves only those who voted.\nMaybe use --method auto, or add --for voters."
              .formatted(options.method()));
    }
    if (options.hopCost().signum() > 0 || options.from().isPresent()) {
      throw new InvalidInputException(
          "Method %s does not apply: it cannot %s.\nMaybe use --method auto."
              .formatted(
                  options.method(),
                  options.from().isPresent() ? "repair a program" : "trade value for hops"));
    }
  }

  private Result run(Budget budget) {
    outcome.warnings.addAll(InputWarnings.of(problem, predicts));
    if (options.hopCost().signum() > 0 && !Hops.appliesTo(problem)) {
      outcome.warnings.add(
          problem.hasScores()
              ? "The hop cost has no effect: hops need two rooms, and two slots in one block."
              : "The hop cost has no effect: this line is too large to count hops in a search.");
    }
    Budget programming = options.forecast() ? budget.part(1 - FORECAST_SHARE) : budget;
    if (options.from().isPresent()) {
      repair(programming);
    } else {
      search(programming);
    }
    if (options.forecast() && outcome.program != null) {
      forecast(budget);
    }
    if (outcome.program != null) {
      outcome.warnings.addAll(new Misfits(problem).leftOutOf(outcome.program));
      InputWarnings.ofChoice(problem, outcome.program).ifPresent(outcome.warnings::add);
    }
    outcome.warnings.addAll(incumbent.warnings());
    return Results.ofSolve(problem, incumbent, outcome);
  }

  private void search(Budget budget) {
    var arranger = new Arranger(problem, incumbent.objective(), options, Optional.empty());
    double kept = Math.min(arranger.secondsWanted(), ARRANGING_SHARE * budget.secondsLeft());
    Budget searching = budget.atMost(budget.secondsLeft() - kept);
    if (predicts) {
      searchBriefly(searching);
    } else {
      Methods.run(problem, options, incumbent, searching, outcome);
    }
    if (incumbent.isInfeasible()) {
      var conflict = Conflicts.explain(problem, Effort.limit(budget, Effort.CONFLICT));
      outcome.infeasible = true;
      outcome.conflict = conflict.violations();
      outcome.warnings.addAll(conflict.warnings());
    } else if (outcome.program != null) {
      if (!predicts || !serveEveryone(outcome.program, budget)) {
        polish(problem, outcome.program, arranger, budget);
      }
    }
  }

  /** Gives the bound, the talks that run, and the measure of what the voters give up. */
  private void searchBriefly(Budget budget) {
    Auto.findValidProgram(problem, incumbent, budget);
    Budget brief = Everyone.firstPart(problem, incumbent.objective(), budget);
    if (problem.hasVotes()) {
      // A proof would otherwise take all of so short a budget.
      new Annealer().solve(problem, incumbent, brief.part(0.4).atMost(Effort.search(problem) / 4));
    }
    Methods.run(problem, options, incumbent, brief, outcome);
  }

  /** False if there is no time or memory for it. */
  private boolean serveEveryone(Assignment found, Budget whole) {
    Budget budget = orAMoment(whole, 0.5);
    Objective costs = incumbent.objective();
    Assignment start =
        Everyone.preferTotals(problem, costs, Placer.fill(problem, costs, found), budget.part(0.2));
    outcome.program = start;
    var everyone = Everyone.predict(problem, costs, budget.part(0.8), incumbent::warn).orElse(null);
    if (everyone == null) {
      return false;
    }
    Assignment served = everyone.search(start, budget.part(0.97));
    Problem settled = Everyone.settled(problem, served);
    var arranger = new Arranger(settled, everyone.kept(), options, Optional.empty());
    deliver(
        everyone,
        start,
        arranger.arrange(served, orAMoment(budget, 0.1).atMost(Effort.search(problem) / 8)));
    outcome.method = Method.ANNEAL;
    outcome.reason =
        problem.hasVotes()
            ? "It weighs the voters' value with what the others are predicted to want."
            : "There are no ballots, so it searched on what attendees are predicted to want.";
    return true;
  }

  private void deliver(Everyone everyone, Assignment forVoters, Assignment program) {
    incumbent.offer(program);
    outcome.program = program;
    outcome.prediction = everyone.interest();
    if (problem.hasVotes()) {
      outcome.valueGivenUp =
          problem
              .units()
              .toDecimal(Math.max(0, problem.valueOf(forVoters) - problem.valueOf(program)));
    }
  }

  /** Whoever stops a solve still wants a usable program, and will wait a moment for it. */
  private static Budget orAMoment(Budget budget, double seconds) {
    return budget.isInterrupted() ? Budget.counted(seconds, budget.seed()) : budget;
  }

  private void repair(Budget budget) {
    var repair = Repair.of(problem, options);

    double share = predicts ? 0.6 : 1 - ARRANGING_SHARE;
    var repaired = repair.solve(incumbent, Effort.limit(budget.part(share), Effort.CONFLICT));
    outcome.method = repaired.method();
    outcome.reason = repaired.reason();
    outcome.infeasible = !repaired.conflict().isEmpty();
    outcome.conflict = repaired.conflict();
    outcome.warnings.addAll(repaired.warnings());
    if (repaired.program().isPresent()) {
      Problem limited = repaired.problem();
      // Keeping rooms outranks all but the rules.
      var arranger =
          new Arranger(
              limited, Objective.of(limited), options, Optional.of(repair.publishedRooms()));

      Assignment program = polish(limited, repaired.program().get(), arranger, budget);
      if (predicts) {
        var everyone =
            Everyone.predict(limited, incumbent.objective(), budget.part(0.8), incumbent::warn);
        if (everyone.isPresent()) {
          Assignment mended = program;
          program = everyone.get().repair(mended, repair.publishedRooms(), budget);
          deliver(everyone.get(), mended, program);
          outcome.reason = outcome.reason.replace(Repair.PROVEN, "");
        }
      }
      outcome.changes = repair.changes(program);
    }
  }

  private Assignment polish(Problem within, Assignment found, Arranger arranger, Budget budget) {
    // Filling lets a liar gain under the percentile mechanism, which has its own option for it.
    boolean fills = options.method() != Method.PERCENTILE;
    Budget arranging = orAMoment(budget, 0.1);
    var arranged =
        arranger.arrange(
            fills ? Placer.fill(within, incumbent.objective(), found) : found, arranging);
    var program = fills ? Placer.fill(within, incumbent.objective(), arranged) : arranged;
    incumbent.offer(program);
    outcome.program = program;
    return program;
  }

  private void forecast(Budget budget) {
    Budget folds = Effort.limit(budget, (predicts ? 2 : 1) * Effort.search(problem));
    outcome.forecast = Forecaster.estimate(problem.conference(), this::fit, folds).orElse(null);
    if (outcome.forecast == null) {
      outcome.warnings.add(
          "There is no forecast: it needs at least %s voters, and the time to run to its end."
              .formatted(Forecaster.FOLDS));
    }
  }

  /** Starts afresh, since the program fitted to all voters knows the held-out ones. */
  private Optional<Assignment> fit(Problem training, Budget budget) {
    var fitted = new Incumbent(training, objective(training), unused -> {});
    Auto.findValidProgram(training, fitted, budget);
    Objective costs = fitted.objective();
    new Annealer()
        .solve(training, fitted, predicts ? Everyone.firstPart(training, costs, budget) : budget);
    var forVoters = fitted.chosen().map(best -> Placer.fill(training, costs, best.program()));
    return predicts
        ? forVoters.flatMap(
            start ->
                Everyone.predict(training, costs, budget, unused -> {})
                    .map(everyone -> everyone.search(start, budget)))
        : forVoters;
  }
}

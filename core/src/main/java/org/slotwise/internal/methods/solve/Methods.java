package org.slotwise.internal.methods.solve;

import java.util.Optional;
import org.slotwise.internal.input.problem.Problem;
import org.slotwise.internal.methods.columns.ColumnSolver;
import org.slotwise.internal.methods.columns.RoundingSolver;
import org.slotwise.internal.methods.exact.IlpSolver;
import org.slotwise.internal.methods.paper.CrossingSolver;
import org.slotwise.internal.methods.paper.FlowSolver;
import org.slotwise.internal.methods.paper.LpSolver;
import org.slotwise.internal.methods.paper.MatchingSolver;
import org.slotwise.internal.methods.paper.PercentileSolver;
import org.slotwise.internal.methods.run.Budget;
import org.slotwise.internal.methods.run.Incumbent;
import org.slotwise.internal.methods.run.Solver;
import org.slotwise.internal.methods.search.Annealer;
import org.slotwise.model.InvalidInputException;
import org.slotwise.options.Method;
import org.slotwise.options.SolveOptions;

/** Runs the method that the caller named. */
record Methods(
    Problem problem, Method method, Incumbent incumbent, Budget budget, Outcome outcome) {

  /** Leaves its program, if any, in the outcome. */
  static void run(
      Problem problem, SolveOptions options, Incumbent incumbent, Budget budget, Outcome outcome) {
    var methods = new Methods(problem, options.method(), incumbent, budget, outcome);
    outcome.method = options.method();
    switch (options.method()) {
      case AUTO -> new Auto(problem, incumbent, outcome).run(budget);
      case ANNEAL -> methods.anneal();
      case FLOW -> methods.runToItsEnd(new FlowSolver());
      case LP -> methods.runToItsEnd(new LpSolver());
      case CROSSING -> methods.runToItsEnd(new CrossingSolver());
      case MATCHING -> methods.runToItsEnd(new MatchingSolver());
      case ILP -> methods.runFromSearch(new IlpSolver());
      case COLUMNS -> methods.runFromSearch(new ColumnSolver());
      case ROUNDING -> methods.round();
      case PERCENTILE ->
          methods.select(new PercentileSolver(options.percentiles(), options.fill()));
    }
    if (outcome.program == null) {
      outcome.program = incumbent.chosen().map(Incumbent.Rated::program).orElse(null);
    }
  }

  private void anneal() {
    Auto.findValidProgram(problem, incumbent, budget);
    new Annealer()
        .solve(
            problem,
            incumbent,
            Effort.limit(budget, Effort.search(problem, incumbent.objective())));
  }

  private void runToItsEnd(Solver solver) {
    requireApplies(solver);
    solver.solve(problem, incumbent, budget.part(0.95));
    fallBackOnSearch();
  }

  private void runFromSearch(Solver solver) {
    requireApplies(solver);
    Auto.findValidProgram(problem, incumbent, budget);
    new Annealer().solve(problem, incumbent, budget.part(0.2).atMost(Effort.search(problem)));
    if (!incumbent.isFinished()) {
      solver.solve(problem, incumbent, Effort.limit(budget, Effort.CHOSEN_METHOD));
    }
  }

  private void round() {
    var solver = new RoundingSolver();
    requireApplies(solver);
    solver.solve(problem, incumbent, Effort.limit(budget.part(0.95), Effort.CHOSEN_METHOD));
    fallBackOnSearch();
  }

  private void select(PercentileSolver solver) {
    requireApplies(solver);
    solver.solve(problem, incumbent, budget);
    outcome.program = solver.program();
    outcome.percentile = solver.report();
  }

  private void fallBackOnSearch() {
    if (incumbent.value() == Incumbent.NO_VALUE && !incumbent.isInfeasible()) {
      Auto.findValidProgram(problem, incumbent, budget);
      new Annealer().solve(problem, incumbent, Effort.limit(budget, Effort.firstSearch(problem)));
      outcome.method = Method.ANNEAL;
      outcome.reason = "Method %s stopped before it had a program.".formatted(method);
      outcome.warnings.add(outcome.reason + " This one comes from a short search.");
    }
  }

  private void requireApplies(Solver solver) {
    // Only a model of every place knows that rooms have starts and closing times of their own.
    boolean countsBySlot =
        method != Method.ILP && problem.grid().isStepped() && !problem.lengths().allSingle();
    var refusal =
        countsBySlot
            ? Optional.of(
                "it counts slot by slot, and with this step talks do not fill one slot each.\nMaybe use --method auto.")
            : solver.whyNot(problem);
    if (refusal.isPresent()) {
      throw new InvalidInputException(
          "Method %s does not apply: %s".formatted(method, refusal.get()));
    }
  }
}

package org.slotwise.internal.methods.repair;

import java.util.Optional;
import java.util.function.IntFunction;
import org.slotwise.internal.input.problem.Problem;
import org.slotwise.internal.input.rules.Assignment;
import org.slotwise.internal.methods.exact.IlpSolver;
import org.slotwise.internal.methods.run.Budget;
import org.slotwise.internal.methods.run.Incumbent;
import org.slotwise.internal.methods.search.Annealer;
import org.slotwise.internal.methods.search.Chain;
import org.slotwise.internal.methods.search.RepairSearch;
import org.slotwise.options.Method;

/** Seeks the most merit within a limit on moves, and then takes back the moves that buy nothing. */
final class ValueSearch {
  /** Without a time, the search takes no more; the rest of the budget is for proofs. */
  private static final double COUNTED_SECONDS = 2.5;

  /** For each possible swap. */
  private static final double ANNEALING_SECONDS = 150e-6;

  private final IntFunction<Problem> limitedTo;
  private final Problem problem;
  private final Incumbent best;
  private final IlpSolver ilp = new IlpSolver();
  private Method method = Method.ANNEAL;

  /** Each improvement is passed on to the incumbent of the problem without a limit. */
  ValueSearch(IntFunction<Problem> limitedTo, int limit, Incumbent overall) {
    this.limitedTo = limitedTo;
    problem = limitedTo.apply(limit);
    best =
        new Incumbent(
            problem,
            overall.objective(),
            own -> own.chosen().map(Incumbent.Rated::program).ifPresent(overall::offer));
  }

  /** Improves on a valid program. No valid one has fewer moves than {@code atLeast}. */
  Assignment from(Assignment start, int atLeast, Budget budget) {
    best.offer(start);
    boolean small = IlpSolver.isSmall(problem);
    Assignment program = search(atLeast, budget.part(small ? 0.1 : 1));
    if (!small) {
      return program;
    }
    Budget proving = budget.isTimed() ? budget : budget.atMost(2 * COUNTED_SECONDS);
    if (!best.isNetSettled() && ilp.whyNot(problem).isEmpty()) {
      double searched = chosen().merit();
      ilp.solve(problem, best, proving.part(0.7));
      method = best.isNetSettled() ? Method.ILP : method;
      program =
          chosen().merit() > searched
                  || (best.objective().terms().isEmpty() && best.value() > problem.valueOf(program))
              ? chosen().program()
              : program;
    }
    while (moves(program) > atLeast && !proving.isOver()) {
      var calmer = sameValueWithin(moves(program) - 1, proving);
      if (calmer.isEmpty()) {
        break;
      }
      program = calmer.get();
    }
    return program;
  }

  private Assignment search(int atLeast, Budget given) {
    Budget budget = given.isTimed() ? given : given.atMost(COUNTED_SECONDS);
    var limit = problem.rules().moveLimit().orElseThrow();
    if (limit.limit() >= moves(new Assignment(problem.talkCount()))) {
      // Every talk may move, and then the ordinary search is the stronger.
      new Annealer()
          .solve(
              problem, best, budget.part(0.8).atMost(ANNEALING_SECONDS * Chain.moveCount(problem)));
    }
    Assignment program =
        RepairSearch.improve(problem, best.objective(), chosen().program(), atLeast, budget);
    best.offer(program);
    return program;
  }

  private Optional<Assignment> sameValueWithin(int limit, Budget budget) {
    Problem tighter = limitedTo.apply(limit);
    var found = new Incumbent(tighter);

    if (ilp.whyNot(tighter).isEmpty()) {
      ilp.solve(tighter, found, budget.until(() -> found.netBound().compareTo(chosen().net()) < 0));
    }
    return found
        .chosen()
        .map(calmer -> best.rate(calmer.program()))
        .filter(
            calmer ->
                calmer.net().compareTo(chosen().net()) >= 0
                    && calmer.merit() >= chosen().merit() - Incumbent.DRIFT)
        .map(Incumbent.Rated::program);
  }

  private Incumbent.Rated chosen() {
    return best.chosen().orElseThrow();
  }

  private int moves(Assignment program) {
    return problem.rules().moveLimit().orElseThrow().in(program);
  }

  Method method() {
    return method;
  }

  /** Whether it is proven that no program within the limit is worth more. */
  boolean isProven() {
    return best.isNetSettled();
  }
}

package org.slotwise.internal.methods.solve;

import java.math.BigDecimal;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.slotwise.internal.input.problem.Problem;
import org.slotwise.internal.methods.columns.ColumnSolver;
import org.slotwise.internal.methods.exact.Counting;
import org.slotwise.internal.methods.exact.Feasibility;
import org.slotwise.internal.methods.exact.IlpSolver;
import org.slotwise.internal.methods.paper.CrossingSolver;
import org.slotwise.internal.methods.paper.FlowSolver;
import org.slotwise.internal.methods.paper.MatchingSolver;
import org.slotwise.internal.methods.run.Budget;
import org.slotwise.internal.methods.run.Incumbent;
import org.slotwise.internal.methods.run.Parallel;
import org.slotwise.internal.methods.search.Annealer;
import org.slotwise.internal.methods.search.Packer;
import org.slotwise.options.Method;

/**
 * Takes an exact method where the ballots or the grid allow one. Otherwise it searches and proves
 * side by side, on one incumbent, until the two meet.
 */
final class Auto {
  /** The table of the crossing method is worth filling only if that is about this quick. */
  private static final double QUICK_SECONDS = 1;

  private static final double MATCHING_SECONDS = 20;

  private final Problem problem;
  private final Incumbent incumbent;
  private final Outcome outcome;
  private final AtomicLong searchedValue = new AtomicLong();
  private BigDecimal boundWithoutProof = BigDecimal.ZERO;
  private Method prover = Method.COLUMNS;

  Auto(Problem problem, Incumbent incumbent, Outcome outcome) {
    this.problem = problem;
    this.incumbent = incumbent;
    this.outcome = outcome;
  }

  /** Under rules, gives the incumbent a valid program or a proof that there is none, if it can. */
  static void findValidProgram(Problem problem, Incumbent incumbent, Budget budget) {
    if (problem.isUnconstrained()) {
      return;
    }
    Budget limited = Effort.limit(budget, Effort.CONFLICT);
    if (problem.countsWholeTalks() && Counting.refute(problem).isEmpty()) {
      Packer.offer(problem, incumbent, limited.part(0.4));
    }
    Feasibility.search(problem, incumbent, limited.part(0.2));
    if (incumbent.value() == Incumbent.NO_VALUE) {
      Budget searching = limited.part(0.4).atMost(Effort.search(problem));
      new Annealer()
          .solve(
              problem, incumbent, searching.until(() -> incumbent.value() != Incumbent.NO_VALUE));
      Feasibility.search(problem, incumbent, limited);
    }
  }

  void run(Budget budget) {
    findValidProgram(problem, incumbent, budget);
    if (incumbent.isInfeasible()) {
      credit(Method.AUTO, "The rules cannot all hold.");
      return;
    }
    if (problem.hasVotes()
        && !problem.countsWholeTalks()
        && solvesExactly(budget.part(hasTerms() ? 0.3 : 1))
        && incumbent.isFinished()) {
      return;
    }
    boundWithoutProof = incumbent.netBound();
    searchedValue.set(incumbent.value());
    search(budget.part(0.1).atMost(Effort.firstSearch(problem)), 0);
    if (!budget.isTimed()) {
      takeTurns(budget, Effort.search(problem, incumbent.objective()), Effort.proof(problem));
    } else if (budget.threads() == 1) {
      double proving = (hasTerms() ? 0.15 : 0.5) * budget.secondsLeft();
      takeTurns(budget, budget.secondsLeft() - proving, proving);
      search(budget, 2);
    } else {
      shareCores(budget);
    }
    creditSearch();
  }

  /** A proof speaks of value, and so deserves less time where value is not all. */
  private boolean hasTerms() {
    return !incumbent.objective().terms().isEmpty();
  }

  private boolean solvesExactly(Budget budget) {
    if (new FlowSolver().offerRelaxation(problem, incumbent, budget.part(0.9))
        && incumbent.isSettled()) {
      return credit(Method.FLOW, "The ballots are single-peaked.");
    }
    var matching = new MatchingSolver();
    if (matching.estimatedSeconds(problem) < Math.min(MATCHING_SECONDS, budget.secondsLeft())
        && matching.offerRelaxation(problem, incumbent, budget.part(0.8))
        && incumbent.isSettled()) {
      return credit(Method.MATCHING, "No slot has more than two rooms.");
    }
    var crossing = new CrossingSolver();
    if (!incumbent.isSettled()
        && crossing.estimatedSeconds(problem) < Math.min(QUICK_SECONDS, budget.secondsLeft() / 2)
        && crossing.whyNot(problem).isEmpty()) {
      crossing.solve(problem, incumbent, budget.part(0.8));
      return incumbent.isSettled()
          && credit(Method.CROSSING, "The ballots are single-crossing, and the slots are few.");
    }
    return false;
  }

  private void takeTurns(Budget budget, double searchSeconds, double proofSeconds) {
    prove(budget.atMost(proofSeconds));
    search(budget.atMost(0.8 * searchSeconds), 1);
    polish(budget.atMost(0.2 * searchSeconds));
  }

  private void shareCores(Budget budget) {
    Runnable proveThenSearch =
        () -> {
          prove(budget.withThreads(1).part(hasTerms() ? 0.3 : 1));
          polish(budget.withThreads(1).part(0.1));
          search(budget.withThreads(1), 2);
        };
    Runnable search =
        () -> {
          Budget own = budget.withThreads(budget.threads() - 1);
          search(own.part(0.9), 1);
          polish(own);
        };
    Parallel.run(2, List.of(search, proveThenSearch));
  }

  /** Each turn has its own seed, so that no two searches repeat each other. */
  private void search(Budget budget, int turn) {
    if (turn == 0 || !budget.isOver()) {
      anneal(new Annealer(), budget.withSeed(4 * budget.seed() + turn));
    }
  }

  /** The proof's programs are often better than the search's, but not yet the best nearby. */
  private void polish(Budget budget) {
    if (!budget.isOver()) {
      anneal(new Annealer().polishing(), budget);
    }
  }

  private void anneal(Annealer annealer, Budget budget) {
    annealer.solve(problem, incumbent, budget);
    searchedValue.accumulateAndGet(annealer.highestOffered(), Math::max);
  }

  private void prove(Budget budget) {
    var columns = new ColumnSolver();
    boolean small = IlpSolver.isSmall(problem) || IlpSolver.hasFewCosts(problem);
    if (!incumbent.isSettled() && !budget.isOver() && columns.whyNot(problem).isEmpty()) {
      try {
        if (problem.countsWholeTalks()) {
          StepBound.offer(problem, incumbent, budget.part(small ? 0.02 : 0.25));
        } else {
          columns.solve(problem, incumbent, budget.part(small ? 0.3 : 1));
        }
      } catch (OutOfMemoryError lost) {
        // Its tables are garbage now, and the search can go on without them.
        incumbent.warn("The proof ran out of memory, so the bound is weaker than it could be.");
      }
    }
    if (small && !incumbent.isProven() && !budget.isOver()) {
      var ilp = new IlpSolver();
      ilp.whyNot(problem)
          .ifPresentOrElse(
              refusal ->
                  incumbent.warn("The integer program could not try for a proof: " + refusal),
              () -> proveBy(ilp, budget));
    }
  }

  private void proveBy(IlpSolver ilp, Budget budget) {
    BigDecimal before = incumbent.netBound();
    ilp.solve(problem, incumbent, budget);
    prover = incumbent.netBound().compareTo(before) < 0 ? Method.ILP : prover;
  }

  private void creditSearch() {
    Method finder = incumbent.value() > searchedValue.get() && !hasTerms() ? prover : Method.ANNEAL;
    String searched =
        !problem.hasVotes()
            ? "There are no votes, so it searched"
            : hasTerms()
                ? "Value is not all that counts, so it searched"
                : "No shortcut applies, so it searched";
    if (incumbent.netBound().compareTo(boundWithoutProof) == 0) {
      credit(
          finder,
          searched
              + (incumbent.isNetSettled() && problem.hasVotes()
                  ? " until it met the bound."
                  : "."));
    } else if (incumbent.isNetSettled()) {
      credit(prover, searched + ", and proved the result.");
    } else {
      credit(finder, searched + ". The bound is from " + prover + ".");
    }
  }

  private boolean credit(Method method, String reason) {
    outcome.method = method;
    outcome.reason = reason;
    return true;
  }
}

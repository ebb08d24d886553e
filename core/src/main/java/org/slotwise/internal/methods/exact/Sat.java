package org.slotwise.internal.methods.exact;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverResponse;
import com.google.ortools.sat.CpSolverSolutionCallback;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.SatParameters;
import java.util.Arrays;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.ToLongFunction;
import org.slotwise.internal.methods.run.Background;
import org.slotwise.internal.methods.run.Budget;

/**
 * Runs CP-SAT within a {@link Budget}.
 *
 * <p>The solver works on a thread of its own, because it can take seconds to notice a stop while it
 * loads a large model; it is then left to wind down by itself. A counted budget gets one worker and
 * CP-SAT's own count of work, so that the answer repeats.
 */
final class Sat {
  /** Seconds that one unit of CP-SAT's deterministic time takes, roughly. */
  private static final double SECONDS_PER_UNIT = 1.5;

  /** Building, copying and loading a variable, which CP-SAT does not count. */
  private static final long WORK_PER_VARIABLE = 15_000;

  /** Each worker holds a copy of the model. */
  static final int MAX_WORKERS = 4;

  private static final int POLLS_OF_GRACE = 20;

  private final CpSolver solver = new CpSolver();
  private final Queue<long[]> found = new ConcurrentLinkedQueue<>();
  private final Budget budget;

  Sat(Budget budget) {
    this.budget = budget;
    parameters()
        .setCatchSigintSignal(false)
        .setAbsoluteGapLimit(0)
        .setRandomSeed(Long.hashCode(budget.seed()) & Integer.MAX_VALUE)
        // Counting arguments are beyond clause learning, but easy for the linear relaxation.
        .setLinearizationLevel(2)
        .setNumWorkers(1);
  }

  /** Lets further threads search near the best solution. The answer then does not repeat. */
  void shareAmongThreads() {
    parameters().setNumWorkers(Math.min(budget.threads(), MAX_WORKERS));
  }

  /** Leaves out the linear relaxation, and so tries far more programs in the same time. */
  Sat byClausesAlone() {
    parameters().setLinearizationLevel(0);
    return this;
  }

  private SatParameters.Builder parameters() {
    return solver.getParameters();
  }

  /** Passes each solution, in order and on this thread, to the consumer. */
  CpSolverResponse solve(CpModel model, Consumer<ToLongFunction<IntVar>> onSolution) {
    budget.spend(WORK_PER_VARIABLE * model.getBuilder().getVariablesCount());
    if (budget.isOver()) {
      return CpSolverResponse.getDefaultInstance();
    }
    if (budget.isTimed()) {
      parameters().setMaxTimeInSeconds(budget.secondsLeft());
    } else {
      parameters().setMaxDeterministicTime(budget.secondsLeft() / SECONDS_PER_UNIT);
    }
    var grace = new AtomicInteger(POLLS_OF_GRACE);
    BooleanSupplier giveUp =
        () -> {
          passOnSolutions(onSolution);
          if (budget.isOver()) {
            solver.stopSearch();
            grace.decrementAndGet();
          }
          return grace.get() == 0;
        };
    try {
      var response =
          Background.await(() -> run(model), giveUp).orElse(CpSolverResponse.getDefaultInstance());
      passOnSolutions(onSolution);
      budget.spend((long) (response.getDeterministicTime() * SECONDS_PER_UNIT * Budget.SECOND));
      return response;
    } finally {
      solver.stopSearch();
    }
  }

  private CpSolverResponse run(CpModel model) {
    var listener =
        new CpSolverSolutionCallback() {
          @Override
          public void onSolutionCallback() {
            long[] values = new long[model.getBuilder().getVariablesCount()];
            Arrays.setAll(values, this::solutionIntegerValue);
            found.add(values);
          }
        };
    try {
      if (solver.solve(model, listener) == CpSolverStatus.MODEL_INVALID) {
        throw new IllegalStateException("CP-SAT refuses the model: " + solver.getSolutionInfo());
      }
      return solver.response();
    } finally {
      listener.delete();
    }
  }

  private void passOnSolutions(Consumer<ToLongFunction<IntVar>> onSolution) {
    while (!found.isEmpty()) {
      long[] solution = found.remove();
      onSolution.accept(variable -> solution[variable.getIndex()]);
    }
  }
}

package org.slotwise.internal.methods.paper;

import com.google.ortools.linearsolver.MPConstraintProto;
import com.google.ortools.linearsolver.MPModelProto;
import com.google.ortools.linearsolver.MPSolutionResponse;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariableProto;
import java.util.Optional;
import java.util.stream.IntStream;
import org.slotwise.internal.methods.run.Background;
import org.slotwise.internal.methods.run.Budget;

/** A linear program to maximise, with variables up to 1, solved to a vertex by GLOP. */
final class Simplex {
  private final MPModelProto.Builder model = MPModelProto.newBuilder().setMaximize(true);

  /** Returns the variable's index. */
  int addVariable(double least, double profit) {
    model.addVariable(
        MPVariableProto.newBuilder()
            .setLowerBound(least)
            .setUpperBound(1)
            .setObjectiveCoefficient(profit));
    return model.getVariableCount() - 1;
  }

  /**
   * Limits the sum of the variables {@code from} to {@code to - 1}, and returns the row's index.
   */
  int limitSum(int from, int to, double least, double most) {
    var row = MPConstraintProto.newBuilder().setLowerBound(least).setUpperBound(most);
    IntStream.range(from, to).forEach(variable -> row.addVarIndex(variable).addCoefficient(1));
    model.addConstraint(row);
    return model.getConstraintCount() - 1;
  }

  void keepBelow(int variable, int limit) {
    model.addConstraint(
        MPConstraintProto.newBuilder()
            .setUpperBound(0)
            .addVarIndex(variable)
            .addCoefficient(1)
            .addVarIndex(limit)
            .addCoefficient(-1));
  }

  /** Empty if the time runs out, the solve is cancelled, or GLOP fails. Work is not counted. */
  Optional<MPSolutionResponse> solve(Budget budget) {
    if (mustStop(budget)) {
      return Optional.empty();
    }
    MPSolver solver = MPSolver.createSolver("GLOP");
    Optional<Optional<MPSolutionResponse>> outcome =
        Background.await(() -> solve(solver, budget), () -> mustStop(budget));
    if (outcome.isPresent()) {
      solver.delete();
    } else {
      solver.interruptSolve();
    }
    return outcome.flatMap(response -> response);
  }

  private Optional<MPSolutionResponse> solve(MPSolver solver, Budget budget) {
    boolean solved =
        solver.loadModelFromProto(model.build()).isEmpty()
            && !mustStop(budget)
            && solver.solve() == MPSolver.ResultStatus.OPTIMAL;
    return solved ? Optional.of(solver.createSolutionResponseProto()) : Optional.empty();
  }

  static boolean mustStop(Budget budget) {
    return budget.isTimed() ? budget.isOver() : budget.isInterrupted();
  }
}

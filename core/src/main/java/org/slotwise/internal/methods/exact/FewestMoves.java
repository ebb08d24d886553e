package org.slotwise.internal.methods.exact;

import com.google.ortools.sat.CpSolverStatus;
import java.util.function.IntFunction;
import org.slotwise.internal.input.primitives.Primitive;
import org.slotwise.internal.input.problem.Problem;
import org.slotwise.internal.input.rules.Assignment;
import org.slotwise.internal.methods.run.Budget;
import org.slotwise.internal.methods.search.Placer;

/**
 * Finds the valid program that moves the fewest talks from their published slots. Exact given time.
 *
 * <p>The {@link Placer} gives a program, and the talks that cannot stay give a lower bound. Where
 * they meet, which is usual after one small change, no native code is needed. CP-SAT closes any
 * gap.
 */
public final class FewestMoves {
  /**
   * The best program found.
   *
   * @param atLeast no valid program has fewer moves
   */
  public record Found(Assignment program, int moves, int atLeast) {}

  private final IntFunction<Problem> limitedTo;
  private final Budget budget;
  private final Primitive.Moves counter;
  private Assignment best;
  private int atLeast;

  private FewestMoves(IntFunction<Problem> limitedTo, Assignment valid, Budget budget) {
    this.limitedTo = limitedTo;
    this.budget = budget;
    counter = limitedTo.apply(0).rules().moveLimit().orElseThrow();
    best = valid;
  }

  /**
   * Improves on a valid program until it has the fewest moves, or few enough.
   *
   * @param limitedTo gives the problem with a limit of so many moves
   */
  public static Found search(
      IntFunction<Problem> limitedTo, Assignment valid, int fewEnough, Budget budget) {
    var search = new FewestMoves(limitedTo, valid, budget);
    search.run(fewEnough);
    return new Found(search.best, search.moves(), search.atLeast);
  }

  private void run(int fewEnough) {
    atLeast = pieces(moves()).forcedMoves();
    while (moves() > Math.max(atLeast, fewEnough)) {
      Pieces pieces = pieces(moves() - 1);
      budget.spend(pieces.work());
      if (Counting.refute(pieces).isPresent()) {
        atLeast = moves();
        return;
      }
      var fewer = Placer.findValid(pieces.problem, pieces, budget).program();
      if (fewer.isEmpty()) {
        closeGap(pieces);
        return;
      }
      best = fewer.get();
    }
  }

  private void closeGap(Pieces pieces) {
    if (budget.isOver() || !pieces.canBeModelled()) {
      return;
    }
    var model = new PlaceModel(pieces);
    model.cp.minimize(model.moves());
    var sat = new Sat(budget);
    var response = sat.solve(model.cp, solution -> best = model.read(solution));
    int proven =
        response.getStatus() == CpSolverStatus.INFEASIBLE
            ? moves()
            : (int) Math.round(response.getBestObjectiveBound());
    atLeast = Math.min(moves(), Math.max(atLeast, proven));
  }

  private Pieces pieces(int limit) {
    return Pieces.forFeasibility(limitedTo.apply(limit));
  }

  private int moves() {
    return counter.in(best);
  }
}

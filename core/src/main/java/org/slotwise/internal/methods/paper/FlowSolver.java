package org.slotwise.internal.methods.paper;

import java.util.Optional;
import org.slotwise.internal.input.problem.Problem;
import org.slotwise.internal.methods.run.Budget;
import org.slotwise.internal.methods.run.Incumbent;

/**
 * Finds an optimal program for single-peaked ballots and equal slots.
 *
 * <p>Once the talks are chosen, {@linkplain RoundRobin dealing} them is optimal, and choosing them
 * is the dual of a {@linkplain IntervalFlow min-cost flow} whose size does not grow with the
 * attendees. Talks may be required or withdrawn. Pins make the problem NP-hard (Theorem 5), so
 * under other rules the optimum is only {@linkplain #offerRelaxation a bound}.
 *
 * <p>Deterministic, and exact in whole numbers. Takes O(votes), which cannot be interrupted, and
 * then a small maximum flow a round. On a line no score is stored. If stopped early it offers its
 * program so far, and no bound.
 *
 * <p>Replaces the linear programs of Theorem 1, for which see {@link LpSolver}.
 */
public final class FlowSolver extends AxisSolver {
  @Override
  public Optional<String> whyNot(Problem problem) {
    return whyNotExact(problem);
  }

  @Override
  public void solve(Problem problem, Incumbent incumbent, Budget budget) {
    PaperForm items = items(problem);
    if (items.isInfeasible()) {
      incumbent.proveInfeasible();
    } else {
      var choice = IntervalFlow.choose(items, items.required, budget);
      choice.offerTo(incumbent);
      if (!choice.optimal() && !budget.isOver()) {
        incumbent.warn("The flow's proof does not fit in memory. Maybe give Java more with -Xmx.");
      }
    }
  }

  /**
   * Under any rules and slots, offers the optimum without them as a bound, and its program if some
   * order of its slots is valid. Where the method applies, this is {@link #solve}.
   *
   * @return false, having done next to nothing, if the ballots are not single-peaked
   */
  public boolean offerRelaxation(Problem problem, Incumbent incumbent, Budget budget) {
    if (structure(problem).axis().isEmpty()) {
      return false;
    }
    solve(problem, incumbent, budget);
    return true;
  }
}

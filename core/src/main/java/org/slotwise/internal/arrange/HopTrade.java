package org.slotwise.internal.arrange;

import java.math.BigDecimal;
import org.slotwise.internal.problem.Problem;
import org.slotwise.internal.rules.Assignment;
import org.slotwise.internal.run.Budget;
import org.slotwise.internal.run.Incumbent;
import org.slotwise.internal.search.Annealer;

/**
 * Searches for the most value less the cost of the hops.
 *
 * <p>Left to itself, a cooling settles who shares a slot before who shares a room, and ends with as
 * many hops as the price can bear. So hops are overpriced while the program forms, and the true
 * price decides from there. Of the many programs that are about as good, that finds one with few
 * hops.
 */
public final class HopTrade {
  private static final double OVERPRICING = 1.35;
  private static final double FORMING_SHARE = 0.9;

  /** Up to this many talks, a plain search finds the best program anyway. */
  private static final int FEW_TALKS = 30;

  private HopTrade() {}

  /** Starts from a valid program, and returns one that is no worse at this hop cost. */
  public static Assignment search(
      Problem problem, BigDecimal hopCost, Assignment start, long bound, Budget budget) {
    double price = problem.units().toScore(hopCost);
    var atTruePrice = new Annealer(HopCost.at(problem, price));
    if (problem.talkCount() <= FEW_TALKS) {
      return run(atTruePrice, problem, start, bound, budget);
    }
    var overpriced = new Annealer(HopCost.at(problem, OVERPRICING * price));
    var formed = run(overpriced, problem, start, bound, budget.part(FORMING_SHARE));
    var settled = run(atTruePrice.polishing(), problem, formed, bound, budget);
    var hops = HopCost.at(problem, price).get();
    return problem.valueOf(settled) - hops.reset(settled)
            >= problem.valueOf(start) - hops.reset(start)
        ? settled
        : start;
  }

  private static Assignment run(
      Annealer annealer, Problem problem, Assignment start, long bound, Budget budget) {
    var incumbent = new Incumbent(problem);
    incumbent.offer(start);
    incumbent.offerBound(bound);
    annealer.solve(problem, incumbent, budget);
    return annealer.best().orElse(start);
  }
}

package org.slotwise.internal.methods.arrange;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.slotwise.internal.input.problem.Problem;
import org.slotwise.internal.input.rules.Assignment;
import org.slotwise.internal.methods.run.Budget;
import org.slotwise.internal.methods.run.Incumbent;
import org.slotwise.internal.methods.search.Annealer;
import org.slotwise.internal.methods.search.Chain;
import org.slotwise.internal.methods.search.Cost;
import org.slotwise.internal.methods.search.Goal;
import org.slotwise.options.SolveOptions;

/**
 * Searches for the most value less the cost of the hops.
 *
 * <p>Left to itself, a cooling settles who shares a slot before who shares a room, and ends with as
 * many hops as the price can bear. So hops are overpriced while the program forms, and the price
 * then falls to the true one. Of the many programs that are about as good, that finds one with few
 * hops.
 */
public final class HopTrade {
  private static final double OVERPRICING = 1.35;
  private static final double FORMING_SHARE = 0.8;
  private static final double SLIGHT_OVERPRICING = 1.15;
  private static final double SETTLING_SHARE = 0.9;
  private static final double DESCENT_SECONDS = 0.3;

  /** Up to this many talks, a plain search finds the best program anyway. */
  private static final int FEW_TALKS = 30;

  private HopTrade() {}

  /** Whether hops have a price, and can be counted in a search. */
  public static boolean isWanted(Problem problem, SolveOptions options) {
    return options.hopCost().signum() > 0 && HopCost.appliesTo(problem);
  }

  /** Starts from a valid program, and returns one that is no worse at this hop cost. */
  public static Assignment search(
      Problem problem, BigDecimal hopCost, Assignment start, long bound, Budget budget) {
    double price = problem.units().toScore(hopCost);
    var ranks = new RankBits(problem.scores());
    Supplier<Cost> atTruePrice = HopCost.at(problem, ranks, price);
    if (problem.talkCount() <= FEW_TALKS) {
      return run(new Annealer(atTruePrice), problem, start, bound, budget);
    }
    var overpriced = new Annealer(HopCost.at(problem, ranks, OVERPRICING * price));
    var formed = run(overpriced, problem, start, bound, budget.part(FORMING_SHARE));
    var nearlyFair =
        new Annealer(HopCost.at(problem, ranks, SLIGHT_OVERPRICING * price)).polishing();
    var settled = run(nearlyFair, problem, formed, bound, budget.part(SETTLING_SHARE));
    var chain = new Chain(problem, budget.seed());
    chain.start(
        settled, new Goal(Goal.Freedom.ANY_MOVE, Optional.of(atTruePrice.get()), List.of()));
    chain.descend(budget.atMost(DESCENT_SECONDS));
    double merit = problem.valueOf(start) - atTruePrice.get().reset(start);
    return chain.bestValue() - chain.bestCost() >= merit ? chain.best().orElseThrow() : start;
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

package org.slotwise.internal.methods.objective;

import java.math.BigDecimal;
import org.slotwise.internal.input.problem.Problem;
import org.slotwise.internal.input.rules.Assignment;
import org.slotwise.internal.reports.check.Checker;

/** The changes of room that attendees must make inside blocks, at a price each. */
public final class Hops implements Term {
  private final Problem problem;
  private final BigDecimal price;
  private final RankBits ranks;

  /** The price is in the votes' own units. */
  public Hops(Problem problem, BigDecimal price) {
    this.problem = problem;
    this.price = price;
    ranks = new RankBits(problem.scores());
  }

  /** Whether anybody can hop, and there are scores to count it from. */
  public static boolean appliesTo(Problem problem) {
    return problem.grid().allowsHops() && problem.grid().roomCount() > 1 && problem.hasScores();
  }

  @Override
  public String name() {
    return "hops";
  }

  @Override
  public double recount(Assignment program) {
    return problem
        .units()
        .toValue(price.multiply(Checker.hops(problem, problem.programOf(program))));
  }

  @Override
  public Tracker tracker() {
    double score = problem.units().toScore(price);
    return problem.countsWholeTalks()
        ? new WholeHopTracker(problem, score)
        : new HopTracker(problem.grid(), ranks, score);
  }
}

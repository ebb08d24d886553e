package org.slotwise.internal.methods.solve;

import org.slotwise.internal.input.problem.Problem;
import org.slotwise.internal.methods.objective.Objective;
import org.slotwise.internal.methods.run.Budget;
import org.slotwise.internal.methods.search.Chain;

/** How much work a problem deserves when no time is given, in seconds of one core. */
final class Effort {
  /** For an exact method that the caller chose, which should finish if it can. */
  static final double CHOSEN_METHOD = 40;

  static final double CONFLICT = 20;

  private Effort() {}

  /** All that is left of a timed budget, or these seconds of a counted one. */
  static Budget limit(Budget budget, double countedSeconds) {
    return budget.isTimed() ? budget.part(1) : budget.atMost(countedSeconds);
  }

  /** Enough for a program that a proof can start from. */
  static double firstSearch(Problem problem) {
    return Math.min(0.3, 1e-3 + 4e-6 * Chain.moveCount(problem));
  }

  static double search(Problem problem) {
    return Math.min(6, 5e-3 + 150e-6 * Chain.moveCount(problem));
  }

  /** Other terms make a move dearer to price, and have no proof to share the time with. */
  static double search(Problem problem, Objective objective) {
    return (objective.terms().isEmpty() ? 1 : 3) * search(problem);
  }

  static double proof(Problem problem) {
    return Math.min(14, 4 + 50e-6 * Chain.moveCount(problem));
  }

  /** For the recount and the last steps, which no budget can cut short. */
  static double finish(Problem problem) {
    var ballots = problem.conference().ballots();
    double votes =
        problem.line().isPresent()
            ? (double) ballots.size() * problem.slotCount()
            : (double) problem.scores().voteCount();
    // Sessions' titles are made from the texts.
    double letters =
        problem.conference().talks().stream()
            .mapToDouble(talk -> talk.description().length())
            .sum();
    return 0.02
        + 60e-9 * votes
        + 300e-9 * ballots.size()
        + 150e-6 * problem.talkCount()
        + (problem.grid().allowsHops() ? 1500e-9 * letters : 0);
  }
}

package org.slotwise.internal.methods.paper;

import java.util.BitSet;
import java.util.Optional;
import org.slotwise.internal.input.problem.Problem;
import org.slotwise.internal.methods.run.Budget;
import org.slotwise.internal.methods.run.Incumbent;
import org.slotwise.internal.methods.run.OrTools;

/**
 * Finds an optimal program for single-peaked ballots and equal slots, as Theorem 1 does:
 * {@linkplain SelectionLp R-SLP}, then {@linkplain Splitting splitting and FLP}.
 *
 * <p>It applies where {@link FlowSolver} does and is far slower, with a variable and a row for each
 * vote. It serves as an independent check. The bound is recomputed exactly from R-SLP's duals; only
 * if scores have so many digits that floating point leaves a gap does the flow close it.
 *
 * <p>Stops at a deadline or when cancelled, and then offers nothing. Without a deadline it runs to
 * the end.
 */
public final class LpSolver extends AxisSolver {
  /** The solver's own memory, which the heap's limit does not cover, is about 1 GB by then. */
  private static final int MAX_VOTES = 1_000_000;

  @Override
  public Optional<String> whyNot(Problem problem) {
    return whyNotExact(problem)
        .or(() -> Refusals.noScores(problem))
        .or(() -> whyTooLarge(problem.scores().voteCount()))
        .or(OrTools::whyUnavailable);
  }

  private static Optional<String> whyTooLarge(long votes) {
    return votes <= MAX_VOTES
        ? Optional.empty()
        : Optional.of(
            "it needs a variable for each of %s votes, and takes at most %s.\nMaybe use --method flow."
                .formatted(votes, MAX_VOTES));
  }

  @Override
  public void solve(Problem problem, Incumbent incumbent, Budget budget) {
    PaperForm items = items(problem);
    if (items.isInfeasible()) {
      incumbent.proveInfeasible();
      return;
    }
    Optional<SelectionLp> relaxed = SelectionLp.solve(items, budget);
    relaxed.ifPresent(optimum -> incumbent.offerBound(optimum.bound()));
    Optional<BitSet> chosen =
        relaxed.flatMap(optimum -> new Splitting(items, optimum.shares()).choose(budget));
    chosen.ifPresent(whole -> RoundRobin.offer(items, whole, incumbent));
    if (!incumbent.isSettled() && !Simplex.mustStop(budget)) {
      incumbent.warn("The linear programs were not precise enough, so min-cost flow finished.");
      IntervalFlow.choose(items, items.required, budget).offerTo(incumbent);
    }
  }
}

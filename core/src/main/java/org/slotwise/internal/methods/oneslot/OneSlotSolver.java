package org.slotwise.internal.methods.oneslot;

import java.util.Optional;
import org.slotwise.internal.input.problem.Problem;
import org.slotwise.internal.input.problem.RuleIndex.Effect;
import org.slotwise.internal.methods.run.Budget;
import org.slotwise.internal.methods.run.Incumbent;
import org.slotwise.internal.methods.run.Solver;

/**
 * Finds and proves the best program of a single slot: a Chamberlin-Courant committee, or a
 * p-median.
 *
 * <p>It is a {@link LagrangianSearch} with every price zero, for any ballots and rules. Stopped
 * early, it leaves the best program found and the highest bound of any open branch. Deterministic;
 * uses one thread.
 */
public final class OneSlotSolver implements Solver {
  @Override
  public Optional<String> whyNot(Problem problem) {
    if (problem.slotCount() != 1) {
      return Optional.of("it needs one slot, and there are %s.".formatted(problem.slotCount()));
    }
    if (problem.rules().any(Effect.LIMITS_MOVES, Effect.TALLIED)) {
      return Optional.of("it cannot keep a rule that counts talks, rooms or moves.");
    }
    return ScaledScores.whyNot(problem);
  }

  @Override
  public void solve(Problem problem, Incumbent incumbent, Budget budget) {
    var meter = new Meter(budget.until(incumbent::isSettled));
    if (meter.isOver()) {
      return;
    }
    var scores = new ScaledScores(problem);
    var rules = new SlotRules(problem);
    SlotKind kind = rules.kindOf(0);
    var programs = new Programs(problem, scores, incumbent, meter);
    // Leaving out an optional talk breaks no rule, so the required ones decide feasibility.
    int[] required = problem.everyTalk().filter(problem.rules()::isRequired).toArray();
    if (!programs.offer(required)) {
      incumbent.proveInfeasible();
    } else if (new LagrangianSearch(scores, rules)
        .search(kind, new long[problem.talkCount()], programs, meter)) {
      incumbent.offerBound(incumbent.value());
    }
  }

  /** Passes columns and bounds to the incumbent, and wants only columns that beat it. */
  private record Programs(Problem problem, ScaledScores scores, Incumbent incumbent, Meter meter)
      implements Collector {
    @Override
    public long threshold() {
      return scores.scale(incumbent.value() + 1) - 1;
    }

    @Override
    public void accept(Column column, long profit) {
      offer(column.talks());
    }

    @Override
    public void ceiling(long profit) {
      incumbent.offerBound(Math.max(scores.unscale(profit), incumbent.value()));
    }

    boolean offer(int[] talks) {
      var program = ProgramBuilder.build(problem, scores, new int[][] {talks}, meter);
      program.ifPresent(incumbent::offer);
      return program.isPresent();
    }
  }
}

package org.slotwise.internal.columns;

import java.util.BitSet;
import java.util.Optional;
import java.util.stream.IntStream;
import org.slotwise.internal.oneslot.Meter;
import org.slotwise.internal.oneslot.OneSlotSolver;
import org.slotwise.internal.oneslot.ScaledScores;
import org.slotwise.internal.problem.Problem;
import org.slotwise.internal.rules.Constraint;
import org.slotwise.internal.rules.Origin;
import org.slotwise.internal.run.Budget;
import org.slotwise.internal.run.Incumbent;
import org.slotwise.internal.run.Solver;

/**
 * Bounds the value by column generation, for any ballots and rules, and where the gap is small
 * closes it: by finding a better program, or proving that there is none.
 *
 * <p>Every bound that it offers is an exact sum behind a finished search, so it may be stopped at any
 * point. Rules that tie slots together are relaxed, and with those it may find no program itself. It
 * works best from a good incumbent, which it keeps reading, and returns early once more time would
 * bring next to nothing. Uses one thread and no native code.
 *
 * <p>The column program is that of Caragiannis, Gourvès and Monnot, IJCAI 2016.
 */
public final class ColumnSolver implements Solver {
  /** With more rooms than this, pricing all talks is rarely in reach, so cores come first. */
  private static final int WIDE = 12;

  private static final double CORE_GROWTH = 1.4;

  /** Roughly the searches, for each kind of slot, that a relaxation takes to settle. */
  private static final int SEARCHES = 2;

  @Override
  public Optional<String> whyNot(Problem problem) {
    return ScaledScores.whyNot(problem);
  }

  @Override
  public void solve(Problem problem, Incumbent incumbent, Budget budget) {
    var oneSlot = new OneSlotSolver();
    Budget open = budget.until(incumbent::isSettled);
    if (oneSlot.whyNot(problem).isEmpty()) {
      oneSlot.solve(problem, incumbent, budget);
    } else if (!open.isOver()) {
      new Run(Workspace.of(problem, incumbent, budget.seed()), open).all();
    }
  }

  private static final class Run {
    private final Workspace work;
    private final Problem problem;
    private final Budget budget;
    private final Relaxation detailed;

    Run(Workspace work, Budget budget) {
      this.work = work;
      this.budget = budget;
      problem = work.problem();
      detailed = Relaxation.detailed(problem, work.rules());
    }

    void all() {
      if (!detailed.isSound()) {
        return;
      }
      Prices start = SelectionBound.find(work, new Meter(budget.part(0.2)));
      if (budget.isOver() || (isWide() && !boundByCores())) {
        return;
      }
      var rules = isPlain() ? work.rules().withNothingRequired() : work.rules();
      var coarse = Relaxation.byWidth(problem, rules);
      var stage = new Stage(work, coarse, start, budget);
      if (coarse.kinds().equals(detailed.kinds())) {
        stage.dive(budget);
        Optional<Certificate> proof = proveOrFallBack(stage, start);
        if (proof.isPresent() && stage.close(proof.get(), budget) && isPlain()) {
          refine(stage);
        }
        stage.keepDiving(budget);
      } else {
        Optional<Certificate> proof = proveOrFallBack(stage, start);
        double searches = (double) SEARCHES * detailed.kinds().size() / coarse.kinds().size();
        if (Workspace.slotsAreIndependent(problem)
            || proof.filter(p -> searches * p.seconds() < budget.secondsLeft()).isPresent()) {
          refine(stage);
        }
      }
    }

    private Optional<Certificate> proveOrFallBack(Stage stage, Prices start) {
      Optional<Certificate> proof = stage.prove(budget);
      boolean hasFailed =
          proof.isEmpty() && work.incumbent().bound() >= work.scores().unscale(start.bound());
      if (hasFailed && !isWide()) {
        boundByCores();
      }
      return proof;
    }

    /** Starts again on the detailed relaxation, from the coarse one's prices. */
    private void refine(Stage coarse) {
      if (!budget.isOver()) {
        var start = new Prices(coarse.generation().prices(), coarse.generation().estimate());
        var stage = new Stage(work, detailed, start, budget);
        stage.dive(budget);
        stage.prove(budget).ifPresent(proof -> stage.close(proof, budget));
        stage.keepDiving(budget);
      }
    }

    private boolean isWide() {
      return problem.grid().widestSlot() > WIDE;
    }

    /** Whether nearly any free place will do for a talk, so that requiring it only adds columns. */
    private boolean isPlain() {
      return problem.lengths().allSingle()
          && problem.constraints().stream()
              .allMatch(
                  rule ->
                      rule instanceof Constraint.Apart
                          || rule instanceof Constraint.Excluded
                          || rule.origin().kind() == Origin.Kind.DEFAULT);
    }

    /** Bounds ever larger cores. Returns whether exact pricing was in reach for them all. */
    private boolean boundByCores() {
      int wanted = IntStream.range(0, problem.talkCount()).map(problem.lengths()::shortest).sum();
      if (wanted > work.placeCount()) {
        return true;
      }
      var cores = new Cores(work, new Meter(budget.part(0.2)));
      int size = 2 * problem.slotCount();
      while (size < cores.talkCount() && !budget.isOver()) {
        if (!boundByCore(cores.first(size))) {
          return false;
        }
        size = (int) Math.ceil(size * CORE_GROWTH);
      }
      return !budget.isOver();
    }

    private boolean boundByCore(BitSet talks) {
      var core = Relaxation.ofCore(problem, work.rules().withNothingRequired(), work.scores(), talks);
      // At these prices no column makes a profit.
      long[] totals = new long[problem.talkCount()];
      talks.stream().forEach(talk -> totals[talk] = work.scores().total(talk));
      var start = new Prices(totals, core.demand().bound(totals, new long[core.kinds().size()]));
      return new Stage(work, core, start, budget).prove(budget).isPresent();
    }
  }
}

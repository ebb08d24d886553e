package org.slotwise.internal.methods.columns;

import java.util.BitSet;
import java.util.EnumSet;
import java.util.Optional;
import org.slotwise.internal.input.problem.Problem;
import org.slotwise.internal.input.problem.RuleIndex.Effect;
import org.slotwise.internal.input.rules.Constraint;
import org.slotwise.internal.input.rules.Required;
import org.slotwise.internal.methods.oneslot.Column;
import org.slotwise.internal.methods.oneslot.Meter;
import org.slotwise.internal.methods.oneslot.OneSlotSolver;
import org.slotwise.internal.methods.oneslot.ScaledScores;
import org.slotwise.internal.methods.run.Budget;
import org.slotwise.internal.methods.run.Incumbent;
import org.slotwise.internal.methods.run.Solver;

/**
 * Bounds the value by column generation, for any ballots and rules, and where the gap is small
 * closes it: by finding a better program, or proving that there is none. Its prices also guide
 * {@link Dive}s for programs.
 *
 * <p>Every bound that it offers is an exact sum behind a finished search, so it may be stopped at
 * any point. Rules that tie slots together are relaxed, and with those it may find no program
 * itself. It works best from a good incumbent, which it keeps reading, and returns early once more
 * time would bring next to nothing. Uses one thread and no native code.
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
      if (budget.isOver() || (isWide() && !boundByCores()) || !fits(problem.talkCount())) {
        return;
      }
      var rules = isPlain() ? work.rules().withNothingRequired() : work.rules();
      var coarse = new Stage(work, Relaxation.byWidth(problem, rules), start, budget);
      if (coarse.relaxation().kinds().equals(detailed.kinds())) {
        solveAlikeSlots(coarse, start);
      } else {
        solveDifferingSlots(coarse, start);
      }
    }

    private void solveAlikeSlots(Stage coarse, Prices start) {
      coarse.dive(budget);
      Optional<Certificate> proof = proveOrFallBack(coarse, start);
      if (proof.isPresent() && coarse.close(proof.get(), budget) && isPlain() && !budget.isOver()) {
        // Its optimum left out a talk that clashes wherever there is room.
        proveAndClose(refine(coarse));
      }
      coarse.keepDiving(budget);
    }

    /** The coarse bound comes first, since it takes one search where the other takes many. */
    private void solveDifferingSlots(Stage coarse, Prices start) {
      Optional<Stage> diving =
          Workspace.slotsAreIndependent(problem) ? Optional.of(refine(coarse)) : Optional.empty();
      diving.ifPresent(stage -> stage.dive(budget));
      double searches =
          (double) SEARCHES * detailed.kinds().size() / coarse.relaxation().kinds().size();
      proveOrFallBack(coarse, start)
          .filter(proof -> !budget.isOver() && searches * proof.seconds() < budget.secondsLeft())
          .ifPresent(proof -> proveAndClose(diving.orElseGet(() -> refine(coarse))));
      diving.ifPresent(stage -> stage.keepDiving(budget));
    }

    private Optional<Certificate> proveOrFallBack(Stage stage, Prices start) {
      Optional<Certificate> proof = stage.prove(budget);
      boolean hasFailed =
          proof.isEmpty() && work.incumbent().bound() >= work.scores().unscale(start.bound());
      if (hasFailed && !isWide() && !budget.isOver()) {
        boundByCores();
      }
      return proof;
    }

    private void proveAndClose(Stage stage) {
      stage.prove(budget).ifPresent(proof -> stage.close(proof, budget));
    }

    /** Starts on the detailed relaxation, from the coarse one's prices. */
    private Stage refine(Stage coarse) {
      var start = new Prices(coarse.generation().prices(), coarse.generation().estimate());
      return new Stage(work, detailed, start, budget);
    }

    private boolean fits(int talks) {
      return ColumnPool.fits(talks, problem.grid().widestSlot());
    }

    private boolean isWide() {
      return problem.grid().widestSlot() > WIDE;
    }

    /** Whether nearly any free place will do for a talk, so that requiring it only adds columns. */
    private boolean isPlain() {
      return problem.lengths().allSingle()
          && problem
              .rules()
              .firstBeyond(
                  EnumSet.of(Effect.REQUIRES, Effect.EXCLUDES, Effect.KEEPS_APART, Effect.PRICED))
              .isEmpty()
          && problem.constraints().stream()
              .noneMatch(
                  rule -> rule instanceof Required && rule.origin() != Constraint.Origin.DEFAULT);
    }

    /** Bounds ever larger cores. Returns false if one was beyond exact pricing. */
    private boolean boundByCores() {
      int wanted = work.rules().placeable().stream().map(problem.lengths()::shortest).sum();
      if (wanted > work.problem().rules().openPlaceCount()) {
        // Crediting talks that cannot all run would lose more than a core can gain.
        return true;
      }
      var cores = new Cores(work, new Meter(budget.part(0.2)));
      int size = 2 * problem.slotCount();
      while (size < cores.talkCount() && !budget.isOver()) {
        if (!fits(size) || !boundByCore(cores.first(size))) {
          return false;
        }
        size = (int) Math.ceil(size * CORE_GROWTH);
      }
      return !budget.isOver();
    }

    private boolean boundByCore(BitSet talks) {
      var core =
          Relaxation.ofCore(problem, work.rules().withNothingRequired(), work.scores(), talks);
      long reached = work.bestColumns(core.demand()).map(Column::sum).orElse(0L);
      if (work.scores().unscale(reached + core.constant()) >= work.incumbent().bound()) {
        // The best program already keeps these talks apart as well as the bound assumes.
        return true;
      }
      // At these prices no column makes a profit.
      long[] totals = new long[problem.talkCount()];
      talks.stream().forEach(talk -> totals[talk] = work.scores().total(talk));
      var start = new Prices(totals, core.demand().bound(totals, new long[core.kinds().size()]));
      return new Stage(work, core, start, budget).prove(budget).isPresent();
    }
  }
}

package org.slotwise.internal.methods.columns;

import java.util.Optional;
import org.slotwise.internal.input.problem.Problem;
import org.slotwise.internal.methods.oneslot.Meter;
import org.slotwise.internal.methods.oneslot.ScaledScores;
import org.slotwise.internal.methods.run.Budget;
import org.slotwise.internal.methods.run.Incumbent;
import org.slotwise.internal.methods.run.Solver;

/**
 * Rounds the column program at random: each slot draws a column with the master's probabilities, a
 * talk drawn twice stays where it earns most, and free places are filled greedily.
 *
 * <p>Without rules, a draw is expected to be worth at least 1 - 1/e of the master's value, which is
 * the linear program's to within the smoothing. It keeps the best of many seeded draws, and passes
 * over any that break a rule. Annealing finds better programs; this is here for comparison.
 *
 * <p>See Caragiannis, Gourvès and Monnot, IJCAI 2016.
 */
public final class RoundingSolver implements Solver {
  private static final int DRAWS = 200;

  /** The most seconds to spend on a bound, which the draws do not need. */
  private static final double BOUND_SECONDS = 10;

  @Override
  public Optional<String> whyNot(Problem problem) {
    if (!ColumnPool.fits(problem.talkCount(), problem.grid().widestSlot())) {
      return Optional.of(
          "the columns of %s talks in %s rooms would not fit in memory.\nMaybe use --method auto."
              .formatted(problem.talkCount(), problem.grid().widestSlot()));
    }
    return !Workspace.slotsAreIndependent(problem)
        ? Optional.of(
            "it draws each slot by itself, so it cannot keep long talks, groups, before rules or a"
                + " rule that counts talks, rooms or moves.\nMaybe use --method auto.")
        : ScaledScores.whyNot(problem);
  }

  @Override
  public void solve(Problem problem, Incumbent incumbent, Budget budget) {
    Budget open = budget.until(incumbent::isSettled);
    var work = Workspace.of(problem, incumbent, budget.seed());
    var relaxation = Relaxation.detailed(problem, work.rules());
    if (!relaxation.isSound()) {
      return;
    }
    Prices start = SelectionBound.find(work, new Meter(open.part(0.1)));
    var stage = new Stage(work, relaxation, start, open);
    draw(work, stage.generation(), new Meter(open.part(0.5)));
    stage.prove(open.part(0.8).atMost(BOUND_SECONDS));
    draw(work, stage.generation(), new Meter(open));
    if (incumbent.value() == Incumbent.NO_VALUE) {
      incumbent.warn("No draw of the rounding kept every rule. Maybe use --method auto.");
    }
  }

  private static void draw(Workspace work, Generation generation, Meter meter) {
    var lottery = new Lottery(work, generation);
    for (int draw = 0; draw == 0 || (draw < DRAWS && !meter.isOver()); draw++) {
      work.build(lottery.draw(meter), meter).ifPresent(program -> work.offer(program, meter));
    }
  }
}

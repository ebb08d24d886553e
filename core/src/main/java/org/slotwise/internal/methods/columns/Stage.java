package org.slotwise.internal.methods.columns;

import java.util.Arrays;
import java.util.Optional;
import org.slotwise.internal.methods.oneslot.Column;
import org.slotwise.internal.methods.oneslot.LagrangianSearch;
import org.slotwise.internal.methods.oneslot.Meter;
import org.slotwise.internal.methods.oneslot.Pricer;
import org.slotwise.internal.methods.run.Budget;

/** The work on one relaxation: generate its columns, prove a bound, and close the gap. */
final class Stage {
  /** The share of the time left that generation may take before anything is proved. */
  private static final double GENERATION_SHARE = 0.4;

  private static final double DIVE_SHARE = 0.5;

  private static final int SHARPENING_PASSES = 4;
  private static final double LEAST_PASS_SECONDS = 0.2;
  private static final double MOST_PASS_SECONDS = 3;

  /** Where a column's talks have this many times the votes that it earns, gains bound poorly. */
  private static final double DENSE = 1.8;

  private final Workspace work;
  private final Prices start;
  private final Generation generation;
  private final double generationSeconds;
  private final Pricer pricer;
  private final Diver diver;

  /** Generates columns until they settle, within a share of the budget. */
  Stage(Workspace work, Relaxation relaxation, Prices start, Budget budget) {
    this.work = work;
    this.start = start;
    var meter = new Meter(budget.part(GENERATION_SHARE));
    generation = new Generation(work, relaxation, start);
    generation.settle(meter);
    generationSeconds = meter.secondsUsed();
    diver = new Diver(work, generation);
    pricer = choosePricer();
  }

  /** The exact pricing that suits the ballots. */
  private Pricer choosePricer() {
    if (work.crossing().isPresent()) {
      return work.crossing().get();
    }
    double votes = 0;
    double earned = 1;
    for (Column[] columns : generation.columns().byKind()) {
      for (Column column : columns) {
        votes += (double) Arrays.stream(column.talks()).mapToLong(work.scores()::total).sum();
        earned += (double) column.value();
      }
    }
    return votes / earned > DENSE
        ? new LagrangianSearch(work.scores(), relaxation().rules())
        : new GainSearch(work.scores(), relaxation().rules(), work.overlaps());
  }

  Generation generation() {
    return generation;
  }

  Relaxation relaxation() {
    return generation.relaxation();
  }

  /** Dives once for a better program. Only for the detailed kinds of slot. */
  void dive(Budget budget) {
    if (Workspace.slotsAreIndependent(work.problem()) && !generation.promisesProof()) {
      diver.diveFromNothing(budget.part(DIVE_SHARE));
    }
  }

  /** Dives for as long as that pays. Only for the detailed kinds of slot. */
  void keepDiving(Budget budget) {
    if (Workspace.slotsAreIndependent(work.problem())) {
      diver.improve(budget);
    }
  }

  /** Offers each bound to the incumbent. Returns the best proof if exact pricing came in reach. */
  Optional<Certificate> prove(Budget budget) {
    return new Ladder(work, generation, pricer, start, budget).climb(generationSeconds);
  }

  /** Returns whether the incumbent's bound is now the best that this relaxation can give. */
  boolean close(Certificate proof, Budget budget) {
    return new GapCloser(work, relaxation(), pricer, sharpen(proof, budget), budget).close();
  }

  /**
   * Where values are fine-grained, many columns lie within the blur of the prices, and would crowd
   * the best program's out of any list. So while it is cheap, cool further and dive again.
   */
  private Certificate sharpen(Certificate first, Budget budget) {
    Certificate best = first;
    double seconds = Math.max(generationSeconds + first.seconds(), LEAST_PASS_SECONDS);
    for (int pass = 0; pass < SHARPENING_PASSES && generation.isBlurred(); pass++) {
      if (budget.isOver() || seconds > Math.min(MOST_PASS_SECONDS, budget.secondsLeft() / 6)) {
        break;
      }
      generation.sharpen();
      generation.settle(new Meter(budget.atMost(2 * seconds)));
      dive(budget);
      long bound = best.bound();
      best = prove(budget.part(0.3)).filter(proof -> proof.bound() < bound).orElse(best);
    }
    return best;
  }
}

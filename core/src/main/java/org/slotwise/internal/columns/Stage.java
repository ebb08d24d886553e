package org.slotwise.internal.columns;

import java.util.Optional;
import org.slotwise.internal.oneslot.Meter;
import org.slotwise.internal.oneslot.Pricer;
import org.slotwise.internal.run.Budget;

/** The work on one relaxation: generate its columns, prove a bound, and close the gap. */
final class Stage {
  /** The share of the time left that generation may take before anything is proved. */
  private static final double GENERATION_SHARE = 0.4;

  private final Workspace work;
  private final Prices start;
  private final Generation generation;
  private final double generationSeconds;
  private final Pricer pricer;

  /** Generates columns until they settle, within a share of the budget. */
  Stage(Workspace work, Relaxation relaxation, Prices start, Budget budget) {
    this.work = work;
    this.start = start;
    var meter = new Meter(budget.part(GENERATION_SHARE));
    generation = new Generation(work, relaxation, start);
    generation.settle(meter);
    generationSeconds = meter.secondsUsed();
    if (Generation.LOG) System.out.printf("stage kinds %d start %d prepared in %.2f%n", relaxation.kinds().size(), work.scores().unscale(start.bound() + relaxation.constant()), generationSeconds);
    pricer = Pricers.choose(work, generation, budget);
  }

  Generation generation() {
    return generation;
  }

  /** Offers each bound to the incumbent. Returns the best proof if exact pricing came in reach. */
  Optional<Certificate> prove(Budget budget) {
    return new Ladder(work, generation, pricer, start, budget).climb(generationSeconds);
  }

  /** Returns whether the incumbent's bound is now the best that this relaxation can give. */
  boolean close(Certificate certificate, Budget budget) {
    return new GapCloser(work, generation.relaxation(), pricer, certificate, budget).close();
  }
}

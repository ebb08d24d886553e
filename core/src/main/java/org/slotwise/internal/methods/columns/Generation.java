package org.slotwise.internal.methods.columns;

import org.slotwise.internal.methods.oneslot.Column;
import org.slotwise.internal.methods.oneslot.Meter;

/**
 * Column generation with heuristic pricing. Each round solves the {@link SmoothMaster} over a pool
 * of columns, cools it, and adds to the pool. Its {@link #estimate} is not a bound until exact
 * pricing confirms it.
 */
final class Generation {
  // Temperatures, as shares of the gap for each slot: at the start, and of what is left at the end.
  private static final double HOTTEST = 1.0 / 16;
  private static final double COLDEST = 1.0 / 60;
  private static final double COOLING = 0.93;
  private static final double QUIET_COOLING = 0.7;

  // The spring that holds the duals: stiff while the pool is poor, and after a step that failed.
  private static final double FIRST_STIFFNESS = 0.2;
  private static final double LAST_STIFFNESS = 0.01;
  private static final double MOST_STIFFNESS = 1;
  private static final double SOFTENING = 0.7;
  private static final double STIFFENING = 1.2;
  private static final int MASTER_STEPS = 70;

  private static final int STILL_ROUNDS = 3;
  private static final double SHARPENING = 5;

  /** Smoothing blurs the estimate by up to about this many temperatures a slot. */
  private static final double BLUR = 4;

  /** The share of the gap within which a round counts as changing nothing. */
  private static final double TOLERANCE = 0.03;

  /** The share of the value that stands in for the gap while there is no good program. */
  private static final double WIDEST_GAP = 0.02;

  private final Workspace work;
  private final ColumnPool pool;
  private final int slotCount;
  private final double hottest;
  private long[] duals;
  private double temperature;
  private double stiffness = FIRST_STIFFNESS;
  private long seenValue = Long.MIN_VALUE;
  private double coarseness = 1;
  private long reached;
  private long estimate;

  Generation(Workspace work, Relaxation relaxation, Prices start) {
    this.work = work;
    pool = new ColumnPool(work, relaxation);
    slotCount = relaxation.demand().slotCount();
    duals = start.byTalk();
    estimate = start.bound();
    takeIncumbent();
    double span = reached > 0 ? (double) (estimate - reached) : gap();
    hottest = Math.max(coldest(), HOTTEST * span / slotCount);
    temperature = hottest;
  }

  /** Runs rounds until they change next to nothing, or the meter is over. */
  void settle(Meter meter) {
    takeIncumbent();
    pool.explore(duals, temperature, meter);
    estimate = pool.estimate(duals);
    for (int still = 0; still < STILL_ROUNDS && !meter.isOver(); ) {
      boolean cold = temperature <= coldest() / QUIET_COOLING;
      long before = estimate;
      boolean quiet = round(meter);
      if (quiet && promisesProof()) {
        return;
      }
      still = quiet && cold && Math.abs(before - estimate) <= tolerance() ? still + 1 : 0;
    }
  }

  /**
   * Tries new duals, and keeps them unless pricing shows them to be worse, as a bundle method does.
   * Returns whether pricing found next to nothing.
   */
  private boolean round(Meter meter) {
    takeIncumbent();
    double spring = stiffness * Math.min(1, temperature / hottest);
    var setting = new SmoothMaster.Setting(temperature, spring, MASTER_STEPS);
    long[] tried = pool.improve(duals, setting, meter);
    long hoped = pool.estimate(tried);
    pool.explore(tried, temperature, meter);
    long found = pool.estimate(tried);
    estimate = pool.estimate(duals);
    double heat = temperature * slotCount;
    boolean better = found <= estimate + BLUR * heat && !meter.isOver();
    if (better) {
      duals = tried;
      estimate = found;
    }
    // The columns that refuted a step must stay for a while, or it would be taken again.
    pool.trim(duals, better ? 1 : 3, meter);
    stiffness =
        better
            ? Math.max(LAST_STIFFNESS, stiffness * SOFTENING)
            : Math.min(MOST_STIFFNESS, stiffness * STIFFENING);
    boolean quiet = found - hoped <= tolerance();
    double cooling = quiet || found - hoped < heat ? QUIET_COOLING : COOLING;
    temperature = Math.max(coldest(), temperature * cooling);
    return quiet;
  }

  /** Whether exact pricing would now prove the best program optimal, if it finds nothing new. */
  boolean promisesProof() {
    return estimate + relaxation().constant() < work.scaledToBeat();
  }

  /** Whether smoothing may hide a whole unit of the bound. */
  boolean isBlurred() {
    return BLUR * temperature * slotCount > work.scores().scale(1);
  }

  /** Makes later rounds go on to a lower temperature and a finer tolerance. */
  void sharpen() {
    coarseness /= SHARPENING;
  }

  private double tolerance() {
    return TOLERANCE * coarseness * gap();
  }

  private double coldest() {
    return Math.max(1, COLDEST * coarseness * gap() / slotCount);
  }

  /** How far the estimate is above the best program, and at least one of the problem's units. */
  double gap() {
    double open = Math.min((double) (estimate - reached), WIDEST_GAP * Math.abs(estimate));
    return Math.max(open, (double) work.scores().scale(1));
  }

  private void takeIncumbent() {
    if (work.incumbent().value() != seenValue) {
      seenValue = work.incumbent().value();
      work.bestColumns(relaxation().demand())
          .ifPresent(
              program -> {
                pool.suggest(program);
                reached = Column.sum(program);
              });
    }
  }

  ColumnPool pool() {
    return pool;
  }

  Relaxation relaxation() {
    return pool.relaxation();
  }

  ColumnSet columns() {
    return pool.columns();
  }

  /** Shared: do not change them. */
  long[] duals() {
    return duals;
  }

  long[] prices() {
    return relaxation().demand().prices(duals);
  }

  double temperature() {
    return temperature;
  }

  /** What the {@link #prices} would prove, were there no better columns than the pool's. */
  long estimate() {
    return estimate;
  }

  /** Whether the estimate promises next to nothing over this bound. */
  boolean isNear(long bound) {
    return work.scores().unscale(bound) <= work.scores().unscale(estimate)
        || bound - estimate <= tolerance();
  }
}

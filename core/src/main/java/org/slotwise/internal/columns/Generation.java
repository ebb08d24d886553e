package org.slotwise.internal.columns;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.slotwise.internal.oneslot.Column;
import org.slotwise.internal.oneslot.Meter;
import org.slotwise.internal.oneslot.SlotKind;
import org.slotwise.internal.problem.Order;

/**
 * Column generation with heuristic pricing. Each round solves the {@link SmoothMaster} over a pool
 * of columns, cools it, and lets a {@link ColumnWalk} add to the pool. Its {@link #estimate} is not a
 * bound until exact pricing confirms it.
 */
final class Generation {
  // Temperatures, as shares of the gap for each slot: at the start, and of what is left at the end.
  private static final double HOTTEST = 1.0 / 16;
  private static final double COLDEST = 1.0 / 60;
  private static final double COOLING = 0.93;
  private static final double QUIET_COOLING = 0.7;

  private static final double FIRST_STIFFNESS = 0.2;
  private static final double LAST_STIFFNESS = 0.01;
  private static final double SOFTENING = 0.85;
  private static final int MASTER_STEPS = 70;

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
    int stillRounds = 0;
    while (stillRounds < 2 && !meter.isOver()) {
      takeIncumbent();
      long before = pool.estimate(duals);
      pool.explore(prices(), temperature, meter);
      estimate = pool.estimate(duals);
      long overlooked = estimate - before;
      boolean quiet = overlooked <= TOLERANCE * gap();
      if (quiet && promisesProof()) {
        return;
      }
      boolean cold = temperature <= coldest() / COOLING;
      boolean hurry = quiet || overlooked < temperature * slotCount;
      temperature = Math.max(coldest(), temperature * (hurry ? QUIET_COOLING : COOLING));
      solveMaster(meter);
      boolean steady = Math.abs(before - estimate) <= TOLERANCE * gap();
      stillRounds = quiet && cold && steady ? stillRounds + 1 : 0;
    }
  }

  /** Whether exact pricing would now prove the best program optimal, if it finds nothing new. */
  boolean promisesProof() {
    return stiffness < FIRST_STIFFNESS && estimate + relaxation().constant() < work.scaledToBeat();
  }

  private double coldest() {
    return Math.max(1, COLDEST * gap() / slotCount);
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
                reached = Arrays.stream(program).mapToLong(Column::value).sum();
              });
    }
  }

  private void solveMaster(Meter meter) {
    double spring = stiffness * Math.min(1, temperature / hottest);
    duals = pool.improve(duals, new SmoothMaster.Setting(temperature, spring, MASTER_STEPS), meter);
    stiffness = Math.max(LAST_STIFFNESS, stiffness * SOFTENING);
    estimate = pool.estimate(duals);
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
        || bound - estimate <= TOLERANCE * gap();
  }
}

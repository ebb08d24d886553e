package org.slotwise.internal.methods.columns;

import java.util.Comparator;
import java.util.Optional;
import org.slotwise.internal.methods.oneslot.Column;
import org.slotwise.internal.methods.oneslot.Meter;
import org.slotwise.internal.methods.run.Budget;

/**
 * Fills slots one at a time, each with the column that the master uses most, and prices the rest
 * anew in between. The prices keep it from spending early the talks that later slots need, so on
 * hundreds of talks it finds better programs than annealing. It proves nothing.
 */
final class Dive {
  private static final int MASTER_STEPS = 50;
  private static final double STIFFNESS = 0.005;

  /** A little warmer than for a bound, since each step's master is less well solved. */
  private static final double WARMTH = 1.5;

  /** The most columns to try for one that can have rooms. */
  private static final int SEATING_TRIES = 50;

  private final Workspace work;
  private final double temperature;
  private final int[][] talksBySlot;
  private ColumnPool pool;
  private long[] duals;
  private long value;

  Dive(Workspace work, Generation generation) {
    this.work = work;
    temperature = generation.temperature() * WARMTH;
    pool = generation.pool();
    duals = generation.duals();
    talksBySlot = new int[work.problem().slotCount()][0];
  }

  /** Fills these slots as the program has them, and suggests its other columns. */
  void keep(Column[] program, int[] slots, Meter meter) {
    Relaxation whole = pool.relaxation();
    Relaxation rest = whole;
    for (int slot : slots) {
      rest = fill(rest, slot, program[slot]);
    }
    pool = pool.within(rest, meter);
    pool.suggest(program);
  }

  private Relaxation fill(Relaxation before, int slot, Column column) {
    talksBySlot[slot] = column.talks();
    value += column.value();
    return before.after(slot, column);
  }

  /** Prices from this many times the temperature down, in so many rounds. */
  void reprice(double heat, int rounds, Meter meter) {
    for (int round = 1; round <= rounds && !meter.isOver(); round++) {
      double now = temperature * StrictMath.pow(heat, 1 - (double) round / rounds);
      pool.trim(duals, 1, meter);
      pool.explore(duals, now, meter);
      duals = pool.improve(duals, new SmoothMaster.Setting(now, STIFFNESS, MASTER_STEPS), meter);
    }
  }

  /**
   * Fills the open slots, with fewer rounds between them if the budget demands it.
   *
   * @param target the scaled value below which it gives up
   */
  Optional<int[][]> finish(int rounds, long target, Budget budget) {
    var meter = new Meter(budget);
    for (int open = pool.relaxation().demand().slotCount(); open > 0; open--) {
      Optional<Use> use = mostUsed(meter);
      if (use.isEmpty() || meter.isOver() || value + pool.estimate(duals) < target) {
        return Optional.empty();
      }
      pool = pool.within(fill(pool.relaxation(), slotFor(use.get()), use.get().column()), meter);
      if (open > 1) {
        reprice(1, rounds, new Meter(budget.part(Math.min(0.5, 2.0 / open))));
      }
    }
    return Optional.of(talksBySlot);
  }

  private Optional<Use> mostUsed(Meter meter) {
    var uses = pool.columns().uses(pool.relaxation().demand(), duals, temperature);
    meter.spend(200L * uses.size());
    return uses.stream()
        .sorted(Comparator.comparingDouble(Dive::merit).reversed())
        .limit(SEATING_TRIES)
        .filter(use -> work.canSeat(slotFor(use), use.column().talks(), meter))
        .findFirst();
  }

  /** Valuable columns go first, which leaves the last slots the talks that fit anywhere. */
  private static double merit(Use use) {
    return Math.min(1, use.slots()) * (1.0 + use.column().value());
  }

  private int slotFor(Use use) {
    return pool.relaxation().slotsOf(use.kind()).get(0);
  }
}

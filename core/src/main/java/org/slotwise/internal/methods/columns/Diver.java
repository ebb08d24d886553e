package org.slotwise.internal.methods.columns;

import java.util.Arrays;
import java.util.Optional;
import org.slotwise.internal.input.problem.Order;
import org.slotwise.internal.methods.oneslot.Column;
import org.slotwise.internal.methods.oneslot.Meter;
import org.slotwise.internal.methods.run.Budget;

/** Looks for better programs by {@link Dive}s: from nothing, or from part of the best program. */
final class Diver {
  private static final int ROUNDS = 2;
  private static final int WARMING_ROUNDS = 6;
  private static final double WARMING_HEAT = 3;

  /** Redoing fewer slots than this finds nothing that annealing would not. */
  private static final int FEWEST_REDONE = 6;

  private static final double LEAST_PATIENCE_SECONDS = 1.5;

  private final Workspace work;
  private final Generation generation;
  private boolean hasImproved;

  /** Any choice of the generation's columns must make a valid program, rooms permitting. */
  Diver(Workspace work, Generation generation) {
    this.work = work;
    this.generation = generation;
  }

  void diveFromNothing(Budget budget) {
    finish(new Dive(work, generation), Long.MIN_VALUE, budget);
  }

  /** Goes on until it has been idle for somewhat longer than it took to find the last program. */
  void improve(Budget budget) {
    var meter = new Meter(budget);
    double lastFound = 0;
    double patience = hasImproved ? 5 * LEAST_PATIENCE_SECONDS : LEAST_PATIENCE_SECONDS;
    while (!budget.isOver() && meter.secondsUsed() < 2 * lastFound + patience) {
      Optional<Column[]> program = work.bestColumns(generation.relaxation().demand());
      if (program.isEmpty() || program.get().length < FEWEST_REDONE) {
        return;
      }
      if (redoPart(program.get(), budget, meter)) {
        lastFound = meter.secondsUsed();
      }
    }
  }

  private boolean redoPart(Column[] program, Budget budget, Meter meter) {
    double share = work.random().nextDouble() * work.random().nextDouble();
    int redone = FEWEST_REDONE + (int) (share * (program.length - FEWEST_REDONE));
    int[] order = byNoisyLoss(program);
    var dive = new Dive(work, generation);
    dive.keep(program, Arrays.copyOf(order, program.length - redone), meter);
    dive.reprice(WARMING_HEAT, WARMING_ROUNDS, meter);
    return finish(dive, work.scaledToBeat(), budget);
  }

  /** The slots, roughly from the least loss against the top profit to the most. */
  private int[] byNoisyLoss(Column[] program) {
    long[] prices = generation.prices();
    long[] tops = generation.columns().tops(prices);
    double noise = 4 * generation.gap() / program.length;
    long[] keys = new long[program.length];
    for (int kind = 0; kind < tops.length; kind++) {
      for (int slot : generation.relaxation().slotsOf(kind)) {
        long loss = tops[kind] - program[slot].profit(prices);
        keys[slot] = (long) (noise * work.random().nextDouble()) - loss;
      }
    }
    return Order.descending(keys);
  }

  private boolean finish(Dive dive, long target, Budget budget) {
    var meter = new Meter(budget);
    boolean better =
        dive.finish(ROUNDS, target, budget.part(0.9))
            .flatMap(talks -> work.build(talks, meter))
            .map(program -> work.offer(program, meter))
            .orElse(false);
    hasImproved |= better;
    return better;
  }
}

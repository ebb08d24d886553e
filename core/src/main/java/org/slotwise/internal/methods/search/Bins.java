package org.slotwise.internal.methods.search;

import static org.slotwise.internal.input.rules.Assignment.NONE;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.slotwise.internal.input.problem.Grid;
import org.slotwise.internal.input.problem.Lengths;
import org.slotwise.internal.input.problem.Openings;
import org.slotwise.internal.input.problem.Order;
import org.slotwise.internal.methods.run.Budget;

/**
 * Shares the required runs out among the stretches in which rooms are open, with no thought for
 * their order: bin packing, by annealing. It seeks no overfull stretch, and then each family in few
 * rooms and few stretches. A step takes constant time for a run, and a family's size for a family.
 */
final class Bins {
  /** Beside an extra room, which costs 1. */
  private static final double EXTRA_STRETCH = 0.15;

  private static final double FIRST_HEAT = 0.25;
  private static final double LAST_HEAT = 0.02;

  /** What it costs to overfill by a run of the mean length, at first and at last. */
  private static final double FIRST_OVERFILL = 0.3;

  private static final double LAST_OVERFILL = 12;
  private static final int STEPS_PER_BATCH = 500;
  private static final long WORK_PER_STEP = 100;
  private static final long WORK_PER_RUN = 25;

  private final SplittableRandom random;
  private final int[] items;
  private final int[] size;
  private final BitSet[] allowed;
  private final int[] roomOf;
  private final int[] free;
  private final int[] binOf;
  private final Cohorts cohorts;

  /** By run, shared within a family: how many of it each bin holds, and then each room. */
  private final int[][] held;

  private final int[] moved;
  private final int[] movedFrom;
  private int movedCount;
  private int overfill;
  private int extraRooms;
  private int extraStretches;

  Bins(Board board, Cohorts cohorts, SplittableRandom random) {
    this.random = random;
    this.cohorts = cohorts;
    Runs runs = board.runs;
    Grid grid = board.problem.grid();
    Lengths lengths = board.problem.lengths();
    var stretches = grid.stretches();
    size = new int[runs.count()];
    allowed = new BitSet[size.length];
    for (int run = 0; run < size.length; run++) {
      size[run] =
          (int)
              (Arrays.stream(runs.talks(run)).mapToLong(lengths::paddedSeconds).sum()
                  / grid.stepSeconds());
      allowed[run] = new BitSet();
      for (int bin = 0; bin < stretches.size() && runs.isRequired(run); bin++) {
        allowed[run].set(bin, Packer.lastStart(board, run, stretches.get(bin)) != NONE);
      }
    }
    items = IntStream.range(0, size.length).filter(run -> !allowed[run].isEmpty()).toArray();
    // A stretch's last talk needs no changeover, and most talks could be the last.
    long[] spared =
        Arrays.stream(items)
            .map(run -> runs.talks(run)[runs.talks(run).length - 1])
            .mapToLong(talk -> lengths.paddedSeconds(talk) - lengths.seconds(talk))
            .sorted()
            .toArray();
    long usual = items.length == 0 ? 0 : spared[spared.length / 2];
    roomOf = stretches.stream().mapToInt(Openings.Stretch::room).toArray();
    free =
        stretches.stream()
            .mapToInt(
                hours -> (int) ((hours.closes() - hours.opens() + usual) / grid.stepSeconds()))
            .toArray();
    binOf = new int[size.length];
    Arrays.fill(binOf, NONE);
    held = new int[size.length][0];
    for (int[] family : cohorts.families()) {
      int[] counts = new int[free.length + grid.roomCount()];
      Arrays.stream(family).forEach(run -> held[run] = counts);
      int present = Arrays.stream(family).anyMatch(run -> !allowed[run].isEmpty()) ? 1 : 0;
      extraRooms -= present;
      extraStretches -= present;
    }
    moved = new int[2 * size.length];
    movedFrom = new int[moved.length];
  }

  /** Each run's stretch, or {@code NONE} if it is not required or fits none. */
  int[] pack(Budget budget) {
    fillByBestFit();
    double meanSize = Arrays.stream(items).map(run -> size[run]).average().orElse(1);
    int[] best = binOf.clone();
    double least = cost(LAST_OVERFILL);
    while (least > 0 && !budget.isOver()) {
      double progress = budget.shareUsed();
      double heat = FIRST_HEAT * StrictMath.pow(LAST_HEAT / FIRST_HEAT, progress);
      double price =
          FIRST_OVERFILL * StrictMath.pow(LAST_OVERFILL / FIRST_OVERFILL, progress) / meanSize;
      long work = 0;
      for (int step = 0; step < STEPS_PER_BATCH; step++) {
        double before = cost(price);
        movedCount = 0;
        boolean drafted = draft();
        work += WORK_PER_STEP + WORK_PER_RUN * movedCount;
        if (!drafted || cost(price) - before > heat * random.nextExponential()) {
          for (int i = movedCount - 1; i >= 0; i--) {
            assign(moved[i], movedFrom[i]);
          }
        } else if (cost(LAST_OVERFILL) < least) {
          least = cost(LAST_OVERFILL);
          best = binOf.clone();
        }
      }
      budget.spend(work);
    }
    return best;
  }

  private double cost(double overfillPrice) {
    return overfillPrice * overfill + extraRooms + EXTRA_STRETCH * extraStretches;
  }

  /** Large families and long runs first, each beside its family or else where most time is left. */
  private void fillByBestFit() {
    long[] bulk =
        Arrays.stream(items)
            .mapToLong(
                run ->
                    ((long)
                                Math.max(
                                    size[run],
                                    Arrays.stream(cohorts.family(run)).map(own -> size[own]).sum())
                            << 32)
                        + (cohorts.family(run).length == 0 ? 0 : cohorts.family(run)[0]))
            .toArray();
    for (int index : Order.descending(bulk)) {
      int run = items[index];
      assign(
          run,
          allowed[run].stream()
              .boxed()
              .max(
                  Comparator.comparing(
                          (Integer bin) ->
                              free[bin] >= size[run] && held[run].length > 0 && held[run][bin] > 0)
                      .thenComparing(bin -> free[bin]))
              .orElseThrow());
    }
  }

  /** Moves a run or its family's share of a bin, alone or in exchange for another such. */
  private boolean draft() {
    int run = items[random.nextInt(items.length)];
    int[] family = cohorts.family(run);
    int other =
        family.length > 0 && random.nextInt(4) == 0
            ? family[random.nextInt(family.length)]
            : items[random.nextInt(items.length)];
    boolean trades = random.nextBoolean() && binOf[other] != NONE;
    int from = binOf[run];
    int to =
        trades || (binOf[other] != NONE && random.nextBoolean())
            ? binOf[other]
            : random.nextInt(free.length);
    boolean whole = family.length > 0 && random.nextBoolean();
    return from != to
        && send(run, to, whole)
        && (!trades || (whole && cohorts.family(other) == family) || send(other, from, whole));
  }

  private boolean send(int run, int to, boolean withFamily) {
    int from = binOf[run];
    if (!withFamily || cohorts.family(run).length == 0) {
      return send(run, to);
    }
    for (int relative : cohorts.family(run)) {
      if (binOf[relative] == from && !send(relative, to)) {
        return false;
      }
    }
    return true;
  }

  private boolean send(int run, int to) {
    moved[movedCount] = run;
    movedFrom[movedCount++] = binOf[run];
    assign(run, to);
    return allowed[run].get(to);
  }

  private void assign(int run, int bin) {
    if (binOf[run] != NONE) {
      count(run, binOf[run], -1);
    }
    binOf[run] = bin;
    count(run, bin, 1);
  }

  private void count(int run, int bin, int sign) {
    overfill -= Math.max(0, -free[bin]);
    free[bin] -= sign * size[run];
    overfill += Math.max(0, -free[bin]);
    if (held[run].length > 0) {
      extraStretches += opensOrCloses(held[run], bin, sign);
      extraRooms += opensOrCloses(held[run], free.length + roomOf[bin], sign);
    }
  }

  private static int opensOrCloses(int[] counts, int index, int sign) {
    counts[index] += sign;
    return counts[index] == (sign > 0 ? 1 : 0) ? sign : 0;
  }
}

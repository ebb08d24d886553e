package org.slotwise.internal.methods.columns;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.slotwise.internal.methods.oneslot.Meter;

/** The master's fractional solution, as a chance for each column. */
final class Lottery {
  private final Workspace work;
  private final Relaxation relaxation;
  private final ColumnSet columns;
  private final double[][] chances;

  Lottery(Workspace work, Generation generation) {
    this.work = work;
    relaxation = generation.relaxation();
    columns = generation.columns();
    chances = new double[relaxation.kinds().size()][];
    Arrays.setAll(
        chances, kind -> columns.shares(kind, generation.duals(), generation.temperature()));
  }

  /** The talks of each slot, none of them twice. */
  int[][] draw(Meter meter) {
    int[][] talks = new int[work.problem().slotCount()][];
    int[] draws = new int[work.problem().talkCount()];
    for (int kind = 0; kind < chances.length; kind++) {
      for (int slot : relaxation.slotsOf(kind)) {
        talks[slot] = columns.ofKind(kind)[pick(chances[kind])].talks();
        IntStream.of(talks[slot]).forEach(talk -> draws[talk]++);
        meter.spend(chances[kind].length);
      }
    }
    IntStream.range(0, draws.length)
        .filter(talk -> draws[talk] > 1)
        .forEach(talk -> keepWhereItEarnsMost(talk, talks, meter));
    return talks;
  }

  private int pick(double[] shares) {
    double left = work.random().nextDouble();
    int index = 0;
    while (index < shares.length - 1 && left >= shares[index]) {
      left -= shares[index++];
    }
    return index;
  }

  private void keepWhereItEarnsMost(int talk, int[][] talks, Meter meter) {
    int[] slots =
        IntStream.range(0, talks.length)
            .filter(s -> Arrays.binarySearch(talks[s], talk) >= 0)
            .toArray();
    long[] earned = new long[talks.length];
    for (int slot : slots) {
      long[] best = new long[work.scores().ballotCount()];
      IntStream.of(without(talks[slot], talk)).forEach(other -> work.scores().cover(other, best));
      earned[slot] = work.scores().gain(talk, best);
      meter.spend(best.length + (long) talks[slot].length * work.scores().fans(talk).length);
    }
    int kept =
        IntStream.of(slots).boxed().max(Comparator.comparingLong(s -> earned[s])).orElseThrow();
    IntStream.of(slots).filter(s -> s != kept).forEach(s -> talks[s] = without(talks[s], talk));
  }

  private static int[] without(int[] talks, int talk) {
    return IntStream.of(talks).filter(other -> other != talk).toArray();
  }
}

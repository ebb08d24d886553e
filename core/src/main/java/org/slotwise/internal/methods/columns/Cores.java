package org.slotwise.internal.methods.columns;

import java.util.BitSet;
import java.util.stream.IntStream;
import org.slotwise.internal.input.primitives.TalkSets;
import org.slotwise.internal.methods.oneslot.Meter;

/**
 * Ranks talks by how hard they are to keep apart, by peeling off the talk that overlaps least with
 * those that remain. With many rooms, nearly all that a program loses is lost among the first few.
 * Costs O(talks squared + the squared lengths of the ballots).
 */
final class Cores {
  private final int[] ranked;

  Cores(Workspace work, Meter meter) {
    ranked = work.rules().placeable().stream().toArray();
    double[] load = new double[work.scores().talkCount()];
    for (int i = 0; i < ranked.length && !meter.isOver(); i++) {
      addRow(work, ranked[i], 1, load, meter);
    }
    for (int end = ranked.length - 1; end > 0 && !meter.isOver(); end--) {
      int lightest = 0;
      for (int i = 1; i <= end; i++) {
        lightest = load[ranked[i]] < load[ranked[lightest]] ? i : lightest;
      }
      int talk = ranked[lightest];
      ranked[lightest] = ranked[end];
      ranked[end] = talk;
      addRow(work, talk, -1, load, meter);
    }
  }

  /** Square roots count many small overlaps for more than one large, which is easy to avoid. */
  private static void addRow(Workspace work, int talk, int sign, double[] load, Meter meter) {
    long[] row = work.overlaps().of(talk, meter);
    for (int other = 0; other < row.length; other++) {
      load[other] +=
          other == talk ? 0 : sign * work.rules().most(talk) * Math.sqrt((double) row[other]);
    }
    meter.spend(6L * row.length);
  }

  int talkCount() {
    return ranked.length;
  }

  BitSet first(int count) {
    return TalkSets.of(IntStream.of(ranked).limit(count));
  }
}

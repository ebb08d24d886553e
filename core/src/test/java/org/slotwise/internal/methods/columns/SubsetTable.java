package org.slotwise.internal.methods.columns;

import java.util.Arrays;
import java.util.BitSet;
import org.slotwise.internal.input.problem.Problem;

/**
 * An oracle for even grids without rules, for up to about 14 talks: the best use of every subset.
 */
final class SubsetTable {
  private SubsetTable() {}

  static long best(Problem problem) {
    long[] asSlot = new long[1 << problem.talkCount()];
    Arrays.setAll(
        asSlot,
        set ->
            Integer.bitCount(set) <= problem.grid().widestSlot()
                ? problem.scores().valueOf(BitSet.valueOf(new long[] {set}).stream().toArray())
                : 0);
    long[] best = new long[asSlot.length];
    for (int slot = 0; slot < problem.slotCount(); slot++) {
      for (int set = best.length - 1; set > 0; set--) {
        for (int part = set; part > 0; part = (part - 1) & set) {
          best[set] = Math.max(best[set], best[set ^ part] + asSlot[part]);
        }
      }
    }
    return best[best.length - 1];
  }
}

package org.slotwise.internal.methods.structure;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Cuts a conflict down until every member is needed, in O(result × log size) tests. */
final class Shrinker {
  private Shrinker() {}

  /**
   * A minimal conflict among the items, ascending. Early items are preferred.
   *
   * @param conflicts true of all the items, and of any superset of a conflict
   * @param giveUp once it holds, the conflict reached so far is returned, minimal or not
   */
  static int[] minimal(int[] items, Predicate<int[]> conflicts, BooleanSupplier giveUp) {
    int[] needed = {};
    int candidates = items.length;
    while (!conflicts.test(needed)) {
      // With the first `enough` candidates there is a conflict; with the first `tooFew`, none.
      int tooFew = 0;
      int enough = candidates;
      while (enough - tooFew > 1) {
        if (giveUp.getAsBoolean()) {
          return sorted(join(needed, items, 0, enough));
        }
        int count = Math.min(2 * tooFew + 1, (tooFew + enough) / 2);
        if (conflicts.test(join(needed, items, 0, count))) {
          enough = count;
        } else {
          tooFew = count;
        }
      }
      needed = join(needed, items, tooFew, enough);
      candidates = tooFew;
    }
    return sorted(needed);
  }

  static BitSet toSet(int[] items) {
    var set = new BitSet();
    Arrays.stream(items).forEach(set::set);
    return set;
  }

  private static int[] join(int[] first, int[] items, int from, int to) {
    return IntStream.concat(Arrays.stream(first), Arrays.stream(items, from, to)).toArray();
  }

  private static int[] sorted(int[] items) {
    Arrays.sort(items);
    return items;
  }
}

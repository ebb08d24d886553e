package org.slotwise.internal.input.problem;

import java.util.Arrays;
import java.util.SplittableRandom;

/** Orders of indices, without boxing. */
public final class Order {
  private Order() {}

  /** The indices from the largest key down; equal keys keep their order. */
  public static int[] descending(long[] keys) {
    long[] sorted = keys.clone();
    Arrays.sort(sorted);
    // Equal keys find the same position, so position and index fit in one long.
    long[] packed = new long[keys.length];
    for (int i = 0; i < keys.length; i++) {
      packed[i] = (long) (keys.length - Arrays.binarySearch(sorted, keys[i])) << 32 | i;
    }
    Arrays.sort(packed);
    int[] order = new int[keys.length];
    for (int i = 0; i < keys.length; i++) {
      order[i] = (int) packed[i];
    }
    return order;
  }

  /** The numbers below {@code count} in random order. */
  public static int[] shuffled(int count, SplittableRandom random) {
    int[] order = new int[count];
    for (int i = 0; i < count; i++) {
      int other = random.nextInt(i + 1);
      order[i] = order[other];
      order[other] = i;
    }
    return order;
  }
}

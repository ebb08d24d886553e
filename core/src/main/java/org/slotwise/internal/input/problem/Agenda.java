package org.slotwise.internal.input.problem;

import java.util.Arrays;

/**
 * The most that one attendee can get from whole talks that do not overlap: weighted interval
 * scheduling, in O(k log k) for k talks. One instance serves attendee after attendee, on one
 * thread.
 */
public final class Agenda {
  /** Best choices multiply from slot to slot, so their counts are scaled down past this. */
  private static final double MANY = 1e100;

  private int size;
  private int[] starts = new int[16];
  private long[] worths = new long[16];

  /** The talks by their ends: the end in the high half, the order of adding in the low. */
  private long[] byEnd = new long[16];

  /** By the number of talks considered: the best worth among them. */
  private long[] best = new long[17];

  /** By rank: how many talks are over when it starts. */
  private int[] before = new int[16];

  public void clear() {
    size = 0;
  }

  /** Adds a talk from the slot {@code start} up to, but without, {@code end}. */
  public void add(int start, int end, long worth) {
    if (size == starts.length) {
      starts = Arrays.copyOf(starts, 2 * size);
      worths = Arrays.copyOf(worths, 2 * size);
      byEnd = Arrays.copyOf(byEnd, 2 * size);
      best = new long[2 * size + 1];
      before = new int[2 * size];
    }
    starts[size] = start;
    worths[size] = worth;
    byEnd[size] = (long) end << 32 | size;
    size++;
  }

  /** The worth of a best choice among the talks added. Ask this before the rest. */
  public long settle() {
    Arrays.sort(byEnd, 0, size);
    for (int i = 0; i < size; i++) {
      before[i] = overBy(starts[(int) byEnd[i]]);
      best[i + 1] = Math.max(best[i], endingWith(i));
    }
    return best[size];
  }

  /** The same among the talks that are over when this slot starts. */
  public long upTo(int slot) {
    return best[overBy(slot)];
  }

  /** For each talk, in the order of adding: the share of all best choices that hold it. */
  double[] shares() {
    double[] choices = new double[size + 1];
    double[] taken = new double[size];
    choices[0] = 1;
    for (int i = 0; i < size; i++) {
      double with = endingWith(i) == best[i + 1] ? choices[before[i]] : 0;
      choices[i + 1] = with + (best[i] == best[i + 1] ? choices[i] : 0);
      taken[i] = with / choices[i + 1];
      if (choices[i + 1] > MANY) {
        Arrays.setAll(choices, k -> Math.max(Double.MIN_NORMAL, choices[k] / MANY));
      }
    }
    double[] shares = new double[size];
    double[] passing = new double[size + 1];
    passing[size] = 1;
    for (int i = size - 1; i >= 0; i--) {
      double share = passing[i + 1] * taken[i];
      shares[(int) byEnd[i]] = share;
      passing[before[i]] += share;
      passing[i] += passing[i + 1] - share;
    }
    return shares;
  }

  private long endingWith(int rank) {
    return worths[(int) byEnd[rank]] + best[before[rank]];
  }

  private int overBy(int slot) {
    return -Arrays.binarySearch(byEnd, 0, size, (long) slot << 32 | Integer.MAX_VALUE) - 1;
  }
}

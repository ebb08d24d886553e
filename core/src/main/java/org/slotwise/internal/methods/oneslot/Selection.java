package org.slotwise.internal.methods.oneslot;

import java.util.Arrays;

/** The talks of the highest positive gains that fit some places, found in linear time. */
public final class Selection {
  private final int[] copies;
  private final long[] gains;
  private final int[] taken;
  private final int[] takenTalks;
  private final long[] keys;
  private int takenCount;
  private long lastTaken;
  private long firstLeft;

  Selection(int[] copies) {
    this.copies = copies;
    gains = new long[copies.length];
    taken = new int[copies.length];
    takenTalks = new int[copies.length];
    keys = new long[Arrays.stream(copies).sum()];
  }

  /** One for each talk. The owner fills them in before it calls {@link #takeBest}. */
  public long[] gains() {
    return gains;
  }

  /** Returns the sum of the gains taken. */
  long takeBest(int[] talks, int places) {
    int count = 0;
    for (int talk : talks) {
      for (int copy = 0; copy < copies[talk] && gains[talk] > 0; copy++) {
        keys[count++] = gains[talk];
      }
    }
    firstLeft = count > places ? partition(count, places) : 0;
    lastTaken = count >= places ? Long.MAX_VALUE : 0;
    long sum = 0;
    for (int i = 0; i < Math.min(count, places); i++) {
      sum += keys[i];
      lastTaken = Math.min(lastTaken, keys[i]);
    }
    int tiedPlaces = 0;
    for (int i = 0; i < Math.min(count, places); i++) {
      tiedPlaces += keys[i] == lastTaken ? 1 : 0;
    }
    markTaken(talks, tiedPlaces);
    return sum;
  }

  private void markTaken(int[] talks, int tiedPlaces) {
    for (int i = 0; i < takenCount; i++) {
      taken[takenTalks[i]] = 0;
    }
    takenCount = 0;
    int tiesLeft = tiedPlaces;
    for (int talk : talks) {
      if (gains[talk] > lastTaken) {
        taken[talk] = copies[talk];
      } else if (gains[talk] == lastTaken) {
        taken[talk] = Math.min(tiesLeft, copies[talk]);
        tiesLeft -= taken[talk];
      }
      if (taken[talk] > 0) {
        takenTalks[takenCount++] = talk;
      }
    }
  }

  /** Hoare's selection: moves the {@code rank} largest keys to the front and returns the next. */
  private long partition(int count, int rank) {
    int low = 0;
    int high = count - 1;
    while (low < high) {
      long pivot = keys[rank];
      int left = low;
      int right = high;
      while (left <= right) {
        while (keys[left] > pivot) {
          left++;
        }
        while (keys[right] < pivot) {
          right--;
        }
        if (left <= right) {
          long moved = keys[left];
          keys[left++] = keys[right];
          keys[right--] = moved;
        }
      }
      low = right < rank ? left : low;
      high = rank < left ? right : high;
    }
    return keys[rank];
  }

  /** How many copies of the talk are taken. */
  int taken(int talk) {
    return taken[talk];
  }

  int[] takenTalks() {
    return Arrays.copyOf(takenTalks, takenCount);
  }

  /** What giving up one place would cost. */
  public long lastTaken() {
    return lastTaken;
  }

  /** What one more place would bring. */
  long firstLeft() {
    return firstLeft;
  }
}

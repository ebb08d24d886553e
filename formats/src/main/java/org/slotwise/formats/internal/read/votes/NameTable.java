package org.slotwise.formats.internal.read.votes;

import java.util.Arrays;

/**
 * Numbers distinct names from 0, in the order in which they come.
 *
 * <p>A long table looks up an attendee and a talk on each of millions of rows, and waiting for
 * memory is then most of the time taken. Flat arrays touch half as much of it as a HashMap does.
 */
final class NameTable {
  private static final long MIX = 0x9E3779B97F4A7C15L;

  private final StringBuilder characters = new StringBuilder();
  private int[] starts = new int[64];

  /** Open addressing. An entry holds a hash in its upper half and a number plus 1 in its lower. */
  private long[] entries = new long[64];

  private int size;

  int size() {
    return size;
  }

  /** The name's number, which for a new name is the former {@link #size()}. */
  int numberOf(String name) {
    int hash = hash(name);
    int at = hash & (entries.length - 1);
    for (; entries[at] != 0; at = (at + 1) & (entries.length - 1)) {
      if ((int) (entries[at] >>> 32) == hash && holds((int) entries[at] - 1, name)) {
        return (int) entries[at] - 1;
      }
    }
    entries[at] = (long) hash << 32 | ++size;
    starts[size] = characters.append(name).length();
    if (size * 2 > entries.length) {
      grow();
    }
    return size - 1;
  }

  private boolean holds(int number, String name) {
    int start = starts[number];
    boolean same = starts[number + 1] - start == name.length();
    for (int i = 0; same && i < name.length(); i++) {
      same = characters.charAt(start + i) == name.charAt(i);
    }
    return same;
  }

  private void grow() {
    long[] old = entries;
    entries = new long[2 * old.length];
    starts = Arrays.copyOf(starts, old.length + 2);
    for (long entry : old) {
      if (entry != 0) {
        int at = (int) (entry >>> 32) & (entries.length - 1);
        while (entries[at] != 0) {
          at = (at + 1) & (entries.length - 1);
        }
        entries[at] = entry;
      }
    }
  }

  private static int hash(String name) {
    long hash = 0;
    for (int i = 0; i < name.length(); i++) {
      hash = (Long.rotateLeft(hash, 23) ^ name.charAt(i)) * MIX;
    }
    return (int) (hash >>> 32);
  }
}

package org.slotwise.internal.methods.objective;

import org.slotwise.internal.input.rules.Assignment;

/** Follows a cost, such as hops, from move to move. One instance serves one chain. */
public interface Tracker {
  /** Counts afresh, and takes this program as the current one. */
  double reset(Assignment program);

  /** What the drafted move would add. */
  double change(Draft draft);

  /** The move that was last asked about is being made. */
  default void accept(Draft draft) {}

  /** Whether it answers {@link #swapChange}. */
  default boolean scansSwaps() {
    return false;
  }

  /**
   * About what it would add if two single talks traded places in the current program, with no
   * draft. The swap scan asks this of every pair, so it must take a few look-ups. One of the two
   * may be left out.
   */
  default double swapChange(int talk, int other) {
    return 0;
  }

  /**
   * How much it may save to put these two talks in one room. Guides moves, and need not be exact.
   */
  default double affinity(int talk, int other) {
    return 0;
  }

  /** About the nanoseconds that all calls so far have cost, counted and not timed. */
  default long work() {
    return 0;
  }
}

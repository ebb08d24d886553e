package org.slotwise.internal.methods.search;

import org.slotwise.internal.input.rules.Assignment;

/** Something besides value that a search keeps low, such as hops. One instance serves one chain. */
public interface Cost {
  /** Counts afresh, and takes this program as the current one. */
  double reset(Assignment program);

  /** What the drafted move would add. */
  double change(Draft draft);

  /** The move that was last asked about is being made. */
  default void accept(Draft draft) {}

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

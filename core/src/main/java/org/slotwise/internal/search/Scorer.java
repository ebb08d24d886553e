package org.slotwise.internal.search;

/**
 * Keeps the value of a program up to date while talks come and go. Places are numbered slot by slot
 * (see {@link Places}), and a slot holds a talk at most once.
 */
interface Scorer {
  /**
   * What the talk would add to the place's slot if it replaced whatever is in the place. The talk
   * is the one in the place, or is not in that slot. {@link Places#empty} adds nothing.
   */
  long worth(int place, int talk);

  /** Replaces whatever is in the place. */
  void put(int place, int talk);

  /** Roughly the nanoseconds that all calls so far have cost, counted and not timed. */
  long work();
}

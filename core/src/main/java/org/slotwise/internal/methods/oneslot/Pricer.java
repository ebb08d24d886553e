package org.slotwise.internal.methods.oneslot;

/** An exact search for the columns whose profit, value less prices, is above a threshold. */
public interface Pricer {
  /**
   * Shows the collector every column of this kind that it wants. It may skip a column in which a
   * talk that need not run adds no value.
   *
   * @param prices one for each talk, never negative for a talk that need not run
   * @return false if the meter stopped it, in which case columns may have been missed
   */
  boolean search(SlotKind kind, long[] prices, Collector collector, Meter meter);
}

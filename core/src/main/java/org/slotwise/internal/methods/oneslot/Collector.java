package org.slotwise.internal.methods.oneslot;

/** Receives the columns that a {@link Pricer} finds, and tells it which are worth finding. */
public interface Collector {
  /** Only columns of a higher profit are wanted. It never falls. */
  long threshold();

  /** Takes a column whose profit is above the threshold, perhaps not for the first time. */
  void accept(Column column, long profit);

  /** Whether a column is wanted even if it would be as profitable with one talk fewer. */
  default boolean wantsDominated() {
    return false;
  }

  /** Hears that no column still to come has a higher profit. */
  default void ceiling(long profit) {}
}

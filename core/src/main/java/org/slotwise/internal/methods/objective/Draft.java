package org.slotwise.internal.methods.objective;

import org.slotwise.internal.input.rules.Assignment;

/** A program and the move that is being tried on it. The assignments must not be changed. */
public interface Draft {
  Assignment before();

  Assignment after();

  /** How many talks the move has touched. All others stand the same before and after. */
  int touchedCount();

  int touched(int index);
}

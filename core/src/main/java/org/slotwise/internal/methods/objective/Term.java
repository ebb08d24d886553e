package org.slotwise.internal.methods.objective;

import org.slotwise.internal.input.rules.Assignment;

/**
 * Something that a solve subtracts from the value, counted in the problem's units of value.
 * Immutable.
 */
public interface Term {
  /** Its name in a result, such as "hops". */
  String name();

  /** The definition. */
  double recount(Assignment program);

  /** A fresh tracker, which agrees with the recount or, past some size, estimates it. */
  Tracker tracker();

  /** No program's recount is lower. */
  default double least() {
    return 0;
  }
}

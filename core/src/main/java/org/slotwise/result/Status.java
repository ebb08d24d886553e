package org.slotwise.result;

import java.util.Locale;

/** What is known about a program, or about the search for one. */
public enum Status {
  /**
   * The program is valid and it is proven that none has a higher value, less the cost of broken
   * soft rules.
   */
  OPTIMAL,
  /** The program is valid. A better one may exist. */
  FEASIBLE,
  /** It is proven that no valid program exists. */
  INFEASIBLE,
  /** No valid program was found in time, and none was ruled out. */
  UNKNOWN,
  /** The checked program breaks a rule. */
  INVALID;

  /** The name used in JSON. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}

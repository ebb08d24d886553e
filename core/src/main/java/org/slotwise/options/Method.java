package org.slotwise.options;

import java.util.Locale;

/** A way of making a program. Later releases may add methods. */
public enum Method {
  /** An exact method where one applies; otherwise a search beside a proof. */
  AUTO,
  /** Simulated annealing. Honours every rule. */
  ANNEAL,
  /** Exact for single-peaked ballots, by min-cost flow. */
  FLOW,
  /** Exact for single-peaked ballots, by the two linear programs of the paper's Theorem 1. */
  LP,
  /** Exact for single-crossing ballots and few slots, by the table of the paper's Theorem 6. */
  CROSSING,
  /** Exact for two rooms, by a heaviest matching. */
  MATCHING,
  /** The paper's integer program. Exact given time; honours every rule. */
  ILP,
  /** Column generation, then closing the gap. Exact given time. */
  COLUMNS,
  /** Randomised rounding of the column LP. */
  ROUNDING,
  /** The paper's percentile mechanism for single-peaked ballots. */
  PERCENTILE;

  /** The name used on the command line and in JSON. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}

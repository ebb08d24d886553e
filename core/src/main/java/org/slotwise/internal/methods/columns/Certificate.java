package org.slotwise.internal.methods.columns;

/** Prices, and for each kind a profit that exact pricing showed no column to exceed. */
final class Certificate {
  private final long[] prices;
  private final long[] tops;
  private final long bound;
  private final double seconds;

  Certificate(Demand demand, long[] prices, long[] tops, double seconds) {
    this.prices = prices;
    this.tops = tops;
    this.seconds = seconds;
    bound = demand.bound(prices, tops);
  }

  /** Shared: do not change them. */
  long[] prices() {
    return prices;
  }

  long top(int kind) {
    return tops[kind];
  }

  /** The most that the relaxation's columns are worth, scaled. */
  long bound() {
    return bound;
  }

  /** What the pricing took. */
  double seconds() {
    return seconds;
  }
}

package org.slotwise.internal.methods.columns;

/**
 * A price for each talk, and the scaled bound on a relaxation's columns that they are thought to
 * give.
 */
final class Prices {
  private final long[] byTalk;
  private final long bound;

  Prices(long[] byTalk, long bound) {
    this.byTalk = byTalk;
    this.bound = bound;
  }

  /** Shared: do not change them. */
  long[] byTalk() {
    return byTalk;
  }

  long bound() {
    return bound;
  }
}

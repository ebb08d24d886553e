package org.slotwise.internal.methods.columns;

import java.util.Arrays;
import org.slotwise.internal.methods.oneslot.Column;

/**
 * The rows of the master problem: how many columns each talk may be in, and how many columns each
 * kind of slot takes. Immutable.
 */
@SuppressWarnings("ArrayRecordComponent")
record Demand(int[] fewest, int[] most, int[] slots) {

  int talkCount() {
    return most.length;
  }

  int kindCount() {
    return slots.length;
  }

  int fewest(int talk) {
    return fewest[talk];
  }

  int most(int talk) {
    return most[talk];
  }

  int slots(int kind) {
    return slots[kind];
  }

  int slotCount() {
    return Arrays.stream(slots).sum();
  }

  /**
   * The duals as prices. A negative price would only weaken a bound where the talk need not run.
   */
  long[] prices(long[] duals) {
    long[] prices = new long[duals.length];
    Arrays.setAll(prices, talk -> fewest[talk] > 0 ? duals[talk] : Math.max(0, duals[talk]));
    return prices;
  }

  /**
   * The most that columns meeting this demand are worth, if none has more profit than its kind's
   * top: a program's value is its columns' profits plus the prices that they pay.
   */
  long bound(long[] prices, long[] tops) {
    long bound = 0;
    for (int talk = 0; talk < most.length; talk++) {
      bound += prices[talk] * (prices[talk] > 0 ? most[talk] : fewest[talk]);
    }
    for (int kind = 0; kind < slots.length; kind++) {
      bound += slots[kind] * tops[kind];
    }
    return bound;
  }

  /** What is left once one slot of the kind holds the column. */
  Demand after(int kind, Column column) {
    var rest = new Demand(fewest.clone(), most.clone(), slots.clone());
    rest.slots[kind]--;
    for (int talk : column.talks()) {
      rest.fewest[talk] = Math.max(0, fewest[talk] - 1);
      rest.most[talk]--;
    }
    return rest;
  }

  /** The same, but these talks must run. */
  Demand requiring(int... talks) {
    int[] raised = fewest.clone();
    for (int talk : talks) {
      raised[talk] = Math.max(1, raised[talk]);
    }
    return new Demand(raised, most, slots);
  }

  boolean admits(Column column) {
    for (int talk : column.talks()) {
      if (most[talk] == 0) {
        return false;
      }
    }
    return true;
  }
}

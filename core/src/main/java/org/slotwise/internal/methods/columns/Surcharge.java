package org.slotwise.internal.methods.columns;

import java.util.Arrays;
import java.util.List;
import org.slotwise.internal.methods.oneslot.Column;

/**
 * Tightens what exact pricing proved. A few columns far above the rest raise the bound once for
 * every slot; charging more for one talk of each raises it only once. Higher prices lower every
 * other column's profit too, so the search need not be repeated.
 */
final class Surcharge {
  /** How many evenly spaced profits are tried as a kind's top. */
  private static final int TRIES = 12;

  private Surcharge() {}

  /** The lists must come from finished searches at these prices, one for each kind. */
  static Certificate of(Demand demand, long[] searched, List<Shortlist> lists, double seconds) {
    long[] prices = searched;
    long[] tops = lists.stream().mapToLong(Shortlist::top).toArray();
    for (int kind = 0; kind < tops.length; kind++) {
      List<Column> columns = lists.get(kind).columns();
      long floor = lists.get(kind).threshold();
      long stride = (tops[kind] - floor) / TRIES;
      long[] unrepaired = prices;
      long[] lowered = tops.clone();
      for (int step = 0; step < TRIES && stride > 0; step++) {
        lowered[kind] = floor + step * stride;
        long[] raised = raise(unrepaired, columns, lowered[kind]);
        if (raised.length > 0 && demand.bound(raised, lowered) < demand.bound(prices, tops)) {
          prices = raised;
          tops = lowered.clone();
        }
      }
    }
    return new Certificate(prices, tops, demand.bound(prices, tops), seconds);
  }

  /** Prices at which none of the columns is above the top, or none if the empty column is. */
  private static long[] raise(long[] prices, List<Column> columns, long top) {
    long[] raised = prices.clone();
    int[] offences = new int[prices.length];
    List<Column> offenders = columns.stream().filter(c -> c.profit(prices) > top).toList();
    offenders.forEach(column -> Arrays.stream(column.talks()).forEach(talk -> offences[talk]++));
    for (Column column : offenders) {
      if (column.talks().length == 0) {
        return new long[0];
      }
      int worst = column.talks()[0];
      for (int talk : column.talks()) {
        worst = offences[talk] > offences[worst] ? talk : worst;
      }
      raised[worst] += Math.max(0, column.profit(raised) - top);
    }
    return raised;
  }
}

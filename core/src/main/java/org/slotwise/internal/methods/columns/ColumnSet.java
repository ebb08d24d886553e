package org.slotwise.internal.methods.columns;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.stream.IntStream;
import org.slotwise.internal.methods.oneslot.Column;

/** Some columns for each kind of slot. Immutable. */
@SuppressWarnings("ArrayRecordComponent")
record ColumnSet(Column[][] byKind) {
  /** A test of a column of some kind. */
  interface Filter {
    boolean keeps(int kind, Column column);
  }

  private static final double NEGLIGIBLE = 1e-3;

  static ColumnSet of(List<? extends Collection<Column>> byKind) {
    return new ColumnSet(
        byKind.stream().map(some -> some.toArray(Column[]::new)).toArray(Column[][]::new));
  }

  /** Shared: do not change them. */
  Column[] ofKind(int kind) {
    return byKind[kind];
  }

  int size() {
    return Arrays.stream(byKind).mapToInt(some -> some.length).sum();
  }

  ColumnSet keeping(Filter filter) {
    var kept = new Column[byKind.length][];
    for (int kind = 0; kind < kept.length; kind++) {
      var some = new Column[byKind[kind].length];
      int count = 0;
      for (Column column : byKind[kind]) {
        if (filter.keeps(kind, column)) {
          some[count++] = column;
        }
      }
      kept[kind] = Arrays.copyOf(some, count);
    }
    return new ColumnSet(kept);
  }

  /** The highest profit of each kind; 0 for a kind without columns. */
  long[] tops(long[] prices) {
    return IntStream.range(0, byKind.length).mapToLong(kind -> top(kind, prices)).toArray();
  }

  private long top(int kind, long[] prices) {
    long top = byKind[kind].length == 0 ? 0 : Long.MIN_VALUE;
    for (Column column : byKind[kind]) {
      top = Math.max(top, column.profit(prices));
    }
    return top;
  }

  /** The columns that the smoothed master uses, leaving out those far below their kind's first. */
  List<Use> uses(Demand demand, long[] duals, double temperature) {
    var uses = new ArrayList<Use>();
    for (int kind = 0; kind < byKind.length; kind++) {
      double[] shares = shares(kind, duals, temperature);
      double least = NEGLIGIBLE * Arrays.stream(shares).max().orElse(0);
      for (int i = 0; i < shares.length && demand.slots(kind) > 0; i++) {
        if (shares[i] >= least) {
          uses.add(new Use(kind, byKind[kind][i], shares[i] * demand.slots(kind)));
        }
      }
    }
    return uses;
  }

  /**
   * For each column, the share of its kind's slots that the smoothed master gives it. The shares of
   * a kind add up to 1.
   */
  double[] shares(int kind, long[] prices, double temperature) {
    long top = top(kind, prices);
    double[] shares = new double[byKind[kind].length];
    double sum = 0;
    for (int i = 0; i < shares.length; i++) {
      shares[i] =
          SmoothMaster.weight((double) (byKind[kind][i].profit(prices) - top) / temperature);
      sum += shares[i];
    }
    for (int i = 0; i < shares.length; i++) {
      shares[i] /= sum;
    }
    return shares;
  }
}

package org.slotwise.internal.methods.columns;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.TreeSet;
import org.slotwise.internal.methods.oneslot.Collector;
import org.slotwise.internal.methods.oneslot.Column;

/**
 * The most profitable columns above a floor, up to a limit. After a finished search, no column that
 * is wanted and not listed has a profit above the {@link #threshold}.
 */
final class Shortlist implements Collector {
  private record Entry(Column column, long profit) {}

  private final TreeSet<Entry> entries =
      new TreeSet<>(
          Comparator.comparingLong(Entry::profit)
              .thenComparing(entry -> entry.column().talks(), Arrays::compare));
  private final int limit;
  private final boolean wantsDominated;
  private long threshold;

  private Shortlist(long floor, int limit, boolean wantsDominated) {
    threshold = floor;
    this.limit = limit;
    this.wantsDominated = wantsDominated;
  }

  /** Enough to know the top profit. */
  static Shortlist ofBest(long floor, int limit) {
    return new Shortlist(floor, limit, false);
  }

  /** Enough to build any program from. */
  static Shortlist ofAll(long floor, int limit) {
    return new Shortlist(floor, limit, true);
  }

  @Override
  public long threshold() {
    return threshold;
  }

  @Override
  public void accept(Column column, long profit) {
    entries.add(new Entry(column, profit));
    if (entries.size() > limit) {
      Entry dropped = entries.first();
      entries.remove(dropped);
      threshold = Math.max(threshold, dropped.profit());
    }
  }

  @Override
  public boolean wantsDominated() {
    return wantsDominated;
  }

  /** After a finished search, no column at all has more profit. */
  long top() {
    return entries.isEmpty() ? threshold : entries.last().profit();
  }

  List<Column> columns() {
    return entries.descendingSet().stream().map(Entry::column).toList();
  }
}

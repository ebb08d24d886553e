package org.slotwise.internal.methods.oneslot;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The talks of one slot, and their scaled value. Columns of the same talks are equal. */
public final class Column {
  private final int[] talks;
  private final long value;

  /** Copies the first {@code count} talks. */
  public Column(int[] talks, int count, long value) {
    this.talks = Arrays.copyOf(talks, count);
    this.value = value;
    Arrays.sort(this.talks);
  }

  /** Ascending, and shared: do not change them. */
  public int[] talks() {
    return talks;
  }

  public long value() {
    return value;
  }

  /** The value of them all. */
  public static long sum(Column[] columns) {
    return Arrays.stream(columns).mapToLong(Column::value).sum();
  }

  public boolean has(int talk) {
    return Arrays.binarySearch(talks, talk) >= 0;
  }

  /** The value less the prices of the talks. */
  public long profit(long[] prices) {
    long profit = value;
    for (int talk : talks) {
      profit -= prices[talk];
    }
    return profit;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Column column && Arrays.equals(talks, column.talks);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(talks);
  }

  @Override
  public String toString() {
    return Arrays.toString(talks);
  }
}

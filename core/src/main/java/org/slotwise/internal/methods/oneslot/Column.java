package org.slotwise.internal.methods.oneslot;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The talks of one slot, and their scaled value. Columns of the same talks are equal.
 *
 * @param talks ascending, and shared: do not change them
 */
@SuppressWarnings("ArrayRecordComponent")
public record Column(int[] talks, long value) {
  /** Copies the first {@code count} talks, which may be in any order. */
  public Column(int[] talks, int count, long value) {
    this(Arrays.copyOf(talks, count), value);
    Arrays.sort(this.talks);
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
}

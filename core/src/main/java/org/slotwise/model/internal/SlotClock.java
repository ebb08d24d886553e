package org.slotwise.model.internal;

import java.util.List;
import org.slotwise.model.Slot;

/**
 * Puts the rows of the slots table on one rising clock, in seconds: since the epoch when they have
 * dates, with a day added when times of day wrap, and an hour for each when they have no times.
 */
public final class SlotClock {
  public static final int DAY = 86_400;
  private static final int HOUR = 3_600;

  private SlotClock() {}

  /** Each row's start and end. */
  public static long[][] spans(List<Slot> rows) {
    long[][] spans = new long[rows.size()][];
    long midnight = 0;
    for (int index = 0; index < spans.length; index++) {
      Slot row = rows.get(index);
      if (row.start().isEmpty()) {
        spans[index] = new long[] {(long) index * HOUR, (index + 1L) * HOUR};
        continue;
      }
      if (index > 0 && wraps(rows.get(index - 1), row)) {
        midnight += DAY;
      }
      spans[index] =
          new long[] {
            midnight + row.start().orElseThrow().toEpochSecond(),
            midnight + row.end().orElseThrow().toEpochSecond()
          };
    }
    return spans;
  }

  /** Without dates, a row that lies wholly before the one above it is on the next day. */
  public static boolean wraps(Slot previous, Slot next) {
    return !next.isDated() && !next.end().orElseThrow().isAfter(previous.start().orElseThrow());
  }
}

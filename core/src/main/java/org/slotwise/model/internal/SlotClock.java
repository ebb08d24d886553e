package org.slotwise.model.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.LongStream;
import org.slotwise.model.Conference;
import org.slotwise.model.Slot;

/**
 * Puts the rows of the slots table on one rising clock, in seconds: since the epoch when they have
 * dates, with a day added when times of day wrap, and an hour for each when they have no times.
 */
public final class SlotClock {
  public static final int DAY = 86_400;
  private static final int HOUR = 3_600;

  /** The longest row of opening hours that is still taken for one talk's slot. */
  private static final long LONGEST_SLOT = 2 * HOUR;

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

  /**
   * Under a step, how long a talk without a length lasts: the commonest row if rows look like
   * slots, or else the commonest talk, or else one step.
   */
  public static long usualSeconds(Conference conference) {
    var rows = Arrays.stream(spans(conference.slots())).mapToLong(span -> span[1] - span[0]);
    var talks =
        conference.talks().stream()
            .flatMapToInt(talk -> talk.minutes().stream())
            .mapToLong(minutes -> 60L * minutes);
    return commonest(rows)
        .filter(seconds -> seconds <= LONGEST_SLOT)
        .or(() -> commonest(talks))
        .orElse(60L * conference.step().orElseThrow());
  }

  private static Optional<Long> commonest(LongStream lengths) {
    var counts = new TreeMap<Long, Integer>();
    lengths.forEach(length -> counts.merge(length, 1, Integer::sum));
    return counts.entrySet().stream().max(Map.Entry.comparingByValue()).map(Map.Entry::getKey);
  }
}

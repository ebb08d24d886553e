package org.slotwise.internal.input.problem;

import java.time.Instant;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.Locale;
import java.util.OptionalLong;
import org.slotwise.model.Conference;
import org.slotwise.model.Placement;
import org.slotwise.model.internal.SlotClock;

/** Turns the seconds of a {@link Grid} into the times that people read, and back. */
public final class WallClock {
  private static final DateTimeFormatter DATED =
      DateTimeFormatter.ofPattern("EEE d MMM HH:mm", Locale.ENGLISH);
  private static final DateTimeFormatter TIME =
      DateTimeFormatter.ofPattern("HH:mm", Locale.ENGLISH);

  private final Conference conference;
  private final long[][] spans;
  private final long[] rowStarts;
  private final boolean dated;

  WallClock(Conference conference) {
    this.conference = conference;
    spans = SlotClock.spans(conference.slots());
    rowStarts = Arrays.stream(spans).mapToLong(span -> span[0]).toArray();
    dated = spans.length > 0 && conference.slots().get(0).isDated();
  }

  long[][] spans() {
    return spans;
  }

  /** The time at the venue. Without dates it is on the epoch's day, as the slots' are. */
  public ZonedDateTime at(long second) {
    if (!dated) {
      return Instant.ofEpochSecond(Math.floorMod(second, SlotClock.DAY)).atZone(ZoneOffset.UTC);
    }
    var zone =
        conference
            .timeZone()
            .orElseGet(
                () -> conference.slots().get(latestRow(second)).start().orElseThrow().getZone());
    return Instant.ofEpochSecond(second).atZone(zone);
  }

  /** Such as "Mon 7 Jun 10:00", "10:00" or "day 2 10:00". */
  public String describe(long second) {
    if (dated) {
      return DATED.format(at(second));
    }
    return (isOneDay() ? "" : "day %s ".formatted(epochDay(second) + 1)) + timeOfDay(second);
  }

  public String timeOfDay(long second) {
    return TIME.format(at(second));
  }

  long epochDay(long second) {
    return dated ? at(second).toLocalDate().toEpochDay() : Math.floorDiv(second, SlotClock.DAY);
  }

  /** When a program's row starts; empty if that takes its slot to tell, and the slot is unknown. */
  public OptionalLong startOf(Placement row) {
    var slot = conference.slotIndex(row.slot());
    if (row.start().isEmpty()) {
      return slot.isEmpty() ? OptionalLong.empty() : OptionalLong.of(rowStarts[slot.getAsInt()]);
    }
    ZonedDateTime start = row.start().get();
    if (dated) {
      return OptionalLong.of(start.toEpochSecond());
    }
    return slot.isEmpty() && !isOneDay()
        ? OptionalLong.empty()
        : OptionalLong.of(
            epochDay(rowStarts[slot.orElse(0)]) * SlotClock.DAY
                + start.toLocalTime().toSecondOfDay());
  }

  /** The row of the slots table that has the room open then, or else the last one to begin. */
  public int row(long second, int room) {
    String id = conference.rooms().get(room).id();
    int latest = latestRow(second);
    for (int row = latest; row >= 0; row--) {
      if (second < spans[row][1] && conference.slots().get(row).rooms().contains(id)) {
        return row;
      }
    }
    return latest;
  }

  private int latestRow(long second) {
    return Math.max(0, Grid.countBefore(rowStarts, second + 1) - 1);
  }

  private boolean isOneDay() {
    return rowStarts[rowStarts.length - 1] < SlotClock.DAY;
  }
}

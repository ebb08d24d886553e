package org.slotwise.internal.input.problem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.slotwise.model.Break;
import org.slotwise.model.Conference;
import org.slotwise.model.InvalidInputException;
import org.slotwise.model.Slot;
import org.slotwise.model.internal.SlotClock;

/**
 * The stretches in which each room is open under a step: its abutting rows of one block joined, and
 * the breaks cut out.
 */
public final class Openings {
  private static final int MAX_SLOTS = 20_000;
  private static final long MAX_PLACES = 1_000_000;

  /** A talk may start at any step from {@code opens}, and must end by {@code closes}. */
  public record Stretch(int room, long opens, long closes) {}

  private final Conference conference;
  private final long[][] spans;
  private final List<long[]> breaks = new ArrayList<>();
  private final List<Stretch> stretches = new ArrayList<>();

  Openings(Conference conference, long[][] spans) {
    this.conference = conference;
    this.spans = spans;
    for (Break pause : conference.breaks()) {
      long lastMidnight = pause.isDated() ? 0 : spans[spans.length - 1][0];
      for (long midnight = 0; midnight <= lastMidnight; midnight += SlotClock.DAY) {
        breaks.add(
            new long[] {
              midnight + pause.start().toEpochSecond(), midnight + pause.end().toEpochSecond()
            });
      }
    }
    breaks.sort(Comparator.comparingLong(pause -> pause[0]));
    for (int room = 0; room < conference.rooms().size(); room++) {
      join(room);
    }
    if (stretches.isEmpty()) {
      throw new InvalidInputException(
          "The breaks cover all the opening hours.\nMaybe correct their times.");
    }
  }

  private void join(int room) {
    String id = conference.rooms().get(room).id();
    List<Slot> all = conference.slots();
    int[] rows =
        IntStream.range(0, all.size()).filter(row -> all.get(row).rooms().contains(id)).toArray();
    int first = 0;
    for (int next = 1; next <= rows.length; next++) {
      int last = rows[next - 1];
      if (next == rows.length
          || spans[rows[next]][0] != spans[last][1]
          || !all.get(rows[next]).block().equals(all.get(last).block())) {
        addBetweenBreaks(room, spans[rows[first]][0], spans[last][1]);
        first = next;
      }
    }
  }

  private void addBetweenBreaks(int room, long opens, long closes) {
    long from = opens;
    for (long[] pause : breaks) {
      if (pause[0] < closes && pause[1] > from) {
        if (pause[0] > from) {
          stretches.add(new Stretch(room, from, pause[0]));
        }
        from = pause[1];
      }
    }
    if (from < closes) {
      stretches.add(new Stretch(room, from, closes));
    }
  }

  /** By room, then by time. */
  List<Stretch> stretches() {
    return stretches;
  }

  /** The moments at which breaks end. */
  LongStream resumptions() {
    return breaks.stream().mapToLong(pause -> pause[1]);
  }

  /** Every moment at which some room lets a talk start, and the given ones, ascending. */
  long[] starts(long[] others) {
    long step = conference.step().orElseThrow() * 60L;
    var starts = new TreeSet<Long>();
    for (Stretch stretch : stretches) {
      for (long second = stretch.opens; second < stretch.closes; second += step) {
        starts.add(second);
        if (starts.size() > MAX_SLOTS
            || (long) starts.size() * conference.rooms().size() > MAX_PLACES) {
          throw new InvalidInputException(
              "A step of %s minutes gives over %s start times, which is too many for %s.\nMaybe take a longer step, or check the slots' dates."
                  .formatted(
                      step / 60,
                      starts.size() - 1,
                      conference.rooms().size() == 1
                          ? "one room"
                          : conference.rooms().size() + " rooms"));
        }
      }
    }
    Arrays.stream(others).forEach(starts::add);
    return starts.stream().mapToLong(Long::longValue).toArray();
  }
}

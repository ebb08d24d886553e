package org.slotwise.internal.input.problem;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Two bounds that hold under any rules and cost O(votes). Per attendee: nobody sees more than one
 * talk a slot. Per talk: no talk earns more than all its votes, and places are limited. Both count
 * a long talk once for each slot that it can cover. Where whole talks count, {@link TimeBound}
 * takes their place.
 */
public final class SimpleBound {
  private SimpleBound() {}

  public static long of(Problem problem) {
    int[] copies = new int[problem.talkCount()];
    Arrays.setAll(
        copies, talk -> problem.rules().isExcluded(talk) ? 0 : problem.lengths().longest(talk));
    if (problem.countsWholeTalks()) {
      return TimeBound.of(problem);
    }
    if (problem.line().isPresent()) {
      return onLine(problem.line().get(), copies, problem.slotCount());
    }
    Scores scores = problem.scores();
    long perAttendee = 0;
    for (int ballot = 0; ballot < scores.ballotCount(); ballot++) {
      perAttendee +=
          scores.weight(ballot)
              * topSum(scores.talks(ballot), scores.scores(ballot), copies, problem.slotCount());
    }
    long[] totals = IntStream.range(0, copies.length).mapToLong(scores::total).toArray();
    int[] order = Order.descending(totals);
    long[] sorted = Arrays.stream(order).mapToLong(talk -> totals[talk]).toArray();
    int places = problem.rules().openPlaceCount();
    return Math.min(perAttendee, topSum(order, sorted, copies, places));
  }

  private static long topSum(int[] talks, long[] descending, int[] copies, int limit) {
    long sum = 0;
    int left = limit;
    for (int i = 0; i < talks.length && left > 0; i++) {
      int taken = Math.min(left, copies[talks[i]]);
      sum += taken * descending[i];
      left -= taken;
    }
    return sum;
  }

  /** An attendee's nearest talks are a window of the line, which moves right as they do. */
  private static long onLine(Line line, int[] copies, int slotCount) {
    long[] points =
        IntStream.range(0, copies.length)
            .flatMap(talk -> IntStream.generate(() -> talk).limit(copies[talk]))
            .mapToLong(line::talkPosition)
            .sorted()
            .toArray();
    int width = Math.min(slotCount, points.length);
    // Attendees before leaves[i] have point i in their window or to the right of it.
    int[] leaves = new int[points.length];
    long bound = 0;
    for (int i = 0; i < points.length && width > 0; i++) {
      leaves[i] =
          i + width < points.length
              ? line.countUpToMiddle(points[i], points[i + width])
              : line.attendeeCount();
      bound += line.earned(points[i], i < width ? 0 : leaves[i - width], leaves[i]);
    }
    return bound;
  }
}

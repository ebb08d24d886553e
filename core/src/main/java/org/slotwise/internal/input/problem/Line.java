package org.slotwise.internal.input.problem;

import java.util.Arrays;
import org.slotwise.model.Conference;
import org.slotwise.model.Millionths;

/**
 * Attendees and talks as points on a line, in the problem's units. A talk scores the span less its
 * distance. Attendees are numbered from the left, and sums over a range of them cost O(1).
 */
public final class Line {
  private final long span;
  private final long[] talkPositions;
  private final long[] positions;
  private final long[] weightBefore;
  private final long[] momentBefore;

  /** How many attendees stand left of each of some evenly spaced points, to shorten searches. */
  private final int[] countBefore;

  private final int bucketBits;

  Line(Conference conference, Units units) {
    var ballots = conference.ballots();
    long step = units.scoreStep();
    span = Millionths.exact(ballots.span().orElseThrow()) / step;
    talkPositions =
        conference.talks().stream()
            .mapToLong(talk -> Millionths.exact(talk.position().orElseThrow()) / step)
            .toArray();
    long[] negated = new long[ballots.size()];
    Arrays.setAll(negated, i -> -Millionths.exact(ballots.position(i).orElseThrow()) / step);
    int[] order = Order.descending(negated);
    positions = new long[order.length];
    weightBefore = new long[order.length + 1];
    momentBefore = new long[order.length + 1];
    for (int i = 0; i < order.length; i++) {
      long weight = ballots.weightInMillionths(order[i]) / units.weightStep();
      positions[i] = -negated[order[i]];
      weightBefore[i + 1] = weightBefore[i] + weight;
      momentBefore[i + 1] = momentBefore[i] + weight * positions[i];
    }
    bucketBits = Long.SIZE - Long.numberOfLeadingZeros(span / (positions.length + 1));
    countBefore = new int[(int) (span >> bucketBits) + 2];
    Arrays.stream(positions).forEach(position -> countBefore[(int) (position >> bucketBits) + 1]++);
    for (int bucket = 1; bucket < countBefore.length; bucket++) {
      countBefore[bucket] += countBefore[bucket - 1];
    }
  }

  public long span() {
    return span;
  }

  public long talkPosition(int talk) {
    return talkPositions[talk];
  }

  public int attendeeCount() {
    return positions.length;
  }

  /** The weight of the attendees from {@code from} up to, but without, {@code to}. */
  public long weight(int from, int to) {
    return weightBefore[to] - weightBefore[from];
  }

  /** The sum of weight times position over the same range. */
  public long moment(int from, int to) {
    return momentBefore[to] - momentBefore[from];
  }

  /** The number of attendees at or left of the point halfway between two positions. */
  public int countUpToMiddle(long left, long right) {
    int bucket = (int) (Math.max(0, Math.min(span, (left + right) / 2)) >> bucketBits);
    int low = countBefore[bucket];
    int high = countBefore[bucket + 1];
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (2 * positions[middle] <= left + right) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** What a talk at this point earns from a range of attendees. */
  public long earned(long point, int from, int to) {
    int split = Math.max(from, Math.min(to, countUpToMiddle(point, point)));
    long distance =
        point * (weight(from, split) - weight(split, to)) - moment(from, split) + moment(split, to);
    return span * weight(from, to) - distance;
  }

  /** What talks at two points lose by sharing a slot: everyone's score for the farther one. */
  public long overlap(long point, long otherPoint) {
    long left = Math.min(point, otherPoint);
    long right = Math.max(point, otherPoint);
    int middle = countUpToMiddle(left, right);
    int all = positions.length;
    return (span - right) * weight(0, middle)
        + moment(0, middle)
        + (span + left) * weight(middle, all)
        - moment(middle, all);
  }

  /** The value of one slot that holds these talks, in O(talks log attendees). */
  public long valueOf(int... slotTalks) {
    long[] points = Arrays.stream(slotTalks).mapToLong(this::talkPosition).sorted().toArray();
    long value = 0;
    int from = 0;
    for (int i = 0; i < points.length; i++) {
      int to = i + 1 < points.length ? countUpToMiddle(points[i], points[i + 1]) : positions.length;
      value += earned(points[i], from, to);
      from = to;
    }
    return value;
  }
}

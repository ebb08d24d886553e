package org.slotwise.internal.input.generate;

import java.util.Arrays;
import java.util.HashSet;
import org.slotwise.internal.input.problem.Order;
import org.slotwise.model.Ballots;
import org.slotwise.model.Conference;
import org.slotwise.model.Millionths;

/** Ballots along an axis, on which attendees gather around a few crowded spots. */
final class AxisBallots {
  private static final int SPOTS = 4;
  private static final double SPOT_WIDTH = 0.08;
  private static final double SHARE_AT_SPOTS = 0.7;

  /** The most talks scored on either side of a peak, so that size grows with attendees alone. */
  private static final int MAX_REACH = 200;

  private static final int TOP_SCORE = 100;
  private static final int REDRAWS = 30;

  private final Blueprint draft;
  private final double[] spots = new double[SPOTS];

  /** The talks in their hidden order. */
  private final int[] axis;

  private AxisBallots(Blueprint draft) {
    this.draft = draft;
    Arrays.setAll(spots, spot -> draft.random.nextDouble());
    axis = Order.shuffled(draft.talks, draft.random);
  }

  static Conference.Builder line(Blueprint draft) {
    var crowd = new AxisBallots(draft);
    var ballots = Ballots.onLine(1);
    for (int attendee = 0; attendee < draft.attendees; attendee++) {
      ballots.add(Blueprint.attendee(attendee), position(crowd.point()));
    }
    return draft.conference(
        ballots.build(),
        talk -> Blueprint.talk(talk).position(position(draft.random.nextDouble())));
  }

  private static Number position(double point) {
    return Millionths.toDecimal(Math.round(point * Millionths.ONE));
  }

  /** Each side of a peak has its own reach and its own curve. */
  static Conference.Builder singlePeaked(Blueprint draft) {
    var crowd = new AxisBallots(draft);
    var ballots = draft.ballots(MAX_REACH);
    int longest = Math.min(draft.talks, MAX_REACH);
    for (int attendee = 0; attendee < draft.attendees; attendee++) {
      int peak = (int) (crowd.point() * draft.talks);
      int top = TOP_SCORE - draft.random.nextInt(TOP_SCORE / 2);
      long[] left = crowd.slope(top, longest, peak + 1);
      long[] right = crowd.slope(top, longest, draft.talks - peak);
      long[] scores = new long[left.length + right.length - 1];
      Arrays.setAll(
          scores, i -> i < left.length ? left[left.length - 1 - i] : right[i + 1 - left.length]);
      int[] talks = Arrays.copyOfRange(crowd.axis, peak + 1 - left.length, peak + right.length);
      Blueprint.score(ballots, attendee, talks, scores);
    }
    return draft.conference(ballots.build(), Blueprint::talk);
  }

  /** Scores from the peak outward, for at most the talks available. */
  private long[] slope(int top, int longest, int available) {
    int reach = 1 + longest / 4 + draft.random.nextInt(longest - longest / 4);
    double curve = 0.5 + 1.5 * draft.random.nextDouble();
    long[] scores = new long[Math.min(reach, available)];
    Arrays.setAll(
        scores, step -> (long) Math.ceil(top * StrictMath.pow(1 - (double) step / reach, curve)));
    return scores;
  }

  /** Intervals grow longer where that is needed for them to differ. */
  static Conference.Builder intervals(Blueprint draft) {
    var crowd = new AxisBallots(draft);
    long roomToDiffer = 3L * draft.attendees / draft.talks;
    int longest =
        (int)
            Math.min(draft.talks, Math.max(roomToDiffer, Math.min(draft.talks / 4 + 2, MAX_REACH)));
    var ballots = draft.ballots(longest / 2);
    var seen = new HashSet<Long>();
    for (int attendee = 0; attendee < draft.attendees; attendee++) {
      int start;
      int length;
      int draws = 0;
      do {
        length = 1 + draft.random.nextInt(longest);
        start = (int) (crowd.point() * (draft.talks - length + 1));
      } while (!seen.add((long) start * (longest + 1) + length) && draws++ < REDRAWS);
      Blueprint.approve(ballots, attendee, Arrays.copyOfRange(crowd.axis, start, start + length));
    }
    return draft.conference(ballots.build(), Blueprint::talk);
  }

  /** From 0 up to, but without, 1. */
  private double point() {
    double point =
        draft.random.nextDouble() < SHARE_AT_SPOTS
            ? spots[draft.random.nextInt(SPOTS)] + SPOT_WIDTH * draft.bell()
            : -1;
    return point >= 0 && point < 1 ? point : draft.random.nextDouble();
  }
}

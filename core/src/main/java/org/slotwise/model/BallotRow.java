package org.slotwise.model;

import java.util.Arrays;
import java.util.List;

/** One attendee's ballot in millionths: scores above zero in the order of talks, or a position. */
@SuppressWarnings("ArrayRecordComponent")
record BallotRow(String attendee, long weight, int[] talks, long[] scores, long position) {
  private static final int[] NO_TALKS = {};
  private static final long[] NO_SCORES = {};

  static BallotRow placed(String attendee, long weight, long position) {
    return new BallotRow(attendee, weight, NO_TALKS, NO_SCORES, position);
  }

  static BallotRow scored(
      String attendee, long weight, int[] talks, long[] scores, List<String> talkIds) {
    if (talks.length != scores.length) {
      throw new IllegalArgumentException(
          "%s has %s talks but %s scores".formatted(attendee, talks.length, scores.length));
    }
    if (weight < 0 || weight > Millionths.MAX) {
      throw Millionths.outOfRange("the weight of " + attendee, Millionths.toDecimal(weight));
    }
    long[] byTalk = new long[talks.length];
    Arrays.setAll(byTalk, vote -> (long) talks[vote] << 32 | vote);
    Arrays.sort(byTalk);
    int[] keptTalks = new int[talks.length];
    long[] keptScores = new long[talks.length];
    int kept = 0;
    for (int i = 0; i < byTalk.length; i++) {
      int talk = talks[(int) byTalk[i]];
      long score = scores[(int) byTalk[i]];
      String id = talkIds.get(talk);
      if (i > 0 && talk == talks[(int) byTalk[i - 1]]) {
        throw new InvalidInputException(
            "%s scores \"%s\" twice.\nMaybe keep one of the votes.".formatted(attendee, id));
      }
      if (score < 0 || score > Millionths.MAX) {
        throw Millionths.outOfRange(attendee + "'s score for " + id, Millionths.toDecimal(score));
      }
      if (score > 0) {
        keptTalks[kept] = talk;
        keptScores[kept++] = score;
      }
    }
    return new BallotRow(
        attendee, weight, Arrays.copyOf(keptTalks, kept), Arrays.copyOf(keptScores, kept), 0);
  }

  BallotRow castBy(String other) {
    return new BallotRow(other, weight, talks, scores, position);
  }

  /** Whether one of the two is a {@link #castBy} copy of the other. */
  boolean repeats(BallotRow other) {
    return talks == other.talks && weight == other.weight;
  }
}

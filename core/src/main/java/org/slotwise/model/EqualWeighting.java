package org.slotwise.model;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;

/** Scales each ballot to the mean total, which leaves the sum of all scores as it was. */
final class EqualWeighting {
  /** Scaled ballots are no longer distances, so those on a line must be stored score by score. */
  private static final long MAX_SCORES = 8_000_000;

  private EqualWeighting() {}

  static Ballots of(Conference conference) {
    Ballots ballots = conference.ballots();
    if (ballots.span().isPresent() && (long) ballots.size() * ballots.talks().size() > MAX_SCORES) {
      throw new InvalidInputException(
          "Equal weighting needs every attendee's score for every talk, and a line of %s attendees and %s talks has more than %s.\nMaybe leave out --weighting."
              .formatted(ballots.size(), ballots.talks().size(), MAX_SCORES));
    }

    var weightedTotal = BigDecimal.ZERO;
    var voters = BigDecimal.ZERO;
    for (int attendee = 0; attendee < ballots.size(); attendee++) {
      var total = sum(liveScores(conference, attendee));
      if (total.signum() > 0) {
        weightedTotal = weightedTotal.add(total.multiply(ballots.weight(attendee)));
        voters = voters.add(ballots.weight(attendee));
      }
    }
    if (voters.signum() == 0) {
      return ballots;
    }
    var mean = weightedTotal.divide(voters, MathContext.DECIMAL128);
    var scaled = Ballots.builder(ballots.talks());
    for (int attendee = 0; attendee < ballots.size(); attendee++) {
      long[] scores = liveScores(conference, attendee);
      var total = sum(scores);
      int[] talks = new int[scores.length];
      for (int vote = 0; vote < scores.length; vote++) {
        talks[vote] = ballots.talkOf(attendee, vote);
        if (scores[vote] > 0) {
          var share = mean.multiply(BigDecimal.valueOf(scores[vote]));
          scores[vote] = share.divide(total, 0, RoundingMode.HALF_UP).longValueExact();
        }
      }
      scaled.addInMillionths(
          ballots.attendee(attendee), ballots.weightInMillionths(attendee), talks, scores);
    }
    return scaled.build();
  }

  private static long[] liveScores(Conference conference, int attendee) {
    Ballots ballots = conference.ballots();
    long[] scores = new long[ballots.voteCount(attendee)];
    Arrays.setAll(
        scores,
        vote ->
            conference.isWithdrawn(ballots.talkOf(attendee, vote))
                ? 0
                : ballots.scoreInMillionths(attendee, vote));
    return scores;
  }

  private static BigDecimal sum(long[] scores) {
    return Arrays.stream(scores)
        .mapToObj(BigDecimal::valueOf)
        .reduce(BigDecimal.ZERO, BigDecimal::add);
  }
}

package org.slotwise.internal.problem;

import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import org.slotwise.model.Ballots;

/** Turns the model's ballots into {@link Scores}. */
final class BallotMerger {
  private BallotMerger() {}

  static Scores merge(Ballots ballots, BitSet withdrawn, Units units) {
    var weights = new LinkedHashMap<BallotKey, Long>();
    for (int attendee = 0; attendee < ballots.size(); attendee++) {
      long weight = ballots.weightInMillionths(attendee) / units.weightStep();
      BallotKey row = row(ballots, attendee, withdrawn, units.scoreStep());
      if (weight > 0 && row.talks.length > 0) {
        weights.merge(row, weight, Long::sum);
      }
    }
    return BallotKey.toScores(ballots.talks().size(), weights);
  }

  private static BallotKey row(Ballots ballots, int attendee, BitSet withdrawn, long step) {
    int[] talks = new int[ballots.voteCount(attendee)];
    long[] scores = new long[talks.length];
    int kept = 0;
    for (int vote = 0; vote < talks.length; vote++) {
      talks[kept] = ballots.talkOf(attendee, vote);
      scores[kept] = ballots.scoreInMillionths(attendee, vote) / step;
      if (scores[kept] > 0 && !withdrawn.get(talks[kept])) {
        kept++;
      }
    }
    int[] order = Order.descending(Arrays.copyOf(scores, kept));
    var row = new BallotKey(new int[kept], new long[kept]);
    for (int i = 0; i < kept; i++) {
      row.talks[i] = talks[order[i]];
      row.scores[i] = scores[order[i]];
    }
    return row;
  }
}

package org.slotwise.internal.input.generate;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.slotwise.internal.input.problem.Order;
import org.slotwise.model.Conference;

/**
 * Rankings taken at even steps along a random walk from one order to its reverse. Each step swaps
 * two neighbours that have not swapped yet, so every pair crosses once.
 */
final class CrossingBallots {
  private static final int WALKS = 50;
  private static final int LARGEST_GAP = 3;

  private CrossingBallots() {}

  static Conference.Builder draw(Blueprint draft) {
    var ballots = draft.ballots(draft.talks);
    int[][] rankings = walk(draft);
    for (int walks = 1; walks < WALKS && mayBeSinglePeaked(rankings); walks++) {
      rankings = walk(draft);
    }
    int[] names = Order.shuffled(draft.talks, draft.random);
    int[] voters = Order.shuffled(draft.attendees, draft.random);
    for (int attendee = 0; attendee < voters.length; attendee++) {
      long[] scores = new long[draft.talks];
      for (int rank = scores.length - 2; rank >= 0; rank--) {
        scores[rank] = scores[rank + 1] + 1 + draft.random.nextInt(LARGEST_GAP);
      }
      int[] talks = Arrays.stream(rankings[voters[attendee]]).map(talk -> names[talk]).toArray();
      Blueprint.score(ballots, attendee, talks, scores);
    }
    return draft.conference(ballots.build(), Blueprint::talk);
  }

  /** Only the two ends of an axis can be anyone's last choice. */
  private static boolean mayBeSinglePeaked(int[][] rankings) {
    return rankings.length > 2
        && Arrays.stream(rankings).map(ranking -> ranking[ranking.length - 1]).distinct().count()
            < 3;
  }

  private static int[][] walk(Blueprint draft) {
    int[] ranking = IntStream.range(0, draft.talks).toArray();
    // The ranks whose talk has yet to swap with the next one.
    int[] open = IntStream.range(0, draft.talks).toArray();
    int openCount = draft.talks - 1;
    double swaps = draft.talks * (draft.talks - 1.0) / 2;
    int[][] rankings = new int[draft.attendees][];
    long done = 0;
    for (int attendee = 0; attendee < rankings.length; attendee++) {
      for (; done < Math.round(swaps * attendee / Math.max(1, rankings.length - 1)); done++) {
        int pick = draft.random.nextInt(openCount);
        int rank = open[pick];
        open[pick] = open[--openCount];
        int lower = ranking[rank];
        int higher = ranking[rank + 1];
        ranking[rank] = higher;
        ranking[rank + 1] = lower;
        if (rank > 0 && isBetween(lower, ranking[rank - 1], higher)) {
          open[openCount++] = rank - 1;
        }
        if (rank + 2 < ranking.length && isBetween(lower, ranking[rank + 2], higher)) {
          open[openCount++] = rank + 1;
        }
      }
      rankings[attendee] = ranking.clone();
    }
    return rankings;
  }

  private static boolean isBetween(int low, int value, int high) {
    return low < value && value < high;
  }
}

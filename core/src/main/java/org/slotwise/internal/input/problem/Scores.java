package org.slotwise.internal.input.problem;

import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.Map;
import org.slotwise.model.Ballots;

/**
 * The distinct ballots, with equal ones merged into weights, indexed both by ballot and by talk.
 * Empty ballots and zero scores are left out. Arrays are shared: do not change them.
 *
 * <p>A weight times a score is a value in the problem's units, and no sum of those overflows.
 */
public class Scores {
  private final long[] weights;
  private final int[][] talks;
  private final long[][] scores;
  private final int[][] fans;
  private final long[][] fanScores;
  private final long[] totals;
  private final long voteCount;

  /** Each ballot must list its talks from the best score down. */
  public Scores(int talkCount, long[] weights, int[][] talks, long[][] scores) {
    this.weights = weights;
    this.talks = talks;
    this.scores = scores;
    int[] fanCounts = new int[talkCount];
    for (int[] ballot : talks) {
      for (int talk : ballot) {
        fanCounts[talk]++;
      }
    }
    voteCount = Arrays.stream(fanCounts).asLongStream().sum();
    fans = new int[talkCount][];
    fanScores = new long[talkCount][];
    totals = new long[talkCount];
    Arrays.setAll(fans, talk -> new int[fanCounts[talk]]);
    Arrays.setAll(fanScores, talk -> new long[fanCounts[talk]]);
    for (int ballot = talks.length - 1; ballot >= 0; ballot--) {
      for (int vote = 0; vote < talks[ballot].length; vote++) {
        int talk = talks[ballot][vote];
        fans[talk][--fanCounts[talk]] = ballot;
        fanScores[talk][fanCounts[talk]] = scores[ballot][vote];
        totals[talk] += weights[ballot] * scores[ballot][vote];
      }
    }
  }

  /** Merges the model's equal ballots. */
  static Scores of(Ballots ballots, BitSet withdrawn, Units units) {
    var weights = new LinkedHashMap<Ranking, Long>();
    for (int attendee = 0; attendee < ballots.size(); attendee++) {
      long weight = ballots.weightInMillionths(attendee) / units.weightStep();
      var ranking = Ranking.of(ballots, attendee, units, talk -> !withdrawn.get(talk));
      if (weight > 0 && ranking.talks().length > 0) {
        weights.merge(ranking, weight, Long::sum);
      }
    }
    return of(ballots.talks().size(), weights);
  }

  static Scores of(int talkCount, Map<Ranking, Long> weights) {
    return new Scores(
        talkCount,
        weights.values().stream().mapToLong(Long::longValue).toArray(),
        weights.keySet().stream().map(Ranking::talks).toArray(int[][]::new),
        weights.keySet().stream().map(Ranking::scores).toArray(long[][]::new));
  }

  public int ballotCount() {
    return weights.length;
  }

  public int talkCount() {
    return fans.length;
  }

  /** The number of scores stored. */
  public long voteCount() {
    return voteCount;
  }

  public long weight(int ballot) {
    return weights[ballot];
  }

  /** The ballot's talks from the best score down; equal scores by ascending talk. */
  public int[] talks(int ballot) {
    return talks[ballot];
  }

  /** The scores that go with {@link #talks}, not weighted. */
  public long[] scores(int ballot) {
    return scores[ballot];
  }

  /** The ballots that score the talk, ascending. */
  public int[] fans(int talk) {
    return fans[talk];
  }

  /** The scores that go with {@link #fans}, not weighted. */
  public long[] fanScores(int talk) {
    return fanScores[talk];
  }

  /** What the talk earns in a slot by itself. */
  public long total(int talk) {
    return totals[talk];
  }

  /** The value of one slot that holds these talks. Costs O(ballots + their votes). */
  public long valueOf(int... slotTalks) {
    return valueOf(slotTalks, new long[ballotCount()]);
  }

  /** The same in O(their votes), given a zero for each ballot, which it leaves as zeros. */
  public long valueOf(int[] slotTalks, long[] best) {
    long value = 0;
    for (int talk : slotTalks) {
      for (int i = 0; i < fans[talk].length; i++) {
        int ballot = fans[talk][i];
        if (fanScores[talk][i] > best[ballot]) {
          value += weights[ballot] * (fanScores[talk][i] - best[ballot]);
          best[ballot] = fanScores[talk][i];
        }
      }
    }
    for (int talk : slotTalks) {
      for (int ballot : fans[talk]) {
        best[ballot] = 0;
      }
    }
    return value;
  }
}

package org.slotwise.internal.input.problem;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.slotwise.model.Ballots;

/**
 * One ballot's talks from the best score down, without its weight. Talks that it lacks tie for
 * last. Arrays are shared: do not change them.
 */
@SuppressWarnings("ArrayRecordComponent")
public record Ranking(int[] talks, long[] scores) {

  /** An attendee's scores above zero, in score steps, for the talks that count. */
  public static Ranking of(Ballots ballots, int attendee, Units units, IntPredicate counts) {
    int[] talks = new int[ballots.voteCount(attendee)];
    long[] scores = new long[talks.length];
    int kept = 0;
    for (int vote = 0; vote < talks.length; vote++) {
      talks[kept] = ballots.talkOf(attendee, vote);
      scores[kept] = ballots.scoreInMillionths(attendee, vote) / units.scoreStep();
      if (scores[kept] > 0 && counts.test(talks[kept])) {
        kept++;
      }
    }
    int[] order = Order.descending(Arrays.copyOf(scores, kept));
    var ranking = new Ranking(new int[kept], new long[kept]);
    for (int i = 0; i < kept; i++) {
      ranking.talks[i] = talks[order[i]];
      ranking.scores[i] = scores[order[i]];
    }
    return ranking;
  }

  /** Whether the first {@code count} talks all score more than the rest. */
  public boolean endsLevel(int count) {
    return count == talks.length || scores[count] < scores[count - 1];
  }

  public long scoreOf(int talk) {
    for (int vote = 0; vote < talks.length; vote++) {
      if (talks[vote] == talk) {
        return scores[vote];
      }
    }
    return 0;
  }

  public Ranking restrictedTo(BitSet kept) {
    int[] votes = IntStream.range(0, talks.length).filter(vote -> kept.get(talks[vote])).toArray();
    return new Ranking(
        Arrays.stream(votes).map(vote -> talks[vote]).toArray(),
        Arrays.stream(votes).mapToLong(vote -> scores[vote]).toArray());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Ranking that
        && Arrays.equals(talks, that.talks)
        && Arrays.equals(scores, that.scores);
  }

  @Override
  public int hashCode() {
    // Arrays.hashCode collides heavily on short lists of small numbers.
    long hash = 1;
    for (int vote = 0; vote < talks.length; vote++) {
      hash = (hash + talks[vote] + (scores[vote] << 20)) * 0x9E3779B97F4A7C15L;
      hash ^= hash >>> 29;
    }
    return Long.hashCode(hash);
  }
}

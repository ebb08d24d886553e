package org.slotwise.internal.methods.objective;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.slotwise.internal.input.problem.Order;
import org.slotwise.internal.input.problem.Scores;

/**
 * The ballots as bit planes, 64 ballots to a word, so that hops are counted for 64 at once. Plane 0
 * says who wants a talk. The others spell its rank among the ballot's distinct scores, highest bit
 * first; approvals need none. Immutable.
 */
final class RankBits {
  /** Past this many words, a sample of the ballots stands for them all. */
  private static final int MAX_WORDS = 128;

  final int words;
  final int planes;

  /** For each talk, and one more for an empty place: the planes of each word in turn. */
  final long[][] bits;

  private final double[] weights;
  private final boolean[] sameWeight;

  RankBits(Scores scores) {
    int[] hopping =
        IntStream.range(0, scores.ballotCount()).filter(b -> scores.talks(b).length > 1).toArray();
    int stride = 1 + hopping.length / (64 * MAX_WORDS + 1);
    int[] byWeight = Order.descending(Arrays.stream(hopping).mapToLong(scores::weight).toArray());
    int[] kept = new int[(hopping.length + stride - 1) / stride];
    weights = new double[kept.length];
    // Each stride's whole weight goes to one ballot, drawn in proportion, so the sample is
    // unbiased.
    var random = new SplittableRandom(0);
    for (int i = 0; i < hopping.length; i++) {
      double weight = (double) scores.weight(hopping[byWeight[i]]);
      weights[i / stride] += weight;
      if (random.nextDouble() * weights[i / stride] <= weight) {
        kept[i / stride] = hopping[byWeight[i]];
      }
    }
    int topRank =
        Arrays.stream(kept)
            .map(b -> (int) Arrays.stream(scores.scores(b)).distinct().count() - 1)
            .max()
            .orElse(0);
    words = (kept.length + 63) / 64;
    planes = 1 + Integer.SIZE - Integer.numberOfLeadingZeros(topRank);
    bits = new long[scores.talkCount() + 1][words * planes];
    for (int bit = 0; bit < kept.length; bit++) {
      spell(bit, scores.talks(kept[bit]), scores.scores(kept[bit]));
    }
    sameWeight = new boolean[words];
    for (int word = 0; word < words; word++) {
      sameWeight[word] = weights[64 * word] == weights[Math.min(64 * word + 63, kept.length - 1)];
    }
  }

  private void spell(int bit, int[] talks, long[] descending) {
    int rank = 0;
    for (int vote = talks.length - 1; vote >= 0; vote--) {
      rank += vote + 1 < talks.length && descending[vote] > descending[vote + 1] ? 1 : 0;
      int at = (bit >> 6) * planes;
      bits[talks[vote]][at] |= 1L << bit;
      for (int plane = 1; plane < planes; plane++) {
        bits[talks[vote]][at + plane] |= (long) (rank >> (planes - 1 - plane) & 1) << bit;
      }
    }
  }

  /** The total weight of some ballots of one word. */
  double weigh(int word, long ballots) {
    if (sameWeight[word]) {
      return weights[64 * word] * Long.bitCount(ballots);
    }
    double weight = 0;
    for (long left = ballots; left != 0; left &= left - 1) {
      weight += weights[64 * word + Long.numberOfTrailingZeros(left)];
    }
    return weight;
  }
}

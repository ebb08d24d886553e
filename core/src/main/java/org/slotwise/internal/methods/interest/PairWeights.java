package org.slotwise.internal.methods.interest;

import java.util.Arrays;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A whole number for each pair of talks, the same both ways and 0 for a talk and itself. Either
 * every pair is stored, or each talk's partners. Arrays are shared: do not change them.
 */
final class PairWeights {
  private static final int ROWS_SAMPLED = 200;

  private final short[][] weights;

  /** Ascending. */
  private final int @Nullable [][] partners;

  PairWeights(short[][] weights, int @Nullable [][] partners) {
    this.weights = weights;
    this.partners = partners;
  }

  int of(int talk, int other) {
    if (partners == null) {
      return weights[talk][other];
    }
    int at = Arrays.binarySearch(partners[talk], other);
    return at < 0 ? 0 : weights[talk][at];
  }

  /** The root of the mean square of the weights, from a sample of the talks. */
  double spread() {
    double squares = 0;
    long count = 0;
    for (int talk = 0; talk < weights.length; talk += 1 + weights.length / ROWS_SAMPLED) {
      for (short weight : weights[talk]) {
        squares += weight * weight;
      }
      count += weights.length;
    }
    return Math.sqrt(squares / count);
  }

  /** Adds the talk's weights, times 1 or -1, to every talk's sum. Returns the work. */
  int addTo(int[] sums, int talk, int sign) {
    short[] own = weights[talk];
    if (partners == null) {
      for (int other = 0; other < own.length; other++) {
        sums[other] += sign * own[other];
      }
      return 10 + own.length / 2;
    }
    for (int at = 0; at < own.length; at++) {
      sums[partners[talk][at]] += sign * own[at];
    }
    return 10 + 4 * own.length;
  }

  /** From each talk's own choice of partners: a pair counts if either of the two chose it. */
  static PairWeights mutual(short[][] chosenWeights, int[][] chosen) {
    var pairs = Stream.generate(LongStream::builder).limit(chosen.length).toList();
    for (int talk = 0; talk < chosen.length; talk++) {
      for (int at = 0; at < chosen[talk].length; at++) {
        int bits = chosenWeights[talk][at] & 0xFFFF;
        pairs.get(talk).add((long) chosen[talk][at] << Short.SIZE | bits);
        pairs.get(chosen[talk][at]).add((long) talk << Short.SIZE | bits);
      }
    }
    short[][] weights = new short[chosen.length][];
    int[][] partners = new int[chosen.length][];
    for (int talk = 0; talk < chosen.length; talk++) {
      long[] own = pairs.get(talk).build().sorted().distinct().toArray();
      partners[talk] = Arrays.stream(own).mapToInt(pair -> (int) (pair >> Short.SIZE)).toArray();
      weights[talk] = new short[own.length];
      for (int at = 0; at < own.length; at++) {
        weights[talk][at] = (short) own[at];
      }
    }
    return new PairWeights(weights, partners);
  }
}

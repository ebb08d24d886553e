package org.slotwise.model.internal;

import java.util.Arrays;
import java.util.List;

/** The talks' embeddings, less their mean and scaled to length 1. A talk without one has zeros. */
public final class MeaningVectors {
  private final int talkCount;

  /** By dimension and then by talk, in which order the compiler can use vector instructions. */
  private final float[][] columns;

  /** Takes vectors of one length, and empty ones. */
  public MeaningVectors(List<float[]> vectors) {
    talkCount = vectors.size();
    List<float[]> known = vectors.stream().filter(vector -> vector.length > 0).toList();
    columns = new float[known.size() < 2 ? 0 : known.get(0).length][talkCount];
    double[] mean = new double[columns.length];
    for (float[] vector : known) {
      for (int d = 0; d < mean.length; d++) {
        mean[d] += vector[d];
      }
    }
    for (int talk = 0; talk < talkCount; talk++) {
      float[] vector = vectors.get(talk);
      double[] centred = new double[Math.min(vector.length, mean.length)];
      Arrays.setAll(centred, d -> vector[d] - mean[d] / known.size());
      double length = Math.sqrt(Arrays.stream(centred).map(x -> x * x).sum());
      for (int d = 0; d < centred.length && length > 0; d++) {
        columns[d][talk] = (float) (centred[d] / length);
      }
    }
  }

  public boolean isEmpty() {
    return columns.length == 0;
  }

  public float cosine(int talk, int other) {
    float sum = 0;
    for (float[] column : columns) {
      sum += column[talk] * column[other];
    }
    return sum;
  }

  /** The talk's cosine with every talk. */
  public float[] cosines(int talk) {
    float[] sums = new float[talkCount];
    for (float[] column : columns) {
      float own = column[talk];
      for (int other = 0; other < sums.length; other++) {
        sums[other] += own * column[other];
      }
    }
    return sums;
  }
}

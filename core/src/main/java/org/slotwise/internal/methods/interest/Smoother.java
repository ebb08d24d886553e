package org.slotwise.internal.methods.interest;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.slotwise.internal.methods.run.Budget;
import org.slotwise.model.Likeness;

/**
 * Spreads a voter's wishes to like talks, by Gaussian-process regression: r K (K + 2I)^-1, where K
 * is the likeness.
 *
 * <p>K is taken as a diagonal plus the first m columns of its pivoted Cholesky factor, which is
 * exact for up to m talks. Building takes O(talks m^2), and a voter O(talks m).
 */
final class Smoother {
  private static final int MAX_RANK = 512;
  private static final double NOISE = 2;

  /** One over the root of the diagonal. */
  private final double[] whitening;

  /**
   * With Q their parts over the talks, I - QQ' is the inverse of the whitened K + 2I (Woodbury).
   */
  private final List<double[]> basis = new ArrayList<>();

  /** Takes fewer columns if the budget ends. */
  Smoother(Likeness likeness, int talks, Budget budget) {
    double[] left = new double[talks];
    // A talk without text is still itself.
    Arrays.setAll(left, talk -> Math.max(1, likeness.between(talk, talk)));
    int rank = Math.min(talks, MAX_RANK);
    var unused = new BitSet();
    unused.set(0, talks);
    while (basis.size() < rank && !budget.isOver()) {
      int pivot = unused.stream().reduce((a, b) -> left[b] > left[a] ? b : a).orElseThrow();
      if (left[pivot] < 0.01) {
        break;
      }
      unused.clear(pivot);
      float[] row = likeness.toAll(pivot);
      double[] column = new double[talks + rank];
      Arrays.setAll(column, talk -> talk < talks ? row[talk] : 0);
      basis.forEach(earlier -> subtract(earlier[pivot], earlier, column));
      double root = Math.sqrt(left[pivot]);
      for (int talk = 0; talk < talks; talk++) {
        column[talk] = talk == pivot ? root : unused.get(talk) ? column[talk] / root : 0;
        left[talk] = Math.max(0, left[talk] - column[talk] * column[talk]);
      }
      basis.add(column);
      budget.spend(2L * column.length * (100 + basis.size()));
    }
    whitening = Arrays.stream(left).map(variance -> 1 / Math.sqrt(variance + NOISE)).toArray();
    orthonormalise();
  }

  private void orthonormalise() {
    for (int i = 0; i < basis.size(); i++) {
      double[] column = basis.get(i);
      for (int talk = 0; talk < whitening.length; talk++) {
        column[talk] *= whitening[talk];
      }
      column[whitening.length + i] = 1;
      basis.subList(0, i).forEach(earlier -> subtract(dot(earlier, column), earlier, column));
      double length = Math.sqrt(dot(column, column));
      Arrays.setAll(column, at -> column[at] / length);
    }
  }

  double[] smooth(double[] residual) {
    double[] solved = new double[residual.length];
    Arrays.setAll(solved, talk -> residual[talk] * whitening[talk]);
    double[] whitened = solved.clone();
    basis.forEach(column -> subtract(dot(column, whitened), column, solved));
    Arrays.setAll(solved, talk -> residual[talk] - NOISE * whitening[talk] * solved[talk]);
    return solved;
  }

  /** About the nanoseconds that {@link #smooth} takes. */
  long work() {
    return 2L * whitening.length * (5 + basis.size());
  }

  /** Two sums, since one would wait for each addition. */
  private static double dot(double[] longer, double[] vector) {
    double even = 0;
    double odd = 0;
    int last = vector.length - 1;
    for (int i = 0; i < last; i += 2) {
      even += longer[i] * vector[i];
      odd += longer[i + 1] * vector[i + 1];
    }
    return even + odd + (last % 2 == 0 ? longer[last] * vector[last] : 0);
  }

  private static void subtract(double times, double[] longer, double[] from) {
    for (int i = 0; i < from.length; i++) {
      from[i] -= times * longer[i];
    }
  }
}

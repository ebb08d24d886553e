package org.slotwise.internal.methods.columns;

import java.util.Arrays;
import org.slotwise.internal.methods.oneslot.Column;
import org.slotwise.internal.methods.oneslot.Meter;

/**
 * Finds duals for the master problem over given columns, by lowering a smoothed {@link
 * Demand#bound}: each maximum becomes a log-sum-exp at some temperature, and a spring holds the
 * duals near where they started.
 *
 * <p>The master is highly degenerate, so a simplex method's duals jump between far corners and lead
 * pricing astray. These stay central, come warm-started in milliseconds, and approach the linear
 * program's as the temperature falls. No proof rests on them: any duals give a valid bound.
 *
 * <p>A step costs O(the columns' talks). See Nesterov, Mathematical Programming 2005.
 */
final class SmoothMaster implements Lbfgs.Function {
  /** Below this exponent a term is too small to matter. */
  private static final double NEGLIGIBLE = -18;

  private final Demand demand;
  private final double stiffness;
  private final Meter meter;

  // All in temperatures and relative to the starting duals, which keeps doubles precise enough.
  private final double[] centre;
  private final double[][] profits;
  private final double[] weights;

  // Each kind's columns side by side, padded with a talk beyond the last, whose dual stays 0.
  private final int[][] talks;
  private final int[] widths;

  private SmoothMaster(
      Demand demand, ColumnSet columns, long[] duals, double heat, double stiffness, Meter meter) {
    this.demand = demand;
    this.stiffness = stiffness;
    this.meter = meter;
    centre = Arrays.stream(duals).mapToDouble(dual -> (double) dual / heat).toArray();
    profits = new double[demand.kindCount()][];
    talks = new int[demand.kindCount()][];
    widths = new int[demand.kindCount()];
    weights = new double[columns.size()];
    long[] tops = columns.tops(duals);
    for (int kind = 0; kind < profits.length; kind++) {
      Column[] own = columns.ofKind(kind);
      for (Column column : own) {
        widths[kind] = Math.max(widths[kind], column.talks().length);
      }
      profits[kind] = new double[own.length];
      talks[kind] = new int[own.length * widths[kind]];
      Arrays.fill(talks[kind], duals.length);
      for (int i = 0; i < own.length; i++) {
        profits[kind][i] = (double) (own[i].profit(duals) - tops[kind]) / heat;
        System.arraycopy(own[i].talks(), 0, talks[kind], i * widths[kind], own[i].talks().length);
      }
      meter.spend(8L * talks[kind].length);
    }
  }

  /** How to smooth, and for how many steps. A stiffness near 1 holds duals within a temperature. */
  record Setting(double temperature, double stiffness, int steps) {}

  /** Better duals, none further from zero than the limit. */
  static long[] improve(
      Demand demand, ColumnSet columns, long[] duals, long limit, Setting setting, Meter meter) {
    double heat = setting.temperature();
    var master = new SmoothMaster(demand, columns, duals, heat, setting.stiffness(), meter);
    double[] shifts = Lbfgs.minimise(master, duals.length + 1, setting.steps(), meter);
    long[] improved = new long[duals.length];
    for (int talk = 0; talk < duals.length; talk++) {
      double shift = Math.max(-2.0 * limit, Math.min(2.0 * limit, shifts[talk] * heat));
      improved[talk] = Math.max(-limit, Math.min(limit, duals[talk] + Math.round(shift)));
    }
    return improved;
  }

  /** The exponential of a number that is at most 0, the same on every platform. */
  static double weight(double exponent) {
    return exponent < NEGLIGIBLE ? 0 : StrictMath.exp(exponent);
  }

  @Override
  public double at(double[] shifts, double[] gradient) {
    double value = 0;
    for (int talk = 0; talk < centre.length; talk++) {
      value += talkTerm(talk, shifts[talk], gradient);
    }
    meter.spend(40L * centre.length);
    for (int kind = 0; kind < profits.length; kind++) {
      if (profits[kind].length > 0) {
        value += demand.slots(kind) * kindTerm(kind, shifts, gradient);
      }
    }
    gradient[centre.length] = 0;
    return value;
  }

  /** The dual times the fewest uses, plus its softened positive part times the further uses. */
  private double talkTerm(int talk, double shift, double[] gradient) {
    double value = (demand.fewest(talk) + stiffness * shift / 2) * shift;
    gradient[talk] = demand.fewest(talk) + stiffness * shift;
    int further = demand.most(talk) - demand.fewest(talk);
    if (further > 0) {
      double dual = centre[talk] + shift;
      double tail = weight(-Math.abs(dual));
      double rise = centre[talk] > 0 ? Math.max(shift, -centre[talk]) : Math.max(dual, 0);
      value += further * (tail == 0 ? rise : rise + StrictMath.log1p(tail));
      gradient[talk] += further * (dual > 0 ? 1 : tail) / (1 + tail);
    }
    return value;
  }

  /** The softened top profit of the kind. */
  private double kindTerm(int kind, double[] shifts, double[] gradient) {
    double[] start = profits[kind];
    int[] members = talks[kind];
    int width = widths[kind];
    double top = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < start.length; i++) {
      double profit = start[i];
      for (int at = i * width; at < (i + 1) * width; at++) {
        profit -= shifts[members[at]];
      }
      weights[i] = profit;
      if (profit > top) {
        top = profit;
      }
    }
    double sum = 0;
    for (int i = 0; i < start.length; i++) {
      weights[i] = weight(weights[i] - top);
      sum += weights[i];
    }
    double perWeight = demand.slots(kind) / sum;
    long live = 0;
    for (int i = 0; i < start.length; i++) {
      if (weights[i] > 0) {
        live++;
        for (int at = i * width; at < (i + 1) * width; at++) {
          gradient[members[at]] -= weights[i] * perWeight;
        }
      }
    }
    meter.spend(members.length + 8L * start.length + live * (15 + width));
    return top + StrictMath.log(sum);
  }
}

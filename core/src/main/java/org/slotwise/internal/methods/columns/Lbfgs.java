package org.slotwise.internal.methods.columns;

import java.util.ArrayList;
import java.util.List;
import org.slotwise.internal.methods.oneslot.Meter;

/**
 * Lowers a smooth convex function by limited-memory BFGS steps with backtracking. Nothing is proved
 * from its answer, which only has to be good. See Liu and Nocedal, Mathematical Programming 1989.
 */
final class Lbfgs {
  private static final int MEMORY = 8;
  private static final double FIRST_STEP = 0.25;
  private static final double SUFFICIENT_FALL = 1e-4;
  private static final double BACKTRACK = 0.3;
  private static final double SHORTEST_STEP = 1e-8;
  private static final double FLAT = 1e-10;

  /** A function of a point. */
  interface Function {
    /** Returns the value and fills in the gradient. */
    double at(double[] point, double[] gradient);
  }

  @SuppressWarnings("ArrayRecordComponent")
  private record Step(double[] move, double[] turn, double curvature) {}

  private Lbfgs() {}

  /** The point reached from the origin. */
  static double[] minimise(Function function, int size, int steps, Meter meter) {
    double[] point = new double[size];
    double[] gradient = new double[size];
    double value = function.at(point, gradient);
    var history = new ArrayList<Step>();
    for (int step = 0; step < steps && dot(gradient, gradient) > FLAT; step++) {
      double[] uphill = uphill(gradient, history);
      double slope = dot(uphill, gradient);
      meter.spend(40L * size);
      double[] nextGradient = new double[size];
      double[] next;
      double nextValue;
      double length = 1 / BACKTRACK;
      do {
        length *= BACKTRACK;
        if (length < SHORTEST_STEP || meter.isOver()) {
          return point;
        }
        next = plus(point.clone(), -length, uphill);
        nextValue = function.at(next, nextGradient);
      } while (!(nextValue <= value - SUFFICIENT_FALL * length * slope));
      double[] move = plus(next.clone(), -1, point);
      double[] turn = plus(nextGradient.clone(), -1, gradient);
      remember(new Step(move, turn, dot(move, turn)), history);
      point = next;
      gradient = nextGradient;
      value = nextValue;
    }
    return point;
  }

  private static void remember(Step step, List<Step> history) {
    if (step.curvature > FLAT * FLAT) {
      history.add(step);
    }
    if (history.size() > MEMORY) {
      history.remove(0);
    }
  }

  /** The gradient times the inverse Hessian that the history implies. */
  private static double[] uphill(double[] gradient, List<Step> history) {
    double[] direction = gradient.clone();
    double[] weights = new double[history.size()];
    for (int i = history.size() - 1; i >= 0; i--) {
      Step step = history.get(i);
      weights[i] = dot(step.move, direction) / step.curvature;
      plus(direction, -weights[i], step.turn);
    }
    double scale = FIRST_STEP;
    if (!history.isEmpty()) {
      Step last = history.get(history.size() - 1);
      scale = last.curvature / dot(last.turn, last.turn);
    }
    direction = plus(new double[direction.length], scale, direction);
    for (int i = 0; i < history.size(); i++) {
      Step step = history.get(i);
      plus(direction, weights[i] - dot(step.turn, direction) / step.curvature, step.move);
    }
    return direction;
  }

  private static double[] plus(double[] target, double factor, double[] added) {
    for (int i = 0; i < target.length; i++) {
      target[i] += factor * added[i];
    }
    return target;
  }

  private static double dot(double[] left, double[] right) {
    double sum = 0;
    for (int i = 0; i < left.length; i++) {
      sum += left[i] * right[i];
    }
    return sum;
  }
}

package org.slotwise.internal.reports.service;

import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import org.slotwise.internal.input.problem.Line;
import org.slotwise.internal.input.problem.Problem;
import org.slotwise.internal.input.problem.Scores;

/**
 * The expected value of a program drawn uniformly at random, in closed form.
 *
 * <p>Pad the talks with blanks until they fill the grid. A slot of q rooms then holds a uniform
 * q-subset of them, and serves a voter their i-th best talk when it holds that talk and none of the
 * better ones. On a line, the voters between two talks are served by those two when the slot holds
 * both and none in between.
 *
 * <p>Exact when every talk takes one slot. Rules are ignored, and a long talk is dealt as one short
 * talk per slot. Costs O(votes), or O(m^2 log n) on a line of m talks and n attendees.
 */
final class RandomProgram {
  private final Lineup lineup;
  private final int turnCount;
  private final int pool;
  private final Map<Integer, Integer> slotsByWidth = new TreeMap<>();

  private RandomProgram(Problem problem, Lineup lineup) {
    this.lineup = lineup;
    for (int slot = 0; slot < problem.slotCount(); slot++) {
      slotsByWidth.merge(problem.rules().openRooms(slot).length, 1, Integer::sum);
    }
    turnCount = (int) lineup.everyTurn().count();
    pool = Math.max(turnCount, problem.rules().openPlaceCount());
  }

  /** In the votes' own units. */
  static double expectedValue(Problem problem, Lineup lineup) {
    var random = new RandomProgram(problem, lineup);
    double steps = problem.line().map(random::onLine).orElseGet(() -> random.of(problem.scores()));
    return steps * problem.units().toDecimal(1).doubleValue();
  }

  private double of(Scores scores) {
    double[] serves = slotsHolding(1);
    double value = 0;
    for (int ballot = 0; ballot < scores.ballotCount(); ballot++) {
      int[] talks = scores.talks(ballot);
      double own = 0;
      int rank = 0;
      for (int i = 0; i < talks.length; i++) {
        for (int turn = lineup.turns(talks[i]); turn > 0; turn--) {
          own += serves[rank++] * (double) scores.scores(ballot)[i];
        }
      }
      value += own * (double) scores.weight(ballot);
    }
    return value;
  }

  private double onLine(Line line) {
    long[] points = lineup.everyTurn().mapToLong(line::talkPosition).sorted().toArray();
    int[] upTo = Arrays.stream(points).mapToInt(p -> line.countUpToMiddle(p, p)).toArray();
    double[] outermost = slotsHolding(1);
    double[] neighbours = slotsHolding(2);
    double value = 0;
    for (int a = 0; a < points.length; a++) {
      value += outermost[a] * (double) line.earned(points[a], 0, upTo[a]);
      value +=
          outermost[points.length - 1 - a]
              * (double) line.earned(points[a], upTo[a], line.attendeeCount());
      for (int b = a + 1; b < points.length && neighbours[b - a - 1] > 0; b++) {
        int middle = line.countUpToMiddle(points[a], points[b]);
        long earned =
            (line.span() + points[a]) * line.weight(upTo[a], middle)
                - line.moment(upTo[a], middle)
                + (line.span() - points[b]) * line.weight(middle, upTo[b])
                + line.moment(middle, upTo[b]);
        value += neighbours[b - a - 1] * (double) earned;
      }
    }
    return value;
  }

  /** For each i: the expected number of slots that hold some given talks, and none of i others. */
  private double[] slotsHolding(int given) {
    double[] expected = new double[turnCount];
    slotsByWidth.forEach(
        (width, slots) -> {
          double count = width < given ? 0 : slots;
          for (int i = 0; i < given && count > 0; i++) {
            count *= (double) (width - i) / (pool - i);
          }
          for (int others = 0; others < turnCount && count > 0; others++) {
            expected[others] += count;
            count *= (double) (pool - width - others) / Math.max(1, pool - given - others);
          }
        });
    return expected;
  }
}

package org.slotwise.internal.input.problem;

import java.util.Arrays;
import org.slotwise.internal.input.rules.Assignment;
import org.slotwise.model.Ballots;
import org.slotwise.model.Millionths;

/**
 * Estimates each talk's audience. In each slot an attendee goes to the best talk that they want,
 * split evenly between ties, and stays away if they want none. A long talk counts its fullest slot.
 * With an attendance, those who voted stand for that many people.
 */
public final class Audiences {
  private Audiences() {}

  /** People by talk; 0 for one that is left out. Costs O(votes). */
  public static double[] of(Problem problem, Assignment program) {
    double[] audiences = new double[problem.talkCount()];
    int[][] slots = program.bySlot(problem.slotCount());
    var line = problem.line();
    int ballots = line.isPresent() ? 0 : problem.scores().ballotCount();
    long[] best = new long[ballots];
    int[] ties = new int[ballots];
    double scale = peoplePerWeight(problem);
    for (int[] talks : slots) {
      double[] weights =
          line.isPresent()
              ? onLine(line.get(), talks)
              : scored(problem.scores(), talks, best, ties);
      for (int i = 0; i < talks.length; i++) {
        audiences[talks[i]] = Math.max(audiences[talks[i]], weights[i] * scale);
      }
    }
    return audiences;
  }

  private static double[] scored(Scores scores, int[] talks, long[] best, int[] ties) {
    for (int talk : talks) {
      int[] fans = scores.fans(talk);
      for (int i = 0; i < fans.length; i++) {
        long score = scores.fanScores(talk)[i];
        if (score >= best[fans[i]]) {
          ties[fans[i]] = score > best[fans[i]] ? 1 : ties[fans[i]] + 1;
          best[fans[i]] = score;
        }
      }
    }
    double[] weights = new double[talks.length];
    for (int t = 0; t < talks.length; t++) {
      int[] fans = scores.fans(talks[t]);
      for (int i = 0; i < fans.length; i++) {
        if (scores.fanScores(talks[t])[i] == best[fans[i]]) {
          weights[t] += (double) scores.weight(fans[i]) / ties[fans[i]];
        }
      }
    }
    for (int talk : talks) {
      for (int fan : scores.fans(talk)) {
        best[fan] = 0;
      }
    }
    return weights;
  }

  private static double[] onLine(Line line, int[] talks) {
    long[] points =
        Arrays.stream(talks).mapToLong(line::talkPosition).sorted().distinct().toArray();
    int[] pointOf =
        Arrays.stream(talks).map(t -> Arrays.binarySearch(points, line.talkPosition(t))).toArray();
    int[] sharing = new int[points.length];
    Arrays.stream(pointOf).forEach(point -> sharing[point]++);
    double[] drawn = new double[points.length];
    int from = 0;
    for (int i = 0; i < points.length; i++) {
      boolean last = i + 1 == points.length;
      int nearer = last ? line.attendeeCount() : line.countUpToMiddle(points[i], points[i + 1] - 1);
      int to = last ? nearer : line.countUpToMiddle(points[i], points[i + 1]);
      drawn[i] += (double) line.weight(from, nearer) / sharing[i];
      if (!last) {
        double torn = (double) line.weight(nearer, to) / (sharing[i] + sharing[i + 1]);
        drawn[i] += torn;
        drawn[i + 1] += torn;
      }
      from = to;
    }
    return Arrays.stream(pointOf).mapToDouble(point -> drawn[point]).toArray();
  }

  private static double peoplePerWeight(Problem problem) {
    Ballots ballots = problem.conference().ballots();
    double voters = 0;
    for (int attendee = 0; attendee < ballots.size(); attendee++) {
      voters += ballots.voteCount(attendee) > 0 ? ballots.weightInMillionths(attendee) : 0;
    }
    var attendance = problem.conference().attendance();
    return attendance.isPresent() && voters > 0
        ? attendance.getAsInt() / voters * problem.units().weightStep()
        : (double) problem.units().weightStep() / Millionths.ONE;
  }
}

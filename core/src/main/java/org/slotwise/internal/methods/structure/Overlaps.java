package org.slotwise.internal.methods.structure;

import java.util.Arrays;
import org.slotwise.internal.input.problem.Line;
import org.slotwise.internal.input.problem.Problem;
import org.slotwise.internal.input.problem.Scores;

/**
 * What two talks lose by sharing a slot: each attendee's lower score, weighted. A talk's overlap
 * with itself is its total.
 */
public final class Overlaps {
  private Overlaps() {}

  /** The talk's overlap with every talk. Reads each of its fans' ballots once. */
  public static long[] of(Problem problem, int talk) {
    long[] overlaps = new long[problem.talkCount()];
    if (problem.line().isPresent()) {
      Line line = problem.line().get();
      Arrays.setAll(
          overlaps, other -> onLine(line, line.talkPosition(talk), line.talkPosition(other)));
      return overlaps;
    }
    Scores scores = problem.scores();
    int[] fans = scores.fans(talk);
    for (int i = 0; i < fans.length; i++) {
      long own = scores.fanScores(talk)[i];
      long weight = scores.weight(fans[i]);
      int[] others = scores.talks(fans[i]);
      long[] otherScores = scores.scores(fans[i]);
      for (int vote = 0; vote < others.length; vote++) {
        overlaps[others[vote]] += weight * Math.min(own, otherScores[vote]);
      }
    }
    return overlaps;
  }

  /** The steps that {@link #of} takes for all talks together. */
  public static double work(Problem problem) {
    double work = (double) problem.talkCount() * problem.talkCount();
    if (problem.line().isPresent()) {
      return work
          * (Integer.SIZE - Integer.numberOfLeadingZeros(problem.conference().ballots().size()));
    }
    Scores scores = problem.scores();
    for (int ballot = 0; ballot < scores.ballotCount(); ballot++) {
      work += Math.pow(scores.talks(ballot).length, 2);
    }
    return work;
  }

  /** For talks at two points, in O(log attendees): everyone's lower score is the farther talk's. */
  public static long onLine(Line line, long point, long otherPoint) {
    long left = Math.min(point, otherPoint);
    long right = Math.max(point, otherPoint);
    int middle = line.countUpToMiddle(left, right);
    int all = line.attendeeCount();
    return (line.span() - right) * line.weight(0, middle)
        + line.moment(0, middle)
        + (line.span() + left) * line.weight(middle, all)
        - line.moment(middle, all);
  }
}

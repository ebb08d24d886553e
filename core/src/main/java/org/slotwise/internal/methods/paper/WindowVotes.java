package org.slotwise.internal.methods.paper;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.slotwise.internal.input.problem.Line;
import org.slotwise.internal.input.problem.Problem;
import org.slotwise.internal.input.problem.Scores;
import org.slotwise.model.Ballots;

/**
 * Counts each attendee's vote for their best window of k consecutive talks, the leftmost if several
 * tie. A window is known by its first place on the axis.
 */
final class WindowVotes {
  private WindowVotes() {}

  /** The weight that votes for each window or one to its left. The axis is longer than a window. */
  static long[] upToEach(Problem problem, int[] axis, int width) {
    return problem
        .line()
        .map(line -> onLine(line, axis, width))
        .orElseGet(() -> scored(problem, axis, width));
  }

  /** The weight of the attendees who score no talk, to whom all windows are equal. */
  static long indifferent(Problem problem) {
    Ballots ballots = problem.conference().ballots();
    return IntStream.range(0, ballots.size())
        .filter(attendee -> ballots.voteCount(attendee) == 0)
        .mapToLong(attendee -> ballots.weightInMillionths(attendee) / problem.units().weightStep())
        .sum();
  }

  /** A step right swaps one talk for another, and pays for those nearer to the new one. */
  private static long[] onLine(Line line, int[] axis, int width) {
    long[] upTo = new long[axis.length - width + 1];
    upTo[upTo.length - 1] = line.weight(0, line.attendeeCount());
    for (int window = upTo.length - 2; window >= 0; window--) {
      long dropped = line.talkPosition(axis[window]);
      long added = line.talkPosition(axis[window + width]);
      upTo[window] =
          dropped == added
              ? upTo[window + 1]
              : line.weight(0, line.countUpToMiddle(dropped, added));
    }
    return upTo;
  }

  private static long[] scored(Problem problem, int[] axis, int width) {
    Scores scores = problem.scores();
    int[] place = new int[problem.talkCount()];
    IntStream.range(0, axis.length).forEach(i -> place[axis[i]] = i);
    long[] votes = new long[axis.length - width + 1];
    votes[0] = indifferent(problem);
    long[] along = new long[axis.length];
    for (int ballot = 0; ballot < scores.ballotCount(); ballot++) {
      int[] talks = scores.talks(ballot);
      int low = axis.length;
      for (int vote = 0; vote < talks.length; vote++) {
        along[place[talks[vote]]] = scores.scores(ballot)[vote];
        low = Math.min(low, place[talks[vote]]);
      }
      votes[bestWindow(along, low, low + talks.length, width)] += scores.weight(ballot);
      Arrays.fill(along, low, low + talks.length, 0);
    }
    for (int window = 1; window < votes.length; window++) {
      votes[window] += votes[window - 1];
    }
    return votes;
  }

  /** For scores that are above zero from {@code low} to {@code high - 1}, and nowhere else. */
  private static int bestWindow(long[] along, int low, int high, int width) {
    int best = Math.max(0, low - width + 1);
    long ahead = 0;
    for (int window = best; window + width < high; window++) {
      ahead += along[window + width] - along[window];
      if (ahead > 0) {
        best = window + 1;
        ahead = 0;
      }
    }
    return best;
  }
}

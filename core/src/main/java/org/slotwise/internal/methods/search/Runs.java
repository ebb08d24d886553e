package org.slotwise.internal.methods.search;

import java.util.Arrays;
import org.slotwise.internal.input.problem.Problem;
import org.slotwise.internal.input.rules.Assignment;

/**
 * What the search moves: a talk or a whole group, which takes a run of consecutive places in one
 * room. Withdrawn talks belong to no run.
 */
final class Runs {
  private static final long MOST_KNOWN = 50_000_000;

  private final Problem problem;
  private final int[][] talks;
  private final int[] runOf;
  private final boolean[] single;
  private final int[] shortest;

  /**
   * Under a step, by run, room and start: one more than {@link #lengthAt}, or 0 until it is asked.
   */
  private final byte[] known;

  Runs(Problem problem) {
    this.problem = problem;
    talks =
        problem.rules().runs().stream()
            .filter(run -> run.length > 1 || !problem.rules().isExcluded(run[0]))
            .toArray(int[][]::new);
    runOf = new int[problem.talkCount()];
    Arrays.fill(runOf, Assignment.NONE);
    single = new boolean[talks.length];
    long choices = (long) talks.length * problem.grid().roomCount() * problem.slotCount();
    known = new byte[problem.countsWholeTalks() && choices <= MOST_KNOWN ? (int) choices : 0];
    shortest =
        Arrays.stream(talks)
            .mapToInt(own -> Arrays.stream(own).map(problem.lengths()::shortest).sum())
            .toArray();
    for (int run = 0; run < talks.length; run++) {
      for (int talk : talks[run]) {
        runOf[talk] = run;
      }
      single[run] =
          !problem.countsWholeTalks()
              && talks[run].length == 1
              && problem.lengths().longest(talks[run][0]) == 1;
    }
  }

  int count() {
    return talks.length;
  }

  int[] talks(int run) {
    return talks[run];
  }

  /** The run of a talk, or {@code NONE} if it is withdrawn. */
  int of(int talk) {
    return runOf[talk];
  }

  /** Whether it takes exactly one place wherever it goes, and a scorer can tell its worth there. */
  boolean isSingle(int run) {
    return single[run];
  }

  boolean isRequired(int run) {
    return problem.rules().isRequired(talks[run][0]);
  }

  boolean hasTalkThatRunsAlone(int run) {
    for (int talk : talks[run]) {
      if (problem.rules().isAlone(talk)) {
        return true;
      }
    }
    return false;
  }

  int shortest(int run) {
    return shortest[run];
  }

  /** The slots that it takes from this place, or 0 if the grid or its own rules forbid that. */
  int lengthAt(int run, int start, int room) {
    if (start < 0 || start >= problem.slotCount()) {
      return 0;
    }
    if (known.length == 0) {
      return problem.rules().lengthOf(talks[run], start, room);
    }
    int index = (run * problem.grid().roomCount() + room) * problem.slotCount() + start;
    if (known[index] != 0) {
      return Byte.toUnsignedInt(known[index]) - 1;
    }
    int length = problem.rules().lengthOf(talks[run], start, room);
    known[index] = (byte) (length < 255 ? length + 1 : 0);
    return length;
  }
}

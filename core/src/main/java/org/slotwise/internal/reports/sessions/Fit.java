package org.slotwise.internal.reports.sessions;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.slotwise.internal.input.problem.Grid;
import org.slotwise.internal.input.rules.Assignment;
import org.slotwise.model.Conference;

/**
 * How well one talk fits any company: the share of all other talks that are less like it than a
 * member is, on average. Company chosen by lot gives 0.5.
 */
public final class Fit {
  private final int talk;
  private final float[] likeness;
  private final float[] ascending;

  public Fit(Conference conference, int talk) {
    this.talk = talk;
    likeness = conference.likeness().toAll(talk);
    ascending = likeness.clone();
    ascending[talk] = Float.POSITIVE_INFINITY;
    Arrays.sort(ascending);
  }

  /**
   * With the session that the talk has in this program; empty if it has none, or is alone there.
   */
  public OptionalDouble in(Grid grid, Assignment program) {
    return with(
        IntStream.range(0, program.talkCount())
            .filter(
                mate ->
                    program.runs(mate)
                        && program.room(mate) == program.room(talk)
                        && grid.block(program.start(mate)) == grid.block(program.start(talk)))
            .toArray());
  }

  OptionalDouble with(int[] company) {
    return Arrays.stream(company).filter(mate -> mate != talk).mapToDouble(this::rank).average();
  }

  /** Talks that are just as alike count half. */
  private double rank(int mate) {
    int others = ascending.length - 2;
    int tiedOrBelow = countBelow(Math.nextUp(likeness[mate])) - 1;
    return others == 0 ? 0.5 : (countBelow(likeness[mate]) + tiedOrBelow) / (2.0 * others);
  }

  private int countBelow(float limit) {
    int low = 0;
    int high = ascending.length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (ascending[middle] < limit) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}

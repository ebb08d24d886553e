package org.slotwise.internal.methods.paper;

import org.slotwise.internal.input.problem.Problem;

/**
 * The level sets of single-peaked ballots, as weighted intervals of items. Nodes are the gaps
 * between items: the interval from node a to node e holds the items a to e - 1.
 */
interface Intervals {
  /** For items that are these talks, in axis order. */
  static Intervals of(Problem problem, int[] talks) {
    return problem
        .line()
        .<Intervals>map(line -> new LineIntervals(line, talks))
        .orElseGet(() -> new ScoredIntervals(problem.scores(), talks));
  }

  /**
   * Describes how the value changes near a choice of items. An interval with fewer than {@code
   * slots} chosen items gains its weight from one more: that is added to the supply of its end, and
   * taken from that of its start. One with exactly that many can only lose, and becomes an arc.
   *
   * @param chosenBefore for each node, the number of chosen items before it
   * @return the steps that this took
   */
  long describe(int[] chosenBefore, int slots, MinCut network);
}

package org.slotwise.internal.scoring;

import java.util.Arrays;
import org.slotwise.internal.problem.Problem;

/**
 * Numbers the slot-long pieces of talks. Each piece earns its talk's score, so scorers need not
 * know about long talks. One more piece, of a talk that nobody wants, stands for an empty place.
 */
public final class Pieces {
  private final int[] first;
  private final int[] talkOf;

  public Pieces(Problem problem) {
    int talks = problem.talkCount();
    first = new int[talks + 1];
    for (int talk = 0; talk < talks; talk++) {
      first[talk + 1] = first[talk] + problem.lengths().longest(talk);
    }
    talkOf = new int[first[talks] + 1];
    for (int talk = 0; talk < talks; talk++) {
      Arrays.fill(talkOf, first[talk], first[talk + 1], talk);
    }
    talkOf[first[talks]] = talks;
  }

  /** The piece for a talk's first slot; those for its later slots follow. */
  public int first(int talk) {
    return first[talk];
  }

  /** For {@link #none}, the number of talks. */
  public int talk(int piece) {
    return talkOf[piece];
  }

  /** The piece of an empty place, which is also the number of real pieces. */
  public int none() {
    return talkOf.length - 1;
  }
}

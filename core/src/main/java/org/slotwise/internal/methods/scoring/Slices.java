package org.slotwise.internal.methods.scoring;

import java.util.Arrays;
import org.slotwise.internal.input.problem.Problem;

/**
 * Numbers the slot-long pieces of talks. Each piece earns its talk's score, so scorers need not
 * know about long talks. A talk's first piece has the talk's own number. One more piece, of a talk
 * that nobody wants, stands for an empty place.
 */
public final class Slices {
  private final int[] second;
  private final int[] talkOf;

  public Slices(Problem problem) {
    int talks = problem.talkCount();
    second = new int[talks + 1];
    second[0] = talks;
    for (int talk = 0; talk < talks; talk++) {
      second[talk + 1] = second[talk] + problem.lengths().longest(talk) - 1;
    }
    talkOf = new int[second[talks] + 1];
    for (int talk = 0; talk < talks; talk++) {
      talkOf[talk] = talk;
      Arrays.fill(talkOf, second[talk], second[talk + 1], talk);
    }
    talkOf[second[talks]] = talks;
  }

  /** The piece that a talk has this many slots after its start. */
  public int of(int talk, int offset) {
    return offset == 0 ? talk : second[talk] + offset - 1;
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

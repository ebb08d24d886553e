package org.slotwise.internal.methods.scoring;

import org.slotwise.internal.input.problem.Scores;

/** The fast path for scores with many levels: a question is two table look-ups. */
final class DenseScorer extends TopTwoScorer {
  /** For each piece and talk, what more the talk would add to the piece's slot without it. */
  private final long[][] takenOver;

  DenseScorer(Scores scores, Slices pieces, int slotCount) {
    super(scores, pieces, slotCount);
    takenOver = new long[pieces.none() + 1][scores.talkCount() + 1];
  }

  static double bytes(Scores scores, Slices pieces, int slotCount) {
    return 8.0 * pieces.none() * scores.talkCount() + bytes(scores, slotCount);
  }

  @Override
  public long worth(int slot, int leaving, int entering) {
    int talk = pieces.talk(entering);
    return gain[slot][talk] + takenOver[leaving][talk];
  }

  @Override
  void noteHeld(int piece, int ballot, long low, long high, long weight) {
    addBand(takenOver[piece], ballot, low, high, weight);
  }

  @Override
  public long workPerSwap() {
    return 8;
  }
}

package org.slotwise.internal.methods.scoring;

import java.util.Arrays;
import java.util.BitSet;
import org.slotwise.internal.input.problem.Scores;

/** Answers from the ballots themselves. Slow, but it needs no tables, so any size fits. */
final class DirectScorer extends Scorer {
  private static final long UNKNOWN = -1;

  private final Scores scores;
  private final SlotMembers members;
  private final BitSet[] present;

  DirectScorer(Scores scores, Slices pieces, int slotCount) {
    super(pieces, slotCount);
    this.scores = scores;
    members = new SlotMembers(slotCount);
    present = new BitSet[slotCount];
    Arrays.setAll(present, slot -> new BitSet());
  }

  @Override
  public long held(int piece) {
    if (held[piece] == UNKNOWN) {
      held[piece] = worth(slotOf[piece], piece, piece);
    }
    return held[piece];
  }

  @Override
  public long worth(int slot, int leaving, int entering) {
    if (entering == pieces.none()) {
      return 0;
    }
    int gone = pieces.talk(leaving);
    int[] fans = scores.fans(pieces.talk(entering));
    long[] fanScores = scores.fanScores(pieces.talk(entering));
    long worth = 0;
    for (int i = 0; i < fans.length; i++) {
      int[] talks = scores.talks(fans[i]);
      int vote = 0;
      while (vote < talks.length && (talks[vote] == gone || !present[slot].get(talks[vote]))) {
        vote++;
      }
      long staying = vote < talks.length ? scores.scores(fans[i])[vote] : 0;
      worth += scores.weight(fans[i]) * Math.max(0, fanScores[i] - staying);
      work += 10 + vote;
    }
    return worth;
  }

  @Override
  void enter(int slot, int piece) {
    members.add(slot, piece);
    present[slot].set(pieces.talk(piece));
    forgetHeld(slot);
  }

  @Override
  void leave(int slot, int piece) {
    members.remove(slot, piece);
    held[piece] = 0;
    present[slot].clear(pieces.talk(piece));
    forgetHeld(slot);
  }

  private void forgetHeld(int slot) {
    for (int i = 0; i < members.size(slot); i++) {
      held[members.get(slot, i)] = UNKNOWN;
    }
    work += members.size(slot);
  }

  /** Questions differ too much in cost for one figure, so they are counted with the changes. */
  @Override
  public long workPerSwap() {
    return 5;
  }
}

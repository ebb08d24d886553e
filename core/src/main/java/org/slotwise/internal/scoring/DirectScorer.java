package org.slotwise.internal.scoring;

import java.util.Arrays;
import java.util.BitSet;
import org.slotwise.internal.problem.Scores;

/** Answers from the ballots themselves. Slow, but it needs no tables, so any size fits. */
final class DirectScorer implements Scorer {
  private static final long UNKNOWN = -1;

  private final Scores scores;
  private final Pieces pieces;
  private final SlotMembers members;
  private final BitSet[] present;
  private final long[] held;
  private long work;

  DirectScorer(Scores scores, Pieces pieces, int slotCount) {
    this.scores = scores;
    this.pieces = pieces;
    members = new SlotMembers(slotCount, pieces);
    present = new BitSet[slotCount];
    Arrays.setAll(present, slot -> new BitSet());
    held = new long[pieces.none() + 1];
  }

  @Override
  public long held(int piece) {
    if (held[piece] == UNKNOWN) {
      held[piece] = worth(members.slotOf(piece), piece, piece);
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
  public void add(int slot, int piece) {
    members.add(slot, piece);
    present[slot].set(pieces.talk(piece));
    forgetHeld(slot);
  }

  @Override
  public void remove(int slot, int piece) {
    members.remove(slot, piece);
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
  public long workPerQuestion() {
    return 5;
  }

  @Override
  public long workOfChanges() {
    return work;
  }
}

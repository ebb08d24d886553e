package org.slotwise.internal.methods.scoring;

import java.util.Arrays;
import org.slotwise.internal.input.problem.Scores;

/**
 * The fast path for thousands of talks, which needs no table of all pairs.
 *
 * <p>What a talk takes over from the one that it replaces is found from the fans that they share. A
 * scan first spreads a bound on that over the other talks, and then reads one row in order.
 */
final class LeanScorer extends TopTwoScorer {
  /** For the talk being swapped: what it would add to each slot, less what it holds in its own. */
  private final long[] addedTo;

  /** For the same talk: at least what it and each other would take over from one another. */
  private final long[] shared;

  private final long[] nothing;

  LeanScorer(Scores scores, Slices pieces, int slotCount) {
    super(scores, pieces, slotCount);
    addedTo = new long[slotCount + 1];
    shared = new long[scores.talkCount()];
    nothing = new long[scores.talkCount()];
  }

  @Override
  public long worth(int slot, int leaving, int entering) {
    int talk = pieces.talk(entering);
    long worth = gain[slot][talk];
    if (leaving == pieces.none() || entering == pieces.none()) {
      return worth;
    }
    int[] fans = scores.fans(talk);
    int[] others = scores.fans(pieces.talk(leaving));
    for (int i = 0, j = 0; i < fans.length && j < others.length; ) {
      int ballot = fans[i];
      int other = others[j];
      if (ballot == other && bestPiece[slot][ballot] == leaving) {
        long score = Math.min(scores.fanScores(talk)[i], best[slot][ballot]);
        worth += scores.weight(ballot) * Math.max(0, score - second[slot][ballot]);
      }
      i += ballot <= other ? 1 : 0;
      j += other <= ballot ? 1 : 0;
    }
    work += 20 + 6L * (fans.length + others.length);
    return worth;
  }

  @Override
  public int findSwap(int talk, int from, int to, Tolerance tolerance) {
    if (from >= to) {
      return to;
    }
    int slot = slotOf[talk];
    for (int other = 0; other < outside; other++) {
      addedTo[other] = gain[other][talk] - held[talk];
    }
    addedTo[outside] = -held[talk];
    addedTo[slot] = Long.MIN_VALUE / 4;
    Arrays.fill(shared, from, to, 0);
    int[] fans = scores.fans(talk);
    for (int i = 0; i < fans.length; i++) {
      addBand(shared, fans[i], 0, scores.fanScores(talk)[i], 2 * scores.weight(fans[i]));
    }
    long[] inSlot = slot == outside ? nothing : gain[slot];
    int other = from;
    for (; other < to; other++) {
      long bound = addedTo[slotOf[other]] + inSlot[other] - held[other] + shared[other];
      if (tolerance.allows(bound, other) && tolerance.allows(swapGain(talk, other), other)) {
        break;
      }
    }
    work += 20L * outside + 40L * fans.length + (other - from) * workPerSwap();
    return other;
  }

  /** Its tables outgrow the cache, so each fan of a talk that moves costs a few misses. */
  @Override
  long workPerFan() {
    return 120;
  }

  @Override
  public long workPerSwap() {
    return 3;
  }
}

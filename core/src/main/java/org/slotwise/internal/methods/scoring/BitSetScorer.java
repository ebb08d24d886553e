package org.slotwise.internal.methods.scoring;

import java.util.Arrays;
import org.slotwise.internal.input.problem.Order;
import org.slotwise.internal.input.problem.Scores;

/**
 * The fast path for approvals and few-level ratings from a modest number of attendees.
 *
 * <p>Each level set is a bit, and the sets in one word share a weight. A question is one popcount a
 * word, and a change costs O(rooms x words).
 */
final class BitSetScorer extends Scorer {
  private final SlotMembers members;
  private final int words;
  private final long[] wordWeights;
  private final long[] fans;
  private final long[] coveredOnce;
  private final long[] coveredTwice;

  BitSetScorer(Scores levels, Slices pieces, int slotCount) {
    super(pieces, slotCount);
    members = new SlotMembers(slotCount);
    int[] bits = bitOfEachSet(levels);
    words = wordCount(bits);
    wordWeights = new long[words];
    fans = new long[(levels.talkCount() + 1) * words];
    for (int set = 0; set < bits.length; set++) {
      wordWeights[bits[set] >> 6] = levels.weight(set);
      for (int talk : levels.talks(set)) {
        fans[talk * words + (bits[set] >> 6)] |= 1L << bits[set];
      }
    }
    coveredOnce = new long[slotCount * words];
    coveredTwice = new long[slotCount * words];
  }

  static int wordCount(Scores levels) {
    return wordCount(bitOfEachSet(levels));
  }

  static int wordCount(int[] bits) {
    return (Arrays.stream(bits).max().orElse(0) >> 6) + 1;
  }

  private static int[] bitOfEachSet(Scores levels) {
    long[] weights = new long[levels.ballotCount()];
    Arrays.setAll(weights, levels::weight);
    return bitsFor(weights);
  }

  /** A bit for each weight, so that those of one word are equal. */
  static int[] bitsFor(long[] weights) {
    int[] bits = new int[weights.length];
    int next = 0;
    long weight = 0;
    for (int set : Order.descending(weights)) {
      if (weights[set] != weight) {
        weight = weights[set];
        next = (next + 63) & -64;
      }
      bits[set] = next++;
    }
    return bits;
  }

  @Override
  public long worth(int slot, int leaving, int entering) {
    int slotAt = slot * words;
    int leavingAt = pieces.talk(leaving) * words;
    int enteringAt = pieces.talk(entering) * words;
    long worth = 0;
    for (int word = 0; word < words; word++) {
      long staying =
          (coveredOnce[slotAt + word] & ~fans[leavingAt + word]) | coveredTwice[slotAt + word];
      worth += wordWeights[word] * Long.bitCount(fans[enteringAt + word] & ~staying);
    }
    return worth;
  }

  @Override
  void enter(int slot, int piece) {
    members.add(slot, piece);
    cover(slot, piece);
    refreshHeld(slot);
  }

  @Override
  void leave(int slot, int piece) {
    members.remove(slot, piece);
    held[piece] = 0;
    Arrays.fill(coveredOnce, slot * words, (slot + 1) * words, 0);
    Arrays.fill(coveredTwice, slot * words, (slot + 1) * words, 0);
    for (int i = 0; i < members.size(slot); i++) {
      cover(slot, members.get(slot, i));
    }
    refreshHeld(slot);
  }

  private void cover(int slot, int piece) {
    int pieceAt = pieces.talk(piece) * words;
    for (int word = 0; word < words; word++) {
      coveredTwice[slot * words + word] |= coveredOnce[slot * words + word] & fans[pieceAt + word];
      coveredOnce[slot * words + word] |= fans[pieceAt + word];
    }
  }

  private void refreshHeld(int slot) {
    for (int i = 0; i < members.size(slot); i++) {
      int piece = members.get(slot, i);
      held[piece] = worth(slot, piece, piece);
    }
    work += 20 + members.size(slot) * workPerSwap();
  }

  @Override
  public long workPerSwap() {
    return 8 + 4L * words;
  }
}

package org.slotwise.internal.methods.scoring;

import java.util.Arrays;
import java.util.BitSet;
import org.slotwise.internal.input.problem.Scores;

/**
 * The fast path for large sparse ballots: a question is two table look-ups.
 *
 * <p>Each piece has a row that says, for every talk, the weight of the level sets that they share
 * and that nothing else in the piece's slot covers. The row travels with the piece, so a change
 * corrects it only for the sets that clash, which in a good program are few. Takes O(talks^2 +
 * slots x sets) memory.
 */
final class SparseScorer extends Scorer {
  /** A whole row is added faster than a list of entries that fills more than this share of it. */
  private static final double SPARSE_ROW = 0.15;

  private static final int[] WHOLE_ROW = {};

  private final Scores levels;
  private final long[][] uncovered;
  private final long[][] coveredAlone;
  private final int[][] neighbours;

  /** For each two talks, at least the weight of the sets that they share. Never changes. */
  private final float[][] shared;

  /** For the talk being swapped: what it would add to each slot as that stands. */
  private final long[] addedTo;

  private final long workPerSet;

  /** For each slot and set: how many pieces cover it (high half), and the sum of their numbers. */
  private final long[][] cover;

  SparseScorer(Scores levels, Slices pieces, int slotCount) {
    super(pieces, slotCount);
    this.levels = levels;
    int talks = levels.talkCount();
    long[] totals = new long[talks + 1];
    Arrays.setAll(totals, talk -> talk < talks ? levels.total(talk) : 0);
    uncovered = new long[slotCount + 1][];
    Arrays.setAll(uncovered, slot -> slot < slotCount ? totals.clone() : new long[talks + 1]);
    // Tables that outgrow the cache cost a miss for each set.
    workPerSet = (long) slotCount * levels.ballotCount() > 100_000 ? 16 : 6;
    addedTo = new long[slotCount + 1];
    coveredAlone = new long[pieces.none() + 1][talks + 1];
    neighbours = new int[pieces.none()][];
    cover = new long[slotCount][levels.ballotCount()];
    for (int piece = 0; piece < pieces.none(); piece++) {
      for (int set : levels.fans(pieces.talk(piece))) {
        credit(piece, set, levels.weight(set));
      }
      neighbours[piece] = nonZero(coveredAlone[piece]);
    }
    shared = new float[talks][talks];
    for (int talk = 0; talk < talks; talk++) {
      for (int other = 0; other < talks; other++) {
        shared[talk][other] =
            coveredAlone[talk][other] == 0 ? 0 : Math.nextUp((float) coveredAlone[talk][other]);
      }
    }
  }

  static double bytes(Scores levels, Slices pieces, int slotCount) {
    return 12.0 * (pieces.none() + slotCount) * levels.talkCount()
        + 8.0 * slotCount * levels.ballotCount();
  }

  private static int[] nonZero(long[] row) {
    var talks = new BitSet();
    for (int talk = 0; talk < row.length; talk++) {
      if (row[talk] != 0) {
        talks.set(talk);
      }
    }
    return talks.cardinality() > SPARSE_ROW * row.length ? WHOLE_ROW : talks.stream().toArray();
  }

  @Override
  public long worth(int slot, int leaving, int entering) {
    int talk = pieces.talk(entering);
    return uncovered[slot][talk] + coveredAlone[leaving][talk];
  }

  /**
   * The exact gain reads one entry from the other talk's row, which is a cache miss. So it is first
   * bounded from this talk's own rows, which are read in order.
   */
  @Override
  public int findSwap(int talk, int from, int to, Tolerance tolerance) {
    int slot = slotOf[talk];
    long own = held(talk);
    for (int other = 0; other <= outside; other++) {
      addedTo[other] = other == slot ? Long.MIN_VALUE / 4 : uncovered[other][talk] - own;
    }
    long[] inSlot = uncovered[slot];
    long[] freed = coveredAlone[slot == outside ? pieces.none() : talk];
    float[] most = shared[talk];
    int other = from;
    for (; other < to; other++) {
      long bound =
          addedTo[slotOf[other]] + inSlot[other] + freed[other] - held[other] + (long) most[other];
      if (tolerance.allows(bound, other) && tolerance.allows(swapGain(talk, other), other)) {
        break;
      }
    }
    work += 20 + 3L * outside + (other - from) * workPerSwap();
    return other;
  }

  @Override
  void enter(int slot, int piece) {
    long[] slotCover = cover[slot];
    int[] sets = levels.fans(pieces.talk(piece));
    for (int set : sets) {
      long others = slotCover[set];
      slotCover[set] = others + token(piece);
      if (others != 0) {
        share(piece, others, set, -levels.weight(set));
      }
    }
    work += workPerSet * sets.length;
    held[piece] = coveredAlone[piece][pieces.talk(piece)];
    shiftUncovered(slot, piece, -1);
  }

  @Override
  void leave(int slot, int piece) {
    shiftUncovered(slot, piece, 1);
    long[] slotCover = cover[slot];
    int[] sets = levels.fans(pieces.talk(piece));
    for (int set : sets) {
      long others = slotCover[set] - token(piece);
      slotCover[set] = others;
      if (others != 0) {
        share(piece, others, set, levels.weight(set));
      }
    }
    held[piece] = 0;
    work += workPerSet * sets.length;
  }

  private static long token(int piece) {
    return (1L << 40) + piece;
  }

  private void share(int piece, long others, int set, long weight) {
    credit(piece, set, weight);
    if (others >> 40 == 1) {
      credit((int) others, set, weight);
      held[(int) others] += weight;
    }
  }

  private void credit(int piece, int set, long weight) {
    long[] row = coveredAlone[piece];
    int[] talks = levels.talks(set);
    for (int talk : talks) {
      row[talk] += weight;
    }
    work += 15 + talks.length;
  }

  private void shiftUncovered(int slot, int piece, int sign) {
    long[] to = uncovered[slot];
    long[] row = coveredAlone[piece];
    int[] talks = neighbours[piece];
    if (talks != WHOLE_ROW) {
      for (int talk : talks) {
        to[talk] += sign * row[talk];
      }
    } else if (sign > 0) {
      for (int talk = 0; talk < to.length; talk++) {
        to[talk] += row[talk];
      }
    } else {
      for (int talk = 0; talk < to.length; talk++) {
        to[talk] -= row[talk];
      }
    }
    work += 30 + (talks == WHOLE_ROW ? to.length / 2 : 5L * talks.length);
  }

  @Override
  public long workPerSwap() {
    return 3;
  }
}

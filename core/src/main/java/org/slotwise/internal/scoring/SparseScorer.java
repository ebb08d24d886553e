package org.slotwise.internal.scoring;

import java.util.Arrays;
import java.util.BitSet;
import org.slotwise.internal.problem.Scores;

/**
 * The fast path for large sparse ballots: a question is two table look-ups.
 *
 * <p>Each piece has a row that says, for every talk, the weight of the level sets that they share
 * and that nothing else in the piece's slot covers. The row travels with the piece, so a change
 * corrects it only for the sets that clash, which in a good program are few. Takes O(talks^2 + slots
 * x sets) memory.
 */
final class SparseScorer implements Scorer {
  /** A whole row is added faster than a list of entries that fills more than this share of it. */
  private static final double SPARSE_ROW = 0.15;

  private static final int[] WHOLE_ROW = {};

  private final Scores levels;
  private final Pieces pieces;
  private final long[][] uncovered;
  private final long[][] coveredAlone;
  private final int[][] neighbours;
  private final long[] held;

  /** For each slot and set: how many pieces cover it (high half), and the sum of their numbers. */
  private final long[][] cover;

  private long work;

  SparseScorer(Scores levels, Pieces pieces, int slotCount) {
    this.levels = levels;
    this.pieces = pieces;
    int talks = levels.talkCount();
    long[] totals = new long[talks + 1];
    Arrays.setAll(totals, talk -> talk < talks ? levels.total(talk) : 0);
    uncovered = new long[slotCount][];
    Arrays.setAll(uncovered, slot -> totals.clone());
    coveredAlone = new long[pieces.none() + 1][talks + 1];
    neighbours = new int[pieces.none()][];
    held = new long[pieces.none() + 1];
    cover = new long[slotCount][levels.ballotCount()];
    for (int piece = 0; piece < pieces.none(); piece++) {
      for (int set : levels.fans(pieces.talk(piece))) {
        credit(piece, set, levels.weight(set));
      }
      neighbours[piece] = nonZero(coveredAlone[piece]);
    }
  }

  static double bytes(Scores levels, Pieces pieces, int slotCount) {
    return 8.0 * (pieces.none() + slotCount) * levels.talkCount()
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
  public long held(int piece) {
    return held[piece];
  }

  @Override
  public long worth(int slot, int leaving, int entering) {
    int talk = pieces.talk(entering);
    return uncovered[slot][talk] + coveredAlone[leaving][talk];
  }

  @Override
  public void add(int slot, int piece) {
    long[] slotCover = cover[slot];
    int[] sets = levels.fans(pieces.talk(piece));
    for (int set : sets) {
      long others = slotCover[set];
      slotCover[set] = others + token(piece);
      if (others != 0) {
        share(piece, others, set, -levels.weight(set));
      }
    }
    work += sets.length;
    shiftUncovered(slot, piece, -1);
  }

  @Override
  public void remove(int slot, int piece) {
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
    work += sets.length;
  }

  private static long token(int piece) {
    return (1L << 40) + piece;
  }

  private void share(int piece, long others, int set, long weight) {
    credit(piece, set, weight);
    if (others >> 40 == 1) {
      credit((int) others, set, weight);
    }
  }

  private void credit(int piece, int set, long weight) {
    long[] row = coveredAlone[piece];
    int[] talks = levels.talks(set);
    for (int talk : talks) {
      row[talk] += weight;
    }
    held[piece] += weight;
    work += 8 + talks.length / 2;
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
    work += 15 + (talks == WHOLE_ROW ? to.length / 6 : talks.length);
  }

  @Override
  public long workPerQuestion() {
    return 2;
  }

  @Override
  public long workOfChanges() {
    return work;
  }
}

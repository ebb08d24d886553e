package org.slotwise.internal.methods.paper;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.slotwise.internal.input.primitives.TalkSets;
import org.slotwise.internal.input.problem.Scores;
import org.slotwise.internal.methods.run.Budget;

/**
 * Turns a fractional optimum of R-SLP into a whole one, as in the paper's Appendix A.4.
 *
 * <p>Lay the items' shares end to end along the axis. Each ballot uses a stretch of that line, and
 * the stretches' ends cut the items into pieces. FLP chooses among the pieces. Its rows are runs of
 * consecutive pieces, so its vertices are whole.
 *
 * <p>A stretch is refilled outward from the ballot's peak rather than read from the solver, which
 * is free to leave holes between talks that tie.
 */
final class Splitting {
  /** The length of a whole item. Whole numbers make cuts that should meet do so. */
  private static final long WHOLE = 1L << 36;

  private final PaperForm items;
  private final Scores scores;

  /** Where each item's share starts on the line, and where the last one ends. */
  private final long[] edges;

  private final long[] stretchStart;
  private final long[] stretchEnd;
  private final long[] cuts;

  /** For items that are one talk each. */
  Splitting(PaperForm items, double[] shares) {
    this.items = items;
    scores = items.problem.scores();
    edges = new long[shares.length + 1];
    for (int item = 0; item < shares.length; item++) {
      edges[item + 1] = edges[item] + Math.round(Math.max(0, Math.min(1, shares[item])) * WHOLE);
    }
    stretchStart = new long[scores.ballotCount()];
    stretchEnd = new long[scores.ballotCount()];
    int[] itemOf = new int[scores.talkCount()];
    IntStream.range(0, items.size()).forEach(item -> itemOf[items.talks[item]] = item);
    for (int ballot = 0; ballot < scores.ballotCount(); ballot++) {
      refill(ballot, itemOf);
    }
    cuts =
        LongStream.concat(
                Arrays.stream(edges),
                LongStream.concat(Arrays.stream(stretchStart), Arrays.stream(stretchEnd)))
            .sorted()
            .distinct()
            .toArray();
  }

  /** Each level set is an interval around the one before, so the stretch grows at its two ends. */
  private void refill(int ballot, int[] itemOf) {
    int[] talks = scores.talks(ballot);
    long[] own = scores.scores(ballot);
    int low = itemOf[talks[0]];
    int high = low;
    long start = edges[low];
    long end = start;
    long limit = WHOLE * items.slots.length;
    for (int vote = 0; vote < talks.length; vote++) {
      low = Math.min(low, itemOf[talks[vote]]);
      high = Math.max(high, itemOf[talks[vote]]);
      if (vote + 1 == talks.length || own[vote + 1] < own[vote]) {
        end = Math.min(edges[high + 1], start + limit);
        start = Math.max(edges[low], end - limit);
      }
    }
    stretchStart[ballot] = start;
    stretchEnd[ballot] = end;
  }

  int pieceCount() {
    return cuts.length - 1;
  }

  private int pieceAt(long cut) {
    return Arrays.binarySearch(cuts, cut);
  }

  /** Solves FLP, and returns the items of which it takes a piece. */
  Optional<BitSet> choose(Budget budget) {
    var program = new Simplex();
    double scale = SelectionLp.scale(scores);
    Arrays.stream(profits()).forEach(profit -> program.addVariable(0, profit / scale));
    for (int ballot = 0; ballot < scores.ballotCount(); ballot++) {
      program.limitSum(
          pieceAt(stretchStart[ballot]), pieceAt(stretchEnd[ballot]), 0, items.slots.length);
    }
    for (int item = 0; item < items.size(); item++) {
      program.limitSum(
          pieceAt(edges[item]), pieceAt(edges[item + 1]), items.required.get(item) ? 1 : 0, 1);
    }
    program.limitSum(0, pieceCount(), 0, items.places());
    return program
        .solve(budget)
        .map(
            vertex ->
                TalkSets.of(
                    IntStream.range(0, items.size())
                        .filter(
                            item ->
                                pieces(item)
                                    .anyMatch(piece -> vertex.getVariableValue(piece) > 0.5))));
  }

  private IntStream pieces(int item) {
    return IntStream.range(pieceAt(edges[item]), pieceAt(edges[item + 1]));
  }

  /** A piece earns its item's score from every ballot whose stretch holds it. */
  private long[] profits() {
    long[] profits = new long[pieceCount()];
    for (int item = 0; item < items.size(); item++) {
      int[] fans = scores.fans(items.talks[item]);
      long[] fanScores = scores.fanScores(items.talks[item]);
      for (int piece : pieces(item).toArray()) {
        for (int i = 0; i < fans.length; i++) {
          if (stretchStart[fans[i]] <= cuts[piece] && cuts[piece] < stretchEnd[fans[i]]) {
            profits[piece] += scores.weight(fans[i]) * fanScores[i];
          }
        }
      }
    }
    return profits;
  }
}

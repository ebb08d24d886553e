package org.slotwise.internal.methods.scoring;

import java.util.stream.Stream;
import org.slotwise.internal.input.problem.Levels;
import org.slotwise.internal.input.problem.Problem;
import org.slotwise.internal.input.problem.Scores;

/** The scorers, which all give the same answers, and the choice of the fastest for a problem. */
public enum ScorerKind {
  BIT_SET,
  SPARSE,
  DENSE,
  LEAN,
  DIRECT,
  LINE;

  /** Fixed, and not read from the heap, so that every machine makes the same choice. */
  private static final double MAX_TABLE_BYTES = 200e6;

  private static final int MAX_WORDS = 2;

  /** Past this many level-set entries a vote, the ballots count as having many levels. */
  private static final int MAX_LEVEL_GROWTH = 4;

  public static ScorerKind fastestFor(Problem problem) {
    if (problem.line().isPresent()) {
      return LINE;
    }
    Scores scores = problem.scores();
    if (Levels.size(scores) <= MAX_LEVEL_GROWTH * scores.voteCount()) {
      if (BitSetScorer.wordCount(problem.levels()) <= MAX_WORDS) {
        return BIT_SET;
      }
      if (SPARSE.bytes(problem) <= MAX_TABLE_BYTES) {
        return SPARSE;
      }
    }
    return Stream.of(DENSE, LEAN)
        .filter(kind -> kind.bytes(problem) <= MAX_TABLE_BYTES)
        .findFirst()
        .orElse(DIRECT);
  }

  /** About the memory that one scorer takes, where that is more than a few words a talk. */
  public double bytes(Problem problem) {
    return switch (this) {
      case SPARSE -> SparseScorer.bytes(problem.levels(), new Slices(problem), problem.slotCount());
      case DENSE -> DenseScorer.bytes(problem.scores(), new Slices(problem), problem.slotCount());
      case LEAN -> TopTwoScorer.bytes(problem.scores(), problem.slotCount());
      case BIT_SET, DIRECT, LINE -> 0;
    };
  }

  /** A scorer whose slots are all empty. */
  public Scorer create(Problem problem, Slices pieces) {
    int slots = problem.slotCount();
    return switch (this) {
      case BIT_SET -> new BitSetScorer(problem.levels(), pieces, slots);
      case SPARSE -> new SparseScorer(problem.levels(), pieces, slots);
      case DENSE -> new DenseScorer(problem.scores(), pieces, slots);
      case LEAN -> new LeanScorer(problem.scores(), pieces, slots);
      case DIRECT -> new DirectScorer(problem.scores(), pieces, slots);
      case LINE -> new LineScorer(problem.line().orElseThrow(), pieces, slots);
    };
  }
}

package org.slotwise.internal.methods.search;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.slotwise.internal.input.problem.RuleIndex;
import org.slotwise.internal.input.rules.Assignment;
import org.slotwise.internal.input.rules.Constraint;

/**
 * Counts breaches of the rules that a board cannot keep by itself: required talks, overlaps, order
 * and the limit on moves.
 *
 * <p>A breach weighs as much as the talks in it. Talks that stay in breach are made heavier, until
 * it pays to break something else instead, which leads the search out of dead ends.
 */
final class Breaches {
  private final Board board;
  private final RuleIndex rules;
  private final int[][] apart;
  private final long[] weights;
  private final Constraint.@Nullable MoveLimit limit;
  private long limitWeight = 1;
  private int count;
  private int moved;
  private long work;

  // Running sums for the drafted move.
  private int countChange;
  private int movedChange;
  private long weightChange;

  /** The board must be empty. */
  Breaches(Board board) {
    this.board = board;
    rules = board.problem.rules();
    int talks = board.problem.talkCount();
    int[] alone = IntStream.range(0, talks).filter(rules::isAlone).toArray();
    apart = new int[talks][];
    Arrays.setAll(apart, talk -> alone.length == 0 ? rules.apart(talk) : apartFrom(talk, alone));
    weights = new long[talks];
    Arrays.fill(weights, 1);
    limit = rules.moveLimit().orElse(null);
    moved = limit == null ? 0 : (int) limit.moved(board.before()).count();
    count = (int) IntStream.range(0, talks).filter(rules::isRequired).count() + excess(moved);
  }

  private int[] apartFrom(int talk, int[] alone) {
    var others =
        rules.isAlone(talk)
            ? IntStream.range(0, board.problem.talkCount())
            : IntStream.concat(IntStream.of(rules.apart(talk)), IntStream.of(alone)).distinct();
    return others.filter(other -> other != talk).toArray();
  }

  boolean any() {
    return count > 0;
  }

  /** The weight that the drafted move would add. */
  long change() {
    countChange = 0;
    movedChange = 0;
    weightChange = 0;
    for (int i = 0; i < board.touchedCount(); i++) {
      int talk = board.touched(i);
      if (board.before().start(talk) != board.after().start(talk)) {
        tally(talk, board.before(), -1);
        tally(talk, board.after(), 1);
      }
    }
    int excessChange = excess(moved + movedChange) - excess(moved);
    countChange += excessChange;
    return weightChange + excessChange * limitWeight;
  }

  /** Whether the move that was last asked about leaves a breach. */
  boolean anyAfter() {
    return count + countChange > 0;
  }

  /** The move that was last asked about is being made. */
  void accept() {
    count += countChange;
    moved += movedChange;
  }

  /** Makes the talks that are in breach heavier, and returns them. */
  int[] blame() {
    int[] blamed =
        IntStream.range(0, weights.length)
            .filter(t -> !rules.isExcluded(t) && isInBreach(t))
            .toArray();
    for (int talk : blamed) {
      weights[talk] = heavier(weights[talk]);
    }
    limitWeight = excess(moved) > 0 ? heavier(limitWeight) : limitWeight;
    return blamed;
  }

  /** Grows fast at first, to outweigh any talk's value, and then by equal steps for ever. */
  private static long heavier(long weight) {
    return weight + 1 + Math.min(weight / 8, 1000);
  }

  /** Forgets what {@link #blame} has added. */
  void forgive() {
    Arrays.fill(weights, 1);
    limitWeight = 1;
  }

  long work() {
    return work;
  }

  private boolean isInBreach(int talk) {
    countChange = 0;
    movedChange = 0;
    tally(talk, board.before(), 1);
    return countChange > 0 || (movedChange > 0 && excess(moved) > 0);
  }

  private void tally(int talk, Assignment program, int sign) {
    if (limit != null && limit.published().runs(talk)) {
      movedChange += program.start(talk) == limit.published().start(talk) ? 0 : sign;
    }
    if (!program.runs(talk)) {
      if (rules.isRequired(talk)) {
        countChange += sign;
        weightChange += 2L * sign * weights[talk];
      }
      return;
    }
    for (int other : apart[talk]) {
      if (program.overlap(talk, other)) {
        tallyPair(talk, other, sign);
      }
    }
    for (int other : rules.later(talk)) {
      if (program.runs(other) && program.end(other) <= program.start(talk)) {
        tallyPair(talk, other, sign);
      }
    }
    for (int other : rules.earlier(talk)) {
      if (program.runs(other) && program.end(talk) <= program.start(other)) {
        tallyPair(talk, other, sign);
      }
    }
    work += 5 + 2L * apart[talk].length;
  }

  /** Counts a pair once, though both of its talks may have moved. */
  private void tallyPair(int talk, int other, int sign) {
    if (talk < other || board.before().start(other) == board.after().start(other)) {
      countChange += sign;
      weightChange += sign * (weights[talk] + weights[other]);
    }
  }

  private int excess(int moves) {
    return limit == null ? 0 : Math.max(0, moves - limit.limit());
  }
}

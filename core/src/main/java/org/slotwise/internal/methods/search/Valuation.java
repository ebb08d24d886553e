package org.slotwise.internal.methods.search;

import org.slotwise.internal.methods.scoring.Scorer;

/** The value of a board, and what a drafted move of any shape would add to it. */
interface Valuation {
  static Valuation of(Board board, Scorer scorer) {
    return board.problem.countsWholeTalks()
        ? new WholeValuation(board)
        : new SlotValuation(board, scorer);
  }

  long value();

  /** What the drafted move would add. */
  long change();

  /** Follows the drafted move. Call it just before the board commits. */
  void accept();

  /** Its work so far, beyond the scorer's. */
  default long work() {
    return 0;
  }
}

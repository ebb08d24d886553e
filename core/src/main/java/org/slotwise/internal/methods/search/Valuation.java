package org.slotwise.internal.methods.search;

/** What a drafted move of any shape would add to the value of a board. */
interface Valuation {

  /** What the drafted move would add. */
  long change();

  /** Follows the drafted move, and returns what it adds. Call it just before the board commits. */
  long accept();

  /** Its work so far, beyond the scorer's. */
  default long work() {
    return 0;
  }
}

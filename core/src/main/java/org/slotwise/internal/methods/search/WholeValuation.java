package org.slotwise.internal.methods.search;

import org.slotwise.internal.methods.scoring.WholeTalks;

/** The {@link Valuation} where attendees go to whole talks. */
final class WholeValuation implements Valuation {
  private final Board board;
  private final WholeTalks talks;

  WholeValuation(Board board) {
    this.board = board;
    talks = WholeTalks.of(board.problem);
  }

  @Override
  public long change() {
    long change = follow();
    talks.undo();
    return change;
  }

  @Override
  public long accept() {
    long change = follow();
    talks.keep();
    return change;
  }

  @Override
  public long work() {
    return talks.work();
  }

  private long follow() {
    for (int i = 0; i < board.touchedCount(); i++) {
      talks.move(board.touched(i), board.after().start(board.touched(i)));
    }
    return talks.settle();
  }
}

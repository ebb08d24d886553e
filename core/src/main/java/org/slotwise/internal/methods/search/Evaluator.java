package org.slotwise.internal.methods.search;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.slotwise.internal.methods.objective.Tallies;
import org.slotwise.internal.methods.objective.Tracker;
import org.slotwise.internal.methods.scoring.Scorer;

/**
 * Prices the moves drafted on a board: their value, the hard rules that they break, and a cost. Ask
 * the cheapest first.
 */
final class Evaluator {
  final Tallies breaches;
  private final Board board;
  private final Valuation valuation;
  private @Nullable Tracker tracker;
  private long value;
  private double cost;
  private double costChange;

  Evaluator(Board board, Scorer scorer) {
    this.board = board;
    valuation =
        board.problem.countsWholeTalks()
            ? new WholeValuation(board)
            : new SlotValuation(board, scorer);
    breaches = Tallies.hard(board.problem, primitive -> true);
  }

  /** Makes the drafted move whatever it costs, and follows this cost from there. */
  void restart(Optional<Tracker> newTracker) {
    tracker = null;
    breaches.forgive();
    force();
    tracker = newTracker.orElse(null);
    cost = tracker == null ? 0 : tracker.reset(board.before());
  }

  long gain() {
    return valuation.change();
  }

  /** The weight of the hard breaches that the move would add. */
  double breachChange() {
    return breaches.change(board);
  }

  double costChange() {
    costChange = tracker == null ? 0 : tracker.change(board);
    return costChange;
  }

  /** Makes a move whose breaches and cost were the last to be asked about. */
  void commit() {
    if (tracker != null) {
      tracker.accept(board);
    }
    cost += costChange;
    breaches.accept(board);
    value += valuation.accept();
    board.commit();
  }

  void force() {
    breachChange();
    costChange();
    commit();
  }

  long value() {
    return value;
  }

  double cost() {
    return cost;
  }

  long work() {
    return valuation.work() + breaches.work() + (tracker == null ? 0 : tracker.work());
  }
}

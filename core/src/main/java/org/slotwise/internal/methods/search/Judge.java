package org.slotwise.internal.methods.search;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.slotwise.internal.input.rules.Assignment;
import org.slotwise.internal.methods.objective.Tallies;
import org.slotwise.internal.methods.objective.Tracker;
import org.slotwise.internal.methods.run.Incumbent;
import org.slotwise.internal.methods.scoring.Scorer;

/** Makes or refuses the moves drafted on a board, and remembers the best valid program seen. */
final class Judge {
  private static final double DRIFT = Incumbent.DRIFT;

  private static final long WORK_PER_TALK = 70;

  final Tallies breaches;
  private final Board board;
  private final Evaluator evaluator;
  private Goal.Freedom freedom = Goal.Freedom.ANY_MOVE;

  private List<Tracker> guards = List.of();
  private double[] guardSlack = {};
  private double[] guardChanges = {};

  private double breachPrice;
  private double largestSaving;
  private double worstChange = Double.POSITIVE_INFINITY;
  private long work;

  private @Nullable Assignment best;
  private boolean atBest;
  private long bestValue = Incumbent.NO_VALUE;
  private double bestCost;

  Judge(Board board, Scorer scorer) {
    this.board = board;
    evaluator = new Evaluator(board, scorer);
    breaches = evaluator.breaches;
  }

  /** Makes the drafted move whatever it costs, and starts afresh on a goal from there. */
  void restart(Goal goal) {
    evaluator.restart(goal.target());
    freedom = goal.freedom();

    guards = goal.guards();
    guards.forEach(guard -> guard.reset(board.before()));
    guardSlack = new double[guards.size()];
    guardChanges = new double[guards.size()];
    best = null;
    bestValue = Incumbent.NO_VALUE;
    atBest = false;
    noteIfBest();
  }

  /** What one unit of a breach's weight costs. */
  void priceBreachesAt(double price) {
    breachPrice = price;
  }

  /** Makes the drafted move if it gains at least {@code floor}; otherwise rolls it back. */
  boolean decide(double floor) {
    work += WORK_PER_TALK * (1 + board.touchedCount());
    double penalty = breachPrice * evaluator.breachChange();
    boolean keepsValue = freedom != Goal.Freedom.ANY_MOVE;
    if (keepsValue && (breaches.anyAfter() || leavesMoreOut())) {
      return refuse();
    }
    long gain = evaluator.gain();
    if (keepsValue ? gain < 0 : gain - penalty + largestSaving < floor) {
      return refuse();
    }
    for (int i = 0; i < guards.size(); i++) {
      guardChanges[i] = guards.get(i).change(board);
      if (guardChanges[i] > guardSlack[i] + DRIFT) {
        return refuse();
      }
    }
    double costChange = evaluator.costChange();
    largestSaving = Math.max(largestSaving, -costChange);
    if (gain - penalty - costChange < floor && !(keepsValue && gain > 0)) {
      return refuse();
    }
    make(gain, costChange);
    return true;
  }

  /**
   * What the drafted move would add to value less cost, rules aside, or 0 if it changes a value
   * that must be kept. Rolls it back.
   */
  double probe() {
    long gain = evaluator.gain();
    double change =
        gain != 0 && freedom != Goal.Freedom.ANY_MOVE ? 0 : gain - evaluator.costChange();
    board.rollBack();
    return change;
  }

  private boolean leavesMoreOut() {
    int change = 0;
    for (int i = 0; i < board.touchedCount(); i++) {
      int talk = board.touched(i);
      change += (board.before().runs(talk) ? 1 : 0) - (board.after().runs(talk) ? 1 : 0);
    }
    return change > 0;
  }

  private boolean refuse() {
    board.rollBack();
    return false;
  }

  private void make(long gain, double costChange) {
    // The best program is copied only when the chain is about to leave it for a worse one.
    if (atBest && (breaches.anyAfter() || isBetter(-gain, -costChange))) {
      best = board.before().copy();
      atBest = false;
      work += board.problem.talkCount();
    }
    for (int i = 0; i < guards.size(); i++) {
      guards.get(i).accept(board);
      guardSlack[i] -= guardChanges[i];
    }

    double change = gain - costChange;
    worstChange = Math.min(worstChange, Math.abs(change) < DRIFT ? 0 : change);
    evaluator.commit();
    noteIfBest();
  }

  private boolean isBetter(long gain, double costChange) {
    return (freedom == Goal.Freedom.ANY_MOVE || gain == 0) ? gain - costChange > DRIFT : gain > 0;
  }

  private void noteIfBest() {
    if (!breaches.any()
        && (bestValue < 0
            || isBetter(evaluator.value() - bestValue, evaluator.cost() - bestCost))) {
      atBest = true;
      bestValue = evaluator.value();
      bestCost = evaluator.cost();
    }
  }

  /** The most that a recent move has saved in cost. Asking lets it fade. */
  double recentSaving() {
    largestSaving *= 0.998;
    return largestSaving;
  }

  /** The worst change in merit among the moves made since the last call; infinite if none was. */
  double takeWorstChange() {
    double worst = worstChange;
    worstChange = Double.POSITIVE_INFINITY;
    return worst;
  }

  Optional<Assignment> best() {
    return atBest ? Optional.of(board.before().copy()) : Optional.ofNullable(best);
  }

  long bestValue() {
    return bestValue;
  }

  double bestCost() {
    return bestCost;
  }

  long work() {
    long all = work + evaluator.work();
    for (Tracker guard : guards) {
      all += guard.work();
    }
    return all;
  }
}

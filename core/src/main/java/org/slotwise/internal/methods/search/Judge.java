package org.slotwise.internal.methods.search;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.slotwise.internal.input.rules.Assignment;
import org.slotwise.internal.methods.scoring.Scorer;

/** Makes or refuses the moves drafted on a board, and remembers the best valid program seen. */
final class Judge {
  /** Sums of doubles drift by less than this. */
  private static final double DRIFT = 1e-6;

  private static final long WORK_PER_TALK = 70;

  final Breaches breaches;
  private final Board board;
  private final Valuation valuation;
  private Goal.Freedom freedom = Goal.Freedom.ANY_MOVE;
  private @Nullable Cost target;
  private List<Cost> guards = List.of();
  private double[] guardSlack = {};
  private double[] guardChanges = {};
  private double cost;
  private double breachPrice;
  private double largestSaving;
  private double worstChange = Double.POSITIVE_INFINITY;
  private long work;

  private @Nullable Assignment best;
  private boolean atBest;
  private long bestValue;
  private double bestCost;

  Judge(Board board, Scorer scorer) {
    this.board = board;
    valuation = new Valuation(board, scorer);
    breaches = new Breaches(board);
  }

  /** Makes the drafted move whatever it costs, and starts afresh on a goal from there. */
  void restart(Goal goal) {
    breaches.forgive();
    breaches.change();
    breaches.accept();
    valuation.accept();
    board.commit();
    freedom = goal.freedom();
    target = goal.target().orElse(null);
    cost = target == null ? 0 : target.reset(board.before());
    guards = goal.guards();
    guards.forEach(guard -> guard.reset(board.before()));
    guardSlack = new double[guards.size()];
    guardChanges = new double[guards.size()];
    best = null;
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
    double penalty = breachPrice * breaches.change();
    boolean keepsValue = freedom != Goal.Freedom.ANY_MOVE;
    if (keepsValue && (breaches.anyAfter() || leavesMoreOut())) {
      return refuse();
    }
    long gain = valuation.change();
    if (keepsValue ? gain < 0 : gain - penalty + largestSaving < floor) {
      return refuse();
    }
    for (int i = 0; i < guards.size(); i++) {
      guardChanges[i] = guards.get(i).change(board);
      if (guardChanges[i] > guardSlack[i] + DRIFT) {
        return refuse();
      }
    }
    double costChange = target == null ? 0 : target.change(board);
    largestSaving = Math.max(largestSaving, -costChange);
    if (gain - penalty - costChange < floor && !(keepsValue && gain > 0)) {
      return refuse();
    }
    make(gain, costChange);
    return true;
  }

  /** What the drafted move would add to value less cost, rules aside. Rolls it back. */
  double probe() {
    double change = valuation.change() - (target == null ? 0 : target.change(board));
    board.rollBack();
    return change;
  }

  /** The same for a move that must lose no value: 0 if it would. */
  double probeWithoutLoss() {
    double change = valuation.change() != 0 || target == null ? 0 : -target.change(board);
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
    if (target != null) {
      target.accept(board);
    }
    cost += costChange;
    double change = gain - costChange;
    worstChange = Math.min(worstChange, Math.abs(change) < DRIFT ? 0 : change);
    breaches.accept();
    valuation.accept();
    board.commit();
    noteIfBest();
  }

  private boolean isBetter(long gain, double costChange) {
    return (freedom == Goal.Freedom.ANY_MOVE || gain == 0) ? gain - costChange > DRIFT : gain > 0;
  }

  private void noteIfBest() {
    if (!breaches.any()
        && (!hasBest() || isBetter(valuation.value() - bestValue, cost - bestCost))) {
      atBest = true;
      bestValue = valuation.value();
      bestCost = cost;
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

  boolean hasBest() {
    return atBest || best != null;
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
    long all = work + breaches.work() + (target == null ? 0 : target.work());
    for (Cost guard : guards) {
      all += guard.work();
    }
    return all;
  }
}

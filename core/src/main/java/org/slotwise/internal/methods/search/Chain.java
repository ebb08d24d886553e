package org.slotwise.internal.methods.search;

import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import org.slotwise.internal.input.problem.Problem;
import org.slotwise.internal.input.rules.Assignment;
import org.slotwise.internal.methods.run.Budget;
import org.slotwise.internal.methods.scoring.Scorer;
import org.slotwise.internal.methods.scoring.ScorerKind;
import org.slotwise.internal.methods.scoring.Slices;

/** One thread's simulated annealing: {@link Steps} under a {@link Thermostat}, within a budget. */
public final class Chain {

  private static final int LOSSES_SAMPLED = 300;
  private static final int FEWEST_LOSSES_SAMPLED = 20;

  /** The work between two looks at the budget. */
  private static final long BATCH_WORK = 100_000;

  private final SplittableRandom random;
  private final Board board;
  private final Judge judge;
  private final Steps steps;
  private final double moveCount;
  private double melting;
  private boolean melts;

  public Chain(Problem problem, long seed) {
    random = new SplittableRandom(seed);
    board = new Board(problem);
    Scorer scorer = ScorerKind.fastestFor(problem).create(problem, new Slices(problem));
    judge = new Judge(board, scorer);
    steps = new Steps(board, scorer, judge, random);
    moveCount = moveCount(problem);
  }

  /** From now on, each cooling starts at least this hot. */
  void meltAt(double temperature) {
    melting = temperature;
  }

  /** Starts from a program, and forgets the best so far. */
  public void start(Assignment program, Goal goal) {
    board.draft(program);
    melts = goal.freedom() == Goal.Freedom.ANY_MOVE && goal.guards().isEmpty();
    steps.restart(goal);
  }

  /** Starts from a random program, which may break rules. */
  void startAtRandom(Goal goal) {
    board.draft(Placer.atRandom(board.problem, random));
    steps.restart(goal);
  }

  /** Cools from hot to frozen over the whole budget, and then takes every gain that is left. */
  public void anneal(Budget budget, BooleanSupplier goodEnough) {
    anneal(Thermostat.HOT, budget, goodEnough);
  }

  void anneal(double firstRate, Budget budget, BooleanSupplier goodEnough) {
    if (isStuck()) {
      return;
    }
    Thermostat thermostat =
        Thermostat.within(sampleLosses(budget.part(0.02)), firstRate).above(melting);
    judge.priceBreachesAt(thermostat.typicalLoss() / 4);
    if (melts && firstRate == Thermostat.HOT) {
      Problem problem = board.problem;
      double dearest =
          problem.constraints().stream()
              .filter(rule -> rule.cost(problem, board.before()).signum() > 0)
              .mapToDouble(rule -> problem.units().toValue(rule.price().orElseThrow()))
              .max()
              .orElse(0);
      thermostat.melt(dearest);
    }
    cool(thermostat, budget.part(0.98), goodEnough);
    cool(Thermostat.frozen(), budget.part(1), goodEnough);
  }

  /** Whether there is no talk or no place, and so no move. */
  boolean isStuck() {
    return board.runs.count() == 0 || board.placeCount() == 0;
  }

  /** About how many different swaps there are. */
  public static double moveCount(Problem problem) {
    return (double) problem.talkCount() * Math.min(problem.grid().placeCount(), Steps.MAX_SWEEP);
  }

  public Optional<Assignment> best() {
    return judge.best();
  }

  /** The value of {@link #best}, or -1 if there is none. */
  public long bestValue() {
    return judge.bestValue();
  }

  /** The goal's target cost in {@link #best}. */
  public double bestCost() {
    return judge.bestCost();
  }

  private void cool(Thermostat thermostat, Budget budget, BooleanSupplier goodEnough) {
    long batch = Math.min(BATCH_WORK, (long) (200 * moveCount));
    while (!budget.isOver() && !goodEnough.getAsBoolean()) {
      long begun = steps.work();
      steps.prepare(thermostat.temperature());
      int counted = 0;
      int losing = 0;
      do {
        double change = steps.take();
        counted += change == 0 ? 0 : 1;
        losing += change < 0 ? 1 : 0;
      } while (steps.work() - begun < batch);
      budget.spend(steps.work() - begun);
      thermostat.adjust(counted, losing, budget.shareUsed());
    }
  }

  private double[] sampleLosses(Budget budget) {
    double[] losses = new double[(int) Math.min(LOSSES_SAMPLED, 10 * moveCount)];
    int count = 0;
    for (int tried = 0; tried < 4 * losses.length && count < losses.length; tried++) {
      long begun = steps.work();
      double change = steps.sampleChange();
      budget.spend(steps.work() - begun);
      if (change < -1e-6) {
        losses[count++] = -change;
      }
      if (count >= FEWEST_LOSSES_SAMPLED && budget.isOver()) {
        break;
      }
    }
    return Arrays.copyOf(losses, count);
  }
}

package org.slotwise.internal.methods.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.slotwise.internal.input.problem.Problem;
import org.slotwise.internal.input.rules.Assignment;
import org.slotwise.internal.methods.objective.Objective;
import org.slotwise.internal.methods.run.Budget;
import org.slotwise.internal.methods.run.Incumbent;
import org.slotwise.internal.methods.run.Parallel;
import org.slotwise.internal.methods.run.Solver;
import org.slotwise.internal.methods.scoring.ScorerKind;

/**
 * Searches by simulated annealing, under every kind of rule. It seeks the incumbent's objective. It
 * proves nothing, but stops when it meets the incumbent's bound.
 *
 * <p>Independent chains cool in rounds that grow eightfold, so there is a good program early and
 * most of the time still goes into one slow cooling. A timed budget runs a chain on each thread. A
 * counted one runs two, each for the whole budget, and compares them only between rounds: that
 * makes the result the same on any number of threads.
 */
public final class Annealer implements Solver {
  private static final int COUNTED_CHAINS = 2;
  private static final int ROUND_GROWTH = 8;

  /** The least work for each possible swap that makes a round worth having. */
  private static final double LEAST_WORK_PER_MOVE = 400;

  /** The work for each possible swap past which fresh starts do better than slower cooling. */
  private static final double MOST_WORK_PER_MOVE = 400_000;

  private double firstRate = Thermostat.HOT;
  private Objective kept = Objective.VALUE;
  private double melting;

  private long highestOffered = Incumbent.NO_VALUE;

  /** Stays near the incumbent's program, which suits one that another method has found. */
  public Annealer polishing() {
    firstRate = Thermostat.WARM;
    return this;
  }

  /** Starts each cooling at least at this temperature, in units of value. */
  public Annealer meltingAt(double temperature) {
    melting = temperature;
    return this;
  }

  /** Never lets these terms, together, rise above what they are in the incumbent's program. */
  public Annealer keeping(Objective terms) {
    kept = terms;
    return this;
  }

  @Override
  public Optional<String> whyNot(Problem problem) {
    return Optional.empty();
  }

  @Override
  public void solve(Problem problem, Incumbent incumbent, Budget budget) {
    if (incumbent.isFinished()) {
      return;
    }
    var seeds = new SplittableRandom(budget.seed());
    var chains = new ArrayList<Chain>();
    var chainGoals = new ArrayList<Goal>();
    for (int i = chainCount(problem, budget);
        i > 0 && (chains.isEmpty() || !budget.isOver());
        i--) {
      chains.add(new Chain(problem, seeds.nextLong()));
      chains.get(chains.size() - 1).meltAt(melting);
      chainGoals.add(
          new Goal(
              Goal.Freedom.ANY_MOVE,
              incumbent.objective().tracker(),
              kept.tracker().stream().toList()));
    }
    double secondsPerWork = Chain.moveCount(problem) / Budget.SECOND;
    double round = budget.secondsLeft();
    while (round > ROUND_GROWTH * Math.max(1e-4, LEAST_WORK_PER_MOVE * secondsPerWork)) {
      round /= ROUND_GROWTH;
    }
    double longest = Math.max(1e-3, MOST_WORK_PER_MOVE * secondsPerWork);
    boolean last = false;
    while (!last) {
      last = 1.5 * round >= budget.secondsLeft();
      Budget shared = last ? budget.part(1) : budget.atMost(round);
      runRound(chains, chainGoals, incumbent, shared);
      last |= budget.isOver() || incumbent.isFinished() || chains.get(0).isStuck();
      round = Math.min(longest, round * ROUND_GROWTH);
    }
  }

  /** The highest value with which it has improved on the incumbent, or {@code NO_VALUE}. */
  public long highestOffered() {
    return highestOffered;
  }

  private static int chainCount(Problem problem, Budget budget) {
    if (!budget.isTimed()) {
      return COUNTED_CHAINS;
    }
    double bytes = ScorerKind.fastestFor(problem).bytes(problem);
    double fitting = Runtime.getRuntime().maxMemory() / 3.0 / (bytes + 1e6);
    return (int) Math.max(1, Math.min(budget.threads(), fitting));
  }

  private void runRound(List<Chain> chains, List<Goal> goals, Incumbent incumbent, Budget shared) {
    Optional<Assignment> start = incumbent.chosen().map(Incumbent.Rated::program);
    // Only the first chain's counted work is charged: the chains run side by side.
    List<Budget> budgets =
        IntStream.range(0, chains.size()).mapToObj(i -> i == 0 ? shared : shared.beside()).toList();
    var tasks = new ArrayList<Runnable>();
    for (int i = 0; i < chains.size(); i++) {
      Chain chain = chains.get(i);
      Goal goal = goals.get(i);
      Budget budget = budgets.get(i);
      tasks.add(
          () -> {
            start.ifPresentOrElse(from -> chain.start(from, goal), () -> chain.startAtRandom(goal));
            chain.anneal(firstRate, budget, () -> isGoodEnough(chain, incumbent, budget.isTimed()));
          });
    }
    Parallel.run(shared.threads(), tasks);
    for (Chain chain : chains) {
      chain.best().ifPresent(program -> offer(program, chain, incumbent));
    }
  }

  private boolean isGoodEnough(Chain chain, Incumbent incumbent, boolean timed) {
    boolean atBound =
        chain.bestValue() >= 0
            && (incumbent.objective().terms().isEmpty()
                ? chain.bestValue() >= incumbent.bound()
                : chain.bestValue() - chain.bestCost() >= incumbent.ceiling() - Incumbent.DRIFT);
    if (timed && atBound) {
      chain.best().ifPresent(program -> offer(program, chain, incumbent));
    }
    return atBound || (timed && incumbent.isFinished());
  }

  private synchronized void offer(Assignment program, Chain chain, Incumbent incumbent) {
    if (incumbent.offer(program)) {
      highestOffered = chain.bestValue();
    }
  }
}

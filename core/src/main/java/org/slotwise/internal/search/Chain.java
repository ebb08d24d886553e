package org.slotwise.internal.search;

import static org.slotwise.internal.rules.Assignment.NONE;

import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import org.slotwise.internal.problem.Problem;
import org.slotwise.internal.rules.Assignment;
import org.slotwise.internal.rules.Constraint;
import org.slotwise.internal.run.Budget;
import org.slotwise.internal.scoring.Pieces;
import org.slotwise.internal.scoring.Scorer;
import org.slotwise.internal.scoring.ScorerKind;
import org.slotwise.internal.scoring.Tolerance;

/**
 * One thread's simulated annealing.
 *
 * <p>Nearly all time goes into sweeps, which offer one talk every place in turn and ask the scorer
 * alone. Only a swap whose value passes is drafted and judged in full, so rules cost nothing where
 * there are none. Richer moves are mixed in as far as the rules and the goal call for them.
 */
public final class Chain {
  private static final int MAX_SWEEP = 4096;
  private static final int LOSSES_SAMPLED = 300;

  /** The work between two looks at the budget. */
  private static final long BATCH_WORK = 100_000;

  private final SplittableRandom random;
  private final Board board;
  private final Runs runs;
  private final Scorer scorer;
  private final Judge judge;
  private final Moves moves;
  private final Alignment alignment;
  private final Tolerance tolerance = new Tolerance();
  private final double moveCount;
  private final boolean tiedToTimes;
  private final boolean tiedToRooms;

  private Goal goal = Goal.VALUE;
  private double temperature;
  private double saving;
  private int[] blamed = {};
  private long work;

  public Chain(Problem problem, long seed) {
    random = new SplittableRandom(seed);
    board = new Board(problem);
    runs = board.runs;
    scorer = ScorerKind.fastestFor(problem).create(problem, new Pieces(problem));
    judge = new Judge(board, scorer);
    moves = new Moves(board, random);
    alignment = new Alignment(board);
    moveCount = moveCount(problem);
    var constraints = problem.constraints();
    tiedToRooms =
        !problem.lengths().allSingle()
            || constraints.stream()
                .anyMatch(c -> c instanceof Constraint.InRooms || c instanceof Constraint.Group);
    tiedToTimes = tiedToRooms || !constraints.stream().allMatch(Chain::holdsInAnyOrderOfSlots);
  }

  private static boolean holdsInAnyOrderOfSlots(Constraint constraint) {
    return constraint instanceof Constraint.Required
        || constraint instanceof Constraint.Excluded
        || constraint instanceof Constraint.Apart;
  }

  /** Starts from a program, and forgets the best so far. */
  public void start(Assignment program, Goal newGoal) {
    goal = newGoal;
    board.draft(program);
    judge.restart(goal);
  }

  /** Starts from a random program, which may break rules. */
  public void startAtRandom(Goal newGoal) {
    goal = newGoal;
    Construction.draft(board, random);
    judge.restart(goal);
  }

  /** Cools from hot to frozen over the whole budget, and then takes every gain that is left. */
  public void anneal(Budget budget, BooleanSupplier goodEnough) {
    anneal(Thermostat.HOT, budget, goodEnough);
  }

  void anneal(double firstRate, Budget budget, BooleanSupplier goodEnough) {
    if (isStuck()) {
      return;
    }
    Thermostat thermostat = Thermostat.within(sampleLosses(budget.part(0.02)), firstRate);
    judge.priceBreachesAt(thermostat.typicalLoss() / 4);
    cool(thermostat, budget.part(0.98), goodEnough);
    cool(Thermostat.frozen(), budget.part(1), goodEnough);
  }

  /** Whether there is no talk or no place, and so no move. */
  boolean isStuck() {
    return runs.count() == 0 || board.placeCount() == 0;
  }

  /** About how many different swaps there are. */
  public static double moveCount(Problem problem) {
    return (double) problem.talkCount() * Math.min(problem.grid().placeCount(), MAX_SWEEP);
  }

  public Optional<Assignment> best() {
    return judge.best();
  }

  /** The value of {@link #best}, or -1 if there is none. */
  public long bestValue() {
    return judge.hasBest() ? judge.bestValue() : -1;
  }

  /** The goal's target cost in {@link #best}. */
  public double bestCost() {
    return judge.bestCost();
  }

  private void cool(Thermostat thermostat, Budget budget, BooleanSupplier goodEnough) {
    long blameAt = totalWork();
    while (!budget.isOver() && !goodEnough.getAsBoolean()) {
      temperature = thermostat.temperature();
      // Large savings are too rare to pay for judging every swap that might bring one.
      saving = judge.recentSaving() / 2;
      long begun = totalWork();
      if (!judge.breaches.any()) {
        blamed = new int[0];
      } else if (begun >= blameAt) {
        blamed = judge.breaches.blame();
        blameAt = begun + 300L * runs.count();
      }
      long batch = Math.min(BATCH_WORK, (long) (200 * moveCount));
      int steps = 0;
      int losing = 0;
      while (totalWork() - begun < batch) {
        double change = step();
        steps += change == 0 ? 0 : 1;
        losing += change < 0 ? 1 : 0;
      }
      budget.spend(totalWork() - begun);
      thermostat.adjust(steps, losing, budget.shareUsed());
    }
  }

  private long totalWork() {
    return work + judge.work() + scorer.work();
  }

  /** Returns the worst change among the moves that the temperature is steered by. */
  private double step() {
    work += 50;
    if (goal.freedom() == Goal.Freedom.ROOMS_ONLY) {
      attempt(moves.swapRooms());
      return judge.takeWorstChange();
    }
    int run = random.nextInt(runs.count());
    if (runs.isSingle(run)) {
      sweep(run);
    } else {
      relocate(run, 1 + Math.min(board.placeCount(), MAX_SWEEP) / 8);
    }
    double ofTalk = judge.takeWorstChange();
    if (judge.breaches.any() && blamed.length > 0) {
      int talk = blamed[random.nextInt(blamed.length)];
      relocate(runs.of(talk), 8);
    }
    if (goal.target().isPresent()) {
      rearrange(run, 2);
    } else if (tiedToTimes && random.nextInt(4) == 0) {
      rearrange(run, 1);
    }
    // Rooms freeze long after slots do, so they would keep a search for value too cold.
    double ofOthers = judge.takeWorstChange();
    return goal.freedom() == Goal.Freedom.ANY_MOVE ? ofTalk : Math.min(ofTalk, ofOthers);
  }

  /** Offers a single talk the other talks' places and the empty ones, until it takes one. */
  private void sweep(int run) {
    boolean mayLose = goal.freedom() == Goal.Freedom.ANY_MOVE;
    tolerance.redraw(random, mayLose ? temperature : 0, mayLose ? saving : 0);
    int talks = board.problem.talkCount();
    int first = random.nextInt(talks + board.emptyCount());
    if (first >= talks && tryEmptyPlaces(run)) {
      return;
    }
    int from = first % talks;
    int to = from + Math.min(talks, MAX_SWEEP);
    if (!trySwaps(run, from, Math.min(to, talks))
        && !trySwaps(run, 0, to - talks)
        && first < talks) {
      tryEmptyPlaces(run);
    }
  }

  private boolean trySwaps(int run, int from, int to) {
    int talk = runs.talks(run)[0];
    for (int other = from; other < to; other++) {
      other = scorer.findSwap(talk, other, to, tolerance);
      if (other < to
          && runs.of(other) != NONE
          && attempt(moves.swap(run, runs.of(other)), tolerance.luck(other))) {
        return true;
      }
    }
    return false;
  }

  private boolean tryEmptyPlaces(int run) {
    int talk = runs.talks(run)[0];
    int tries = Math.min(board.emptyCount(), board.problem.slotCount());
    for (int tried = 1; tried <= tries; tried++) {
      int place = board.emptyPlace(random.nextInt(board.emptyCount()));
      int slot = board.slotOfPlace[place];
      work += 10 + scorer.workPerSwap();
      if (slot != board.start(run)
          && tolerance.allows(
              scorer.worth(slot, scorer.pieces().none(), talk) - scorer.held(talk), -tried)
          && attempt(moves.relocate(run, place), tolerance.luck(-tried))) {
        return true;
      }
    }
    return false;
  }

  private void relocate(int run, int tries) {
    for (int i = 0; i < tries; i++) {
      if (attempt(moves.relocate(run, random.nextInt(board.placeCount())))) {
        return;
      }
    }
  }

  private void rearrange(int run, int times) {
    for (int i = 0; i < times; i++) {
      attempt(draftRearrangement(run));
    }
  }

  private boolean draftRearrangement(int run) {
    int kind = random.nextInt(16);
    if (kind < 8 && (tiedToRooms || goal.target().isPresent())) {
      return moves.swapRooms();
    }
    if (kind < 11) {
      return swapSlots();
    }
    if (kind < 13 && board.problem.grid().allowsHops()) {
      return moves.swapStretches();
    }
    return (kind == 15 && tiedToTimes && !runs.isRequired(run))
        ? moves.leaveOut(run)
        : moves.relocate(run, random.nextInt(board.placeCount()));
  }

  private boolean swapSlots() {
    boolean drafted = moves.swapSlots();
    if (drafted && goal.target().isPresent() && random.nextInt(4) > 0) {
      int talk = board.touched(0);
      int to = board.after().start(talk);
      alignment.align(to, goal.target().get());
      alignment.align(board.before().start(talk), goal.target().get());
    }
    return drafted;
  }

  private boolean attempt(boolean drafted) {
    return attempt(drafted, tolerance.luck(random.nextInt()));
  }

  private boolean attempt(boolean drafted, double draw) {
    if (drafted) {
      return judge.decide(-temperature * draw);
    }
    work += 20 + 25L * board.touchedCount();
    board.rollBack();
    return false;
  }

  private double[] sampleLosses(Budget sampling) {
    long begun = totalWork();
    double[] losses = new double[(int) Math.min(LOSSES_SAMPLED, 10 * moveCount)];
    int count = 0;
    for (int tried = 0; tried < 4 * losses.length && count < losses.length; tried++) {
      double change = sampleChange();
      if (change < -1e-6) {
        losses[count++] = -change;
      }
      work += 200;
      sampling.spend(totalWork() - begun);
      begun = totalWork();
      if (count >= 20 && sampling.isOver()) {
        break;
      }
    }
    return Arrays.copyOf(losses, count);
  }

  private double sampleChange() {
    int run = random.nextInt(runs.count());
    boolean mayLose = goal.freedom() == Goal.Freedom.ANY_MOVE;
    boolean drafted;
    if (mayLose) {
      drafted = moves.relocate(run, random.nextInt(board.placeCount()));
    } else if (goal.freedom() == Goal.Freedom.ROOMS_ONLY || random.nextInt(4) > 0) {
      drafted = moves.swapRooms();
    } else {
      drafted = moves.swapSlots();
    }
    if (!drafted) {
      board.rollBack();
      return 0;
    }
    return mayLose ? judge.probe() : judge.probeWithoutLoss();
  }
}

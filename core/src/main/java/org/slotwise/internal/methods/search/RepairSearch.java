package org.slotwise.internal.methods.search;

import static org.slotwise.internal.input.rules.Assignment.NONE;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.slotwise.internal.input.primitives.Primitive;
import org.slotwise.internal.input.problem.Problem;
import org.slotwise.internal.input.rules.Assignment;
import org.slotwise.internal.methods.objective.Objective;
import org.slotwise.internal.methods.run.Budget;
import org.slotwise.internal.methods.run.Incumbent;

/**
 * Seeks the most merit under a limit on moves, and among equals the fewest moves. It proves
 * nothing.
 *
 * <p>The {@link Annealer} does poorly at such a limit, where nearly every swap is refused and no
 * move can be traded for a better one. So this ruins and recreates: it takes back a chain of moves,
 * spends the freed ones on the best places for a few talks, and accepts the whole as annealing
 * does. A step costs a few passes over the places.
 */
public final class RepairSearch {
  private static final int STEPS_PER_CHOICE = 2;
  private static final int MIN_STEPS = 500;
  private static final int MOVES_PER_SWAP = 2;
  private static final int LONGEST_RUIN = 6;
  private static final long WORK_PER_RUN = 80;

  /** The first temperature, as a share of what a move has gained so far. */
  private static final double HEAT = 0.15;

  private final Insertions insertions;
  private final Board board;
  private final Primitive.Moves moveLimit;
  private final int limit;
  private final SplittableRandom random;
  private final int[] newcomers;
  private double gained;
  private int gains;

  private RepairSearch(Problem problem, Objective objective, long seed) {
    moveLimit = problem.rules().moveLimit().orElseThrow();

    limit = moveLimit.limit();
    random = new SplittableRandom(seed);
    insertions = new Insertions(problem, objective, moveLimit.published(), random);
    board = insertions.board;
    newcomers = everyRun().filter(run -> insertions.home(run) == NONE).toArray();
  }

  /**
   * Improves on a valid program. Stops before the budget is over when there is little to choose.
   *
   * @param atLeast no valid program has fewer moves
   */
  public static Assignment improve(
      Problem problem, Objective objective, Assignment valid, int atLeast, Budget budget) {
    var search = new RepairSearch(problem, objective, budget.seed());
    return search.run(valid, search.stepsWanted(atLeast), budget);
  }

  private Assignment run(Assignment start, long steps, Budget budget) {
    insertions.restore(start);
    Assignment current = start;
    Assignment best = start;
    double currentMerit = insertions.merit();
    double bestMerit = currentMerit;
    int bestMoves = moves();
    for (long step = 0; step < steps && !budget.isOver(); step++) {
      recreate(ruin(), budget);
      double progress = Math.max(budget.shareUsed(), (double) step / steps);
      double temperature = HEAT * gained / Math.max(1, gains) * (1 - progress);
      double floor = temperature * StrictMath.log(1 - random.nextDouble());
      if (insertions.isValid() && insertions.merit() - currentMerit >= floor) {
        current = board.before().copy();
        currentMerit = insertions.merit();
        if (currentMerit > bestMerit + Incumbent.DRIFT
            || (currentMerit >= bestMerit - Incumbent.DRIFT && moves() < bestMoves)) {
          best = current;
          bestMerit = currentMerit;
          bestMoves = moves();
        }
      } else {
        insertions.restore(current);
      }
      budget.spend(insertions.takeWork() + WORK_PER_RUN * board.runs.count());
    }
    return best;
  }

  /** A step offers every place to a talk that must move, so one forced swap needs no more. */
  private long stepsWanted(int atLeast) {
    long movable = Math.min(limit, board.runs.count()) + (long) newcomers.length;
    if (movable == 0 || board.placeCount() == 0) {
      return 0;
    }
    long choices = board.runs.count() * Math.max(0, movable - Math.min(atLeast, MOVES_PER_SWAP));
    return MIN_STEPS + STEPS_PER_CHOICE * choices;
  }

  /** Lifts a moved run, one whose slot it took, and so on. Returns those that cannot go home. */
  private List<Integer> ruin() {
    insertions.forgetHoles();
    var away = new ArrayList<>(everyRun().filter(this::isAway).boxed().toList());
    var lifted = new ArrayList<Integer>();
    int slot = NONE;
    for (int left = 1 + random.nextInt(LONGEST_RUIN); left > 0 && !away.isEmpty(); left--) {
      int freed = slot;
      var ousted =
          away.stream().filter(run -> freed != NONE && insertions.home(run) == freed).toList();
      if (ousted.isEmpty() && !lifted.isEmpty() && random.nextBoolean()) {
        break;
      }
      var choices = ousted.isEmpty() ? away : ousted;
      Integer run = choices.get(random.nextInt(choices.size()));
      away.remove(run);
      lifted.add(run);
      slot = board.start(run);
      insertions.lift(run);
    }
    lifted.removeIf(insertions::sendHome);
    return lifted;
  }

  private void recreate(List<Integer> homeless, Budget budget) {
    homeless.forEach(insertions::moveToBestPlace);
    for (int misses = 0; misses < 2 && insertions.isValid() && !budget.isOver(); ) {
      int run = pick();
      double gain = run == NONE ? 0 : insertions.moveToBestPlace(run);
      gained += gain;
      gains += gain > 0 ? 1 : 0;
      misses += gain > 0 ? 0 : moves() < limit ? 1 : 2;
      budget.spend(insertions.takeWork());
    }
  }

  /** A run that has moved already moves again for free. */
  private int pick() {
    if (moves() < limit && random.nextInt(3) > 0) {
      return random.nextInt(board.runs.count());
    }
    int[] free = everyRun().filter(run -> isAway(run) || insertions.home(run) == NONE).toArray();
    return free.length == 0 ? NONE : free[random.nextInt(free.length)];
  }

  private boolean isAway(int run) {
    return board.start(run) != insertions.home(run);
  }

  private int moves() {
    return moveLimit.in(board.before());
  }

  private IntStream everyRun() {
    return IntStream.range(0, board.runs.count());
  }
}

package org.slotwise.internal.search;

import static org.slotwise.internal.rules.Assignment.NONE;

import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import org.slotwise.internal.problem.Order;
import org.slotwise.internal.problem.Problem;
import org.slotwise.internal.rules.Assignment;
import org.slotwise.internal.rules.Constraint;
import org.slotwise.internal.run.Budget;
import org.slotwise.internal.scoring.Scorer;
import org.slotwise.internal.scoring.ScorerKind;

/**
 * One thread's simulated annealing.
 *
 * <p>Nearly all time goes into sweeps, which offer one talk every place in turn and ask the scorer
 * alone. Only a swap whose value passes is drafted and judged in full, so rules cost nothing where
 * there are none. Richer moves are mixed in as far as the rules and the goal call for them.
 */
public final class Chain {
  private static final int MAX_SWEEP = 4096;
  private static final int LOSSES_SAMPLED = 3000;

  /** The work between two looks at the budget. */
  private static final long BATCH_WORK = 100_000;

  /** Exponentially distributed, so that a loss under {@code temperature x luck} is accepted. */
  private static final double[] LUCK = new double[1 << 14];

  static {
    int[] order = Order.shuffled(LUCK.length, new SplittableRandom(0));
    Arrays.setAll(LUCK, i -> -StrictMath.log((order[i] + 0.5) / LUCK.length));
  }

  private final SplittableRandom random;
  private final Board board;
  private final Runs runs;
  private final Scorer scorer;
  private final Judge judge;
  private final Moves moves;
  private final long[] mostWorth;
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
    scorer = ScorerKind.fastestFor(problem).create(problem, board.pieces);
    judge = new Judge(board, scorer);
    moves = new Moves(board, random);
    moveCount = moveCount(problem);
    mostWorth = new long[runs.count()];
    Arrays.setAll(
        mostWorth,
        run -> scorer.worth(0, board.pieces.none(), board.pieces.first(runs.talks(run)[0])));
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
    if (isStuck()) {
      return;
    }
    // Losses are sampled near a good program, since that is where the time will be spent.
    Cooling rough = fitCooling(budget);
    judge.priceBreachesAt(rough.hottest());
    cool(Cooling.FROZEN, budget.part(0.03).atMost(descentSeconds()), goodEnough);
    if (!goodEnough.getAsBoolean() && !budget.isOver()) {
      Cooling cooling = fitCooling(budget);
      judge.priceBreachesAt(cooling.hottest());
      cool(cooling, budget.part(0.99), goodEnough);
      cool(Cooling.FROZEN, budget.part(1), goodEnough);
    }
  }

  /** Whether there is no talk or no place, and so no move. */
  boolean isStuck() {
    return runs.count() == 0 || board.placeCount() == 0;
  }

  private double descentSeconds() {
    return 500.0 * scorer.workPerQuestion() * moveCount / Budget.SECOND;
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

  private void cool(Cooling cooling, Budget budget, BooleanSupplier goodEnough) {
    long blameAt = totalWork();
    while (!budget.isOver() && !goodEnough.getAsBoolean()) {
      temperature = cooling.at(budget.shareUsed());
      saving = judge.recentSaving();
      long begun = totalWork();
      if (!judge.breaches.any()) {
        blamed = new int[0];
      } else if (begun >= blameAt) {
        blamed = judge.breaches.blame();
        blameAt = begun + 300L * runs.count();
      }
      long batch = Math.min(BATCH_WORK, (long) (200 * moveCount));
      while (totalWork() - begun < batch) {
        step();
      }
      budget.spend(totalWork() - begun);
    }
  }

  private long totalWork() {
    return work + judge.work() + scorer.workOfChanges();
  }

  private void step() {
    work += 20;
    if (goal.freedom() == Goal.Freedom.ROOMS_ONLY) {
      attempt(moves.swapRooms());
      return;
    }
    int run = random.nextInt(runs.count());
    if (runs.isSingle(run)) {
      sweep(run);
    } else {
      relocate(run, 1 + Math.min(board.placeCount(), MAX_SWEEP) / 8);
    }
    if (judge.breaches.any() && blamed.length > 0) {
      int talk = blamed[random.nextInt(blamed.length)];
      relocate(runs.of(talk), 8);
    }
    if (goal.target().isPresent()) {
      rearrange(run, 4);
    } else if (tiedToTimes && random.nextInt(4) == 0) {
      rearrange(run, 1);
    }
  }

  private void sweep(int run) {
    int[] slotOfPlace = board.slotOfPlace;
    int[] pieceAt = board.pieceAt;
    int piece = board.pieces.first(runs.talks(run)[0]);
    int slot = board.start(run);
    long held = slot == NONE ? 0 : scorer.held(piece);
    long most = mostWorth[run];
    boolean mayLose = goal.freedom() == Goal.Freedom.ANY_MOVE;
    double heat = mayLose ? -temperature : 0;
    double allowance = mayLose ? saving : 0;
    int place = random.nextInt(pieceAt.length);
    int luck = random.nextInt();
    int length = Math.min(pieceAt.length, MAX_SWEEP);
    int asked = 0;
    for (int tried = 0; tried < length; tried++) {
      place = place + 1 == pieceAt.length ? 0 : place + 1;
      int otherSlot = slotOfPlace[place];
      if (otherSlot == slot) {
        continue;
      }
      asked++;
      int other = pieceAt[place];
      double draw = LUCK[(luck + tried) & (LUCK.length - 1)];
      long floor = (long) (heat * draw - allowance);
      long gain = (slot == NONE ? 0 : scorer.worth(slot, piece, other)) - held - scorer.held(other);
      // Half of the swap is usually enough to refuse it.
      if (gain + most >= floor
          && gain + scorer.worth(otherSlot, other, piece) >= floor
          && attempt(moves.swap(run, place), draw)) {
        break;
      }
    }
    work += length / 4 + asked * (1 + scorer.workPerQuestion());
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
      return moves.swapSlots();
    }
    if (kind < 13 && board.problem.grid().allowsHops()) {
      return moves.swapStretches();
    }
    return kind == 15 && tiedToTimes && !runs.isRequired(run)
        ? moves.leaveOut(run)
        : moves.relocate(run, random.nextInt(board.placeCount()));
  }

  private boolean attempt(boolean drafted) {
    return attempt(drafted, LUCK[random.nextInt(LUCK.length)]);
  }

  private boolean attempt(boolean drafted, double draw) {
    if (drafted) {
      return judge.decide(-temperature * draw);
    }
    work += 20 + 25L * board.touchedCount();
    board.rollBack();
    return false;
  }

  private Cooling fitCooling(Budget budget) {
    long begun = totalWork();
    double[] losses = new double[(int) Math.min(LOSSES_SAMPLED, 10 * moveCount)];
    int count = 0;
    Budget sampling = budget.part(0.05);
    for (int tried = 0; tried < 4 * losses.length && count < losses.length; tried++) {
      double change = sampleChange();
      if (change < -1e-6) {
        losses[count++] = -change;
      }
      work += 200;
      sampling.spend(totalWork() - begun);
      begun = totalWork();
      if (count >= 100 && sampling.isOver()) {
        break;
      }
    }
    return Cooling.fittedTo(Arrays.copyOf(losses, count), moveCount);
  }

  private double sampleChange() {
    int run = random.nextInt(runs.count());
    boolean mayLose = goal.freedom() == Goal.Freedom.ANY_MOVE;
    boolean drafted =
        mayLose
            ? moves.relocate(run, random.nextInt(board.placeCount()))
            : goal.freedom() == Goal.Freedom.ROOMS_ONLY || random.nextInt(4) > 0 ? moves.swapRooms() : moves.swapSlots();
    if (!drafted) {
      board.rollBack();
      return 0;
    }
    return mayLose ? judge.probe() : judge.probeWithoutLoss();
  }
}

package org.slotwise.internal.methods.search;

import static org.slotwise.internal.input.rules.Assignment.NONE;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.slotwise.internal.input.problem.Problem;
import org.slotwise.internal.input.problem.RuleIndex;
import org.slotwise.internal.input.problem.RuleIndex.Effect;
import org.slotwise.internal.input.rules.Assignment;
import org.slotwise.internal.methods.objective.Tracker;
import org.slotwise.internal.methods.scoring.Scorer;
import org.slotwise.internal.methods.scoring.Tolerance;

/**
 * Chooses the moves that a chain tries.
 *
 * <p>Nearly all time goes into sweeps, which offer one talk every place in turn and ask the scorer
 * alone. Only a swap whose value passes is drafted and judged in full, so rules cost nothing where
 * there are none. Richer moves are mixed in as far as the rules and the goal call for them.
 */
final class Steps {
  static final int MAX_SWEEP = 4096;
  private static final int SHIFTS_TRIED = 40;

  /** A cost can refuse most of the swaps that the scan passes, and each of those takes a draft. */
  private static final int MAX_REFUSALS = 64;

  private static final int SESSION_MOVES = 16;

  private final SplittableRandom random;
  private final Board board;
  private final Runs runs;
  private final Scorer scorer;
  private final Judge judge;
  private final Moves moves;
  private final SessionMoves sessions;
  private final @Nullable Shifts shifts;
  private final Alignment alignment;
  private final Tolerance tolerance = new Tolerance();
  private final long[] totals;
  private final boolean tiedToTimes;
  private final boolean tiedToRooms;

  private Goal goal = Goal.VALUE;
  private @Nullable Tracker scanned;
  private double temperature;
  private double saving;
  private int refusalsLeft;
  private int[] blamed = {};
  private long blameAt;
  private long work;

  Steps(Board board, Scorer scorer, Judge judge, SplittableRandom random) {
    this.board = board;
    this.scorer = scorer;
    this.judge = judge;
    this.random = random;
    runs = board.runs;
    moves = new Moves(board, random);
    sessions = new SessionMoves(board, random);
    alignment = new Alignment(board);
    Problem problem = board.problem;
    shifts = problem.countsWholeTalks() ? new Shifts(board, random) : null;
    totals = problem.everyTalk().mapToLong(problem::total).toArray();
    RuleIndex rules = problem.rules();
    tiedToRooms =
        !problem.lengths().allSingle()
            || rules.any(Effect.BARS_ROOMS, Effect.GROUPS, Effect.TALLIED);
    tiedToTimes =
        tiedToRooms
            || rules
                .firstBeyond(EnumSet.of(Effect.REQUIRES, Effect.EXCLUDES, Effect.KEEPS_APART))
                .isPresent();
  }

  /** Makes the drafted move whatever it costs, and heads for a goal from there. */
  void restart(Goal newGoal) {
    goal = newGoal;
    scanned = goal.target().filter(Tracker::scansSwaps).orElse(null);
    blameAt = 0;
    judge.restart(goal);
  }

  /** Readies the next few hundred steps. */
  void prepare(double newTemperature) {
    temperature = newTemperature;
    // Large savings are too rare to pay for judging every swap that might bring one.
    saving = scanned == null ? judge.recentSaving() / 2 : 0;
    if (!judge.breaches.any()) {
      blamed = new int[0];
    } else if (work() >= blameAt) {
      blamed =
          Arrays.stream(judge.breaches.blame(random))
              .filter(talk -> runs.of(talk) != NONE)
              .toArray();
      blameAt = work() + 300L * runs.count();
    }
  }

  /** About the nanoseconds that all steps so far have cost, counted and not timed. */
  long work() {
    return work
        + (shifts == null ? 0 : shifts.work())
        + sessions.work()
        + judge.work()
        + scorer.work();
  }

  /** Takes one step. Returns the worst change among the moves that steer the temperature. */
  double take() {
    work += 50;
    if (goal.freedom() == Goal.Freedom.ROOMS_ONLY) {
      attempt(moves.swapRooms());
      return judge.takeWorstChange();
    }
    int run = random.nextInt(runs.count());
    refusalsLeft =
        sessions.cohorts.areExclusive()
            ? 1
            : goal.target().isPresent() && scanned == null ? MAX_REFUSALS : Integer.MAX_VALUE;
    if (movesSessions()) {
      moveSessions(run);
    } else if (shifts != null) {
      shift(shifts, run);
    } else if (runs.isSingle(run)) {
      sweep(run);
    } else {
      relocate(run, 1 + Math.min(board.placeCount(), MAX_SWEEP) / 8);
    }
    double ofTalk = judge.takeWorstChange();
    if (judge.breaches.any() && blamed.length > 0) {
      int talk = blamed[random.nextInt(blamed.length)];
      relocate(runs.of(talk), 8);
      if (shifts != null) {
        shift(shifts, runs.of(talk));
      }
    }
    if (scanned != null) {
      // Such a cost binds sessions, which single swaps can no longer carry to another block.
      attempt(moves.swapSessions());
      rearrange(run, random.nextInt(4) == 0 ? 1 : 0);
    } else if (goal.target().isPresent()) {
      rearrange(run, 2);
    } else if (tiedToTimes && random.nextInt(4) == 0) {
      rearrange(run, 1);
    }
    // Rooms freeze long after slots do, so they would keep a search for value too cold.
    double ofOthers = judge.takeWorstChange();
    return goal.freedom() == Goal.Freedom.ANY_MOVE ? ofTalk : Math.min(ofTalk, ofOthers);
  }

  private boolean movesSessions() {
    Cohorts cohorts = sessions.cohorts;
    return cohorts.areExclusive()
        ? random.nextInt(8) > 0
        : cohorts.exist() && !board.problem.grid().isStepped() && random.nextBoolean();
  }

  private void moveSessions(int run) {
    for (int tried = 0; tried < SESSION_MOVES; tried++) {
      attempt(sessions.draft(run));
    }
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
    for (int other = from; other < to && refusalsLeft-- > 0; other++) {
      other =
          scanned == null
              ? scorer.findSwap(talk, other, to, tolerance)
              : findSwap(scanned, talk, other, to);
      if (other < to
          && runs.of(other) != NONE
          && attempt(moves.swap(run, runs.of(other)), tolerance.luck(other))) {
        return true;
      }
    }
    return false;
  }

  /** The scorer's scan with a cost's estimate added, and so with the swaps inside a slot. */
  private int findSwap(Tracker cost, int talk, int from, int to) {
    Assignment program = board.before();
    long lost = totals[talk] - scorer.held(talk);
    int other = from;
    for (; other < to; other++) {
      if (other != talk && (program.runs(talk) || program.runs(other))) {
        double needed = cost.swapChange(talk, other) - temperature * tolerance.luck(other);
        // Two talks gain at most what they now lose, which spares the scorer most questions.
        if (needed <= lost + totals[other] - scorer.held(other)) {
          work += 10 + scorer.workPerSwap();
          if (needed
              <= (program.start(talk) == program.start(other) ? 0 : scorer.swapGain(talk, other))) {
            break;
          }
        }
      }
    }
    work += 10L * (other - from);
    return other;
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

  /** With free start times, offers a run moves of every kind until it takes one. */
  private void shift(Shifts among, int run) {
    for (int tried = 0; tried < SHIFTS_TRIED; tried++) {

      if (attempt(among.draft(run))) {
        return;
      }
    }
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

  /** What a random move of the kind that the goal allows would change, without making it. */
  double sampleChange() {
    work += 200;
    int run = random.nextInt(runs.count());
    boolean drafted;
    if (shifts != null && goal.freedom() != Goal.Freedom.ROOMS_ONLY) {
      drafted = shifts.draft(run);
    } else if (goal.freedom() == Goal.Freedom.ANY_MOVE) {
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
    return judge.probe();
  }
}

package org.slotwise.internal.methods.search;

import static org.slotwise.internal.input.rules.Assignment.NONE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.slotwise.internal.input.primitives.Primitive;
import org.slotwise.internal.input.problem.Grid;
import org.slotwise.internal.input.problem.Openings;
import org.slotwise.internal.input.problem.Problem;
import org.slotwise.internal.input.problem.RuleIndex;
import org.slotwise.internal.input.rules.Assignment;
import org.slotwise.internal.methods.objective.Objective;
import org.slotwise.internal.methods.objective.Tallies;
import org.slotwise.internal.methods.objective.Tracker;
import org.slotwise.internal.methods.run.Budget;
import org.slotwise.internal.methods.run.Incumbent;

/**
 * Makes a first program with free start times, for rooms that are nearly full or tracks that should
 * each keep to a room. It packs the required talks into {@link Bins}, lines each bin up, and mends
 * the rules that this breaks. Failing proves nothing.
 */
public final class Packer {
  private static final double PACKING_SECONDS_PER_RUN = 1.5e-3;
  private static final double MENDING_SECONDS_PER_RUN = 1e-3;
  private static final int ATTEMPTS = 4;

  /** Up to this many talks, the exact model does better than a second attempt. */
  private static final int FEW_TALKS = 20;

  private static final int SHIFTS_PER_BLAME = 2000;

  /** A soft rule gives way only to a breach that has been blamed about this often. */
  private static final double SOFT_WEIGHT = 10;

  private static final long WORK_PER_TRY = 200;

  private final Board board;
  private final Cohorts cohorts;
  private final Tallies clashes;

  private Packer(Problem problem) {
    board = new Board(problem);
    cohorts = new Cohorts(problem, board.runs);
    clashes = Tallies.hard(problem, primitive -> primitive instanceof Primitive.Pairs);
  }

  /**
   * Offers the incumbent a program, if it finds a valid one. Each new attempt gets twice the work.
   */
  public static void offer(Problem problem, Incumbent incumbent, Budget budget) {
    var random = new SplittableRandom(budget.seed());
    // The bins know nothing of times within a stretch, so packing harder does not help with those.
    int attempts =
        problem.talkCount() <= FEW_TALKS || problem.rules().any(RuleIndex.Effect.BARS_STARTS)
            ? 1
            : ATTEMPTS;
    for (int attempt = 0; attempt < attempts && !budget.isOver(); attempt++) {
      Assignment program = new Packer(problem).pack(random, 1 << attempt, budget);
      if (problem.isValid(program)) {
        incumbent.offer(program);
        return;
      }
    }
  }

  private Assignment pack(SplittableRandom random, int effort, Budget budget) {
    int runs = board.runs.count();
    int[] binOf =
        new Bins(board, cohorts, random)
            .pack(budget.part(0.6).atMost(PACKING_SECONDS_PER_RUN * runs * effort));
    var stretches = board.problem.grid().stretches();
    for (int bin = 0; bin < stretches.size(); bin++) {
      int own = bin;
      budget.spend(
          lineUp(IntStream.range(0, runs).filter(run -> binOf[run] == own), stretches.get(bin)));
    }
    mend(random, budget.atMost(MENDING_SECONDS_PER_RUN * runs * effort));
    return board.before();
  }

  /**
   * Shifts talks that are in breach until none is. It ignores votes, and never leaves one more talk
   * out, since full rooms would not take it back.
   */
  private void mend(SplittableRandom random, Budget budget) {
    var shifts = new Shifts(board, random);
    Tallies breaches = Tallies.hard(board.problem, primitive -> true);
    breaches.reset(board.before());
    Optional<Tracker> costs = Objective.of(board.problem).tracker();
    costs.ifPresent(tracker -> tracker.reset(board.before()));
    while (breaches.any() && !budget.isOver()) {
      long before = shifts.work() + breaches.work();
      int[] blamed =
          Arrays.stream(breaches.blame(random))
              .map(board.runs::of)
              .filter(run -> run != NONE)
              .toArray();
      if (blamed.length == 0) {
        return;
      }
      for (int tried = 0; tried < SHIFTS_PER_BLAME && breaches.any(); tried++) {
        int run =
            random.nextBoolean()
                ? blamed[random.nextInt(blamed.length)]
                : random.nextInt(board.runs.count());
        if (shifts.draft(run)
            && keepsTalksIn()
            && breaches.change(board)
                    + SOFT_WEIGHT
                        * Math.signum(costs.map(tracker -> tracker.change(board)).orElse(0.0))
                <= 0) {
          breaches.accept(board);
          costs.ifPresent(tracker -> tracker.accept(board));
          board.commit();
        }
        board.rollBack();
      }
      budget.spend(shifts.work() + breaches.work() - before);
    }
  }

  private boolean keepsTalksIn() {
    return IntStream.range(0, board.touchedCount())
        .map(board::touched)
        .allMatch(talk -> board.after().runs(talk) || !board.before().runs(talk));
  }

  /** The latest start that the run may take in the stretch, or {@code NONE}. */
  static int lastStart(Board board, int run, Openings.Stretch hours) {
    Grid grid = board.problem.grid();
    int first = grid.slotsBefore(hours.opens());
    for (int start = grid.slotsBefore(hours.closes()) - 1; start >= first; start--) {
      if (board.runs.lengthAt(run, start, hours.room()) > 0) {
        return start;
      }
    }
    return NONE;
  }

  /**
   * From the opening on, takes the first run that can start: those that must end soonest, then
   * family by family. A clash is better than a gap that leaves another run out. Returns the work.
   */
  private long lineUp(IntStream runs, Openings.Stretch hours) {
    Grid grid = board.problem.grid();
    int end = grid.slotsBefore(hours.closes());
    var deadlines = new HashMap<Integer, Integer>();
    runs.forEach(
        run -> {
          int start = lastStart(board, run, hours);
          deadlines.put(run, Math.min(end - 1, start + board.runs.shortest(run)));
        });
    var waiting = new ArrayList<>(deadlines.keySet());
    waiting.sort(
        Comparator.<Integer, Integer>comparing(deadlines::get)
            .thenComparing(run -> cohorts.family(run).length == 0 ? NONE : cohorts.family(run)[0])
            .thenComparing(run -> run));
    long work = 0;
    for (int slot = grid.slotsBefore(hours.opens()); slot < end && !waiting.isEmpty(); slot++) {
      if (board.talkAt(slot, hours.room()) == NONE) {
        work += WORK_PER_TRY * waiting.size();
        if (!putFirst(waiting, slot, hours.room(), false)
            && waiting.stream().mapToInt(board.runs::shortest).sum() >= end - slot) {
          putFirst(waiting, slot, hours.room(), true);
        }
      }
    }
    return work;
  }

  private boolean putFirst(List<Integer> waiting, int start, int room, boolean mayClash) {
    for (int i = 0; i < waiting.size(); i++) {
      if (board.tryPut(waiting.get(i), start, room) && (clashes.change(board) <= 0 || mayClash)) {
        clashes.accept(board);
        board.commit();
        waiting.remove(i);
        return true;
      }
      board.rollBack();
    }
    return false;
  }
}

package org.slotwise.internal.methods.search;

import static org.slotwise.internal.input.rules.Assignment.NONE;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.slotwise.internal.input.primitives.Primitive;
import org.slotwise.internal.input.problem.Grid;
import org.slotwise.internal.input.problem.Openings;
import org.slotwise.internal.input.problem.Problem;
import org.slotwise.internal.methods.objective.Objective;
import org.slotwise.internal.methods.objective.Tallies;
import org.slotwise.internal.methods.run.Budget;
import org.slotwise.internal.methods.run.Incumbent;

/**
 * Makes a first program with free start times, for rooms that are nearly full or tracks that should
 * each keep to a room. It packs the required talks into {@link Bins}, lines each bin up, and mends
 * the rules that this breaks with as little other change as it can. Failing proves nothing.
 */
public final class Packer {
  private static final double PACKING_SECONDS_PER_RUN = 1.5e-3;
  private static final double MENDING_SECONDS_PER_RUN = 4e-3;
  private static final long WORK_PER_TRY = 200;

  private final Board board;
  private final Families families;
  private final Tallies clashes;

  private Packer(Problem problem) {
    board = new Board(problem);
    families = new Families(problem, board.runs);
    clashes = Tallies.hard(problem, primitive -> primitive instanceof Primitive.Pairs);
  }

  /** Offers the incumbent a program, if it finds a valid one. */
  public static void offer(Problem problem, Incumbent incumbent, Budget budget) {
    var packer = new Packer(problem);
    int runs = packer.board.runs.count();
    int[] binOf =
        new Bins(packer.board, packer.families, new SplittableRandom(budget.seed()))
            .pack(budget.part(0.4).atMost(PACKING_SECONDS_PER_RUN * runs));
    var stretches = problem.grid().stretches();
    for (int bin = 0; bin < stretches.size(); bin++) {
      int own = bin;
      budget.spend(
          packer.lineUp(
              IntStream.range(0, runs).filter(run -> binOf[run] == own), stretches.get(bin)));
    }
    if (!incumbent.offer(packer.board.before()) && !problem.isValid(packer.board.before())) {
      var chain = new Chain(problem, budget.seed());
      chain.start(
          packer.board.before(),
          new Goal(Goal.Freedom.ANY_MOVE, Objective.of(problem).tracker(), List.of()));
      chain.anneal(
          Thermostat.WARM,
          budget.atMost(MENDING_SECONDS_PER_RUN * runs),
          () -> chain.bestValue() >= 0);
      chain.best().ifPresent(incumbent::offer);
    }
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
            .thenComparing(run -> families.of(run).length == 0 ? NONE : families.of(run)[0])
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

package org.slotwise.internal.methods.oneslot;

import static org.slotwise.internal.input.rules.Assignment.NONE;

import java.util.BitSet;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;
import org.slotwise.internal.input.problem.Order;
import org.slotwise.internal.input.problem.Problem;
import org.slotwise.internal.input.rules.Assignment;
import org.slotwise.internal.methods.search.Placer;

/**
 * Turns a column for each slot into a program, and gives the free places to talks that no column
 * holds, the required ones first.
 *
 * <p>Exact for a single slot: it fails only if those talks cannot have rooms. Otherwise it is a
 * best effort, and does not move talks to mend an order or join up a long talk.
 */
public final class ProgramBuilder {
  private final Problem problem;
  private final ScaledScores scores;
  private final Meter meter;
  private final Placer placer;

  private ProgramBuilder(Problem problem, ScaledScores scores, Meter meter) {
    this.problem = problem;
    this.scores = scores;
    this.meter = meter;
    placer = Placer.empty(problem);
  }

  /** A valid program in which each slot has these talks, or empty if none was found. */
  public static Optional<Assignment> build(
      Problem problem, ScaledScores scores, int[][] talksBySlot, Meter meter) {
    var builder = new ProgramBuilder(problem, scores, meter);
    meter.spend(2000L * problem.talkCount());
    if (!IntStream.range(0, talksBySlot.length)
        .allMatch(slot -> builder.seat(slot, NONE, talksBySlot[slot]))) {
      return Optional.empty();
    }
    builder.fill(true);
    builder.evictForRequired();
    builder.fill(false);
    return Optional.of(builder.placer.program()).filter(problem::isValid);
  }

  private boolean seat(int slot, int evicted, int... talks) {
    meter.spend(10L * problem.grid().roomCount() * problem.grid().roomCount());
    return placer.seat(slot, talks, evicted);
  }

  private int[] talks(boolean running, boolean required) {
    return problem
        .everyTalk()
        .filter(
            t -> placer.program().runs(t) == running && problem.rules().isRequired(t) == required)
        .toArray();
  }

  /** Gives each free place the waiting talk that earns most there. */
  private void fill(boolean required) {
    int[][] present = placer.program().bySlot(problem.slotCount());
    for (int slot = 0; slot < present.length && !meter.isOver(); slot++) {
      int free = problem.rules().openRooms(slot).length - present[slot].length;
      if (free == 0) {
        continue;
      }
      long[] best = new long[scores.ballotCount()];
      IntStream.of(present[slot]).forEach(talk -> scores.cover(talk, best));
      var waiting = new BitSet();
      IntStream.of(talks(false, required)).forEach(waiting::set);
      while (free > 0 && !waiting.isEmpty() && !meter.isOver()) {
        int[] talks = waiting.stream().toArray();
        int talk =
            talks[Order.descending(IntStream.of(talks).mapToLong(t -> gain(t, best)).toArray())[0]];
        waiting.clear(talk);
        if (seat(slot, NONE, talk)) {
          scores.cover(talk, best);
          free--;
        }
      }
    }
  }

  private long gain(int talk, long[] best) {
    meter.spend(60 + scores.fans(talk).length);
    return scores.gain(talk, best);
  }

  /** A required talk that found no free place takes that of the least wanted optional talk. */
  private void evictForRequired() {
    for (int talk : talks(false, true)) {
      if (IntStream.of(talks(true, false))
          .boxed()
          .sorted(Comparator.comparingLong(scores::total))
          .noneMatch(
              victim -> !meter.isOver() && seat(placer.program().start(victim), victim, talk))) {
        return;
      }
    }
  }
}

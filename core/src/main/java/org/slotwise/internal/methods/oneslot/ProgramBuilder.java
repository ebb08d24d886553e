package org.slotwise.internal.methods.oneslot;

import static org.slotwise.internal.input.rules.Assignment.NONE;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;
import org.slotwise.internal.input.problem.Problem;
import org.slotwise.internal.input.rules.Assignment;

/**
 * Turns a column for each slot into a program: finds rooms, and gives the free places to talks that
 * no column holds, the required ones first.
 *
 * <p>Exact for a single slot: it fails only if those talks cannot have rooms. Otherwise it is a
 * best effort, and does not move talks to mend an order or join up a long talk.
 */
public final class ProgramBuilder {
  private final Problem problem;
  private final ScaledScores scores;
  private final SlotRules rules;
  private final Meter meter;
  private final Assignment program;
  private final int[][] occupants;
  private final int[] groupPredecessor;
  private final BitSet grouped = new BitSet();

  private ProgramBuilder(Problem problem, ScaledScores scores, SlotRules rules, Meter meter) {
    this.problem = problem;
    this.scores = scores;
    this.rules = rules;
    this.meter = meter;
    program = new Assignment(problem.talkCount());
    occupants = new int[problem.slotCount()][problem.grid().roomCount()];
    Arrays.stream(occupants).forEach(rooms -> Arrays.fill(rooms, NONE));
    groupPredecessor = new int[problem.talkCount()];
    Arrays.fill(groupPredecessor, NONE);
    for (var group : problem.rules().groups()) {
      for (int i = 1; i < group.size(); i++) {
        groupPredecessor[group.get(i)] = group.get(i - 1);
        grouped.set(group.get(i));
        grouped.set(group.get(i - 1));
      }
    }
  }

  /** A valid program in which each slot has these talks, or empty if none was found. */
  public static Optional<Assignment> build(
      Problem problem, ScaledScores scores, SlotRules rules, int[][] talksBySlot, Meter meter) {
    var builder = new ProgramBuilder(problem, scores, rules, meter);
    meter.spend(2000L * problem.talkCount());
    for (int slot = 0; slot < talksBySlot.length; slot++) {
      for (int talk : talksBySlot[slot]) {
        if (!builder.program.runs(talk) && !builder.seat(talk, slot, new BitSet())) {
          return Optional.empty();
        }
      }
    }
    builder.fill(true);
    builder.evictForRequired();
    builder.fill(false);
    return Optional.of(builder.program).filter(problem::isValid);
  }

  /** Finds the talk a room along an augmenting path through the talks that start with it. */
  private boolean seat(int talk, int slot, BitSet triedRooms) {
    int[] rooms = problem.grid().rooms(slot);
    meter.spend(10L * rooms.length);
    for (int room : rooms) {
      if (occupants[slot][room] == NONE && suits(talk, slot, room)) {
        put(talk, slot, room);
        return true;
      }
    }
    for (int room : rooms) {
      int other = occupants[slot][room];
      if (!triedRooms.get(room) && suits(talk, slot, room) && program.start(other) == slot) {
        triedRooms.set(room);
        int end = program.end(other);
        if (seat(other, slot, triedRooms)) {
          IntStream.range(slot, end).forEach(covered -> occupants[covered][room] = NONE);
          put(talk, slot, room);
          return true;
        }
      }
    }
    return false;
  }

  private boolean suits(int talk, int slot, int room) {
    int predecessor = groupPredecessor[talk];
    return problem.rules().allows(talk, slot, room)
        && (predecessor == NONE || program.room(predecessor) == room);
  }

  private void put(int talk, int slot, int room) {
    program.place(talk, slot, problem.lengths().at(talk, slot), room);
    for (int covered = slot; covered < program.end(talk); covered++) {
      occupants[covered][room] = talk;
    }
  }

  private int[] talksIn(int slot) {
    return Arrays.stream(occupants[slot]).filter(talk -> talk != NONE).toArray();
  }

  private int[] waiting(boolean required) {
    return IntStream.range(0, problem.talkCount())
        .filter(talk -> !program.runs(talk) && problem.rules().isRequired(talk) == required)
        .toArray();
  }

  /** Gives each free place the waiting talk that earns most there. */
  private void fill(boolean required) {
    for (int slot = 0; slot < occupants.length; slot++) {
      int free = problem.rules().openRooms(slot).length - talksIn(slot).length;
      if (free == 0 || meter.isOver()) {
        continue;
      }
      long[] best = new long[scores.ballotCount()];
      IntStream.of(talksIn(slot)).forEach(talk -> scores.cover(talk, best));
      var candidates = new BitSet();
      IntStream.of(waiting(required)).forEach(candidates::set);
      while (free > 0 && !candidates.isEmpty() && !meter.isOver()) {
        int talk = mostGainful(candidates, best);
        candidates.clear(talk);
        if (join(talk, slot)) {
          scores.cover(talk, best);
          free--;
        }
      }
    }
  }

  private int mostGainful(BitSet candidates, long[] best) {
    int chosen = NONE;
    long highest = -1;
    for (int talk : candidates.stream().toArray()) {
      long gain = scores.gain(talk, best);
      meter.spend(20 + scores.fans(talk).length);
      if (gain > highest) {
        highest = gain;
        chosen = talk;
      }
    }
    return chosen;
  }

  /** Adds a talk of one slot to this one, if that breaks no rule and disturbs no later slot. */
  private boolean join(int talk, int slot) {
    int[] present = talksIn(slot);
    var tied = new BitSet();
    IntStream.of(present)
        .filter(other -> program.length(other) > 1 || grouped.get(other))
        .forEach(other -> tied.set(program.room(other)));
    return problem.lengths().at(talk, slot) == 1
        && !grouped.get(talk)
        && IntStream.of(present).noneMatch(rules.clashes(talk)::get)
        && IntStream.of(problem.rules().earlier(talk)).allMatch(t -> program.end(t) <= slot)
        && IntStream.of(problem.rules().later(talk))
            .allMatch(t -> !program.runs(t) || program.start(t) > slot)
        && seat(talk, slot, tied);
  }

  /** A required talk that found no free place takes that of the least wanted optional talk. */
  private void evictForRequired() {
    for (int talk : waiting(true)) {
      meter.spend(200L * problem.talkCount());
      var victims =
          IntStream.range(0, problem.talkCount())
              .filter(t -> program.length(t) == 1 && !grouped.get(t))
              .filter(t -> !problem.rules().isRequired(t))
              .boxed()
              .sorted(Comparator.comparingLong(scores::total))
              .toList();
      if (meter.isOver() || victims.stream().noneMatch(victim -> replace(victim, talk))) {
        return;
      }
    }
  }

  private boolean replace(int victim, int talk) {
    int slot = program.start(victim);
    int room = program.room(victim);
    program.leaveOut(victim);
    occupants[slot][room] = NONE;
    boolean joined = join(talk, slot);
    if (!joined) {
      put(victim, slot, room);
    }
    return joined;
  }
}

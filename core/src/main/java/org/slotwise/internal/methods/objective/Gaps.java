package org.slotwise.internal.methods.objective;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.slotwise.internal.input.problem.Grid;
import org.slotwise.internal.input.problem.Problem;
import org.slotwise.internal.input.rules.Assignment;

/**
 * The spare places that do not fall at the end of a day. One before a later talk of its session
 * counts 1, one in an empty session before a later talk of its room less, and any other little. The
 * places beside a talk that runs alone at a fixed time are not spare.
 */
public final class Gaps implements Term {
  private static final double IN_EMPTY_SESSION = 0.5;
  private static final double ELSEWHERE = 0.125;

  private final Problem problem;
  private final Grid grid;
  private final BitSet plenary = new BitSet();

  /** By slot: the first slot of its day, and one past the last. */
  private final int[] dayStart;

  private final int[] dayEnd;

  /** Under a step a slot is a few minutes, and so a share of a talk. */
  private final double perSlot;

  public Gaps(Problem problem) {
    this.problem = problem;
    grid = problem.grid();
    problem
        .everyTalk()
        .filter(talk -> problem.rules().isAlone(talk) && problem.rules().isRequired(talk))
        .forEach(this::noteFixedSlots);
    dayStart = new int[grid.slotCount()];
    dayEnd = new int[grid.slotCount()];
    Arrays.setAll(
        dayStart,
        slot -> slot > 0 && grid.day(slot - 1) == grid.day(slot) ? dayStart[slot - 1] : slot);
    for (int slot = dayEnd.length - 1; slot >= 0; slot--) {
      dayEnd[slot] =
          slot + 1 < dayEnd.length && dayStart[slot + 1] == dayStart[slot]
              ? dayEnd[slot + 1]
              : slot + 1;
    }
    perSlot =
        grid.isStepped()
            ? 1 / problem.everyTalk().map(problem.lengths()::shortest).average().orElse(1)
            : 1;
  }

  private void noteFixedSlots(int talk) {
    int[] starts =
        IntStream.range(0, grid.slotCount())
            .filter(slot -> problem.rules().allowsStart(talk, slot))
            .toArray();
    if (starts.length == 1) {
      plenary.set(starts[0], starts[0] + problem.lengths().at(talk, starts[0]));
    }
  }

  @Override
  public String name() {
    return "gaps";
  }

  @Override
  public double recount(Assignment program) {
    return tracker().reset(program);
  }

  @Override
  public Tracker tracker() {
    return new Lanes();
  }

  /** Recounts each room and day in which a move empties or fills a place. */
  private final class Lanes implements Tracker {
    private final int[][] taken = new int[grid.roomCount()][grid.slotCount()];
    private final int[][] drafted = new int[grid.roomCount()][grid.slotCount()];
    private final BitSet changed = new BitSet();
    private long work;

    @Override
    public double reset(Assignment program) {
      for (int[][] places : List.of(taken, drafted)) {
        Arrays.stream(places).forEach(lane -> Arrays.fill(lane, 0));
        IntStream.range(0, program.talkCount()).forEach(talk -> mark(places, program, talk, 1));
      }
      double total = 0;
      for (int room = 0; room < taken.length; room++) {
        for (int day = 0; day < dayEnd.length; day = dayEnd[day]) {
          total += count(taken, room, day);
        }
      }
      return total;
    }

    @Override
    public double change(Draft draft) {
      shift(drafted, draft, 1);
      for (int i = 0; i < draft.touchedCount(); i++) {
        noteChanges(draft.before(), draft.touched(i));
        noteChanges(draft.after(), draft.touched(i));
      }
      double change = 0;
      for (int lane = changed.nextSetBit(0); lane >= 0; lane = changed.nextSetBit(lane + 1)) {
        int room = lane % taken.length;
        change +=
            count(drafted, room, lane / taken.length) - count(taken, room, lane / taken.length);
      }
      changed.clear();
      shift(drafted, draft, -1);
      work += 40L * draft.touchedCount();
      return change;
    }

    @Override
    public void accept(Draft draft) {
      shift(taken, draft, 1);
      shift(drafted, draft, 1);
    }

    private void shift(int[][] places, Draft draft, int sign) {
      for (int i = 0; i < draft.touchedCount(); i++) {
        mark(places, draft.before(), draft.touched(i), -sign);
        mark(places, draft.after(), draft.touched(i), sign);
      }
    }

    private void mark(int[][] places, Assignment program, int talk, int sign) {
      for (int slot = program.start(talk); slot < program.end(talk); slot++) {
        places[program.room(talk)][slot] += sign;
      }
    }

    private void noteChanges(Assignment program, int talk) {
      int room = program.room(talk);
      for (int slot = program.start(talk); slot < program.end(talk); slot++) {
        if (taken[room][slot] != drafted[room][slot]) {
          changed.set(dayStart[slot] * taken.length + room);
        }
      }
    }

    /** Walks the day backwards, a block at a time. */
    private double count(int[][] places, int room, int day) {
      double total = 0;
      boolean dayGoesOn = false;
      for (int end = dayEnd[day]; end > day; end = Math.max(day, grid.blockStart(end - 1))) {
        boolean sessionGoesOn = false;
        int trailing = 0;
        for (int slot = end - 1; slot >= Math.max(day, grid.blockStart(end - 1)); slot--) {
          sessionGoesOn |= places[room][slot] > 0;
          if (places[room][slot] == 0 && problem.rules().isOpen(slot, room) && !plenary.get(slot)) {
            total += sessionGoesOn ? 1 : 0;
            trailing += sessionGoesOn ? 0 : 1;
          }
        }
        total +=
            end == dayEnd[day]
                ? 0
                : trailing * (dayGoesOn && !sessionGoesOn ? IN_EMPTY_SESSION : ELSEWHERE);
        dayGoesOn |= sessionGoesOn;
      }
      work += 10 + 3L * (dayEnd[day] - day);
      return perSlot * total;
    }

    @Override
    public long work() {
      return work;
    }
  }
}

package org.slotwise.testing;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.stream.LongStream;
import org.slotwise.internal.input.problem.Problem;
import org.slotwise.internal.input.problem.RuleIndex;
import org.slotwise.internal.input.rules.Assignment;
import org.slotwise.model.Conference;

/** Tries every program. For up to about 8 talks, or 7 when rooms matter. */
public final class BruteForce {
  private final Problem problem;
  private final Consumer<Assignment> visitor;
  private final boolean everyRoom;
  private final Assignment program;
  private final boolean[][] taken;

  private BruteForce(Problem problem, boolean everyRoom, Consumer<Assignment> visitor) {
    this.problem = problem;
    this.everyRoom = everyRoom;
    this.visitor = visitor;
    program = new Assignment(problem.talkCount());
    taken = new boolean[problem.slotCount()][problem.grid().roomCount()];
  }

  /** The best value in the votes' own units, or empty if no program is valid. */
  public static Optional<BigDecimal> bestValue(Conference conference) {
    var problem = Problem.of(conference);
    return best(problem).stream().mapToObj(problem.units()::toDecimal).findAny();
  }

  /** The best value in the problem's units, or empty if no program is valid. */
  public static OptionalLong best(Problem problem) {
    boolean roomsMatter =
        !problem.lengths().allSingle()
            || problem
                .rules()
                .any(
                    RuleIndex.Effect.BARS_ROOMS,
                    RuleIndex.Effect.CLOSES_PLACES,
                    RuleIndex.Effect.GROUPS,
                    RuleIndex.Effect.TALLIED);
    var values = LongStream.builder();
    new BruteForce(problem, roomsMatter, valid -> values.add(problem.valueOf(valid))).place(0);
    return values.build().max();
  }

  /** Shows the visitor every valid program. It must copy any that it keeps. */
  public static void forEachValid(Problem problem, Consumer<Assignment> visitor) {
    new BruteForce(problem, true, visitor).place(0);
  }

  private void place(int talk) {
    if (talk == problem.talkCount()) {
      if (problem.isValid(program)) {
        visitor.accept(program);
      }
      return;
    }
    if (!problem.rules().isRequired(talk)) {
      place(talk + 1);
    }
    for (int start = 0; start < problem.slotCount(); start++) {
      int length = problem.lengths().at(talk, start);
      for (int room : problem.grid().rooms(start)) {
        if (length > 0 && isFree(start, length, room)) {
          mark(start, length, room, true);
          program.place(talk, start, length, room);
          place(talk + 1);
          program.leaveOut(talk);
          mark(start, length, room, false);
          if (!everyRoom) {
            break;
          }
        }
      }
    }
  }

  private boolean isFree(int start, int length, int room) {
    for (int slot = start; slot < start + length; slot++) {
      if (taken[slot][room]) {
        return false;
      }
    }
    return true;
  }

  private void mark(int start, int length, int room, boolean isTaken) {
    for (int slot = start; slot < start + length; slot++) {
      taken[slot][room] = isTaken;
    }
  }
}

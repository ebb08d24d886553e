package org.slotwise.internal.input.rules;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * One demand on a program. Every rule, and every column of the talks table that acts as one,
 * becomes exactly one constraint, and dropping a constraint never makes a valid program invalid.
 *
 * <p>{@link #offenders} is the definition. The search and the exact models restate each kind in
 * their own terms, and all they produce is tested against it. Bit sets are shared: do not change
 * them.
 */
public sealed interface Constraint {
  Origin origin();

  /** The talks that break it; none if it holds. */
  IntStream offenders(Assignment program);

  default boolean holds(Assignment program) {
    return offenders(program).findAny().isEmpty();
  }

  /** The talk runs. */
  record Required(Origin origin, int talk) implements Constraint {
    @Override
    public IntStream offenders(Assignment program) {
      return program.runs(talk) ? IntStream.empty() : IntStream.of(talk);
    }
  }

  /** The talk is left out. */
  record Excluded(Origin origin, int talk) implements Constraint {
    @Override
    public IntStream offenders(Assignment program) {
      return program.runs(talk) ? IntStream.of(talk) : IntStream.empty();
    }
  }

  /** The talk runs, and starts in this slot. */
  record Pinned(Origin origin, int talk, int slot) implements Constraint {
    @Override
    public IntStream offenders(Assignment program) {
      return program.start(talk) == slot ? IntStream.empty() : IntStream.of(talk);
    }
  }

  /** None of the talks covers any of the slots. */
  record AvoidsSlots(Origin origin, List<Integer> talks, BitSet slots) implements Constraint {
    @Override
    public IntStream offenders(Assignment program) {
      return stream(talks).filter(talk -> covers(program, talk, slots));
    }
  }

  /** The talk, if it runs, uses one of the rooms. */
  record InRooms(Origin origin, int talk, BitSet rooms) implements Constraint {
    @Override
    public IntStream offenders(Assignment program) {
      return IntStream.of(talk).filter(t -> program.runs(t) && !rooms.get(program.room(t)));
    }
  }

  /** No talk uses the room in any of the slots. */
  record Closed(Origin origin, int room, BitSet slots) implements Constraint {
    @Override
    public IntStream offenders(Assignment program) {
      return everyTalk(program).filter(t -> program.room(t) == room && covers(program, t, slots));
    }
  }

  /** No talk of {@code some} overlaps another talk of {@code others}. A speaker's are both. */
  record Apart(Origin origin, List<Integer> some, List<Integer> others) implements Constraint {
    @Override
    public IntStream offenders(Assignment program) {
      // However many talks a speaker offers, a valid program runs at most one a slot.
      int[] running = stream(others).filter(program::runs).toArray();
      return stream(some)
          .filter(program::runs)
          .flatMap(
              talk ->
                  IntStream.of(running)
                      .filter(other -> program.overlap(talk, other))
                      .flatMap(other -> IntStream.of(talk, other)))
          .distinct();
    }
  }

  /** Each later talk starts only after the talk ends, if both run. */
  record Before(Origin origin, int talk, List<Integer> later) implements Constraint {
    @Override
    public IntStream offenders(Assignment program) {
      return stream(later)
          .filter(
              t -> program.runs(talk) && program.runs(t) && program.start(t) < program.end(talk))
          .flatMap(early -> IntStream.of(talk, early))
          .distinct();
    }
  }

  /** Nothing overlaps the talk. */
  record Alone(Origin origin, int talk) implements Constraint {
    @Override
    public IntStream offenders(Assignment program) {
      return everyTalk(program).filter(other -> program.overlap(talk, other));
    }
  }

  /**
   * The talks run back to back in one room and one block, in this order, or none of them runs.
   *
   * @param blockStarts the slots that start a block
   */
  record Group(Origin origin, List<Integer> talks, BitSet blockStarts) implements Constraint {
    @Override
    public IntStream offenders(Assignment program) {
      boolean unbroken =
          IntStream.range(1, talks.size())
              .allMatch(i -> follows(program, talks.get(i - 1), talks.get(i)));
      return unbroken ? IntStream.empty() : stream(talks);
    }

    private boolean follows(Assignment program, int previous, int next) {
      if (!program.runs(previous) || !program.runs(next)) {
        return program.runs(previous) == program.runs(next);
      }
      return program.room(previous) == program.room(next)
          && program.end(previous) == program.start(next)
          && !blockStarts.get(program.start(next));
    }
  }

  /**
   * At most {@code limit} of the talks that run in {@code published} have another start, or none.
   */
  record MoveLimit(Origin origin, Assignment published, int limit) implements Constraint {
    @Override
    public IntStream offenders(Assignment program) {
      return moved(program).count() <= limit ? IntStream.empty() : moved(program);
    }

    public IntStream moved(Assignment program) {
      return everyTalk(program)
          .filter(talk -> published.runs(talk) && program.start(talk) != published.start(talk));
    }
  }

  private static IntStream stream(List<Integer> talks) {
    return talks.stream().mapToInt(Integer::intValue);
  }

  private static IntStream everyTalk(Assignment program) {
    return IntStream.range(0, program.talkCount());
  }

  private static boolean covers(Assignment program, int talk, BitSet slots) {
    int next = program.runs(talk) ? slots.nextSetBit(program.start(talk)) : -1;
    return next >= 0 && next < program.end(talk);
  }
}

package org.slotwise.internal.input.primitives;

import static org.slotwise.internal.input.rules.Assignment.NONE;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.slotwise.internal.input.rules.Assignment;

/**
 * One way of counting breaches in a program. An engine reads primitives through a {@link Visitor},
 * so a kind that it does not handle does not compile. Bit sets are shared: do not change them.
 */
public sealed interface Primitive {
  /** Handles every kind. */
  interface Visitor<T> {
    T place(Place place);

    T pairs(Pairs pairs);

    T count(Count count);

    T sequence(Sequence sequence);

    T moves(Moves moves);
  }

  <T> T accept(Visitor<T> visitor);

  /** The talks that it speaks of. */
  BitSet talks();

  /**
   * A breach for each talk that is in one of the rooms from one of the starts or, with {@code
   * mustRun}, is left out.
   */
  record Place(BitSet talks, BitSet rooms, Starts starts, boolean mustRun) implements Primitive {
    public boolean bars(int talk, int start, int room) {
      return start == NONE ? mustRun : rooms.get(room) && starts.include(talk, start);
    }

    @Override
    public <T> T accept(Visitor<T> visitor) {
      return visitor.place(this);
    }
  }

  /** A breach for each two talks, one of each set, that stand in the relation. */
  record Pairs(BitSet some, BitSet others, Reach reach, Relation relation) implements Primitive {
    /** What two running talks may not do. */
    public enum Relation {
      /** Each starts before the other's reach ends. */
      OVERLAP,
      /** The same, but one of {@code some} is one breach however many it overlaps. */
      ANY_OVERLAP,
      /** The one of {@code others} starts before the reach of the one of {@code some} ends. */
      TOO_EARLY
    }

    /** For a running talk of the first set, and one of the second. */
    public boolean clash(int talk, int start, int other, int otherStart) {
      return otherStart < reach.end(talk, start)
          && (relation == Relation.TOO_EARLY || start < reach.end(other, otherStart));
    }

    /** Whether the two are a pair in this order. Two that overlap are one pair, not two. */
    public boolean isPair(int talk, int other) {
      return talk != other
          && some.get(talk)
          && others.get(other)
          && (relation != Relation.OVERLAP
              || talk < other
              || !some.get(other)
              || !others.get(talk));
    }

    @Override
    public BitSet talks() {
      var talks = (BitSet) some.clone();
      talks.or(others);
      return talks;
    }

    @Override
    public <T> T accept(Visitor<T> visitor) {
      return visitor.pairs(this);
    }
  }

  /**
   * Counts the talks of a set that start in each part of the grid. Only {@code EXCESS} reads the
   * limit.
   */
  record Count(BitSet talks, Parts parts, Measure measure, int limit) implements Primitive {
    /** What makes a breach. */
    public enum Measure {
      /** Each talk over the limit in a part. */
      EXCESS,
      /** Each part in use but the first of its {@linkplain Parts#group group}. */
      SPREAD,
      /** Any unused part between two in use, as one breach. */
      GAP,
      /** Each part in use that holds another talk too. */
      MIXED
    }

    @Override
    public <T> T accept(Visitor<T> visitor) {
      return visitor.count(this);
    }
  }

  /**
   * The talks run back to back in one room and one block, or none does. Always hard: engines move
   * them as one.
   */
  record Sequence(List<Integer> order) implements Primitive {
    @Override
    public BitSet talks() {
      return TalkSets.of(order.stream().mapToInt(talk -> talk));
    }

    @Override
    public <T> T accept(Visitor<T> visitor) {
      return visitor.sequence(this);
    }
  }

  /**
   * A breach for each talk over the limit that ran in {@code published}, and has another start or
   * none.
   */
  record Moves(Assignment published, int limit) implements Primitive {
    public boolean hasMoved(Assignment program, int talk) {
      return published.runs(talk) && program.start(talk) != published.start(talk);
    }

    public int in(Assignment program) {
      return (int)
          IntStream.range(0, program.talkCount()).filter(talk -> hasMoved(program, talk)).count();
    }

    @Override
    public BitSet talks() {
      return TalkSets.of(IntStream.range(0, published.talkCount()).filter(published::runs));
    }

    @Override
    public <T> T accept(Visitor<T> visitor) {
      return visitor.moves(this);
    }
  }
}

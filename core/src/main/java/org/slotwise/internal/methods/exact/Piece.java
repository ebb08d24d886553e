package org.slotwise.internal.methods.exact;

import static org.slotwise.internal.input.rules.Assignment.NONE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.slotwise.internal.input.problem.Problem;
import org.slotwise.internal.input.problem.RuleIndex;
import org.slotwise.internal.input.rules.Assignment;

/**
 * A talk or a group: what takes one run of places in one room. It knows every start and room that
 * its own rules allow, whatever other talks do.
 */
final class Piece {
  /** On which sides of a rule on pairs one of its talks stands. */
  record Role(Object rule, int member, boolean inSome, boolean inOthers) {}

  /** In running order. */
  final int[] talks;

  /** The rooms that suit all its talks. */
  final BitSet rooms = new BitSet();

  final BitSet starts = new BitSet();

  private final Problem problem;
  private final RuleIndex rules;
  private final int[] publishedStarts;
  private final int[] ends;
  private boolean required;

  /** The {@linkplain Pieces#primitives primitives} that the model states for each of its talks. */
  final List<BitSet> stated = new ArrayList<>();

  boolean mindsRoom;

  /** The rules on pairs that it is part of. With any, it is a kind of its own. */
  final List<Role> roles = new ArrayList<>();

  Piece(Problem problem, int... talks) {
    this.problem = problem;
    this.talks = talks;
    Arrays.stream(talks).forEach(talk -> stated.add(new BitSet()));
    mindsRoom = problem.grid().isStepped();
    rules = problem.rules();
    required = rules.isRequired(talks[0]);
    publishedStarts = new int[talks.length];
    Arrays.fill(publishedStarts, NONE);
    rules
        .moveLimit()
        .ifPresent(limit -> Arrays.setAll(publishedStarts, i -> limit.published().start(talks[i])));
    rooms.set(0, problem.grid().roomCount());
    for (int talk : talks) {
      for (int room = 0; room < problem.grid().roomCount(); room++) {
        if (!rules.suits(talk, room)) {
          rooms.clear(room);
        }
      }
    }
    ends = new int[problem.slotCount()];
    if (keepsItsOwnOrder()) {
      for (int start = 0; start < problem.slotCount(); start++) {
        if (rules.allowsStart(talks[0], start) && hasRoom(start)) {
          ends[start] = startOf(talks.length, start);
          starts.set(start);
        }
      }
    }
  }

  private boolean keepsItsOwnOrder() {
    for (int i = 1; i < talks.length; i++) {
      for (int later : rules.later(talks[i])) {
        if (Arrays.stream(talks, 0, i).anyMatch(earlier -> earlier == later)) {
          return false;
        }
      }
    }
    return true;
  }

  private boolean hasRoom(int start) {
    for (int room : problem.grid().rooms(start)) {
      if (fits(start, room)) {
        return true;
      }
    }
    return false;
  }

  boolean isRequired() {
    return required;
  }

  /** Whether each of its talks may be in the room, from this start. */
  boolean fits(int start, int room) {
    return rules.lengthOf(talks, start, room) > 0;
  }

  /** Where one of its talks starts when the piece does; the next member's start is its end. */
  int startOf(int member, int start) {
    int next = start;
    for (int i = 0; i < member; i++) {
      next += problem.lengths().at(talks[i], next);
    }
    return next;
  }

  /** One past its last slot, for one of its {@link #starts}. */
  int end(int start) {
    return ends[start];
  }

  /** Whether, from this start, one of its talks must have the slot to itself. */
  boolean isAloneIn(int slot, int start) {
    int member = 0;
    while (startOf(member + 1, start) <= slot) {
      member++;
    }
    return rules.isAlone(talks[member]);
  }

  /** Whether any open room will do, in which case the room can be chosen last. */
  boolean takesAnyPlace(int start) {
    return !mindsRoom
        && end(start) == start + 1
        && rooms.nextClearBit(0) >= problem.grid().roomCount();
  }

  /** How many of its talks leave their published slot when it starts here, or at {@code NONE}. */
  int moves(int start) {
    int moves = 0;
    for (int member = 0; member < talks.length; member++) {
      int published = publishedStarts[member];
      moves += published != NONE && (start == NONE || startOf(member, start) != published) ? 1 : 0;
    }
    return moves;
  }

  int fewestMoves() {
    return IntStream.concat(IntStream.of(NONE), starts.stream()).map(this::moves).min().orElse(0);
  }

  /** Drops every choice, being left out among them, that takes more moves. */
  void limitMoves(long most) {
    required |= moves(NONE) > most;
    for (int start = starts.nextSetBit(0); start >= 0; start = starts.nextSetBit(start + 1)) {
      starts.set(start, moves(start) <= most);
    }
  }

  int publishedStart(int member) {
    return publishedStarts[member];
  }

  void place(Assignment program, int start, int room) {
    int next = start;
    for (int talk : talks) {
      program.place(talk, next, problem.lengths().at(talk, next), room);
      next = program.end(talk);
    }
  }
}

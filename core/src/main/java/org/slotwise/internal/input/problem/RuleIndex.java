package org.slotwise.internal.input.problem;

import static org.slotwise.internal.input.rules.Assignment.NONE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.slotwise.internal.input.rules.Constraint;

/** A list of constraints, looked up by talk. Arrays are shared: do not change them. */
public final class RuleIndex {
  private static final int[] NO_TALKS = {};

  private final Grid grid;
  private final Lengths lengths;
  private final BitSet required = new BitSet();
  private final BitSet excluded = new BitSet();
  private final BitSet alone = new BitSet();
  private final BitSet closed = new BitSet();
  private final int[] pin;
  private final @Nullable BitSet[] avoidedSlots;
  private final @Nullable BitSet[] allowedRooms;
  private final int[][] apart;
  private final int[][] later;
  private final int[][] earlier;
  private final List<List<Integer>> groups = new ArrayList<>();
  private Constraint.@Nullable MoveLimit moveLimit;

  RuleIndex(int talkCount, Grid grid, Lengths lengths, List<Constraint> constraints) {
    this.grid = grid;
    this.lengths = lengths;
    pin = new int[talkCount];
    Arrays.fill(pin, NONE);
    avoidedSlots = new BitSet[talkCount];
    allowedRooms = new BitSet[talkCount];
    var apartFrom = new HashMap<Integer, BitSet>();
    var laterThan = new HashMap<Integer, BitSet>();
    var earlierThan = new HashMap<Integer, BitSet>();
    for (Constraint constraint : constraints) {
      if (constraint instanceof Constraint.Apart rule) {
        link(rule.some(), rule.others(), apartFrom, apartFrom);
      } else if (constraint instanceof Constraint.Before rule) {
        link(List.of(rule.talk()), rule.later(), apartFrom, apartFrom);
        link(List.of(rule.talk()), rule.later(), laterThan, earlierThan);
      } else {
        index(constraint);
      }
    }
    apart = toArrays(talkCount, apartFrom);
    later = toArrays(talkCount, laterThan);
    earlier = toArrays(talkCount, earlierThan);
    // A group runs whole or not at all.
    for (List<Integer> group : groups) {
      if (group.stream().anyMatch(required::get)) {
        group.forEach(required::set);
      }
    }
  }

  private void index(Constraint constraint) {
    if (constraint instanceof Constraint.Required rule) {
      required.set(rule.talk());
    } else if (constraint instanceof Constraint.Excluded rule) {
      excluded.set(rule.talk());
    } else if (constraint instanceof Constraint.Pinned rule) {
      required.set(rule.talk());
      if (pin[rule.talk()] != NONE && pin[rule.talk()] != rule.slot()) {
        excluded.set(rule.talk());
      }
      pin[rule.talk()] = rule.slot();
    } else if (constraint instanceof Constraint.AvoidsSlots rule) {
      rule.talks().forEach(talk -> own(avoidedSlots, talk, rule.slots()).or(rule.slots()));
    } else if (constraint instanceof Constraint.InRooms rule) {
      own(allowedRooms, rule.talk(), rule.rooms()).and(rule.rooms());
    } else if (constraint instanceof Constraint.Closed rule) {
      rule.slots().stream().forEach(slot -> closed.set(slot * grid.roomCount() + rule.room()));
    } else if (constraint instanceof Constraint.Alone rule) {
      alone.set(rule.talk());
    } else if (constraint instanceof Constraint.Group rule) {
      groups.add(rule.talks());
    } else {
      moveLimit = (Constraint.MoveLimit) constraint;
    }
  }

  private static BitSet own(@Nullable BitSet[] sets, int talk, BitSet initial) {
    BitSet set = sets[talk];
    if (set == null) {
      set = (BitSet) initial.clone();
      sets[talk] = set;
    }
    return set;
  }

  private static void link(
      List<Integer> from, List<Integer> to, Map<Integer, BitSet> forth, Map<Integer, BitSet> back) {
    for (int talk : from) {
      for (int other : to) {
        if (talk != other) {
          forth.computeIfAbsent(talk, unused -> new BitSet()).set(other);
          back.computeIfAbsent(other, unused -> new BitSet()).set(talk);
        }
      }
    }
  }

  private static int[][] toArrays(int talkCount, Map<Integer, BitSet> links) {
    int[][] arrays = new int[talkCount][];
    Arrays.fill(arrays, NO_TALKS);
    links.forEach((talk, others) -> arrays[talk] = others.stream().toArray());
    return arrays;
  }

  /** Whether it is required, is pinned, or is in a group with such a talk. */
  public boolean isRequired(int talk) {
    return required.get(talk);
  }

  /** Whether it is withdrawn, or is pinned to two slots. */
  public boolean isExcluded(int talk) {
    return excluded.get(talk);
  }

  public boolean isAlone(int talk) {
    return alone.get(talk);
  }

  /** The slot that it must start in, or {@code NONE}. */
  public int pin(int talk) {
    return pin[talk];
  }

  /** The talks that it must not overlap, by a speaker, an apart rule or a before rule. */
  public int[] apart(int talk) {
    return apart[talk];
  }

  /** The talks that may start only after it ends. */
  public int[] later(int talk) {
    return later[talk];
  }

  /** The talks that must end before it starts. */
  public int[] earlier(int talk) {
    return earlier[talk];
  }

  public List<List<Integer>> groups() {
    return groups;
  }

  public Optional<Constraint.MoveLimit> moveLimit() {
    return Optional.ofNullable(moveLimit);
  }

  /** Whether the slot has this room and no rule closes it. */
  public boolean isOpen(int slot, int room) {
    return grid.has(slot, room) && !closed.get(slot * grid.roomCount() + room);
  }

  /** The slot's rooms that no rule closes, ascending. */
  public int[] openRooms(int slot) {
    return Arrays.stream(grid.rooms(slot)).filter(room -> isOpen(slot, room)).toArray();
  }

  /** The places that no rule closes. */
  public int openPlaceCount() {
    return IntStream.range(0, grid.slotCount()).map(slot -> openRooms(slot).length).sum();
  }

  /** Whether the talk's room rules and needs allow this room. */
  public boolean suits(int talk, int room) {
    BitSet rooms = allowedRooms[talk];
    return rooms == null || rooms.get(room);
  }

  /** Whether the talk fits from this slot, at times that its rules allow. Rooms are not asked. */
  public boolean allowsStart(int talk, int start) {
    int length = lengths.at(talk, start);
    if (length == 0 || excluded.get(talk) || (pin[talk] != NONE && pin[talk] != start)) {
      return false;
    }
    BitSet avoided = avoidedSlots[talk];
    int next = avoided == null ? -1 : avoided.nextSetBit(start);
    return next < 0 || next >= start + length;
  }

  /** Whether the talk could start here if it were the only talk, and in no group. */
  public boolean allows(int talk, int start, int room) {
    if (!suits(talk, room) || !allowsStart(talk, start) || !lengths.fits(talk, start, room)) {
      return false;
    }
    for (int slot = start; slot < start + lengths.at(talk, start); slot++) {
      if (!isOpen(slot, room)) {
        return false;
      }
    }
    return true;
  }

  /** Whether {@link #allows} holds for some room. */
  public boolean allowsSomeRoom(int talk, int start) {
    return allowsStart(talk, start)
        && Arrays.stream(grid.rooms(start)).anyMatch(room -> allows(talk, start, room));
  }
}

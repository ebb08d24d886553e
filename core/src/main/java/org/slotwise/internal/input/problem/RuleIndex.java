package org.slotwise.internal.input.problem;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.slotwise.internal.input.primitives.Primitive;
import org.slotwise.internal.input.primitives.Starts;
import org.slotwise.internal.input.primitives.TalkSets;
import org.slotwise.internal.input.rules.Constraint;

/**
 * The primitives of some constraints, and the hard ones looked up by talk. The look-ups leave out
 * what {@link Effect#TALLIED} covers, so every valid program obeys them. Arrays are shared: do not
 * change them.
 */
public final class RuleIndex {
  /** What a constraint does, for a method to say what it keeps, relaxes or refuses. */
  public enum Effect {
    REQUIRES,
    EXCLUDES,
    CLOSES_PLACES,
    BARS_STARTS,
    BARS_ROOMS,
    KEEPS_APART,
    ISOLATES,
    ORDERS,
    GROUPS,
    LIMITS_MOVES,
    /** A hard demand that only the search and the exact model keep. */
    TALLIED,
    /** Any soft rule. Its cost is never negative, so a bound may ignore it. */
    PRICED
  }

  /** A primitive, with the price of a breach unless it is hard. */
  public record Compiled(Primitive primitive, Optional<BigDecimal> price) {}

  private static final int[] NO_TALKS = {};

  private final Grid grid;
  private final Lengths lengths;
  private final int talkCount;
  private final List<Compiled> compiled = new ArrayList<>();
  private final Map<Constraint, Set<Effect>> effects = new LinkedHashMap<>();
  private final Set<Effect> allEffects = EnumSet.noneOf(Effect.class);
  private final BitSet required = new BitSet();
  private final BitSet excluded = new BitSet();
  private final BitSet alone = new BitSet();
  private final BitSet closed = new BitSet();
  private final Map<Integer, BitSet> apartFrom = new HashMap<>();
  private final Map<Integer, BitSet> laterThan = new HashMap<>();
  private final Map<Integer, BitSet> earlierThan = new HashMap<>();
  private final @Nullable BitSet[] barredStarts;
  private final @Nullable BitSet[] barredRooms;
  private final Primitive.Place[][] barredPlaces;
  private final int[][] apart;
  private final int[][] later;
  private final int[][] earlier;
  private final List<List<Integer>> groups = new ArrayList<>();
  private Primitive.@Nullable Moves moveLimit;

  /** Reads only the problem's conference, grid and lengths. */
  RuleIndex(Problem problem, List<Constraint> constraints) {
    grid = problem.grid();
    lengths = problem.lengths();
    talkCount = problem.talkCount();
    barredStarts = new BitSet[talkCount];
    barredRooms = new BitSet[talkCount];
    barredPlaces = new Primitive.Place[talkCount][0];
    for (Constraint constraint : constraints) {
      var indexer = new Indexer();
      for (Primitive primitive : constraint.primitives(problem)) {
        compiled.add(new Compiled(primitive, constraint.price()));
        if (constraint.isHard()) {
          primitive.accept(indexer).ifPresent(indexer.own::add);
        }
      }
      if (!constraint.isHard()) {
        indexer.own.add(Effect.PRICED);
      }
      effects.put(constraint, indexer.own);
      allEffects.addAll(indexer.own);
    }
    apart = toArrays(apartFrom);
    later = toArrays(laterThan);
    earlier = toArrays(earlierThan);
    // A group runs whole or not at all.
    groups.stream()
        .filter(group -> group.stream().anyMatch(required::get))
        .forEach(group -> group.forEach(required::set));
  }

  private final class Indexer implements Primitive.Visitor<Optional<Effect>> {
    final Set<Effect> own = EnumSet.noneOf(Effect.class);

    @Override
    public Optional<Effect> place(Primitive.Place place) {
      if (place.mustRun()) {
        required.or(place.talks());
        own.add(Effect.REQUIRES);
      }
      return place.rooms().isEmpty() || place.talks().isEmpty()
          ? Optional.empty()
          : Optional.of(bar(place));
    }

    private Effect bar(Primitive.Place place) {
      boolean everyRoom = place.rooms().cardinality() == grid.roomCount();
      if (place.starts() == Starts.ALL) {
        if (everyRoom) {
          excluded.or(place.talks());
          return Effect.EXCLUDES;
        }
        place.talks().stream().forEach(talk -> own(barredRooms, talk).or(place.rooms()));
        return Effect.BARS_ROOMS;
      }
      if (place.starts() instanceof Starts.Covering covering
          && place.talks().cardinality() == talkCount) {
        covering.slots().stream()
            .forEach(
                slot ->
                    place.rooms().stream()
                        .forEach(room -> closed.set(slot * grid.roomCount() + room)));
        return Effect.CLOSES_PLACES;
      }
      for (int talk : place.talks().stream().toArray()) {
        if (everyRoom) {
          IntStream.range(0, grid.slotCount())
              .filter(start -> place.starts().include(talk, start))
              .forEach(own(barredStarts, talk)::set);
        } else {
          barredPlaces[talk] = Arrays.copyOf(barredPlaces[talk], barredPlaces[talk].length + 1);
          barredPlaces[talk][barredPlaces[talk].length - 1] = place;
        }
      }
      return everyRoom ? Effect.BARS_STARTS : Effect.TALLIED;
    }

    @Override
    public Optional<Effect> pairs(Primitive.Pairs pairs) {
      if (!pairs.reach().coversSlots()) {
        return Optional.of(Effect.TALLIED);
      }
      if (!pairs.reach().isSlots()) {
        own.add(Effect.TALLIED);
      }
      if (pairs.relation() == Primitive.Pairs.Relation.TOO_EARLY) {
        link(pairs, apartFrom, apartFrom);
        link(pairs, laterThan, earlierThan);
        return Optional.of(Effect.ORDERS);
      }
      if (pairs.others().cardinality() == talkCount) {
        alone.or(pairs.some());
        return Optional.of(Effect.ISOLATES);
      }
      link(pairs, apartFrom, apartFrom);
      return Optional.of(Effect.KEEPS_APART);
    }

    @Override
    public Optional<Effect> count(Primitive.Count count) {
      return Optional.of(Effect.TALLIED);
    }

    @Override
    public Optional<Effect> sequence(Primitive.Sequence sequence) {
      groups.add(sequence.order());
      return Optional.of(Effect.GROUPS);
    }

    @Override
    public Optional<Effect> moves(Primitive.Moves moves) {
      moveLimit = moves;
      return Optional.of(Effect.LIMITS_MOVES);
    }
  }

  private static BitSet own(@Nullable BitSet[] sets, int talk) {
    BitSet set = sets[talk];
    if (set == null) {
      set = new BitSet();
      sets[talk] = set;
    }
    return set;
  }

  private static void link(
      Primitive.Pairs pairs, Map<Integer, BitSet> forth, Map<Integer, BitSet> back) {
    pairs.some().stream()
        .forEach(talk -> forth.computeIfAbsent(talk, unused -> new BitSet()).or(pairs.others()));
    pairs.others().stream()
        .forEach(talk -> back.computeIfAbsent(talk, unused -> new BitSet()).or(pairs.some()));
  }

  private int[][] toArrays(Map<Integer, BitSet> links) {
    int[][] arrays = new int[talkCount][];
    Arrays.fill(arrays, NO_TALKS);
    links.forEach(
        (talk, others) -> arrays[talk] = others.stream().filter(other -> other != talk).toArray());
    return arrays;
  }

  /** Every primitive, hard and priced. */
  public List<Compiled> compiled() {
    return compiled;
  }

  /** Whether some constraint has one of these effects. */
  public boolean any(Effect... some) {
    return Arrays.stream(some).anyMatch(allEffects::contains);
  }

  /** The first constraint that does more than these. */
  public Optional<Constraint> firstBeyond(Set<Effect> kept) {
    return effects.entrySet().stream()
        .filter(entry -> !kept.containsAll(entry.getValue()))
        .map(Map.Entry::getKey)
        .findFirst();
  }

  /** Whether it is required, is pinned, or is in a group with such a talk. */
  public boolean isRequired(int talk) {
    return required.get(talk);
  }

  /** Whether it is withdrawn, or no room suits it. */
  public boolean isExcluded(int talk) {
    return excluded.get(talk);
  }

  public boolean isAlone(int talk) {
    return alone.get(talk);
  }

  /** The talks that it never shares a slot with, those that run alone aside. */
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

  /** What moves as one: each group, and then every other talk by itself. */
  public List<int[]> runs() {
    var runs = new ArrayList<int[]>();
    groups.forEach(group -> runs.add(group.stream().mapToInt(talk -> talk).toArray()));
    TalkSets.allBut(talkCount, TalkSets.of(runs.stream().flatMapToInt(Arrays::stream))).stream()
        .forEach(talk -> runs.add(new int[] {talk}));
    return runs;
  }

  public Optional<Primitive.Moves> moveLimit() {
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
    return grid.placeCount()
        - (int)
            closed.stream()
                .filter(place -> grid.has(place / grid.roomCount(), place % grid.roomCount()))
                .count();
  }

  /** Whether the talk may use this room, at some time. */
  public boolean suits(int talk, int room) {
    BitSet barred = barredRooms[talk];
    return barred == null || !barred.get(room);
  }

  /** Whether the talk fits from this slot, at times that its rules allow. Rooms are not asked. */
  public boolean allowsStart(int talk, int start) {
    BitSet barred = barredStarts[talk];
    return lengths.at(talk, start) > 0
        && !excluded.get(talk)
        && (barred == null || !barred.get(start));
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
    for (Primitive.Place place : barredPlaces[talk]) {
      if (place.bars(talk, start, room)) {
        return false;
      }
    }
    return true;
  }

  /**
   * The slots that the talks take back to back in one block, or 0 unless it {@link #allows} each.
   */
  public int lengthOf(int[] talks, int start, int room) {
    int blockEnd = grid.blockEnd(start);
    int next = start;
    for (int talk : talks) {
      if (next >= blockEnd || !allows(talk, next, room)) {
        return 0;
      }
      next += lengths.at(talk, next);
    }
    return next - start;
  }

  /** Whether {@link #allows} holds for some room. */
  public boolean allowsSomeRoom(int talk, int start) {
    return allowsStart(talk, start)
        && Arrays.stream(grid.rooms(start)).anyMatch(room -> allows(talk, start, room));
  }
}

package org.slotwise.internal.methods.exact;

import static org.slotwise.internal.input.rules.Assignment.NONE;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.slotwise.internal.input.primitives.Primitive;
import org.slotwise.internal.input.primitives.TalkSets;
import org.slotwise.internal.input.problem.Problem;
import org.slotwise.internal.input.problem.RuleIndex;
import org.slotwise.internal.input.problem.Supply;
import org.slotwise.text.Words;

/**
 * Proves a problem infeasible without search, where that is possible.
 *
 * <p>It strikes out each start of a required talk that leaves another required talk no start, and
 * then counts: places against the talks confined to them, and slots against one speaker's talks.
 * Finding nothing proves nothing. Needs no native code, and costs about the places times the talks
 * that rules name.
 */
public final class Counting {
  /**
   * A proof of infeasibility.
   *
   * @param count the figures behind it as a sentence, if it rests on a count
   */
  public record Refutation(Optional<String> count) {}

  private final Pieces pieces;
  private final Problem problem;
  private final RuleIndex rules;
  private final int roomCount;
  private final int[] required;
  private final BitSet[] starts;

  /** For each place, the kind that has no other choice than to take it. */
  private final int[] owner;

  private final BitSet reservedSlots = new BitSet();
  private boolean narrowed;

  private Counting(Pieces pieces) {
    this.pieces = pieces;
    problem = pieces.problem;
    rules = problem.rules();
    roomCount = problem.grid().roomCount();
    required =
        IntStream.range(0, pieces.kinds.size())
            .filter(k -> pieces.sample(k).isRequired())
            .toArray();
    starts = new BitSet[pieces.kinds.size()];
    Arrays.setAll(starts, kind -> (BitSet) pieces.sample(kind).starts.clone());
    owner = new int[problem.slotCount() * roomCount];
    Arrays.fill(owner, NONE);
  }

  public static Optional<Refutation> refute(Problem problem) {
    boolean plainlyFeasible =
        problem.isUnconstrained() && problem.constraints().size() <= problem.grid().placeCount();
    return plainlyFeasible ? Optional.empty() : refute(Pieces.forFeasibility(problem));
  }

  /** Leaves the pieces without the starts that it has ruled out. */
  static Optional<Refutation> refute(Pieces pieces) {
    var counting = new Counting(pieces);
    // Counting first gives the clearer message, and spares a crowded speaker's many pairs.
    var refutation = counting.count();
    if (refutation.isPresent() || !counting.narrow()) {
      return refutation;
    }
    for (int kind : counting.required) {
      pieces.kinds.get(kind).forEach(piece -> piece.starts.and(counting.starts[kind]));
    }
    return counting.count();
  }

  private Optional<Refutation> count() {
    if (Arrays.stream(required).anyMatch(kind -> starts[kind].isEmpty())) {
      return Optional.of(new Refutation(Optional.empty()));
    }
    for (RuleIndex.Compiled compiled : pieces.primitives) {
      if (compiled.primitive() instanceof Primitive.Pairs rule
          && compiled.price().isEmpty()
          && rule.some().equals(rule.others())
          && rule.reach().coversSlots()) {
        var shortfall = countSlots(rule.some().stream().boxed().toList());
        if (shortfall.isPresent()) {
          return shortfall.map(found -> refutation(found, "slot"));
        }
        var tooMany =
            Succession.refute(
                problem,
                rule.some().stream().filter(this::isRequired).toArray(),
                talk ->
                    starts[pieces.kindOf(talk)].stream().map(start -> pieces.startOf(talk, start)),
                rule.reach());
        if (tooMany.isPresent()) {
          return tooMany;
        }
      }
    }
    return countPlaces()
        .map(found -> refutation(found, "place"))
        .or(() -> Stretches.refute(pieces));
  }

  private static Refutation refutation(Supply.Shortfall shortfall, String noun) {
    return new Refutation(
        Optional.of(
            "Together the talks need %s, and have only %s to choose from."
                .formatted(Words.count(shortfall.needed(), noun), shortfall.available())));
  }

  private Optional<Supply.Shortfall> countSlots(List<Integer> exclusive) {
    var supply = new Supply(problem.slotCount());
    for (int talk : exclusive) {
      if (!isRequired(talk)) {
        continue;
      }
      var reach = new BitSet();
      int least = Integer.MAX_VALUE;
      for (int start : starts[pieces.kindOf(talk)].stream().toArray()) {
        reach.set(pieces.startOf(talk, start), pieces.endOf(talk, start));
        least = Math.min(least, pieces.endOf(talk, start) - pieces.startOf(talk, start));
      }
      var shortfall = supply.claim(least, reach);
      if (shortfall.isPresent()) {
        return shortfall;
      }
    }
    return Optional.empty();
  }

  private Optional<Supply.Shortfall> countPlaces() {
    var supply = new Supply(owner.length);
    var open = new BitSet();
    for (int place = 0; place < owner.length; place++) {
      open.set(place, rules.isOpen(place / roomCount, place % roomCount));
    }
    for (int kind : required) {
      var reach = new BitSet();
      int least = starts[kind].stream().map(start -> demand(kind, start, reach)).min().orElse(0);
      reach.and(open);
      var shortfall = supply.claim(least * pieces.kinds.get(kind).size(), reach);
      if (shortfall.isPresent()) {
        return shortfall;
      }
    }
    return Optional.empty();
  }

  /** The places that one piece uses up from this start. Adds those that it might use to reach. */
  private int demand(int kind, int start, BitSet reach) {
    Piece piece = pieces.sample(kind);
    if (piece.takesAnyPlace(start) && !reservedSlots.get(start) && !piece.isAloneIn(start, start)) {
      // The usual case, a word at a time. Closed places are taken out again by the caller.
      reach.set(start * roomCount, (start + 1) * roomCount);
      return 1;
    }
    BitSet usable =
        TalkSets.of(
            Arrays.stream(problem.grid().rooms(start)).filter(room -> canTake(kind, start, room)));
    int demand = 0;
    for (int slot = start; slot < piece.end(start); slot++) {
      boolean alone = piece.isAloneIn(slot, start);
      demand += alone ? rules.openRooms(slot).length : 1;
      for (int room : problem.grid().rooms(slot)) {
        if (alone ? rules.isOpen(slot, room) : usable.get(room)) {
          reach.set(slot * roomCount + room);
        }
      }
    }
    return demand;
  }

  /** Returns whether it learnt anything. */
  private boolean narrow() {
    int rounds = 0;
    do {
      narrowed = false;
      rounds++;
      for (int kind : required) {
        keep(kind, start -> hasRoom(kind, start));
        for (int talk : pieces.sample(kind).talks) {
          narrowByPartners(kind, talk);
        }
        if (starts[kind].isEmpty()) {
          return true;
        }
        reserve(kind);
      }
    } while (narrowed);
    return rounds > 1;
  }

  private void keep(int kind, IntPredicate possible) {
    BitSet own = starts[kind];
    for (int start = own.nextSetBit(0); start >= 0; start = own.nextSetBit(start + 1)) {
      if (!possible.test(start)) {
        own.clear(start);
        narrowed = true;
      }
    }
  }

  private void narrowByPartners(int kind, int talk) {
    for (int other : rules.apart(talk)) {
      if (!isRequired(other) || pieces.kindOf(other) == kind) {
        continue;
      }
      BitSet theirs = starts[pieces.kindOf(other)];
      int earliestEnd = theirs.stream().map(s -> pieces.endOf(other, s)).min().orElse(0);
      int latestStart = theirs.stream().map(s -> pieces.startOf(other, s)).max().orElse(0);
      boolean mayLead = Arrays.binarySearch(rules.earlier(talk), other) < 0;
      boolean mayFollow = Arrays.binarySearch(rules.later(talk), other) < 0;
      keep(
          kind,
          start ->
              (mayLead && pieces.endOf(talk, start) <= latestStart)
                  || (mayFollow && earliestEnd <= pieces.startOf(talk, start)));
    }
  }

  private void reserve(int kind) {
    if (starts[kind].cardinality() > 1) {
      return;
    }
    Piece piece = pieces.sample(kind);
    int start = starts[kind].nextSetBit(0);
    int[] rooms = piece.rooms.stream().filter(room -> canTake(kind, start, room)).toArray();
    for (int slot = start; slot < piece.end(start); slot++) {
      if (piece.isAloneIn(slot, start)) {
        for (int room : problem.grid().rooms(slot)) {
          reserve(kind, slot * roomCount + room);
        }
      } else if (rooms.length == 1) {
        reserve(kind, slot * roomCount + rooms[0]);
      }
    }
  }

  /** The first claim stands; the final count finds the clash with any other. */
  private void reserve(int kind, int place) {
    if (owner[place] == NONE) {
      owner[place] = kind;
      reservedSlots.set(place / roomCount);
      narrowed = true;
    }
  }

  private boolean hasRoom(int kind, int start) {
    for (int room : problem.grid().rooms(start)) {
      if (canTake(kind, start, room)) {
        return true;
      }
    }
    return false;
  }

  private boolean canTake(int kind, int start, int room) {
    Piece piece = pieces.sample(kind);
    for (int slot = piece.end(start) - 1; slot >= start; slot--) {
      if (owner[slot * roomCount + room] != NONE && owner[slot * roomCount + room] != kind) {
        return false;
      }
    }
    return piece.fits(start, room);
  }

  private boolean isRequired(int talk) {
    return pieces.kindOf(talk) != NONE && pieces.sample(pieces.kindOf(talk)).isRequired();
  }
}

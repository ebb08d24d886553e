package org.slotwise.internal.methods.exact;

import static org.slotwise.internal.input.rules.Assignment.NONE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.slotwise.internal.input.primitives.Primitive;
import org.slotwise.internal.input.primitives.Starts;
import org.slotwise.internal.input.primitives.TalkSets;
import org.slotwise.internal.input.problem.Lengths;
import org.slotwise.internal.input.problem.Problem;
import org.slotwise.internal.input.problem.RuleIndex;
import org.slotwise.internal.methods.run.OrTools;
import org.slotwise.internal.methods.search.Placer;

/**
 * A problem's talks as {@link Piece}s, sorted into kinds. Pieces of one kind can trade places in
 * any program without breaking a rule, so a model need only count them.
 */
final class Pieces implements Placer.Needs {
  /** All that rules can tell about a piece. */
  private record Shape(
      boolean required,
      BitSet starts,
      BitSet rooms,
      List<Member> members,
      List<BitSet> stated,
      List<Piece.Role> roles) {}

  private record Member(long seconds, long changeover, int publishedStart) {}

  private static final long WORK_PER_CHOICE = 40;

  final Problem problem;
  final List<Piece> all = new ArrayList<>();
  final List<List<Piece>> kinds = new ArrayList<>();

  /** The primitives that bear on these pieces, beyond their own starts and rooms. */
  final List<RuleIndex.Compiled> primitives = new ArrayList<>();

  /** The sets of rooms that those tell apart. */
  final Set<BitSet> roomSets = new LinkedHashSet<>();

  private final Map<Integer, Piece> pieceOf = new HashMap<>();
  private final int[] kindOf;
  private final int[] memberOf;
  private final int forcedMoves;

  private Pieces(Problem problem, IntPredicate matters, boolean forValue) {
    this.problem = problem;
    kindOf = new int[problem.talkCount()];
    memberOf = new int[problem.talkCount()];
    Arrays.fill(kindOf, NONE);
    collect(matters);
    for (RuleIndex.Compiled compiled : problem.rules().compiled()) {
      if ((forValue || compiled.price().isEmpty())
          && compiled.primitive().accept(new Reader(compiled.price().isEmpty()))) {
        primitives.add(compiled);
      }
    }
    var limit = problem.rules().moveLimit();
    forcedMoves = limit.isEmpty() ? 0 : all.stream().mapToInt(Piece::fewestMoves).sum();
    if (limit.isPresent()) {
      long spare = (long) limit.get().limit() - forcedMoves;
      all.forEach(piece -> piece.limitMoves(piece.fewestMoves() + spare));
    }
    sortIntoKinds(forValue);
  }

  /** Notes what a primitive tells apart, and says whether the model must know of it. */
  private final class Reader implements Primitive.Visitor<Boolean> {
    private final boolean hard;

    Reader(boolean hard) {
      this.hard = hard;
    }

    @Override
    public Boolean place(Primitive.Place place) {
      boolean someRooms =
          !place.rooms().isEmpty() && place.rooms().cardinality() < problem.grid().roomCount();
      boolean closes =
          hard
              && place.starts() instanceof Starts.Covering
              && place.talks().cardinality() == problem.talkCount();
      if (hard && (!someRooms || closes || place.starts() == Starts.ALL)) {
        return false;
      }
      if (someRooms) {
        roomSets.add(place.rooms());
      }
      return mark(place.talks(), someRooms);
    }

    @Override
    public Boolean pairs(Primitive.Pairs pairs) {
      // A talk that runs alone takes a whole slot, which tells no others apart.
      boolean isolates =
          hard
              && pairs.reach().isSlots()
              && pairs.others().cardinality() == problem.talkCount()
              && !pairs.some().equals(pairs.others())
              && pairs.relation() != Primitive.Pairs.Relation.TOO_EARLY;

      for (int talk : present(isolates ? pairs.some() : pairs.talks()).toArray()) {
        piece(talk)
            .roles
            .add(
                new Piece.Role(
                    this, memberOf[talk], pairs.some().get(talk), pairs.others().get(talk)));
      }
      return !isolates;
    }

    @Override
    public Boolean count(Primitive.Count count) {
      // Forgetting a talk could open a gap that it would have filled.
      if (count.measure() == Primitive.Count.Measure.GAP
          && present(count.talks()).count() < count.talks().cardinality()) {
        return false;
      }
      if (count.parts().mindsRooms()) {
        IntStream.range(0, problem.grid().roomCount())
            .forEach(room -> roomSets.add(TalkSets.of(IntStream.of(room))));
      }
      all.forEach(
          piece ->
              piece.mindsRoom |=
                  count.measure() == Primitive.Count.Measure.MIXED && count.parts().mindsRooms());
      return mark(count.talks(), count.parts().mindsRooms());
    }

    @Override
    public Boolean sequence(Primitive.Sequence sequence) {
      return false;
    }

    @Override
    public Boolean moves(Primitive.Moves moves) {
      return true;
    }

    private boolean mark(BitSet talks, boolean mindsRoom) {
      present(talks)
          .forEach(
              talk -> {
                piece(talk).stated.get(memberOf[talk]).set(primitives.size());
                piece(talk).mindsRoom |= mindsRoom;
              });
      return present(talks).findAny().isPresent();
    }
  }

  /** Those of the talks that matter. */
  IntStream present(BitSet talks) {
    return talks.stream().filter(pieceOf::containsKey);
  }

  /** Those that stand for their kind. */
  IntStream samples(BitSet talks) {
    return present(talks).filter(talk -> sample(kindOf[talk]).equals(piece(talk)));
  }

  private Piece piece(int talk) {
    return Objects.requireNonNull(pieceOf.get(talk));
  }

  @Override
  public int[] talks() {
    return all.stream().mapToInt(piece -> piece.talks[0]).toArray();
  }

  @Override
  public boolean allows(int talk, int start) {
    return start == NONE
        ? !sample(kindOf[talk]).isRequired()
        : sample(kindOf[talk]).starts.get(start);
  }

  @Override
  public int moves(int talk, int start) {
    return sample(kindOf[talk]).moves(start);
  }

  /** Every talk, and the priced primitives too. Votes tell pieces apart. */
  static Pieces forValue(Problem problem) {
    return new Pieces(problem, talk -> true, true);
  }

  /** Only the talks that cannot simply be left out. */
  static Pieces forFeasibility(Problem problem) {
    BitSet matters = TalkSets.of(problem.everyTalk().filter(problem.rules()::isRequired));
    problem.rules().moveLimit().ifPresent(limit -> matters.or(limit.talks()));
    for (RuleIndex.Compiled compiled : problem.rules().compiled()) {
      if (compiled.price().isEmpty()
          && compiled.primitive() instanceof Primitive.Count count
          && count.measure() == Primitive.Count.Measure.GAP) {
        matters.or(count.talks());
      }
    }
    return new Pieces(problem, matters::get, false);
  }

  /** A relaxation: every other talk is forgotten. */
  Pieces only(BitSet talks) {
    return new Pieces(problem, talks::get, false);
  }

  private void collect(IntPredicate matters) {
    for (int[] talks : problem.rules().runs()) {
      if (Arrays.stream(talks).anyMatch(matters)) {
        all.add(new Piece(problem, talks));
        for (int member = 0; member < talks.length; member++) {
          pieceOf.put(talks[member], all.get(all.size() - 1));
          memberOf[talks[member]] = member;
        }
      }
    }
  }

  private void sortIntoKinds(boolean forValue) {
    var byShape = new LinkedHashMap<Object, List<Piece>>();
    for (Piece piece : all) {
      boolean unique =
          !piece.roles.isEmpty()
              || (forValue
                  && Arrays.stream(piece.talks)
                      .anyMatch(talk -> problem.line().isPresent() || problem.total(talk) > 0));
      byShape.computeIfAbsent(unique ? piece : shape(piece), key -> new ArrayList<>()).add(piece);
    }
    for (List<Piece> kind : byShape.values()) {
      for (Piece piece : kind) {
        Arrays.stream(piece.talks).forEach(talk -> kindOf[talk] = kinds.size());
      }
      kinds.add(kind);
    }
  }

  /** The pieces in sets that no rule can tell apart, even where a rule ties them to each other. */
  Collection<List<Piece>> twins() {
    return all.stream()
        .collect(Collectors.groupingBy(this::shape, LinkedHashMap::new, Collectors.toList()))
        .values();
  }

  private Shape shape(Piece piece) {
    var members = new ArrayList<Member>();
    for (int talk : piece.talks) {
      Lengths lengths = problem.lengths();
      long seconds =
          lengths.longest(talk) == 1 && piece.roles.isEmpty() && !problem.grid().isStepped()
              ? 0
              : lengths.seconds(talk);
      members.add(
          new Member(
              seconds, lengths.changeoverSeconds(talk), piece.publishedStart(members.size())));
    }
    return new Shape(
        piece.isRequired(), piece.starts, piece.rooms, members, piece.stated, piece.roles);
  }

  /** {@code NONE} for a talk that does not matter. */
  int kindOf(int talk) {
    return kindOf[talk];
  }

  /** A piece that stands for its kind. */
  Piece sample(int kind) {
    return kinds.get(kind).get(0);
  }

  /** The talk's first slot when its piece starts here. */
  int startOf(int talk, int pieceStart) {
    return sample(kindOf[talk]).startOf(memberOf[talk], pieceStart);
  }

  /** One past the talk's last slot when its piece starts here. */
  int endOf(int talk, int pieceStart) {
    return sample(kindOf[talk]).startOf(memberOf[talk] + 1, pieceStart);
  }

  /** The moves that would be needed even if no talk stood in another's way. */
  int forcedMoves() {
    return forcedMoves;
  }

  /** Roughly what it costs to make these and to count them, in a budget's units. */
  long work() {
    long places = problem.grid().placeCount();
    return WORK_PER_CHOICE * ((long) all.size() * problem.slotCount() + kinds.size() * places);
  }

  /** Whether CP-SAT is there, and their model fits in memory. */
  boolean canBeModelled() {
    return modelSize() <= IlpSolver.maxSize() && OrTools.whyUnavailable().isEmpty();
  }

  /** At most about this many terms make up their {@link PlaceModel}. */
  long modelSize() {
    var classes = new RoomClasses(this);
    long size = 0;
    for (List<Piece> kind : kinds) {
      Piece piece = kind.get(0);
      int links = Arrays.stream(piece.talks).map(t -> problem.rules().apart(t).length).sum();
      for (int start : piece.starts.stream().toArray()) {
        int roomChoices = piece.takesAnyPlace(start) ? 0 : classes.at(start).size();
        size += (piece.end(start) - start + 1L) * (1 + roomChoices + links);
        size += (1L + roomChoices) * piece.stated.stream().mapToInt(BitSet::cardinality).sum();
      }
    }
    for (RuleIndex.Compiled compiled : primitives) {
      if (compiled.primitive() instanceof Primitive.Pairs pairs
          && (compiled.price().isPresent() || !pairs.reach().isSlots())) {
        size +=
            3
                * present(pairs.some()).count()
                * present(pairs.others()).count()
                * problem.slotCount();
      }
    }
    return size;
  }
}

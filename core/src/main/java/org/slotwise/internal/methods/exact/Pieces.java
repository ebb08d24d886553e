package org.slotwise.internal.methods.exact;

import static org.slotwise.internal.input.rules.Assignment.NONE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.IntPredicate;
import org.slotwise.internal.input.problem.Problem;
import org.slotwise.internal.methods.run.OrTools;

/**
 * A problem's talks as {@link Piece}s, sorted into kinds. Pieces of one kind can trade places in
 * any program without breaking a rule, so a model need only count them.
 */
final class Pieces {
  /** All that rules can tell about a piece that no rule ties to another talk. */
  private record Shape(boolean required, BitSet starts, BitSet rooms, List<Member> members) {}

  private record Member(int minutes, int publishedStart) {}

  private static final long WORK_PER_CHOICE = 40;

  final Problem problem;
  final List<Piece> all = new ArrayList<>();
  final List<List<Piece>> kinds = new ArrayList<>();

  private final int[] kindOf;
  private final int[] memberOf;
  private final int forcedMoves;

  private Pieces(Problem problem, IntPredicate matters, boolean merge) {
    this.problem = problem;
    kindOf = new int[problem.talkCount()];
    memberOf = new int[problem.talkCount()];
    Arrays.fill(kindOf, NONE);
    collect(matters);
    var limit = problem.rules().moveLimit();
    forcedMoves = limit.isEmpty() ? 0 : all.stream().mapToInt(Piece::fewestMoves).sum();
    if (limit.isPresent()) {
      long spare = (long) limit.get().limit() - forcedMoves;
      all.forEach(piece -> piece.limitMoves(piece.fewestMoves() + spare));
    }
    sortIntoKinds(merge);
  }

  /** Every talk, each piece a kind of its own, as votes tell them apart. */
  static Pieces forValue(Problem problem) {
    return new Pieces(problem, talk -> true, false);
  }

  /** Only the talks that cannot simply be left out. */
  static Pieces forFeasibility(Problem problem) {
    var limit = problem.rules().moveLimit();
    return new Pieces(
        problem,
        talk ->
            problem.rules().isRequired(talk)
                || (limit.isPresent() && limit.get().published().runs(talk)),
        true);
  }

  /** A relaxation: every other talk is forgotten. */
  Pieces only(BitSet talks) {
    return new Pieces(problem, talks::get, true);
  }

  private void collect(IntPredicate matters) {
    var groups = new HashMap<Integer, List<Integer>>();
    problem.rules().groups().forEach(group -> group.forEach(talk -> groups.put(talk, group)));
    for (int talk = 0; talk < problem.talkCount(); talk++) {
      List<Integer> members = groups.getOrDefault(talk, List.of(talk));
      if (members.get(0) == talk) {
        int[] talks = members.stream().mapToInt(Integer::intValue).toArray();
        if (Arrays.stream(talks).anyMatch(matters)) {
          all.add(new Piece(problem, talks));
        }
      }
    }
  }

  private void sortIntoKinds(boolean merge) {
    var byShape = new LinkedHashMap<Object, List<Piece>>();
    for (Piece piece : all) {
      boolean unique = !merge || piece.isLinked();
      byShape.computeIfAbsent(unique ? piece : shape(piece), key -> new ArrayList<>()).add(piece);
    }
    for (List<Piece> kind : byShape.values()) {
      for (Piece piece : kind) {
        for (int member = 0; member < piece.talks.length; member++) {
          kindOf[piece.talks[member]] = kinds.size();
          memberOf[piece.talks[member]] = member;
        }
      }
      kinds.add(kind);
    }
  }

  private Shape shape(Piece piece) {
    var members = new ArrayList<Member>();
    for (int talk : piece.talks) {
      int minutes =
          problem.lengths().longest(talk) == 1
              ? 0
              : problem.conference().talks().get(talk).minutes().orElseThrow();
      members.add(new Member(minutes, piece.publishedStart(members.size())));
    }
    return new Shape(piece.isRequired(), piece.starts, piece.rooms, members);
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
      }
    }
    return size;
  }
}

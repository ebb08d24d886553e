package org.slotwise.internal.methods.exact;

import static org.slotwise.internal.input.rules.Assignment.NONE;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.slotwise.internal.input.primitives.Reach;
import org.slotwise.internal.input.problem.Problem;
import org.slotwise.internal.input.problem.RuleIndex;
import org.slotwise.internal.input.rules.Assignment;

/**
 * The CP-SAT model whose solutions are the valid programs.
 *
 * <p>A variable counts the pieces of one kind that start in one slot. Rules about a single talk or
 * a group only decide which of these exist. Rooms get variables only for pieces that are long or
 * choosy, and then one for each {@linkplain RoomClasses class}; other talks take what is left.
 */
final class PlaceModel {
  /** The pieces of a kind that start in a slot, split by class of room if rooms matter to them. */
  private record Start(int kind, int slot, IntVar count, List<InClass> classes) {}

  private record InClass(BitSet rooms, IntVar count) {}

  /** A class of rooms, by its first room, in one slot. */
  private record Space(int slot, int firstRoom, int size) {}

  /**
   * How many pieces of a kind start in a slot, and in the class of this room unless that is {@code
   * NONE}.
   */
  record Choice(int slot, int room, IntVar count) {}

  final CpModel cp = new CpModel();
  final List<BreachModel.Priced> priced = new ArrayList<>();

  private final Pieces pieces;
  private final Problem problem;
  private final RoomClasses classes;
  private final List<List<Start>> startsOfKind = new ArrayList<>();
  private final Map<Integer, List<List<IntVar>>> coverings = new HashMap<>();

  PlaceModel(Pieces pieces) {
    this.pieces = pieces;
    problem = pieces.problem;
    classes = new RoomClasses(pieces);
    IntStream.range(0, pieces.kinds.size()).forEach(this::addKind);
    limitSlots();
    limitClasses();
    var breaches = new BreachModel(this, pieces);
    for (RuleIndex.Compiled compiled : pieces.primitives) {
      breaches.add(compiled).ifPresent(priced::add);
    }
  }

  private void addKind(int kind) {
    int size = pieces.kinds.get(kind).size();
    Piece piece = pieces.sample(kind);
    var starts = piece.starts.stream().mapToObj(slot -> newStart(kind, slot, size)).toList();
    startsOfKind.add(starts);
    cp.addLinearConstraint(
        sum(starts.stream().map(Start::count)), piece.isRequired() ? size : 0, size);
  }

  private Start newStart(int kind, int slot, int size) {
    Piece piece = pieces.sample(kind);
    IntVar count = newCount(Math.min(size, problem.grid().rooms(slot).length));
    if (piece.takesAnyPlace(slot)) {
      return new Start(kind, slot, count, List.of());
    }
    var usable =
        classes.at(slot).stream().filter(rooms -> piece.fits(slot, rooms.nextSetBit(0))).toList();
    if (usable.size() == 1) {
      return new Start(kind, slot, count, List.of(new InClass(usable.get(0), count)));
    }
    var split =
        usable.stream()
            .map(r -> new InClass(r, newCount(Math.min(size, r.cardinality()))))
            .toList();
    cp.addEquality(sum(split.stream().map(InClass::count)), count);
    return new Start(kind, slot, count, split);
  }

  private IntVar newCount(int most) {
    return most == 1 ? cp.newBoolVar("") : cp.newIntVar(0, most, "");
  }

  /** A talk that runs alone weighs as much as the whole slot holds. */
  private void limitSlots() {
    var loads = Stream.generate(LinearExpr::newBuilder).limit(problem.slotCount()).toList();
    int[] open = new int[problem.slotCount()];
    Arrays.setAll(open, slot -> problem.rules().openRooms(slot).length);
    for (Start start : everyStart()) {
      Piece piece = pieces.sample(start.kind);
      for (int slot = start.slot; slot < piece.end(start.slot); slot++) {
        loads.get(slot).addTerm(start.count, piece.isAloneIn(slot, start.slot) ? open[slot] : 1);
      }
    }
    for (int slot = 0; slot < open.length; slot++) {
      cp.addLessOrEqual(loads.get(slot), open[slot]);
    }
  }

  private void limitClasses() {
    var loads = new LinkedHashMap<Space, LinearExprBuilder>();
    for (Start start : everyStart()) {
      for (InClass share : start.classes) {
        for (int slot = start.slot; slot < pieces.sample(start.kind).end(start.slot); slot++) {
          var space = new Space(slot, share.rooms.nextSetBit(0), share.rooms.cardinality());
          loads.computeIfAbsent(space, unused -> LinearExpr.newBuilder()).add(share.count);
        }
      }
    }
    loads.forEach((space, load) -> cp.addLessOrEqual(load, space.size));
  }

  /** The number of published talks with another start or none. */
  LinearExpr moves() {
    var moves = LinearExpr.newBuilder();
    pieces.all.forEach(piece -> moves.add(piece.moves(NONE)));
    for (Start start : everyStart()) {
      Piece piece = pieces.sample(start.kind);
      if (piece.moves(start.slot) < piece.moves(NONE)) {
        moves.addTerm(start.count, piece.moves(start.slot) - piece.moves(NONE));
      }
    }
    return moves.build();
  }

  /** Where the talk's kind can go, with the talk's own first slot. */
  List<Choice> choices(int talk, boolean byRoom) {
    var choices = new ArrayList<Choice>();
    for (Start start : startsOfKind.get(pieces.kindOf(talk))) {
      int slot = pieces.startOf(talk, start.slot);
      if (!byRoom || start.classes.isEmpty()) {
        choices.add(new Choice(slot, NONE, start.count));
      } else {
        start.classes.forEach(
            share -> choices.add(new Choice(slot, share.rooms.nextSetBit(0), share.count)));
      }
    }
    return choices;
  }

  /**
   * For each slot, the variables of which one is 1 when the talk reaches it. Its kind must be its
   * own.
   */
  List<List<IntVar>> covering(int talk, Reach reach) {
    var bySlot = Stream.<List<IntVar>>generate(ArrayList::new).limit(problem.slotCount()).toList();
    for (Choice choice : choices(talk, false)) {
      IntStream.range(choice.slot, reach.end(talk, choice.slot))
          .forEach(slot -> bySlot.get(slot).add(choice.count));
    }
    return bySlot;
  }

  /** The same for the slots that it takes. */
  List<IntVar> covering(int talk, int slot) {
    return coverings
        .computeIfAbsent(talk, own -> covering(own, new Reach(problem.lengths())))
        .get(slot);
  }

  /** Suggests a program to start from. */
  void hint(Assignment program) {
    for (Start start : everyStart()) {
      int[] roomsTaken =
          pieces.kinds.get(start.kind).stream()
              .filter(piece -> program.start(piece.talks[0]) == start.slot)
              .mapToInt(piece -> program.room(piece.talks[0]))
              .toArray();
      cp.addHint(start.count, roomsTaken.length);
      if (start.classes.size() > 1) {
        for (InClass share : start.classes) {
          cp.addHint(share.count, Arrays.stream(roomsTaken).filter(share.rooms::get).count());
        }
      }
    }
  }

  /** The program of a solution. */
  Assignment read(ToLongFunction<IntVar> solution) {
    var seating = new Seating(pieces);
    var unplaced = pieces.kinds.stream().map(ArrayDeque::new).toList();
    var used = new ArrayList<>(everyStart());
    used.removeIf(start -> solution.applyAsLong(start.count) == 0);
    used.sort(Comparator.comparing((Start s) -> s.classes.isEmpty()).thenComparing(Start::slot));
    for (Start start : used) {
      var shares =
          start.classes.isEmpty()
              ? List.of(new InClass(pieces.sample(start.kind).rooms, start.count))
              : start.classes;
      for (InClass share : shares) {
        for (long left = solution.applyAsLong(share.count); left > 0; left--) {
          if (!seating.seat(
              unplaced.get(start.kind).remove(), start.slot, share.rooms.stream().toArray())) {
            throw new IllegalStateException("The model overfills slot " + start.slot);
          }
        }
      }
    }
    return seating.program;
  }

  private List<Start> everyStart() {
    return startsOfKind.stream().flatMap(List::stream).toList();
  }

  static LinearExpr sum(Stream<IntVar> terms) {
    return LinearExpr.sum(terms.toArray(IntVar[]::new));
  }
}

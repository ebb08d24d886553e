package org.slotwise.internal.methods.exact;

import static org.slotwise.internal.input.rules.Assignment.NONE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.slotwise.internal.input.problem.Problem;
import org.slotwise.internal.input.problem.RuleIndex.Effect;
import org.slotwise.internal.input.rules.Assignment;
import org.slotwise.internal.methods.run.Budget;

/**
 * Chooses rooms for a valid program, leaving every start as it is, so that as many talks as
 * possible are in their published place.
 *
 * <p>Most blocks need only seat those that stay and then the rest. Where that fails, or breaks a
 * rule or a changeover, {@link TiedRooms} takes over: with long talks this is list colouring, which
 * is NP-hard.
 */
public final class KeptRooms {

  private static final double TIED_SECONDS = 3;

  private final Pieces pieces;
  private final Assignment published;
  private Assignment program;

  private KeptRooms(Problem problem, Assignment published, Assignment program) {
    pieces = Pieces.forValue(problem);
    this.published = published;
    this.program = program.copy();
  }

  /**
   * A block that needs the exact model keeps the rooms that it came with if the budget ends first.
   */
  public static Assignment of(
      Problem problem, Assignment published, Assignment valid, Budget budget) {
    var rooms = new KeptRooms(problem, published, valid);
    var blocks =
        rooms.pieces.all.stream()
            .filter(piece -> valid.runs(piece.talks[0]))
            .collect(
                Collectors.groupingBy(
                    piece -> problem.grid().blockStart(rooms.start(piece)),
                    TreeMap::new,
                    Collectors.toList()));
    boolean tied = false;
    for (List<Piece> block : blocks.values()) {
      Assignment before = rooms.program.copy();
      if (!rooms.seatWithoutChanges(block)
          || ((problem.grid().isStepped() || problem.rules().any(Effect.TALLIED, Effect.PRICED))
              && (!problem.isValid(rooms.program)
                  || problem.costOf(rooms.program).compareTo(problem.costOf(before)) > 0))) {
        rooms.program = before;
        tied = true;
      }
    }
    return tied && rooms.changesARoom()
        ? TiedRooms.of(problem, published, rooms.program, budget.part(0.8).atMost(TIED_SECONDS))
        : rooms.program;
  }

  private boolean changesARoom() {
    return pieces
        .problem
        .everyTalk()
        .anyMatch(
            talk ->
                published.room(talk) != NONE
                    && published.start(talk) == program.start(talk)
                    && published.room(talk) != program.room(talk));
  }

  private boolean seatWithoutChanges(List<Piece> block) {
    var seating = new Seating(pieces);
    var order = new ArrayList<>(block);
    order.sort(
        Comparator.comparing((Piece piece) -> home(piece).isEmpty())
            .thenComparing(piece -> piece.takesAnyPlace(start(piece)))
            .thenComparing(this::start));
    for (Piece piece : order) {
      int[] rooms =
          home(piece)
              .map(room -> new int[] {room})
              .orElse(pieces.problem.grid().rooms(start(piece)));
      if (!seating.seat(piece, start(piece), rooms)) {
        return false;
      }
    }
    block.forEach(
        piece -> piece.place(program, start(piece), seating.program.room(piece.talks[0])));
    return true;
  }

  /** The room that keeps the most of its talks in place, if any that fits keeps one. */
  private Optional<Integer> home(Piece piece) {
    return Arrays.stream(piece.talks)
        .mapToObj(published::room)
        .filter(room -> room != NONE && piece.fits(start(piece), room) && kept(piece, room) > 0)
        .max(Comparator.comparingLong(room -> kept(piece, room)));
  }

  private long kept(Piece piece, int room) {
    return Arrays.stream(piece.talks)
        .filter(t -> published.start(t) == program.start(t) && published.room(t) == room)
        .count();
  }

  private int start(Piece piece) {
    return program.start(piece.talks[0]);
  }
}

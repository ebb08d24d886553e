package org.slotwise.internal.reports.explain;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.stream.Stream;
import org.slotwise.internal.input.problem.Grid;
import org.slotwise.internal.input.problem.Problem;
import org.slotwise.internal.input.rules.Assignment;
import org.slotwise.internal.reports.sessions.Sessions;
import org.slotwise.model.Conference;
import org.slotwise.model.InvalidInputException;
import org.slotwise.model.Nearest;
import org.slotwise.model.Placement;
import org.slotwise.model.Program;
import org.slotwise.model.Talk;
import org.slotwise.result.Explanation;
import org.slotwise.result.MoveOption;

/**
 * Explains where one talk is, by trying it everywhere else. The program need not be valid.
 *
 * <p>Only single moves and swaps are tried, so a longer chain of moves may cost less than the
 * alternatives given. Each costs the votes of the slots that it changes.
 */
public final class Explainer {
  private record Answer(String summary, List<MoveOption> alternatives) implements Explanation {}

  private static final int MAX_ALLOWED = 5;
  private static final int MAX_FORBIDDEN = 3;

  private static final Comparator<Move> BEST_FIRST =
      Comparator.comparingInt(Move::violationCount)
          .thenComparing(Comparator.comparing(Move::net).reversed())
          .thenComparingInt(move -> move.displaced().size());

  private Explainer() {}

  /**
   * The alternatives are the best move to each other slot: allowed ones, then forbidden ones. Among
   * rooms that are as good, the talk takes the session that suits it best. A mere change of room is
   * one of them if it pays.
   */
  public static Explanation explain(Conference conference, Program program, String id) {
    int talk = indexOf(conference, id);
    var board = new Standing(Problem.of(conference, program), program);
    var bestRoom = BEST_FIRST.thenComparingDouble(move -> -move.fit().orElse(0));
    var bestBySlot = new TreeMap<Integer, Move>();
    for (Move move : everyMove(board, talk)) {
      boolean pointless =
          move.slot() == Assignment.NONE
              ? move.violationCount() > 0
              : move.slot() == board.current().start(talk) && move.net().signum() <= 0;
      if (!pointless) {
        bestBySlot.merge(move.slot(), move, BinaryOperator.minBy(bestRoom));
      }
    }
    var ranked = bestBySlot.values().stream().sorted(bestRoom).toList();
    var allowed =
        spread(
            board, talk, ranked.stream().filter(move -> move.violationCount() == 0), MAX_ALLOWED);
    var forbidden =
        spread(
            board, talk, ranked.stream().filter(move -> move.violationCount() > 0), MAX_FORBIDDEN);
    return new Answer(
        new Account(board, talk)
            .text(allowed, forbidden, new Sessions(board.problem(), program).describeFit(talk)),
        Stream.<MoveOption>concat(allowed.stream(), forbidden.stream()).toList());
  }

  /**
   * The first so many. Under a step, starts within the talk's length of a better one are skipped.
   */
  private static List<Move> spread(Standing board, int talk, Stream<Move> ranked, int limit) {
    Grid grid = board.problem().grid();
    long apart = grid.isStepped() ? board.problem().lengths().seconds(talk) : 0;
    var kept = new ArrayList<Move>();
    for (Move move : ranked.toList()) {
      if (kept.size() < limit
          && (move.slot() == Assignment.NONE
              || kept.stream()
                  .filter(better -> better.slot() != Assignment.NONE)
                  .allMatch(
                      better ->
                          Math.abs(grid.startSecond(better.slot()) - grid.startSecond(move.slot()))
                              >= apart))) {
        kept.add(move);
      }
    }
    return kept;
  }

  /** A move to each other place, by slot and room, and last the one that leaves the talk out. */
  public static List<MoveOption> moves(Conference conference, Program program, String id) {
    return List.copyOf(
        everyMove(new Standing(Problem.of(conference, program), program), indexOf(conference, id)));
  }

  /** A move to each target, and last the one that leaves the talk out. */
  public static List<MoveOption> moves(
      Conference conference, Program program, String id, List<Placement> targets) {
    int talk = indexOf(conference, id);
    var starts =
        Program.of(Stream.concat(program.placements().stream(), targets.stream()).toList());
    var board = new Standing(Problem.of(conference, starts), program);
    var moves = new ArrayList<Move>();
    for (Placement target : targets) {
      int slot = board.problem().grid().slotOf(target);
      int room = conference.roomIndex(target.room()).orElse(Assignment.NONE);
      if (slot < 0 || room < 0) {
        throw new InvalidInputException(
            "The grid has no %s.\nMaybe take the target from its slots and rooms."
                .formatted(
                    room < 0
                        ? "room \"" + target.room() + "\""
                        : "slot \"" + target.slot() + "\""));
      }
      moves.add(Relocation.to(board, talk, slot, room));
    }
    return List.copyOf(withLeavingOut(board, talk, moves));
  }

  /** A trade of the talk's session with each other one. */
  public static List<MoveOption> sessionMoves(Conference conference, Program program, String id) {
    return List.copyOf(
        SessionSwap.all(
            new Standing(Problem.of(conference, program), program), indexOf(conference, id)));
  }

  private static List<Move> everyMove(Standing board, int talk) {
    Problem problem = board.problem();
    Assignment current = board.current();
    var moves = new ArrayList<Move>();
    for (int slot = 0; slot < problem.slotCount(); slot++) {
      for (int room : problem.grid().rooms(slot)) {
        boolean isStart = !problem.grid().isStepped() || problem.lengths().fits(talk, slot, room);
        if (isStart && (slot != current.start(talk) || room != current.room(talk))) {
          moves.add(Relocation.to(board, talk, slot, room));
        }
      }
    }
    return withLeavingOut(board, talk, moves);
  }

  private static List<Move> withLeavingOut(Standing board, int talk, List<Move> moves) {
    if (board.current().runs(talk)) {
      moves.add(Relocation.out(board, talk));
    }
    return moves;
  }

  private static int indexOf(Conference conference, String id) {
    var talks = conference.talks();
    return conference
        .talkIndex(id)
        .orElseThrow(
            () -> {
              String meant =
                  talks.stream()
                      .filter(talk -> talk.title().equalsIgnoreCase(id))
                      .findFirst()
                      .map(talk -> "\nMaybe give its id, \"%s\".".formatted(talk.id()))
                      .or(
                          () ->
                              Optional.of(Nearest.hint(id, talks.stream().map(Talk::id).toList()))
                                  .filter(hint -> !hint.isEmpty()))
                      .orElse("\nMaybe look it up in the talks table.");
              return new InvalidInputException("No talk has the id \"%s\".%s".formatted(id, meant));
            });
  }
}

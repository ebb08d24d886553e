package org.slotwise.internal.reports.explain;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.slotwise.internal.input.problem.Problem;
import org.slotwise.internal.input.rules.Assignment;
import org.slotwise.model.InvalidInputException;
import org.slotwise.model.Nearest;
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
      Comparator.comparingInt((Move move) -> move.violations().size())
          .thenComparing(Comparator.comparingLong(Move::gainInUnits).reversed())
          .thenComparingInt(move -> move.displaced().size());

  private Explainer() {}

  /** The alternatives are the best move to each other slot: allowed ones, then forbidden ones. */
  public static Explanation explain(Problem problem, Program program, String id) {
    int talk = indexOf(problem, id);
    var board = new Standing(problem, program);
    var bestBySlot = new TreeMap<Integer, Move>();
    for (Move move : everyMove(board, talk)) {
      boolean pointless = move.slot() == Assignment.NONE && !move.isAllowed();
      if (move.slot() != board.current().start(talk) && !pointless) {
        bestBySlot.merge(move.slot(), move, (a, b) -> BEST_FIRST.compare(a, b) <= 0 ? a : b);
      }
    }
    var ranked = bestBySlot.values().stream().sorted(BEST_FIRST).toList();
    var allowed = ranked.stream().filter(Move::isAllowed).toList();
    var forbidden = ranked.stream().filter(move -> !move.isAllowed()).toList();
    return new Answer(
        new Account(board, talk).text(allowed, forbidden),
        Stream.<MoveOption>concat(
                allowed.stream().limit(MAX_ALLOWED), forbidden.stream().limit(MAX_FORBIDDEN))
            .toList());
  }

  /** A move to each other place, by slot and room, and last the one that leaves the talk out. */
  public static List<MoveOption> moves(Problem problem, Program program, String id) {
    return List.copyOf(everyMove(new Standing(problem, program), indexOf(problem, id)));
  }

  private static List<Move> everyMove(Standing board, int talk) {
    Assignment current = board.current();
    var moves = new ArrayList<Move>();
    for (int slot = 0; slot < board.problem().slotCount(); slot++) {
      for (int room : board.problem().grid().rooms(slot)) {
        if (slot != current.start(talk) || room != current.room(talk)) {
          moves.add(new Move(board, talk, new Move.Target(slot, room)));
        }
      }
    }
    if (current.runs(talk)) {
      moves.add(new Move(board, talk, Move.Target.OUT));
    }
    return moves;
  }

  private static int indexOf(Problem problem, String id) {
    var talks = problem.conference().talks();
    return problem
        .conference()
        .talkIndex(id)
        .orElseThrow(
            () -> {
              String meant =
                  talks.stream()
                      .filter(talk -> talk.title().equalsIgnoreCase(id))
                      .findFirst()
                      .map(talk -> "\nMaybe give its id, \"%s\".".formatted(talk.id()))
                      .orElseGet(() -> Nearest.hint(id, talks.stream().map(Talk::id).toList()));
              return new InvalidInputException("No talk has the id \"%s\".%s".formatted(id, meant));
            });
  }
}

package org.slotwise.internal.methods.repair;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.slotwise.internal.input.problem.Problem;
import org.slotwise.internal.input.rules.Assignment;
import org.slotwise.internal.input.rules.MoveLimit;
import org.slotwise.internal.input.rules.Wording;
import org.slotwise.internal.methods.conflict.Conflict;
import org.slotwise.internal.methods.conflict.Conflicts;
import org.slotwise.internal.methods.exact.Feasibility;
import org.slotwise.internal.methods.exact.FewestMoves;
import org.slotwise.internal.methods.exact.KeptRooms;
import org.slotwise.internal.methods.run.Budget;
import org.slotwise.internal.methods.run.Incumbent;
import org.slotwise.internal.reports.check.Finding;
import org.slotwise.options.Method;
import org.slotwise.options.SolveOptions;
import org.slotwise.result.Violation;
import org.slotwise.text.Words;

/**
 * Repairs a published program: the fewest talks moved, or the number allowed; then the most merit;
 * then the fewest changes of room. An instance serves one solve.
 */
public final class Repair {
  /**
   * What a repair found.
   *
   * @param problem the problem with the limit on moves that the program keeps to
   * @param conflict not empty exactly when it is proven that there is no program
   */
  public record Outcome(
      Problem problem,
      Optional<Assignment> program,
      List<Violation> conflict,
      Method method,
      String reason,
      List<String> warnings) {}

  /** Ids of talks, and names of speakers, in the conference's order. */
  public record Changes(
      List<String> moved, List<String> changedRoom, List<String> speakersToTell) {}

  /** Ends the reason of a repair whose value is proven best. */
  public static final String PROVEN = " No such repair is worth more.";

  private final Problem problem;
  private final Published published;
  private final boolean keepTimes;
  private final OptionalInt allowed;
  private final List<String> warnings;

  private Repair(Problem problem, SolveOptions options) {
    this.problem = problem;
    published = new Published(problem, options.from().orElseThrow());
    keepTimes = options.keepTimes();
    allowed = keepTimes ? OptionalInt.of(0) : options.maxMoves();
    warnings = published.warnings();
  }

  /** The options must name a program to repair. */
  public static Repair of(Problem problem, SolveOptions options) {
    return new Repair(problem, options);
  }

  /**
   * Repairs it.
   *
   * @param incumbent belongs to the problem without a limit on moves. It is offered every program
   *     found, and is told of infeasibility only when no number of moves would do.
   */
  public Outcome solve(Incumbent incumbent, Budget budget) {
    var any = Feasibility.decide(limitedTo(problem.talkCount()), budget.part(0.7));
    if (any.infeasible()) {
      incumbent.proveInfeasible();
      return impossible(Conflicts.explain(problem, budget));
    }
    if (any.program().isEmpty()) {
      return failure(List.of());
    }
    // Stranded talks have moved whatever happens, so the limits below leave them out.
    int stranded = published.stranded.size();
    int spare = allowed.orElse(stranded) - stranded;
    var fewest = FewestMoves.search(this::limitedTo, any.program().get(), spare, budget.part(0.6));
    if (allowed.isEmpty()) {
      return improve(fewest.moves(), fewest, describe(fewest), incumbent, budget);
    }
    if (fewest.moves() <= spare) {
      String reason = keepTimes ? "Every talk keeps its slot." : mayMove() + ".";
      return improve(spare, fewest, reason, incumbent, budget);
    }
    if (fewest.atLeast() <= spare) {
      warnings.add("No repair within the limit was found in time. Maybe " + remedy(fewest) + ".");
      return failure(List.of());
    }
    return spare < 0
        ? failure(strandedConflict(fewest))
        : impossible(Conflicts.explain(limitedTo(spare, remedy(fewest)), budget));
  }

  private String describe(FewestMoves.Found fewest) {
    int stranded = published.stranded.size();
    int moves = fewest.moves() + stranded;
    if (fewest.atLeast() < fewest.moves()) {
      warnings.add(
          "This repair takes %s; it is proven only that any takes %s. Maybe allow more --time."
              .formatted(Words.count(moves, "move"), fewest.atLeast() + stranded));
      return "No repair with fewer moves was found.";
    }
    return moves == 0
        ? "No talk has to move."
        : "No repair moves fewer than %s.".formatted(Words.count(moves, "talk"));
  }

  private Outcome improve(
      int limit, FewestMoves.Found fewest, String reason, Incumbent incumbent, Budget budget) {
    Problem limited = limitedTo(limit);
    var search = new ValueSearch(this::limitedTo, limit, incumbent);
    Assignment best = search.from(fewest.program(), fewest.atLeast(), budget.part(0.85));
    Assignment seated = KeptRooms.of(limited, published.places, best, budget);
    return new Outcome(
        limited,
        Optional.of(seated),
        List.of(),
        search.method(),
        search.isProven() ? reason + PROVEN : reason,
        List.copyOf(warnings));
  }

  private Outcome impossible(Conflict conflict) {
    warnings.addAll(conflict.warnings());
    return failure(conflict.violations());
  }

  private Outcome failure(List<Violation> conflict) {
    return new Outcome(problem, Optional.empty(), conflict, Method.ILP, "", List.copyOf(warnings));
  }

  /** One talk more than may move is enough to break the limit. */
  private List<Violation> strandedConflict(FewestMoves.Found fewest) {
    var conflict = new ArrayList<Violation>();
    published.stranded.entrySet().stream()
        .limit(allowed.orElseThrow() + 1L)
        .forEach(
            lost ->
                conflict.add(
                    new Finding(
                        "Talk %s was in slot \"%s\", which is no longer in the grid. Maybe bring the slot back."
                            .formatted(
                                Wording.talk(problem.conference(), lost.getKey()),
                                lost.getValue().slot()),
                        lost.getValue().source())));
    conflict.add(
        new Finding("%s. Maybe %s.".formatted(mayMove(), remedy(fewest)), Optional.empty()));
    return List.copyOf(conflict);
  }

  private String mayMove() {
    return keepTimes
        ? "Every talk must keep its slot (--keep-times)"
        : "At most %s may move (--max-moves)".formatted(Words.count(allowed.orElse(0), "talk"));
  }

  private String remedy(FewestMoves.Found fewest) {
    return "%s --max-moves %s, which is enough"
        .formatted(
            keepTimes ? "replace it with" : "give", fewest.moves() + published.stranded.size());
  }

  private Problem limitedTo(int moves) {
    return limitedTo(moves, "allow more");
  }

  private Problem limitedTo(int moves, String remedy) {

    var constraints = new ArrayList<>(problem.constraints());
    constraints.add(new MoveLimit(published.places, moves, mayMove(), remedy));
    return problem.withConstraints(constraints);
  }

  /** Each talk's old room, or {@code NONE} if it had none or the room or its slot is gone. */
  public int[] publishedRooms() {
    return problem.everyTalk().map(published.places::room).toArray();
  }

  public Changes changes(Assignment program) {
    var moved = new ArrayList<String>();
    var changedRoom = new ArrayList<String>();
    var speakers = new LinkedHashSet<String>();
    for (int index = 0; index < problem.talkCount(); index++) {
      var talk = problem.talk(index);
      boolean otherRoom =
          program.runs(index) && program.room(index) != published.places.room(index);
      if (published.hasMoved(index, program)) {
        moved.add(talk.id());
      } else if (otherRoom && published.places.runs(index)) {
        changedRoom.add(talk.id());
      }
      if (otherRoom || published.hasMoved(index, program)) {
        speakers.addAll(talk.speakers());
      }
    }
    return new Changes(List.copyOf(moved), List.copyOf(changedRoom), List.copyOf(speakers));
  }
}

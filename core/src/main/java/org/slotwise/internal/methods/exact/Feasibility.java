package org.slotwise.internal.methods.exact;

import com.google.ortools.sat.CpSolverStatus;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.slotwise.internal.input.primitives.TalkSets;
import org.slotwise.internal.input.problem.Problem;
import org.slotwise.internal.input.rules.Assignment;
import org.slotwise.internal.methods.run.Budget;
import org.slotwise.internal.methods.run.Incumbent;
import org.slotwise.internal.methods.run.OrTools;
import org.slotwise.internal.methods.search.Placer;

/**
 * Finds a valid program, whatever its value, or proves that there is none.
 *
 * <p>{@link Counting} and the {@link Placer} settle most cases in milliseconds, and CP-SAT is
 * loaded only for the rest. It gets the talks that were hardest to place first, since a conflict
 * usually lies among a few of them. Exact given time. The program holds only the talks that must
 * run.
 */
public final class Feasibility {
  /**
   * A valid program, a proof that there is none, or neither.
   *
   * @param culprits if known, a few talks that cannot be placed even without the others
   */
  public record Answer(
      Optional<Assignment> program, boolean infeasible, Optional<BitSet> culprits) {
    static final Answer INFEASIBLE = new Answer(Optional.empty(), true, Optional.empty());
    static final Answer UNKNOWN = new Answer(Optional.empty(), false, Optional.empty());

    static Answer of(Optional<Assignment> program) {
      return new Answer(program, false, Optional.empty());
    }

    public boolean isKnown() {
      return infeasible || program.isPresent();
    }
  }

  private static final int FEWEST_SUSPECTS = 12;

  private Feasibility() {}

  /** Does nothing if the incumbent already has a program. */
  public static void search(Problem problem, Incumbent incumbent, Budget budget) {
    if (incumbent.value() != Incumbent.NO_VALUE || incumbent.isInfeasible()) {
      return;
    }
    Answer answer = decide(problem, budget.until(() -> incumbent.value() != Incumbent.NO_VALUE));
    answer.program().ifPresent(incumbent::offer);
    if (answer.infeasible()) {
      incumbent.proveInfeasible();
    } else if (incumbent.value() == Incumbent.NO_VALUE && !budget.isOver()) {
      OrTools.whyUnavailable()
          .ifPresent(
              cause -> incumbent.warn(cause + " Without it, not every conflict can be proven."));
    }
  }

  public static Answer decide(Problem problem, Budget budget) {
    var pieces = Pieces.forFeasibility(problem);
    budget.spend(pieces.work());
    if (Counting.refute(pieces).isPresent()) {
      return Answer.INFEASIBLE;
    }
    var attempt = Placer.findValid(problem, pieces, budget);
    if (attempt.program().isPresent()) {
      return Answer.of(attempt.program());
    }
    for (int count = FEWEST_SUSPECTS; count < pieces.all.size() / 2; count *= 4) {
      BitSet suspects = TalkSets.of(attempt.hardest().stream().limit(count).mapToInt(talk -> talk));
      Pieces few = pieces.only(suspects);
      if (byModel(few, budget.part(0.2)).infeasible()) {
        few.all.forEach(piece -> Arrays.stream(piece.talks).forEach(suspects::set));
        return new Answer(Optional.empty(), true, Optional.of(suspects));
      }
    }
    return byModel(pieces, budget);
  }

  static Answer byModel(Pieces pieces, Budget budget) {
    if (budget.isOver() || !pieces.canBeModelled()) {
      return Answer.UNKNOWN;
    }
    var model = new PlaceModel(pieces);
    var sat = new Sat(budget);
    var programs = new ArrayList<Assignment>();
    var response = sat.solve(model.cp, solution -> programs.add(model.read(solution)));
    return response.getStatus() == CpSolverStatus.INFEASIBLE
        ? Answer.INFEASIBLE
        : Answer.of(programs.stream().findFirst());
  }

  /**
   * The talks that must run, groups aside, in sets that no rule can tell apart. Whatever holds for
   * requiring one talk of a set holds for the others.
   */
  public static List<List<Integer>> interchangeable(Problem problem) {
    return Pieces.forFeasibility(problem).twins().stream()
        .filter(kind -> kind.get(0).talks.length == 1)
        .map(kind -> kind.stream().map(piece -> piece.talks[0]).toList())
        .toList();
  }
}

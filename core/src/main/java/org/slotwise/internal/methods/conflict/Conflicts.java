package org.slotwise.internal.methods.conflict;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.slotwise.internal.input.problem.Problem;
import org.slotwise.internal.input.rules.Constraint;
import org.slotwise.internal.input.rules.Required;
import org.slotwise.internal.methods.exact.Feasibility;
import org.slotwise.internal.methods.run.Budget;
import org.slotwise.model.Rule;

/**
 * Explains why a problem has no valid program, by a minimal set of its constraints.
 *
 * <p>The set is minimal in two views. Dropping any one of its rows of the rules table lets the
 * other rows hold along with the whole talks table; and dropping any one member lets the other
 * members hold. So the rows are narrowed first, with everything else in force, and the rest after.
 *
 * <p>Each test is a fresh model, not one model with an assumption per rule: a fresh one merges the
 * talks that the remaining rules cannot tell apart, which makes counting conflicts easy. A rough
 * first pass keeps the exact tests few and small.
 */
public final class Conflicts {
  private static final Predicate<Constraint> IS_ROW = c -> c.row().isPresent();

  private static final int SOFTENINGS_TRIED = 3;
  private static final double SOFTENING_SECONDS = 0.3;

  private Conflicts() {}

  /** The problem must be known to be infeasible. The answer is a conflict however soon it stops. */
  public static Conflict explain(Problem problem, Budget budget) {
    var shrinker = new Shrinker(problem, budget);
    List<Constraint> hard = problem.constraints().stream().filter(Constraint::isHard).toList();
    List<Constraint> rest = hard.stream().filter(IS_ROW.negate()).toList();
    List<Constraint> rough = shrinker.roughly(List.of(), requiredFirst(hard));
    List<Constraint> roughRows = rough.stream().filter(IS_ROW).toList();
    List<Constraint> rows = shrinker.exactly(rest, shrinker.wholeRows(rest, roughRows));
    List<Constraint> roughRest =
        rows.equals(roughRows)
            ? rough.stream().filter(IS_ROW.negate()).toList()
            : shrinker.roughly(rows, requiredFirst(rest));
    var members = new ArrayList<>(rows);
    members.addAll(shrinker.exactly(rows, roughRest));
    var kept = new HashSet<>(members);
    var ordered = problem.constraints().stream().filter(kept::contains).toList();
    return new Conflict(
        ordered,
        new Messages(problem.withConstraints(ordered), budget).all(),
        shrinker.isMinimal(),
        costAdvice(problem, rows, budget));
  }

  /** Promises a program only where it has found one. */
  private static Optional<String> costAdvice(
      Problem problem, List<Constraint> rows, Budget budget) {
    var softenable =
        rows.stream()
            .filter(Constraint::canBeSoftened)
            .flatMap(row -> row.row().stream())
            .distinct()
            .toList();
    for (Rule rule : softenable.stream().limit(SOFTENINGS_TRIED).toList()) {
      var others =
          problem.constraints().stream()
              .filter(other -> !other.row().equals(Optional.of(rule)))
              .toList();
      if (Feasibility.decide(problem.withConstraints(others), budget.atMost(SOFTENING_SECONDS))
          .program()
          .isPresent()) {
        return Optional.of(
            "Giving the rule \"%s\"%s a cost would allow a program, which breaks it as little as it can."
                .formatted(rule, rule.source().map(" (%s)"::formatted).orElse("")));
      }
    }
    return softenable.stream()
        .findFirst()
        .map(
            unused ->
                "Giving one of these rules a cost would settle this conflict, though the input may hold another.");
  }

  /**
   * A talk that need not run drops out of the model, so shedding those first speeds up the rest.
   */
  private static List<Constraint> requiredFirst(List<Constraint> constraints) {
    return constraints.stream()
        .sorted(Comparator.comparing(constraint -> !(constraint instanceof Required)))
        .toList();
  }
}

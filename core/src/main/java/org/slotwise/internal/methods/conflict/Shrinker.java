package org.slotwise.internal.methods.conflict;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.slotwise.internal.input.primitives.Primitive;
import org.slotwise.internal.input.problem.Problem;
import org.slotwise.internal.input.rules.Constraint;
import org.slotwise.internal.input.rules.Required;
import org.slotwise.internal.methods.exact.Counting;
import org.slotwise.internal.methods.exact.Feasibility;
import org.slotwise.internal.methods.run.Budget;

/**
 * Drops constraints from an infeasible set for as long as it provably stays infeasible.
 *
 * <p>It tries to drop a whole range and halves the range on failure, so k needed constraints out of
 * n take O(k log(n/k)) tests, as in Junker's QuickXplain.
 */
final class Shrinker {
  /** A rough test that takes longer is given up, and its constraints stay for now. */
  private static final double ROUGH_SECONDS = 1;

  private static final double ROUGH_SHARE = 0.6;
  private static final long WORK_PER_CONSTRAINT = 5_000;

  private final Problem problem;
  private final Budget budget;
  private boolean minimal = true;

  Shrinker(Problem problem, Budget budget) {
    this.problem = problem;
    this.budget = budget;
  }

  /** Whether every exact test so far had an answer. */
  boolean isMinimal() {
    return minimal;
  }

  /** The candidates that the cheapest test that proves the whole infeasible cannot do without. */
  List<Constraint> roughly(List<Constraint> fixed, List<Constraint> candidates) {
    var pass = new Pass(fixed, candidates, budget.part(ROUGH_SHARE), Stream::of);
    Problem whole = pass.without(List.of());
    if (Counting.refute(whole).isPresent()) {
      return pass.run(smaller -> Counting.refute(smaller).isPresent());
    }
    Feasibility.decide(whole, pass.budget.part(0.5)).culprits().ifPresent(pass::keepOnlyRulesOf);
    return pass.run(
        smaller -> Feasibility.decide(smaller, pass.budget.atMost(ROUGH_SECONDS)).infeasible());
  }

  /** The candidates that are needed while the fixed constraints hold. */
  List<Constraint> exactly(List<Constraint> fixed, List<Constraint> candidates) {
    return exactly(new Pass(fixed, candidates, budget, Stream::of));
  }

  private List<Constraint> exactly(Pass pass) {
    var needed =
        pass.run(
            smaller -> {
              var answer = Feasibility.decide(smaller, budget.part(0.5));
              minimal &= answer.isKnown();
              return answer.infeasible();
            });
    minimal &= pass.finished;
    return needed;
  }

  /**
   * A row on {@code track:*} is several constraints. Returns all those of the rows that are needed
   * as wholes.
   */
  List<Constraint> wholeRows(List<Constraint> fixed, List<Constraint> some) {
    var rows =
        problem.constraints().stream()
            .filter(rule -> rule.row().isPresent())
            .collect(Collectors.groupingBy(Constraint::row));
    Function<Constraint, Stream<Constraint>> whole =
        rule -> rows.getOrDefault(rule.row(), List.of()).stream();
    if (some.stream().allMatch(rule -> whole.apply(rule).count() == 1)) {
      return some;
    }
    var firsts =
        some.stream().map(rule -> whole.apply(rule).findFirst().orElseThrow()).distinct().toList();
    return exactly(new Pass(fixed, firsts, budget, whole)).stream().flatMap(whole).toList();
  }

  private final class Pass {
    private final List<Constraint> fixed;
    private final List<Constraint> remaining;
    private final Set<Constraint> needed = new HashSet<>();
    private final Function<Constraint, Stream<Constraint>> standsFor;
    private final Budget budget;
    private boolean finished = true;

    Pass(
        List<Constraint> fixed,
        List<Constraint> candidates,
        Budget budget,
        Function<Constraint, Stream<Constraint>> standsFor) {
      this.standsFor = standsFor;
      this.fixed = fixed;
      this.budget = budget;
      remaining = new ArrayList<>(candidates);
    }

    List<Constraint> run(Predicate<Problem> isInfeasible) {
      drop(List.copyOf(remaining), isInfeasible);
      return remaining;
    }

    /** The talks were proven unplaceable in a model that no other constraint had a part in. */
    void keepOnlyRulesOf(BitSet culprits) {
      remaining.removeIf(
          constraint ->
              !constraint.named().isEmpty() && !constraint.reach(problem).intersects(culprits));
    }

    private void drop(List<Constraint> range, Predicate<Problem> isInfeasible) {
      var open = range.stream().filter(constraint -> !needed.contains(constraint)).toList();
      if (open.isEmpty()) {
        return;
      }
      if (budget.isOver()) {
        finished = false;
      } else if (isInfeasible.test(without(open))) {
        remaining.removeIf(Set.copyOf(open)::contains);
      } else if (open.size() == 1) {
        keepTwinsOf(open.get(0));
      } else {
        drop(open.subList(0, open.size() / 2), isInfeasible);
        drop(open.subList(open.size() / 2, open.size()), isInfeasible);
      }
    }

    /** Spares a test for each of hundreds of talks that overfill the grid together. */
    private void keepTwinsOf(Constraint constraint) {
      if (!(constraint instanceof Required required)) {
        return;
      }
      Problem current = without(List.of());
      // A pin requires its talk too.
      var pinned = new BitSet();
      current.constraints().stream()
          .filter(rule -> rule.row().isPresent())
          .flatMap(rule -> rule.primitives(problem).stream())
          .filter(primitive -> primitive instanceof Primitive.Place place && place.mustRun())
          .forEach(pin -> pinned.or(pin.talks()));
      for (List<Integer> twins : Feasibility.interchangeable(current)) {
        if (twins.contains(required.talk())) {
          var talks = Set.copyOf(twins);
          remaining.stream()
              .filter(c -> c instanceof Required twin && talks.contains(twin.talk()))
              .filter(c -> !c.named().intersects(pinned))
              .forEach(needed::add);
        }
      }
    }

    Problem without(List<Constraint> dropped) {
      var gone = new HashSet<>(dropped);
      var constraints =
          new ArrayList<>(
              remaining.stream().filter(rule -> !gone.contains(rule)).flatMap(standsFor).toList());
      constraints.addAll(fixed);
      budget.spend(WORK_PER_CONSTRAINT * constraints.size());
      return problem.withConstraints(constraints);
    }
  }
}

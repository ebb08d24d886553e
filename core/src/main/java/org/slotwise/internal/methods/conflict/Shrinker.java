package org.slotwise.internal.methods.conflict;

import java.util.BitSet;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.slotwise.internal.input.primitives.Primitive;
import org.slotwise.internal.input.problem.Minimiser;
import org.slotwise.internal.input.problem.Problem;
import org.slotwise.internal.input.rules.Constraint;
import org.slotwise.internal.input.rules.Required;
import org.slotwise.internal.methods.exact.Counting;
import org.slotwise.internal.methods.exact.Feasibility;
import org.slotwise.internal.methods.run.Budget;

/** Cuts an infeasible set of constraints down, with the cheapest tests that will do. */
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
    var pass = new Pass(fixed, budget.part(ROUGH_SHARE), Stream::of);
    Problem whole = pass.under(candidates);
    if (Counting.refute(whole).isPresent()) {
      return pass.run(candidates, smaller -> Counting.refute(smaller).isPresent());
    }
    // Culprits were proven unplaceable in a model that no other constraint had a part in.
    var suspects =
        Feasibility.decide(whole, pass.budget.part(0.5))
            .culprits()
            .map(
                culprits ->
                    candidates.stream()
                        .filter(c -> c.named().isEmpty() || c.reach(problem).intersects(culprits))
                        .toList())
            .orElse(candidates);
    return pass.run(
        suspects,
        smaller -> Feasibility.decide(smaller, pass.budget.atMost(ROUGH_SECONDS)).infeasible());
  }

  /** The candidates that are needed while the fixed constraints hold. */
  List<Constraint> exactly(List<Constraint> fixed, List<Constraint> candidates) {
    return exactly(new Pass(fixed, budget, Stream::of), candidates);
  }

  private List<Constraint> exactly(Pass pass, List<Constraint> candidates) {
    var needed =
        pass.run(
            candidates,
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
    return exactly(new Pass(fixed, budget, whole), firsts).stream().flatMap(whole).toList();
  }

  private final class Pass {
    private final List<Constraint> fixed;

    private final Function<Constraint, Stream<Constraint>> standsFor;
    private final Budget budget;
    private boolean finished = true;

    Pass(
        List<Constraint> fixed, Budget budget, Function<Constraint, Stream<Constraint>> standsFor) {
      this.standsFor = standsFor;
      this.fixed = fixed;
      this.budget = budget;
    }

    List<Constraint> run(List<Constraint> candidates, Predicate<Problem> isInfeasible) {
      BooleanSupplier giveUp =
          () -> {
            finished = !budget.isOver();
            return !finished;
          };
      return new Minimiser<>(rest -> isInfeasible.test(under(rest)), giveUp, this::twinsOf)
          .minimal(candidates);
    }

    /** Spares a test for each of hundreds of talks that overfill the grid together. */
    private List<Constraint> twinsOf(Constraint constraint, List<Constraint> remaining) {
      if (!(constraint instanceof Required required)) {
        return List.of();
      }
      Problem current = under(remaining);
      // A pin requires its talk too.
      var pinned = new BitSet();
      current.constraints().stream()
          .filter(rule -> rule.row().isPresent())
          .flatMap(rule -> rule.primitives(problem).stream())
          .filter(primitive -> primitive instanceof Primitive.Place place && place.mustRun())
          .forEach(pin -> pinned.or(pin.talks()));
      var twins =
          Feasibility.interchangeable(current).stream()
              .filter(talks -> talks.contains(required.talk()))
              .flatMap(List::stream)
              .collect(Collectors.toSet());
      return remaining.stream()
          .filter(c -> c instanceof Required twin && twins.contains(twin.talk()))
          .filter(c -> !c.named().intersects(pinned))
          .toList();
    }

    Problem under(List<Constraint> some) {
      var constraints = Stream.concat(some.stream().flatMap(standsFor), fixed.stream()).toList();
      budget.spend(WORK_PER_CONSTRAINT * constraints.size());
      return problem.withConstraints(constraints);
    }
  }
}

package org.slotwise.internal.methods.objective;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.slotwise.internal.input.problem.Problem;
import org.slotwise.internal.input.rules.Assignment;
import org.slotwise.internal.input.rules.Capacity;
import org.slotwise.internal.input.rules.Constraint;

/** What a solve seeks: the most merit, which is the value less every term. */
public record Objective(List<Term> terms) {
  public static final Objective VALUE = new Objective(List.of());

  /** Value less the cost of broken soft rules. */
  public static Objective of(Problem problem) {
    var terms = new ArrayList<Term>();
    var priced =
        problem.constraints().stream()
            .filter(rule -> !rule.isHard() && !(rule instanceof Capacity))
            .toList();
    if (!priced.isEmpty()) {
      terms.add(new RuleCosts("rules", problem, priced, () -> Tallies.priced(problem)));
    }
    var seated = Capacity.of(problem);
    if (!seated.isEmpty()) {
      terms.add(new RuleCosts("overflow", problem, seated, () -> new OverflowTracker(problem)));
    }
    return new Objective(List.copyOf(terms));
  }

  public Objective with(Term term) {
    return new Objective(Stream.concat(terms.stream(), Stream.of(term)).toList());
  }

  /** What the terms subtract. */
  public double recount(Assignment program) {
    return terms.stream().mapToDouble(term -> term.recount(program)).sum();
  }

  public double least() {
    return terms.stream().mapToDouble(Term::least).sum();
  }

  /** One tracker for all terms; empty if there is none. */
  public Optional<Tracker> tracker() {
    return terms.stream().map(Term::tracker).reduce((first, second) -> new Sum(1, first, second));
  }

  private record RuleCosts(
      String name, Problem problem, List<? extends Constraint> rules, Supplier<Tracker> trackers)
      implements Term {
    @Override
    public double recount(Assignment program) {
      return problem
          .units()
          .toValue(
              rules.stream()
                  .map(rule -> rule.cost(problem, program))
                  .reduce(BigDecimal.ZERO, BigDecimal::add));
    }

    @Override
    public Tracker tracker() {
      return trackers.get();
    }
  }

  /** The first counts so many times over. */
  record Sum(double weight, Tracker first, Tracker second) implements Tracker {
    @Override
    public double reset(Assignment program) {
      return weight * first.reset(program) + second.reset(program);
    }

    @Override
    public double change(Draft draft) {
      return weight * first.change(draft) + second.change(draft);
    }

    @Override
    public void accept(Draft draft) {
      first.accept(draft);
      second.accept(draft);
    }

    @Override
    public boolean scansSwaps() {
      return first.scansSwaps() || second.scansSwaps();
    }

    @Override
    public double swapChange(int talk, int other) {
      return weight * first.swapChange(talk, other) + second.swapChange(talk, other);
    }

    @Override
    public double affinity(int talk, int other) {
      return weight * first.affinity(talk, other) + second.affinity(talk, other);
    }

    @Override
    public long work() {
      return first.work() + second.work();
    }
  }
}

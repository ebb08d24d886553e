package org.slotwise.internal.methods.objective;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.slotwise.internal.input.problem.Problem;
import org.slotwise.internal.input.problem.RuleIndex;
import org.slotwise.internal.input.rules.Assignment;

/** What a solve seeks: the most merit, which is the value less every term. */
public record Objective(List<Term> terms) {
  public static final Objective VALUE = new Objective(List.of());

  /** Value less the cost of broken soft rules. */
  public static Objective of(Problem problem) {
    return problem.rules().any(RuleIndex.Effect.PRICED)
        ? VALUE.with(new RuleCosts(problem))
        : VALUE;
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
    return terms.stream().map(Term::tracker).reduce(Sum::new);
  }

  private record RuleCosts(Problem problem) implements Term {
    @Override
    public String name() {
      return "rules";
    }

    @Override
    public double recount(Assignment program) {
      return problem.units().toValue(problem.costOf(program));
    }

    @Override
    public Tracker tracker() {
      return Tallies.priced(problem);
    }
  }

  private record Sum(Tracker first, Tracker second) implements Tracker {
    @Override
    public double reset(Assignment program) {
      return first.reset(program) + second.reset(program);
    }

    @Override
    public double change(Draft draft) {
      return first.change(draft) + second.change(draft);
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
      return first.swapChange(talk, other) + second.swapChange(talk, other);
    }

    @Override
    public double affinity(int talk, int other) {
      return first.affinity(talk, other) + second.affinity(talk, other);
    }

    @Override
    public long work() {
      return first.work() + second.work();
    }
  }
}

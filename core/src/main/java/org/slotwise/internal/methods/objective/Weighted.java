package org.slotwise.internal.methods.objective;

import org.slotwise.internal.input.rules.Assignment;

/** A term that counts so many times over. The weight is above 0. */
public record Weighted(Term term, double weight) implements Term {
  private static final TalkCost FREE = (program, talk) -> 0;

  @Override
  public String name() {
    return term.name();
  }

  @Override
  public double recount(Assignment program) {
    return weight * term.recount(program);
  }

  @Override
  public double least() {
    return weight * term.least();
  }

  @Override
  public Tracker tracker() {
    return new Objective.Sum(weight, term.tracker(), FREE);
  }
}

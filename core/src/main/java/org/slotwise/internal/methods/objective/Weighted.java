package org.slotwise.internal.methods.objective;

import org.slotwise.internal.input.rules.Assignment;

/** A term that counts so many times over. The weight is above 0. */
public record Weighted(Term term, double weight) implements Term {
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
    Tracker plain = term.tracker();
    return new Tracker() {
      @Override
      public double reset(Assignment program) {
        return weight * plain.reset(program);
      }

      @Override
      public double change(Draft draft) {
        return weight * plain.change(draft);
      }

      @Override
      public void accept(Draft draft) {
        plain.accept(draft);
      }

      @Override
      public boolean scansSwaps() {
        return plain.scansSwaps();
      }

      @Override
      public double swapChange(int talk, int other) {
        return weight * plain.swapChange(talk, other);
      }

      @Override
      public double affinity(int talk, int other) {
        return weight * plain.affinity(talk, other);
      }

      @Override
      public long work() {
        return plain.work();
      }
    };
  }
}

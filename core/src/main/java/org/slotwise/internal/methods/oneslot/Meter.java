package org.slotwise.internal.methods.oneslot;

import java.util.function.LongConsumer;
import org.slotwise.internal.methods.run.Budget;

/** Spends a budget in batches, so that an inner loop can afford to report every step. */
public final class Meter implements LongConsumer {
  private static final long BATCH = 100_000;

  private final Budget budget;
  private final double secondsAtStart;
  private long unreported;
  private boolean over;

  public Meter(Budget budget) {
    this.budget = budget;
    secondsAtStart = budget.secondsLeft();
    over = budget.isOver();
  }

  /** One unit is about a nanosecond. */
  public void spend(long work) {
    unreported += work;
    if (unreported >= BATCH) {
      report();
    }
  }

  @Override
  public void accept(long work) {
    spend(work);
  }

  /** Whether the budget was over at the last report. Once true, it stays so. */
  public boolean isOver() {
    return over;
  }

  /** Reports what is outstanding, and gives the seconds used since this meter was made. */
  public double secondsUsed() {
    report();
    return secondsAtStart - budget.secondsLeft();
  }

  private void report() {
    budget.spend(unreported);
    unreported = 0;
    over |= budget.isOver();
  }
}

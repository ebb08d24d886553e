package org.slotwise.internal.methods.solve;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Consumer;
import org.slotwise.internal.input.problem.Problem;
import org.slotwise.internal.input.problem.Units;
import org.slotwise.internal.methods.run.Incumbent;
import org.slotwise.options.Progress;
import org.slotwise.options.SolveOptions;

/** Tells the caller's listener of each change to the incumbent, in the votes' own units. */
final class ProgressFeed implements Consumer<Incumbent> {
  private record Snapshot(Duration elapsed, Optional<BigDecimal> value, BigDecimal bound)
      implements Progress {}

  private final long startNanos = System.nanoTime();
  private final Units units;
  private final Consumer<Progress> listener;

  ProgressFeed(Problem problem, SolveOptions options) {
    units = problem.units();
    listener = options.onProgress();
  }

  @Override
  public void accept(Incumbent incumbent) {

    listener.accept(
        new Snapshot(
            Duration.ofNanos(System.nanoTime() - startNanos),
            incumbent.chosen().map(best -> units.toDecimal(best.value())),
            units.toDecimal(incumbent.bound())));
  }
}

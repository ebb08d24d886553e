package org.slotwise.bench.peers;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Consumer;
import org.slotwise.Slotwise;
import org.slotwise.formats.internal.read.cell.Answer;
import org.slotwise.internal.methods.run.OrTools;
import org.slotwise.model.Conference;
import org.slotwise.options.SolveOptions;

/** Slotwise's default method, through the public API. */
final class SlotwiseContestant implements Contestant {
  private final int threads;

  SlotwiseContestant(int threads) {
    this.threads = threads;
    OrTools.whyUnavailable().ifPresent(System.err::println);
  }

  @Override
  public Answer solve(
      Conference conference, Duration time, int seed, Consumer<BigDecimal> onValue) {
    var options =
        SolveOptions.builder()
            .time(time)
            .seed(seed)
            .threads(threads)
            .onProgress(progress -> progress.value().ifPresent(onValue));
    var result = Slotwise.solve(conference, options.build());
    return new Answer(Optional.of(result.program()), Optional.of(result.bound()));
  }
}

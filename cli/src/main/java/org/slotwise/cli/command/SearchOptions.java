package org.slotwise.cli.command;

import static org.slotwise.cli.command.Values.ifGiven;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.slotwise.model.InvalidInputException;
import org.slotwise.options.Aim;
import org.slotwise.options.Method;
import org.slotwise.options.SolveOptions;
import picocli.CommandLine.Option;

/** How to look for a program. */
final class SearchOptions {
  private static final BigDecimal YEAR_IN_SECONDS = BigDecimal.valueOf(366L * 24 * 60 * 60);

  @Option(
      names = "--for",
      paramLabel = "WHOM",
      description = {
        "voters    the most value for those who voted (default with votes)",
        "everyone  also for those who did not vote, in sessions with a theme"
      })
  private @Nullable Aim aim;

  @Option(
      names = "--time",
      paramLabel = "SECONDS",
      description =
          "Work until there is a proof or the whole command has taken this long. Without it, the"
              + " same input, options and seed always give the same output.")
  private @Nullable BigDecimal seconds;

  @Option(
      names = "--hop-cost",
      paramLabel = "X",
      description =
          "The value that one change of room inside a block is worth. Default: 0, at which hops"
              + " only break ties.")
  private @Nullable BigDecimal hopCost;

  @Option(
      names = "--forecast",
      description = "Also estimate how attendees who did not vote will fare.")
  private boolean forecast;

  @Option(names = "--seed", paramLabel = "N", description = "The random seed. Default: 0.")
  private @Nullable Long seed;

  @Option(names = "--threads", paramLabel = "N", description = "Default: one for each core.")
  private @Nullable Integer threads;

  @Option(
      names = "--method",
      paramLabel = "METHOD",
      description = {
        "auto        the best that applies (default)",
        "anneal      search only; any ballots and rules",
        "flow, lp    exact for single-peaked ballots",
        "crossing    exact for single-crossing ballots and few slots",
        "matching    exact for two rooms",
        "columns     column generation; exact given time",
        "ilp         integer program; exact for small inputs",
        "rounding    randomised rounding of the column LP",
        "percentile  truthful, for single-peaked ballots"
      })
  private @Nullable Method method;

  @Option(
      names = "--percentiles",
      paramLabel = "P",
      split = ",",
      description = "For percentile: one increasing number from 0 to 1 for each room.")
  private @Nullable List<BigDecimal> percentiles;

  @Option(
      names = "--fill",
      description = "For percentile: fill empty rooms, which gives up truthfulness.")
  private boolean fill;

  void applyTo(SolveOptions.Builder options) {
    options.forecast(forecast).fill(fill);
    ifGiven(aim, options::aim);
    ifGiven(hopCost, options::hopCost);
    ifGiven(seed, options::seed);
    ifGiven(threads, options::threads);
    ifGiven(method, options::method);
    ifGiven(percentiles, options::percentiles);
  }

  /** The time for the whole command. */
  Optional<Duration> time() {
    if (seconds == null) {
      return Optional.empty();
    }
    if (seconds.signum() <= 0) {
      throw new InvalidInputException(
          "--time %s leaves no time to work.\nMaybe give a number of seconds above 0."
              .formatted(seconds));
    }
    return Optional.of(
        Duration.ofMillis(seconds.min(YEAR_IN_SECONDS).movePointRight(3).longValue()));
  }
}

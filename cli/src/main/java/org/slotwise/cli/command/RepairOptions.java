package org.slotwise.cli.command;

import static org.slotwise.cli.command.Values.ifGiven;

import java.nio.file.Path;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.slotwise.model.Program;
import org.slotwise.options.SolveOptions;
import picocli.CommandLine.Option;

/** How far a published program may change. */
final class RepairOptions {
  @Option(
      names = "--from",
      paramLabel = "FILE",
      description = "Repair this program: the fewest talks moved, then the best value.")
  private @Nullable Path from;

  @Option(
      names = "--max-moves",
      paramLabel = "N",
      description = "Instead, buy the most value with up to N talks moved to another slot.")
  private @Nullable Integer maxMoves;

  @Option(names = "--keep-times", description = "Change rooms only.")
  private boolean keepTimes;

  @Nullable Path from() {
    return from;
  }

  void applyTo(SolveOptions.Builder options, Supplier<Program> published) {
    options.keepTimes(keepTimes);
    ifGiven(maxMoves, options::maxMoves);
    ifGiven(from, file -> options.from(published.get()));
  }
}

package org.slotwise.cli.command;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import org.slotwise.Slotwise;
import org.slotwise.cli.view.ProgressLine;
import org.slotwise.formats.Edition;
import org.slotwise.likeness.LikenessReader;
import org.slotwise.model.Conference;
import org.slotwise.options.Aim;
import org.slotwise.options.Cancellation;
import org.slotwise.options.SolveOptions;
import org.slotwise.result.Result;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    header = "Make a program.",
    description = {
      "Places talks so that attendees miss as few of their wishes as possible, and proves how close"
          + " to the best the program is. Ctrl-C prints and writes the best program so far.",
      "",
      "Exit codes: 0 done; 1 no valid program; 2 bad input or usage."
    },
    footer = {
      "  slotwise solve examples/devday --out program.html --out program.csv",
      "  slotwise solve votes.csv --slots 8 --rooms 3 --time 10",
      "  slotwise solve examples/devday --from program.csv --max-moves 2"
    })
final class SolveCommand extends ReadingCommand {
  private static final Duration TO_PRINT_AND_EXIT = Duration.ofMillis(100);

  @Parameters(paramLabel = "INPUT", description = INPUT)
  private Path input = Path.of("");

  @ArgGroup(validate = false, order = 2, heading = OutputOptions.HEADING)
  private OutputOptions output = new OutputOptions();

  @ArgGroup(validate = false, order = 3, heading = "%nThe search:%n")
  private SearchOptions search = new SearchOptions();

  @ArgGroup(validate = false, order = 4, heading = "%nLate changes:%n")
  private RepairOptions repair = new RepairOptions();

  SolveCommand(Invocation invocation) {
    super(invocation);
  }

  @Override
  public Integer call() {
    Optional<Duration> time = search.time();
    Conference given = read(input, repair.from());
    SolveOptions.Builder options = solveSettings();
    search.applyTo(options);
    repair.applyTo(options, this::program);
    output.requireWritable(given, guard);
    Edition edition = output.editionOf(repair.from(), given, this::program);
    var cancellation = new Cancellation();
    invocation.onInterrupt(cancellation::cancel);
    options.cancellation(cancellation);
    Duration reading = invocation.elapsed();
    Duration writing = output.writingTime(given);
    time.ifPresent(whole -> options.time(solvingTime(whole, reading, writing)));
    Conference conference = withMeanings(given, options.build());
    time.ifPresent(
        whole ->
            options.time(
                solvingTime(whole.minus(invocation.elapsed().minus(reading)), reading, writing)));
    Result result = solve(conference, options);
    return output.deliver(conference, result, options.build().from(), edition, terminal);
  }

  /**
   * What is left of the whole command's time, less a reserve for the output. The time that reading
   * took stands in for the size of the input and the speed of the machine.
   */
  static Duration solvingTime(Duration whole, Duration spent, Duration writing) {
    long left = Math.max(0, whole.minus(spent).toMillis());
    long reserve = TO_PRINT_AND_EXIT.plus(spent.dividedBy(5)).plus(writing).toMillis();
    return Duration.ofMillis(left - Math.min(reserve, left / 2));
  }

  private Result solve(Conference conference, SolveOptions.Builder options) {
    Result result;
    try (var progress = ProgressLine.start(terminal, invocation::elapsed)) {
      options.onProgress(progress::update);
      result = Slotwise.solve(conference, options.build());
    }
    if (options.build().cancellation().isCancelled()) {
      terminal.note("Interrupted. This is the best found so far.");
    } else if (result.aim().equals(Optional.of(Aim.VOTERS))
        && !result.program().placements().isEmpty()
        && LikenessReader.hasText(conference)) {
      terminal.note(
          "This serves those who voted. --for everyone also serves the rest, by what the talks are about.");
    }
    return result;
  }
}

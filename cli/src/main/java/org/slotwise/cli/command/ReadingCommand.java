package org.slotwise.cli.command;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.slotwise.cli.terminal.Terminal;
import org.slotwise.formats.ConferenceReader;
import org.slotwise.formats.Input;
import org.slotwise.formats.ReadOptions;
import org.slotwise.likeness.LikenessReader;
import org.slotwise.model.Conference;
import org.slotwise.model.InvalidInputException;
import org.slotwise.model.Program;
import org.slotwise.options.Aim;
import org.slotwise.options.SolveOptions;
import picocli.CommandLine.ArgGroup;

/** A command that reads a conference, and remembers what it read so as never to write over it. */
abstract class ReadingCommand implements Callable<Integer> {
  static final String INPUT =
      "A votes file; a folder or workbook of the tables votes, talks, slots, rooms, rules and settings; a published schedule; or - for standard input.";
  static final String PROGRAM =
      "The program: a table of slot, room and talk, a timetable, or a schedule or calendar. Default: INPUT, if that is a schedule.";

  final Invocation invocation;
  final Terminal terminal;
  final OutputGuard guard = new OutputGuard();

  @ArgGroup(validate = false, order = 1, heading = "%nThe conference:%n")
  private TableOptions tables = new TableOptions();

  @ArgGroup(validate = false, order = 8, heading = "%nColumns, states and start times:%n")
  private TalkOptions talks = new TalkOptions();

  @ArgGroup(validate = false, order = 9, heading = "%nReading the votes:%n")
  private VoteOptions votes = new VoteOptions();

  private @Nullable Input input;

  ReadingCommand(Invocation invocation) {
    this.invocation = invocation;
    this.terminal = invocation.terminal();
  }

  final Conference read(Path source) {
    return read(source, null);
  }

  /** Reads a program too, which {@link #input()} then holds. */
  final Conference read(Path source, @Nullable Path program) {
    Conference conference = readAsCast(source, program);
    if (!votes.weighsEqually(input().settings())) {
      return conference;
    }
    Conference weighted = conference.withEqualWeighting();
    terminal.notes(
        List.of(
            "Scaled every ballot to the mean total, rounded to 6 decimals. All figures are weighted."));
    return weighted;
  }

  /** Whether the command line itself asks for it. */
  final boolean weighsEqually() {
    return votes.weighsEqually(Map.of());
  }

  /** All that was read. */
  final Input input() {
    return Objects.requireNonNull(input, "nothing has been read yet");
  }

  /** The program that was named, or else that of a schedule which is the input. */
  final Program program() {
    return input()
        .program()
        .orElseThrow(
            () ->
                new InvalidInputException(
                    "There is no program: the input is no schedule, and --program is missing.\nMaybe add --program FILE."));
  }

  /** The options of a solve, as far as the settings table gives them. */
  final SolveOptions.Builder solveSettings() {
    SolveOptions.Builder options = SolveOptions.builder();
    Values.ifGiven(
        input().settings().get("hop-cost"), cost -> options.hopCost(new BigDecimal(cost)));
    Values.ifGiven(
        input().settings().get("for"),
        whom -> options.aim(Aim.valueOf(whom.toUpperCase(Locale.ROOT))));
    return options;
  }

  /**
   * For everyone, adds what the talks' texts mean, which may take seconds. For voters, does
   * nothing.
   */
  final Conference withMeanings(Conference conference, SolveOptions options) {
    if (options.aimFor(conference) != Aim.EVERYONE) {
      return conference;
    }
    var reader =
        LikenessReader.builder()
            .threads(options.threads())
            .cancellation(options.cancellation())
            .onProgress(
                (done, total) ->
                    terminal.status(
                        "Reading what the talks are about: %s of %s".formatted(done, total)));
    options.time().ifPresent(time -> reader.time(time.multipliedBy(2).dividedBy(5)));
    var reading = reader.build().read(conference);
    terminal.clearStatus();
    terminal.notes(reading.notes());
    return reading.conference();
  }

  /** Reads the input, without any weighting. */
  final Conference readAsCast(Path source, @Nullable Path program) {
    ReadOptions.Builder options = ReadOptions.builder();
    Values.ifGiven(program, options::program);
    tables.applyTo(options);
    talks.applyTo(options);
    votes.applyTo(options);
    terminal.status("Reading " + source);
    boolean piped = source.toString().equals("-");
    input =
        piped
            ? ConferenceReader.read(terminal.in(), options.build())
            : ConferenceReader.read(source, options.build());
    // Standard input may be redirected from a file.
    guard.protect(piped ? Path.of("/dev/stdin") : source);
    input.files().forEach(guard::protect);
    terminal.note(input.summary());
    terminal.notes(input.notes());
    return tables.applyTo(input.conference());
  }
}

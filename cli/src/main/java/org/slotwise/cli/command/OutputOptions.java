package org.slotwise.cli.command;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slotwise.Slotwise;
import org.slotwise.cli.terminal.Terminal;
import org.slotwise.cli.view.ResultJson;
import org.slotwise.cli.view.ResultView;
import org.slotwise.formats.Edition;
import org.slotwise.formats.OutputFormat;
import org.slotwise.formats.ProgramWriter;
import org.slotwise.model.Conference;
import org.slotwise.model.InvalidInputException;
import org.slotwise.model.Program;
import org.slotwise.result.Report;
import org.slotwise.result.Result;
import org.slotwise.timetable.Change;
import org.slotwise.timetable.Timetable;
import picocli.CommandLine.Option;

/** Where a result goes: standard output, files and itineraries. */
final class OutputOptions {
  enum ItineraryFormat {
    HTML,
    ICS,
    CSV,
    MD;

    OutputFormat format() {
      return OutputFormat.of(Path.of("itinerary." + name()));
    }
  }

  static final String HEADING = "%nOutput:%n";

  private static final Duration PER_FILE = Duration.ofMillis(150);
  private static final Duration PER_ITINERARY = Duration.ofNanos(500_000);

  @Option(
      names = "--out",
      paramLabel = "FILE",
      description = {
        "Write the program. Repeatable. The extension picks the format:",
        ".csv .xlsx .html .md .ics, or .xml and .json for frab."
      })
  private List<Path> files = new ArrayList<>();

  @Option(
      names = "--public",
      description = "Write the --out files for attendees: no figures, audiences or left-out talks.")
  private boolean forAttendees;

  @Option(
      names = "--itineraries",
      paramLabel = "FOLDER",
      description = "Write a personal itinerary for each attendee.")
  private @Nullable Path itineraries;

  @Option(
      names = "--itinerary-format",
      paramLabel = "FORMAT",
      description = "html, ics, csv or md. Default: html.")
  private @Nullable ItineraryFormat itineraryFormat;

  @Option(
      names = "--roster",
      paramLabel = "FILE",
      description = "Write who attends each talk, as .csv or .xlsx.")
  private @Nullable Path roster;

  @Option(
      names = "--json",
      description = "Print the result as JSON, and nothing else, on standard output.")
  private boolean json;

  void requireWritable(Conference conference, OutputGuard guard) {
    if (forAttendees && files.isEmpty()) {
      throw new InvalidInputException(
          "--public needs a file to write.\nMaybe add --out program.html.");
    }
    for (Path file : files) {
      guard.requireWritableFile(file);
      ProgramWriter.requireWritable(conference, file);
    }
    if (roster != null) {
      guard.requireWritableFile(roster);
      ProgramWriter.requireRosterFormat(roster);
      requireRosterPossible(roster, conference);
    }
    if (itineraries != null) {
      guard.requireWritableFolder(itineraries);
      itineraryFormat().requireWritable(conference);
    } else if (itineraryFormat != null) {
      throw new InvalidInputException(
          "--itinerary-format needs a folder to write in.\nMaybe add --itineraries FOLDER.");
    }
  }

  private void requireRosterPossible(Path file, Conference conference) {
    if (files.stream()
        .anyMatch(
            out -> out.toAbsolutePath().normalize().equals(file.toAbsolutePath().normalize()))) {
      throw new InvalidInputException(
          "--out and --roster both name %s.\nMaybe choose another name for one.".formatted(file));
    }
    if (conference.ballots().size() == 0) {
      throw new InvalidInputException(
          "A roster is made from ballots, and there are none.\nMaybe add votes, or leave out --roster.");
    }
  }

  private OutputFormat itineraryFormat() {
    return itineraryFormat == null ? OutputFormat.HTML : itineraryFormat.format();
  }

  /** A rough allowance for writing the files. */
  Duration writingTime(Conference conference) {
    return PER_FILE
        .multipliedBy(files.size() + (roster == null ? 0L : 1L))
        .plus(PER_ITINERARY.multipliedBy(itineraries == null ? 0 : conference.ballots().size()));
  }

  /** The edition of the program that was given, if any file will tell of it. */
  Edition editionOf(@Nullable Path file, Conference conference, Supplier<Program> program) {
    return file == null || (files.isEmpty() && itineraries == null)
        ? Edition.first()
        : Edition.of(file, conference, program.get());
  }

  /** Prints the result, with its changes to a published program, and writes the files. */
  int deliver(
      Conference conference,
      Result result,
      Optional<Program> published,
      Edition earlier,
      Terminal terminal) {
    List<Change> changes =
        published
            .map(
                before ->
                    Change.between(
                        Timetable.of(conference, before),
                        Timetable.of(conference, result.program())))
            .orElse(List.of());
    int printed =
        attempt(terminal, () -> print(conference, result, published.map(any -> changes), terminal));
    if (ExitCode.of(result) != ExitCode.DONE) {
      if (!files.isEmpty() || itineraries != null || roster != null) {
        terminal.note("No file was written, since there is no valid program.");
      }
      return Math.max(printed, ExitCode.of(result));
    }
    return Math.max(printed, write(conference, result, earlier.after(changes), terminal));
  }

  private void print(
      Conference conference, Result result, Optional<List<Change>> changes, Terminal terminal) {
    terminal.notes(result.warnings());
    if (json) {
      List<String> overflows = overflows(conference, result);
      terminal.notes(overflows);
      List<String> warnings =
          Stream.concat(result.warnings().stream(), overflows.stream()).toList();
      ResultJson.of(conference, result, warnings).print(terminal.out());
    } else {
      new ResultView(conference, result, terminal.page()).print(changes);
    }
  }

  /** Spares the cost of a report where no room could overflow. */
  private static List<String> overflows(Conference conference, Result result) {
    if (ExitCode.of(result) != ExitCode.DONE
        || conference.rooms().stream().allMatch(room -> room.capacity().isEmpty())) {
      return List.of();
    }
    return Slotwise.report(conference, result.program()).overflows().stream()
        .map(Report.Overflow::message)
        .toList();
  }

  private int write(Conference conference, Result result, Edition revised, Terminal terminal) {
    int code = ExitCode.DONE;
    Edition edition = forAttendees ? revised.forAttendees() : revised;
    for (Path file : files) {
      code |= write(file, terminal, () -> ProgramWriter.write(conference, result, edition, file));
    }
    Path folder = itineraries;
    if (folder != null) {
      code |=
          write(
              folder,
              terminal,
              () ->
                  ProgramWriter.itineraries(
                      conference, result.program(), revised, folder, itineraryFormat()));
    }
    Path table = roster;
    if (table != null) {
      code |=
          write(table, terminal, () -> ProgramWriter.roster(conference, result.program(), table));
    }
    return code;
  }

  private static int write(Path path, Terminal terminal, Supplier<List<String>> writer) {
    return attempt(
        terminal,
        () -> {
          terminal.notes(writer.get());
          terminal.note("Wrote " + path + ".");
        });
  }

  /** One output that fails must not cost the others the program, which may have taken hours. */
  private static int attempt(Terminal terminal, Runnable output) {
    try {
      output.run();
      return ExitCode.DONE;
    } catch (RuntimeException | OutOfMemoryError e) {
      return Failures.report(e, terminal);
    }
  }
}

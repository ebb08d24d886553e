package org.slotwise.cli.command;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.slotwise.cli.terminal.Terminal;
import org.slotwise.formats.ConferenceReader;
import org.slotwise.formats.Input;
import org.slotwise.formats.ProgramReader;
import org.slotwise.formats.ReadOptions;
import org.slotwise.model.Conference;
import org.slotwise.model.Program;
import picocli.CommandLine.ArgGroup;

/** A command that reads a conference, and remembers what it read so as never to write over it. */
abstract class ReadingCommand implements Callable<Integer> {
  static final String INPUT =
      "A votes file; a folder or workbook of the tables votes, talks, slots, rooms and rules; or -"
          + " for votes on standard input.";
  static final String PROGRAM = "The program: a table of slot, room and talk, or a frab schedule.";

  final Invocation invocation;
  final Terminal terminal;
  final OutputGuard guard = new OutputGuard();

  @ArgGroup(validate = false, order = 1, heading = "%nThe conference:%n")
  private TableOptions tables = new TableOptions();

  @ArgGroup(validate = false, order = 9, heading = "%nReading the votes:%n")
  private VoteOptions votes = new VoteOptions();

  ReadingCommand(Invocation invocation) {
    this.invocation = invocation;
    this.terminal = invocation.terminal();
  }

  final Conference read(Path source) {
    Conference conference = readAsCast(source);
    if (!weighsEqually()) {
      return conference;
    }
    Conference weighted = conference.withEqualWeighting();
    terminal.notes(
        List.of(
            "Scaled every ballot to the mean total, rounded to 6 decimals. All figures are weighted."));
    return weighted;
  }

  final boolean weighsEqually() {
    return votes.weighsEqually();
  }

  private Conference readAsCast(Path source) {
    ReadOptions.Builder options = ReadOptions.builder();
    tables.applyTo(options);
    votes.applyTo(options);
    terminal.status("Reading " + source);
    boolean piped = source.toString().equals("-");
    Input input =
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

  final Program readProgram(Path file, Conference conference) {
    guard.protect(file);
    return ProgramReader.read(file, conference);
  }
}

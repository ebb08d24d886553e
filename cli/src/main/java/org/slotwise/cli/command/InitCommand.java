package org.slotwise.cli.command;

import static org.slotwise.cli.command.Values.ifGiven;

import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import org.jspecify.annotations.Nullable;
import org.slotwise.cli.terminal.Terminal;
import org.slotwise.formats.Input;
import org.slotwise.formats.ReadOptions;
import org.slotwise.formats.Starter;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    header = "Write starter tables.",
    description =
        "Writes the tables of a conference, ready to edit. Without --talks, they hold a few example talks and votes. Never replaces a file.",
    footer = {
      "  slotwise init myconf",
      "  slotwise init myconf.xlsx --first-day 2027-05-20 --days 2 --rooms 4 --talks export.json"
    })
final class InitCommand implements Runnable {
  private final Terminal terminal;

  @Parameters(paramLabel = "FOLDER", description = "A folder, or a workbook ending in .xlsx.")
  private Path target = Path.of("");

  @Option(
      names = "--talks",
      paramLabel = "FILE",
      description = "Take the talks from a table, or from pretalx, Sessionize, halfnarp or frab.")
  private @Nullable Path talks;

  @Option(
      names = "--slots",
      paramLabel = "K",
      description = "The number of time slots in all, in place of --days.")
  private @Nullable Integer slots;

  @Option(
      names = "--rooms",
      paramLabel = "Q",
      description = "The number of parallel rooms. Default: those of a schedule in --talks, or 3.")
  private @Nullable Integer rooms;

  @Option(
      names = "--first-day",
      paramLabel = "DATE",
      description = "Such as 2027-05-20. Without it, slots have times of day only.")
  private @Nullable LocalDate firstDay;

  @Option(names = "--days", paramLabel = "N", description = "Default: as many as the talks need.")
  private @Nullable Integer days;

  @Option(
      names = "--start",
      paramLabel = "TIME",
      description = "When each day starts. Default: 09:00.")
  private @Nullable LocalTime start;

  @Option(
      names = "--slot-minutes",
      paramLabel = "N",
      description = "Default: the talks' most common length, or 30.")
  private @Nullable Integer slotMinutes;

  @Option(
      names = "--slots-per-block",
      paramLabel = "N",
      description = "The slots between two breaks. Default: 3, or what the longest talk needs.")
  private @Nullable Integer slotsPerBlock;

  @Option(
      names = "--blocks-per-day",
      paramLabel = "N",
      description = "Default: 2, or what the talks need in nine hours.")
  private @Nullable Integer blocksPerDay;

  @Option(
      names = "--break-minutes",
      paramLabel = "N",
      description = "Default: 30, and 60 for lunch.")
  private @Nullable Integer breakMinutes;

  @Option(
      names = "--time-zone",
      paramLabel = "ZONE",
      description = "The venue's zone, such as Europe/Paris.")
  private @Nullable ZoneId timeZone;

  @ArgGroup(validate = false, heading = "%nColumns, states and start times:%n")
  private TalkOptions reading = new TalkOptions();

  InitCommand(Invocation invocation) {
    terminal = invocation.terminal();
  }

  @Override
  public void run() {
    Starter.Builder starter = Starter.builder();
    ifGiven(talks, starter::talks);
    ifGiven(slots, starter::slots);
    ifGiven(rooms, starter::rooms);
    ifGiven(firstDay, starter::firstDay);
    ifGiven(days, starter::days);
    ifGiven(start, starter::start);
    ifGiven(slotMinutes, starter::slotMinutes);
    ifGiven(slotsPerBlock, starter::slotsPerBlock);
    ifGiven(blocksPerDay, starter::blocksPerDay);
    ifGiven(breakMinutes, starter::breakMinutes);
    ifGiven(timeZone, starter::timeZone);
    var options = ReadOptions.builder();
    reading.applyTo(options);
    Input written = starter.reading(options.build()).build().write(target);
    terminal.notes(written.notes());
    terminal.page().paragraph(written.summary());
    terminal.page().list("Files:", written.files().stream().map(Path::toString).toList());
    terminal
        .page()
        .section(
            "Run \"slotwise solve\" on them for a first draft. Then edit the tables, and add votes or collect them with \"slotwise serve\".");
  }
}

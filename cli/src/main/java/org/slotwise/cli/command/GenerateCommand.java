package org.slotwise.cli.command;

import static org.slotwise.cli.command.Values.ifGiven;

import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.slotwise.Slotwise;
import org.slotwise.cli.terminal.Terminal;
import org.slotwise.formats.ConferenceWriter;
import org.slotwise.model.Conference;
import org.slotwise.model.InvalidInputException;
import org.slotwise.options.GenerateOptions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    header = "Write a seeded synthetic conference.",
    description = "The same options always give the same tables.",
    footer = {
      "  slotwise generate topics --attendees 1000 --talks 100 --out synthetic",
      "  slotwise generate line --attendees 500 --talks 60 --slots 8 --rooms 4 --out line"
    })
final class GenerateCommand implements Runnable {
  private final Terminal terminal;

  @Parameters(
      paramLabel = "KIND",
      description = {
        "topics           approvals that cluster, like real ones",
        "ruled            a crowded conference with rules of many kinds",
        "line             attendees and talks are positions on a line",
        "single-peaked    scores that fall away from a peak",
        "interval         approvals of consecutive talks on an axis",
        "single-crossing  rankings that shift along the attendees"
      })
  private GenerateOptions.Kind kind = GenerateOptions.Kind.TOPICS;

  @Option(names = "--attendees", paramLabel = "N", description = "Default: 200.")
  private @Nullable Integer attendees;

  @Option(names = "--talks", paramLabel = "M", description = "Default: 40.")
  private @Nullable Integer talks;

  @Option(
      names = "--out",
      required = true,
      paramLabel = "FOLDER",
      description = "A folder, or a workbook ending in .xlsx.")
  private Path target = Path.of("");

  @Option(names = "--slots", paramLabel = "K", description = "Default: to suit the talks.")
  private @Nullable Integer slots;

  @Option(names = "--rooms", paramLabel = "Q", description = "Default: to suit the talks.")
  private @Nullable Integer rooms;

  @Option(names = "--seed", paramLabel = "N", description = "The random seed. Default: 0.")
  private @Nullable Long seed;

  @Option(names = "--force", description = "Replace tables that are already there.")
  private boolean force;

  GenerateCommand(Invocation invocation) {
    terminal = invocation.terminal();
  }

  @Override
  public void run() {
    GenerateOptions.Builder options = GenerateOptions.builder(kind);
    ifGiven(attendees, options::attendees);
    ifGiven(talks, options::talks);
    ifGiven(slots, options::slots);
    ifGiven(rooms, options::rooms);
    ifGiven(seed, options::seed);
    if (!force) {
      ConferenceWriter.files(target).forEach(GenerateCommand::requireAbsent);
    }
    Conference conference = Slotwise.generate(options.build());
    terminal.notes(ConferenceWriter.write(conference, target));
    terminal.note(
        "Wrote %s: %s synthetic attendees, %s talks, and a grid of %s x %s (slots x rooms)."
            .formatted(
                target,
                conference.ballots().size(),
                conference.talks().size(),
                conference.slots().size(),
                conference.rooms().size()));
  }

  private static void requireAbsent(Path table) {
    if (Files.exists(table, LinkOption.NOFOLLOW_LINKS)) {
      throw new InvalidInputException(
          table + " already exists.\nMaybe choose another --out, or add --force to replace it.");
    }
  }
}

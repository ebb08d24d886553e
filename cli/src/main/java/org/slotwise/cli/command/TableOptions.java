package org.slotwise.cli.command;

import static org.slotwise.cli.command.Values.ifGiven;

import java.nio.file.Path;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import org.slotwise.formats.ReadOptions;
import org.slotwise.model.Conference;
import org.slotwise.model.InvalidInputException;
import picocli.CommandLine.Option;

/** The grid, and the other parts of a conference that need not be in the input. */
final class TableOptions {
  @Option(
      names = "--slots",
      paramLabel = "K|FILE",
      description = "The number of time slots, or a slots table.")
  private @Nullable Path slots;

  @Option(
      names = "--rooms",
      paramLabel = "Q|FILE",
      description = "The number of parallel rooms, or a rooms table.")
  private @Nullable Path rooms;

  @Option(
      names = "--talks",
      paramLabel = "FILE",
      description = "A talks table, or an export of pretalx, Sessionize, halfnarp or frab.")
  private @Nullable Path talks;

  @Option(names = "--rules", paramLabel = "FILE", description = "A rules table.")
  private @Nullable Path rules;

  @Option(
      names = "--settings",
      paramLabel = "FILE",
      description = "A settings table. Options given here override it.")
  private @Nullable Path settings;

  @Option(
      names = "--map",
      paramLabel = "HEADING=MEANING",
      description =
          "What a column means, as in \"Vortragende=speakers\" or \"Notes=ignore\". Repeatable.")
  private List<String> map = new ArrayList<>();

  @Option(
      names = "--undecided",
      paramLabel = "WHAT",
      description =
          "For proposals that are still open: skip them, choose among them to fill the places that the accepted ones leave, or accept them.")
  private ReadOptions.@Nullable Undecided undecided;

  @Option(
      names = "--accepted",
      paramLabel = "STATE",
      split = ";",
      description = "Further states that mean accepted.")
  private @Nullable List<String> accepted;

  @Option(
      names = "--step",
      paramLabel = "MINUTES",
      description =
          "Read the slots as opening hours, in which talks may start every so many minutes.")
  private @Nullable Integer step;

  @Option(
      names = "--changeover",
      paramLabel = "MINUTES",
      description = "With --step: room and speakers stay free so long after each talk. Default: 0.")
  private @Nullable Integer changeover;

  @Option(names = "--title", paramLabel = "TEXT", description = "The conference's name.")
  private @Nullable String title;

  @Option(
      names = "--time-zone",
      paramLabel = "ZONE",
      description = "The venue's zone, such as Europe/Paris.")
  private @Nullable ZoneId timeZone;

  @Option(
      names = "--attendance",
      paramLabel = "N",
      description = "The expected head count, for room sizes. Default: those who voted.")
  private @Nullable Integer attendance;

  void applyTo(ReadOptions.Builder options) {
    ifGiven(slots, given -> countOrFile("--slots", given, options::slots, options::slots));
    ifGiven(rooms, given -> countOrFile("--rooms", given, options::rooms, options::rooms));
    ifGiven(talks, options::talks);
    ifGiven(rules, options::rules);
    ifGiven(timeZone, options::timeZone);
    ifGiven(settings, options::settings);
    ifGiven(undecided, options::undecided);
    ifGiven(accepted, options::accepted);
    ifGiven(step, options::step);
    ifGiven(changeover, options::changeover);
    map.forEach(options::map);
  }

  Conference applyTo(Conference conference) {
    if (title == null && attendance == null) {
      return conference;
    }
    Conference.Builder builder = conference.toBuilder();
    ifGiven(title, builder::title);
    ifGiven(attendance, builder::attendance);
    return builder.build();
  }

  private static void countOrFile(
      String option, Path given, IntConsumer count, Consumer<Path> file) {
    String text = given.toString();
    if (!text.matches("[+-]?\\d+([.,]\\d+)?")) {
      file.accept(given);
    } else if (text.matches("\\+?0*[1-9]\\d{0,8}")) {
      count.accept(Integer.parseInt(text));
    } else {
      throw new InvalidInputException(
          "%s %s makes no grid.\nMaybe give a whole number of %s, at least 1, or a table."
              .formatted(option, text, option.substring(2)));
    }
  }
}

package org.slotwise.cli.command;

import static org.slotwise.cli.command.Values.ifGiven;

import java.nio.file.Path;
import java.time.ZoneId;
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

package org.slotwise.bench;

import java.nio.file.Path;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.slotwise.bench.input.Case;
import org.slotwise.bench.input.Folders;
import org.slotwise.bench.run.Launcher;
import org.slotwise.bench.run.Markdown;
import org.slotwise.bench.run.Run;
import org.slotwise.formats.OutputFormat;
import org.slotwise.model.Slot;
import org.slotwise.options.GenerateOptions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Measures how each command grows from a usual conference to one ten times the size. */
@Command(
    name = "scaling",
    description = "Time and peak memory at 1,000 x 100 and at 10,000 x 1,000 (attendees x talks).",
    showDefaultValues = true)
final class ScalingCommand implements Runnable {
  private static final int SLOTS_PER_DAY = 10;
  private static final ZonedDateTime OPENING =
      ZonedDateTime.of(2027, 5, 3, 9, 0, 0, 0, ZoneId.of("Europe/Berlin"));

  /** A conference on disk, and where its program goes. */
  private record Size(List<String> input, Path program, long votes) {}

  @Mixin private Folders workspace = new Folders();

  @Option(names = "--runs", paramLabel = "N", description = "Take the median time of so many runs.")
  private int runs = 3;

  @Option(
      names = "--solve-time",
      paramLabel = "SECONDS",
      description = "Cut the solves short, for a quick look; 0 for no limit.")
  private double solveTime;

  @Override
  public void run() {
    var launcher = Launcher.prepared(workspace.launcher());
    var sizes = List.of(size(1_000, 100, 20, 5), size(10_000, 1_000, 50, 20));
    System.out.printf("%s and %s votes. ", sizes.get(0).votes(), sizes.get(1).votes());
    Markdown.header(
        List.of(
            "Command", "Time, usual", "Time, large", "Growth", "Memory, usual", "Memory, large"));
    // A solve takes long enough that one run will do.
    compare("solve", 1, sizes, size -> solve(launcher, size));
    compare("analyze", runs, sizes, size -> launcher.run("analyze", size.input()));
    compare(
        "check",
        runs,
        sizes,
        size -> launcher.run("check", size.input(), "--program", size.program()));
    for (OutputFormat format : OutputFormat.values()) {
      String name = "program." + format.extension();
      compare("check --out " + name, runs, sizes, size -> write(launcher, size, "--out", name));
    }
    compare(
        "check --itineraries",
        1,
        sizes,
        size -> write(launcher, size, "--itineraries", "itineraries"));
  }

  private Run solve(Launcher launcher, Size size) {
    var options = new ArrayList<Object>(List.of("--out", size.program()));
    if (solveTime > 0) {
      options.addAll(List.of("--time", solveTime));
    }
    return launcher.run("solve", size.input(), options.toArray());
  }

  private Run write(Launcher launcher, Size size, String option, String name) {
    return launcher.run(
        "check", size.input(), "--program", size.program(), option, workspace.scratch(name));
  }

  private static void compare(
      String name, int times, List<Size> sizes, Function<Size, Run> command) {
    Run usual = median(times, sizes.get(0), command);
    Run large = median(times, sizes.get(1), command);
    Markdown.row(
        List.of(
            "`" + name + "`",
            Markdown.seconds(usual.seconds()),
            Markdown.seconds(large.seconds()),
            String.format(Locale.ROOT, "%.1f x", large.seconds() / usual.seconds()),
            Markdown.memory(usual.peakKilobytes()),
            Markdown.memory(large.peakKilobytes())));
  }

  private static Run median(int times, Size size, Function<Size, Run> command) {
    return Stream.generate(() -> command.apply(size).requireExitAtMost(0))
        .limit(times)
        .sorted(Comparator.comparingDouble(Run::seconds))
        .toList()
        .get(times / 2);
  }

  /** With dated slots, which the calendar and frab formats need. */
  private Size size(int attendees, int talks, int slots, int rooms) {
    var conference =
        Case.generate(GenerateOptions.Kind.TOPICS, attendees, talks, slots, rooms).toBuilder()
            .slots(IntStream.range(0, slots).mapToObj(ScalingCommand::slot).toList())
            .build();
    var ballots = conference.ballots();
    return new Size(
        workspace.tables("scaling-" + talks, conference).arguments(),
        workspace.scratch("scaling-" + talks + "-program.csv"),
        IntStream.range(0, ballots.size()).mapToLong(ballots::voteCount).sum());
  }

  /** Two blocks a day, with an hour between them. */
  private static Slot slot(int index) {
    int inDay = index % SLOTS_PER_DAY;
    var start =
        OPENING
            .plusDays(index / SLOTS_PER_DAY)
            .plusMinutes(30L * inDay + (inDay < SLOTS_PER_DAY / 2 ? 0 : 60));
    return Slot.builder("s" + (index + 1)).times(start, start.plusMinutes(30)).build();
  }
}

package org.slotwise.formats.internal.read;

import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.slotwise.formats.Input;
import org.slotwise.formats.ReadOptions;
import org.slotwise.formats.internal.read.conference.ProgramRows;
import org.slotwise.formats.internal.read.conference.RoomTable;
import org.slotwise.formats.internal.read.conference.RuleTable;
import org.slotwise.formats.internal.read.conference.SlotTable;
import org.slotwise.formats.internal.read.conference.TalkTable;
import org.slotwise.formats.internal.read.export.Schedule;
import org.slotwise.formats.internal.read.export.ScheduleGrid;
import org.slotwise.formats.internal.read.export.ScheduleProgram;
import org.slotwise.formats.internal.read.table.Table;
import org.slotwise.formats.internal.read.text.Faults;
import org.slotwise.formats.internal.read.text.InputFile;
import org.slotwise.formats.internal.read.text.Reading;
import org.slotwise.formats.internal.read.votes.TalkIndex;
import org.slotwise.formats.internal.read.votes.VoteTables;
import org.slotwise.formats.internal.read.votes.Votes;
import org.slotwise.model.Conference;
import org.slotwise.model.Millionths;
import org.slotwise.model.Program;
import org.slotwise.model.Room;
import org.slotwise.model.Talk;
import org.slotwise.text.Words;

/** Reads the parts of a conference in the order in which they depend on each other. */
public final class Loader {
  private static final String STREAM = "standard input";

  private final Parts parts;
  private final Reading reading;
  private final ReadOptions options;
  private final Conference.Builder conference = Conference.builder();
  private Optional<Schedule> schedule = Optional.empty();
  private Map<String, String> speakersById = Map.of();
  private String layout = "tables";

  private Loader(Parts parts, Reading reading) {
    this.parts = parts;
    this.reading = reading;
    this.options = reading.options();
  }

  public static Input read(Path input, ReadOptions options) {
    var reading = new Reading(options);
    return withinMemory(
        input.toString(),
        () -> new Loader(Parts.of(input, reading), reading).load(input.toString()));
  }

  public static Input read(InputStream stream, ReadOptions options) {
    var reading = new Reading(options);
    return withinMemory(
        STREAM,
        () -> new Loader(Parts.of(InputFile.of(STREAM, stream), reading), reading).load(STREAM));
  }

  /** Just the talks in a file, with the rooms and title that a schedule offers. */
  public static Input readTalks(Path file) {
    var reading = new Reading(ReadOptions.builder().talks(file).build());
    return withinMemory(
        file.toString(), () -> new Loader(new Parts(reading), reading).load(file.toString()));
  }

  public static boolean isTableName(Path file) {
    return Parts.partIn(file).isPresent();
  }

  public static Program readProgram(Path file, Conference conference) {
    var reading = new Reading(ReadOptions.defaults());
    return withinMemory(
        file.toString(),
        () -> {
          Content content = Parts.open(file, Part.PROGRAM, reading);
          return content instanceof Content.Published published
              ? ScheduleProgram.read(published.schedule(), conference)
              : ProgramRows.read(table(content, Part.PROGRAM), conference, reading);
        });
  }

  /**
   * The limits suit 1 GB of heap, but the heap may be smaller. All that was read is then let go.
   */
  private static <T> T withinMemory(String name, Supplier<T> read) {
    try {
      return read.get();
    } catch (OutOfMemoryError e) {
      throw Faults.in(
          name,
          "It is too large for the memory that Java was given.",
          "raise that limit, as with -Xmx4g.");
    }
  }

  private Input load(String name) {
    List<Talk> talks =
        readVotes(
            parts.get(Part.TALKS, options.talksFile()).map(this::readTalks).orElse(List.of()));
    conference.talks(talks);
    readGrid(talks.size());
    Conference built = conference.build();
    Optional<Content> rules = parts.get(Part.RULES, options.rulesFile());
    if (rules.isPresent()) {
      built =
          conference
              .rules(RuleTable.read(table(rules.get(), Part.RULES), built, speakersById, reading))
              .build();
    }
    return Loaded.of(built, "Read %s (%s)".formatted(Words.shown(name, 200), layout), reading);
  }

  private List<Talk> readTalks(Content content) {
    if (content instanceof Content.Published published) {
      schedule = Optional.of(published.schedule());
      layout = published.schedule().kind();
      conference.title(published.schedule().title());
      return published.schedule().talks(reading);
    }
    layout = "talks";
    TalkTable.Listing listing = TalkTable.read(table(content, Part.TALKS), reading);
    speakersById = listing.speakersById();
    List<Talk> talks = listing.talks();
    if (talks.isEmpty() && !parts.has(Part.VOTES)) {
      throw Faults.in(
          content.name(),
          "The table is empty below its header: it holds no talks.",
          "add a row for each talk.");
    }
    return talks;
  }

  private List<Talk> readVotes(List<Talk> listed) {
    Content content = parts.get(Part.VOTES, Optional.empty()).orElse(null);
    if (content == null) {
      return listed;
    }
    // Building first reports a repeated id with its line.
    Conference.builder().talks(listed).build();
    var index = new TalkIndex(listed, schedule.map(Schedule::aliases).orElse(Map.of()), reading);
    Votes votes =
        content instanceof Content.Polled polled
            ? polled.reader().apply(index)
            : VoteTables.read(table(content, Part.VOTES), index, reading);
    if (votes.talks().isEmpty() || (votes.ballots().size() == 0 && !parts.has(Part.TALKS))) {
      throw Faults.in(
          content.name(),
          "It is empty below its header: it holds no votes.",
          "export it again once people have voted.");
    }
    if (options.scores().stream()
        .anyMatch(score -> score.stripTrailingZeros().scale() > Millionths.DECIMALS)) {
      reading.note(content.name(), "Rounded --scores to 6 decimals.");
    }
    layout = votes.layout();
    conference.ballots(votes.ballots());
    return votes.talks();
  }

  private void readGrid(int talkCount) {
    Optional<Content> slots =
        options.slotCount().isPresent()
            ? Optional.empty()
            : parts.get(Part.SLOTS, options.slotsFile());
    List<Room> rooms = readRooms(slots);
    conference.rooms(rooms);
    options.slotCount().ifPresent(conference::slots);
    options.timeZone().ifPresent(conference::timeZone);
    if (slots.isEmpty()) {
      return;
    }
    SlotTable.Grid grid =
        slots.get() instanceof Content.Published published
            ? ScheduleGrid.of(published.schedule(), reading)
            : SlotTable.read(table(slots.get(), Part.SLOTS), rooms, talkCount, reading);
    conference.slots(grid.slots());
    grid.zone().ifPresent(conference::timeZone);
  }

  private List<Room> readRooms(Optional<Content> slots) {
    if (options.roomCount().isPresent()) {
      return Conference.builder().rooms(options.roomCount().getAsInt()).build().rooms();
    }
    // A schedule offers its rooms, unless a table of slots may name others.
    Optional<Content> offer =
        slots.isPresent()
            ? slots.filter(Content.Published.class::isInstance)
            : schedule.map(Content.Published::new);
    return parts
        .get(Part.ROOMS, options.roomsFile())
        .or(() -> offer)
        .map(
            content ->
                content instanceof Content.Published published
                    ? published.schedule().rooms()
                    : RoomTable.read(table(content, Part.ROOMS), reading))
        .orElse(List.of());
  }

  private static Table table(Content content, Part part) {
    if (content instanceof Content.Tabular tabular) {
      return tabular.table();
    }
    throw Faults.in(
        content.name(),
        "This file holds %s, not the %s."
            .formatted(content instanceof Content.Published ? "a schedule" : "votes", part),
        "check which file goes where.");
  }
}

package org.slotwise.formats;

import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.slotwise.formats.internal.read.Loader;
import org.slotwise.formats.internal.read.StarterFiles;
import org.slotwise.formats.internal.starter.StarterGrid;
import org.slotwise.model.Ballots;
import org.slotwise.model.Conference;
import org.slotwise.model.InvalidInputException;
import org.slotwise.model.Room;
import org.slotwise.model.Talk;
import org.slotwise.text.Words;

/**
 * Starter tables for a conference, with a regular grid. Immutable.
 *
 * <p>Without talks of your own, it holds a few example talks and votes, and so can be solved at
 * once.
 */
public final class Starter {
  private static final int MINUTES_PER_DAY = 24 * 60;
  private static final int USUAL_ROOMS = 3;
  private static final int MOST_DAYS = 366;
  private static final int MOST_SLOTS = 20_000;
  private static final int EXAMPLE_TALKS = 6;

  private final StarterGrid.Wishes wishes;
  private final OptionalInt rooms;
  private final Optional<Path> talks;
  private final Optional<ZoneId> timeZone;
  private final ReadOptions reading;

  private Starter(Builder builder) {
    wishes =
        new StarterGrid.Wishes(
            builder.firstDay,
            builder.days,
            builder.slotCount,
            builder.start,
            builder.slotMinutes,
            builder.slotsPerBlock,
            builder.blocksPerDay,
            builder.breakMinutes);
    rooms = builder.rooms;
    talks = builder.talks;
    timeZone = builder.timeZone;
    reading = builder.reading;
  }

  public static Builder builder() {
    return new Builder();
  }

  /**
   * Writes a folder of tables or, if the name ends in .xlsx, a workbook. The settings give the
   * conference an id of its own, and have it solved for everyone.
   *
   * @return what was written; its files are the new ones
   * @throws InvalidInputException if any table is there already, or the grid does not fit a day
   */
  public Input write(Path folderOrWorkbook) {
    Optional<Input> source = talks.map(file -> Loader.readTalks(file, reading));
    var notes = new ArrayList<>(source.map(Input::notes).orElse(List.of()));
    if (source.isEmpty()) {
      notes.add("The talks and votes are made-up examples. Replace them with your own.");
    }
    if (wishes.firstDay().isEmpty()) {
      notes.add("The slots have times but no dates, which calendars and frab files need.");
    }
    Conference planned =
        plan(source.map(Input::conference).orElseGet(Starter::example), notes::add);
    return StarterFiles.write(
        planned.toBuilder().id(UUID.randomUUID().toString()).build(),
        Map.of("for", "everyone"),
        folderOrWorkbook,
        notes);
  }

  /**
   * The same conference with a new grid that holds its talks, and with rules that have each
   * keynote, opening and closing run alone at a fixed time. Writes nothing.
   *
   * @param notes receives what the organiser should know about it
   * @throws InvalidInputException if the grid does not fit a day, or a rule names an old slot
   */
  public Conference plan(Conference given, Consumer<String> notes) {
    var conference = given.toBuilder().slots(List.of()).breaks(List.of());
    int roomCount = rooms.orElse(given.rooms().isEmpty() ? USUAL_ROOMS : given.rooms().size());
    if (roomCount != given.rooms().size()) {
      conference.rooms(roomCount);
    }
    timeZone.ifPresent(conference::timeZone);
    reading.step().ifPresent(conference::step);
    reading.changeover().ifPresent(conference::changeover);
    return new StarterGrid(equipped(conference.build(), notes), wishes).lay(notes);
  }

  /** A need that no room meets would leave no valid program. */
  private static Conference equipped(Conference conference, Consumer<String> notes) {
    var lacking = new LinkedHashSet<String>();
    conference.talks().forEach(talk -> lacking.addAll(talk.needs()));
    conference.rooms().forEach(room -> lacking.removeAll(room.features()));
    if (lacking.isEmpty()) {
      return conference;
    }
    notes.accept(
        "Gave every room the features %s, which talks need. Take them from the rooms that lack them."
            .formatted(Words.quoteAll(lacking)));
    var rooms = new ArrayList<Room>();
    for (Room room : conference.rooms()) {
      var equipped =
          Room.builder(room.id())
              .features(Stream.concat(room.features().stream(), lacking.stream()).toList());
      room.capacity().ifPresent(equipped::capacity);
      rooms.add(equipped.build());
    }
    return conference.toBuilder().rooms(rooms).build();
  }

  private static Conference example() {
    var conference = Conference.builder();
    for (int number = 1; number <= EXAMPLE_TALKS; number++) {
      conference.talk(
          Talk.builder("T" + number)
              .title("Example talk " + number)
              .speakers(List.of("Speaker " + number))
              .build());
    }
    var ballots =
        Ballots.builder()
            .add("Attendee 1", Map.of("T1", 2, "T2", 1, "T3", 1))
            .add("Attendee 2", Map.of("T1", 1, "T4", 2))
            .add("Attendee 3", Map.of("T2", 2, "T5", 1, "T6", 1));
    return conference.ballots(ballots.build()).build();
  }

  /** Builds a {@link Starter}. A number out of range is an {@link InvalidInputException}. */
  public static final class Builder {
    private Optional<LocalDate> firstDay = Optional.empty();
    private OptionalInt days = OptionalInt.empty();
    private OptionalInt slotCount = OptionalInt.empty();
    private LocalTime start = LocalTime.of(9, 0);
    private OptionalInt slotMinutes = OptionalInt.empty();
    private OptionalInt slotsPerBlock = OptionalInt.empty();
    private OptionalInt blocksPerDay = OptionalInt.empty();
    private OptionalInt breakMinutes = OptionalInt.empty();
    private ReadOptions reading = ReadOptions.defaults();
    private OptionalInt rooms = OptionalInt.empty();
    private Optional<Path> talks = Optional.empty();
    private Optional<ZoneId> timeZone = Optional.empty();

    private Builder() {}

    /** Without it, slots have times of day only. */
    public Builder firstDay(LocalDate date) {
      firstDay = Optional.of(date);
      return this;
    }

    /** By default, as many as the talks need. */
    public Builder days(int count) {
      days = OptionalInt.of(within(count, 1, MOST_DAYS, "days"));
      return this;
    }

    /** The number of slots in all, on as many days as they take. Not with {@link #days}. */
    public Builder slots(int count) {
      slotCount = OptionalInt.of(within(count, 1, MOST_SLOTS, "slots"));
      return this;
    }

    /** When each day's first slot starts. By default 09:00. */
    public Builder start(LocalTime time) {
      start = time;
      return this;
    }

    /** By default the talks' most common length, or else 30. */
    public Builder slotMinutes(int minutes) {
      slotMinutes = OptionalInt.of(within(minutes, 1, MINUTES_PER_DAY, "minutes in a slot"));
      return this;
    }

    /** By default 3, or as many as the longest talk needs. */
    public Builder slotsPerBlock(int count) {
      slotsPerBlock = OptionalInt.of(within(count, 1, MINUTES_PER_DAY, "slots in a block"));
      return this;
    }

    /** By default 2, or as many as the talks need and nine hours hold. */
    public Builder blocksPerDay(int count) {
      blocksPerDay = OptionalInt.of(within(count, 1, MINUTES_PER_DAY, "blocks in a day"));
      return this;
    }

    /** The break between blocks. By default 30, and 60 for lunch on a full day. */
    public Builder breakMinutes(int minutes) {
      breakMinutes = OptionalInt.of(within(minutes, 0, MINUTES_PER_DAY, "minutes in a break"));
      return this;
    }

    /** By default those of the schedule that the talks come from, or else 3. */
    public Builder rooms(int count) {
      rooms = OptionalInt.of(count);
      return this;
    }

    /** Any file that {@link ReadOptions.Builder#talks} takes. */
    public Builder talks(Path file) {
      talks = Optional.of(file);
      return this;
    }

    public Builder timeZone(ZoneId zone) {
      timeZone = Optional.of(zone);
      return this;
    }

    /**
     * How to read the talks. With a {@linkplain ReadOptions.Builder#step step}, each block is one
     * row of opening hours.
     */
    public Builder reading(ReadOptions options) {
      reading = options;
      return this;
    }

    public Starter build() {
      if (days.isPresent() && slotCount.isPresent()) {
        throw new InvalidInputException(
            "--slots and --days both set the length of the grid.\nMaybe give --days with --blocks-per-day and --slots-per-block.");
      }
      return new Starter(this);
    }

    private static int within(int number, int least, int most, String what) {
      if (number < least || number > most) {
        throw new InvalidInputException(
            "There cannot be %s %s.\nMaybe give a number from %s to %s."
                .formatted(number, what, least, most));
      }
      return number;
    }
  }
}

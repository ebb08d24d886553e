package org.slotwise.formats;

import static org.slotwise.text.Words.quoteAll;

import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import org.slotwise.formats.internal.read.Loader;
import org.slotwise.formats.internal.read.StarterFiles;
import org.slotwise.model.Ballots;
import org.slotwise.model.Conference;
import org.slotwise.model.InvalidInputException;
import org.slotwise.model.Slot;
import org.slotwise.model.Talk;

/**
 * Starter tables for a conference, with a regular grid. Immutable.
 *
 * <p>Without talks of your own, it holds a few example talks and votes, and so can be solved at
 * once.
 */
public final class Starter {
  private static final int MINUTES_PER_DAY = 24 * 60;
  private static final int USUAL_MINUTES = 30;
  private static final int USUAL_ROOMS = 3;
  private static final int MOST_DAYS = 366;
  private static final int MOST_SLOTS = 20_000;
  private static final int EXAMPLE_TALKS = 6;

  private final Optional<LocalDate> firstDay;
  private final OptionalInt days;
  private final OptionalInt slotCount;
  private final LocalTime start;
  private final OptionalInt slotMinutes;
  private final int slotsPerBlock;
  private final int blocksPerDay;
  private final int breakMinutes;
  private final OptionalInt rooms;
  private final Optional<Path> talks;
  private final Optional<ZoneId> timeZone;

  private Starter(Builder builder) {
    firstDay = builder.firstDay;
    days = builder.days;
    slotCount = builder.slotCount;
    start = builder.start;
    slotMinutes = builder.slotMinutes;
    slotsPerBlock = builder.slotsPerBlock;
    blocksPerDay = builder.blocksPerDay;
    breakMinutes = builder.breakMinutes;
    rooms = builder.rooms;
    talks = builder.talks;
    timeZone = builder.timeZone;
  }

  public static Builder builder() {
    return new Builder();
  }

  /**
   * Writes a folder of tables or, if the name ends in .xlsx, a workbook.
   *
   * @return what was written; its files are the new ones
   * @throws InvalidInputException if any table is there already, or the grid does not fit a day
   */
  public Input write(Path folderOrWorkbook) {
    Optional<Input> source = talks.map(Loader::readTalks);
    var notes = new ArrayList<>(source.map(Input::notes).orElse(List.of()));
    Conference given = source.map(Input::conference).orElseGet(Starter::example);
    if (source.isEmpty()) {
      notes.add("The talks and votes are made-up examples. Replace them with your own.");
    }
    if (firstDay.isEmpty()) {
      notes.add("The slots have times but no dates, which calendars and frab files need.");
    }
    var conference = given.toBuilder().breaks(List.of());
    int roomCount = rooms.orElse(given.rooms().isEmpty() ? USUAL_ROOMS : given.rooms().size());
    if (roomCount != given.rooms().size()) {
      conference.rooms(roomCount);
    }
    timeZone.ifPresent(conference::timeZone);
    int minutes = slotMinutes.orElseGet(() -> commonLength(given.talks()));
    int count =
        slotCount.orElseGet(
            () ->
                blocksPerDay
                    * slotsPerBlock
                    * days.orElseGet(() -> daysFor(given.talks(), minutes, roomCount)));
    warnOfLongTalks(given.talks(), minutes, notes);
    return StarterFiles.write(
        conference.slots(slots(count, minutes)).build(), folderOrWorkbook, notes);
  }

  private List<Slot> slots(int count, int minutes) {
    long blockStep = (long) slotsPerBlock * minutes + breakMinutes;
    if (start.toSecondOfDay() / 60 + blocksPerDay * blockStep - breakMinutes > MINUTES_PER_DAY) {
      throw new InvalidInputException(
          "From %s, %s blocks of %s slots of %s minutes run past midnight.\nMaybe use fewer or shorter slots, and more days."
              .formatted(start, blocksPerDay, slotsPerBlock, minutes));
    }
    var slots = new ArrayList<Slot>();
    for (int block = 0; slots.size() < count; block++) {
      for (int place = 0; place < slotsPerBlock && slots.size() < count; place++) {
        LocalTime from =
            start.plusMinutes(block % blocksPerDay * blockStep + (long) place * minutes);
        var slot = Slot.builder("S" + (slots.size() + 1)).block("B" + (block + 1));
        if (firstDay.isPresent()) {
          var at =
              firstDay
                  .get()
                  .plusDays(block / blocksPerDay)
                  .atTime(from)
                  .atZone(timeZone.orElse(ZoneOffset.UTC));
          slot.times(at, at.plusMinutes(minutes));
        } else {
          slot.times(from, from.plusMinutes(minutes));
        }
        slots.add(slot.build());
      }
    }
    return slots;
  }

  private int daysFor(List<Talk> given, int minutes, int roomCount) {
    long places =
        given.stream().mapToLong(talk -> (talk.minutes().orElse(1) - 1) / minutes + 1).sum();
    long perDay = (long) blocksPerDay * slotsPerBlock * roomCount;
    return (int) Math.min(MOST_DAYS, Math.max(1, (places + perDay - 1) / perDay));
  }

  private void warnOfLongTalks(List<Talk> given, int minutes, List<String> notes) {
    var tooLong =
        given.stream()
            .filter(talk -> talk.minutes().orElse(0) > slotsPerBlock * minutes)
            .map(Talk::id)
            .toList();
    if (!tooLong.isEmpty()) {
      notes.add(
          "No block is long enough for the talks %s. Lengthen one, or shorten them."
              .formatted(quoteAll(tooLong)));
    }
  }

  private static int commonLength(List<Talk> given) {
    var counts = new TreeMap<Integer, Integer>();
    given.forEach(
        talk -> talk.minutes().ifPresent(minutes -> counts.merge(minutes, 1, Integer::sum)));
    return counts.entrySet().stream()
        .max(Map.Entry.comparingByValue())
        .map(Map.Entry::getKey)
        .orElse(USUAL_MINUTES);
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
    private int slotsPerBlock = 3;
    private int blocksPerDay = 2;
    private int breakMinutes = 30;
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

    /** By default 3. */
    public Builder slotsPerBlock(int count) {
      slotsPerBlock = within(count, 1, MINUTES_PER_DAY, "slots in a block");
      return this;
    }

    /** By default 2. */
    public Builder blocksPerDay(int count) {
      blocksPerDay = within(count, 1, MINUTES_PER_DAY, "blocks in a day");
      return this;
    }

    /** The break between blocks. By default 30. */
    public Builder breakMinutes(int minutes) {
      breakMinutes = within(minutes, 0, MINUTES_PER_DAY, "minutes in a break");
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

package org.slotwise.formats.internal.read;

import static org.slotwise.text.Words.quote;
import static org.slotwise.text.Words.quoteAll;

import java.io.InputStream;
import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.slotwise.formats.Input;
import org.slotwise.formats.InputColumn;
import org.slotwise.formats.ReadOptions;
import org.slotwise.formats.internal.read.conference.RuleTable;
import org.slotwise.formats.internal.read.conference.SettingsTable;
import org.slotwise.formats.internal.read.conference.Speakers;
import org.slotwise.formats.internal.read.conference.TalkTable;
import org.slotwise.formats.internal.read.conference.TitleIds;
import org.slotwise.formats.internal.read.export.RoomColumns;
import org.slotwise.formats.internal.read.export.Schedule;
import org.slotwise.formats.internal.read.export.ScheduleRows;
import org.slotwise.formats.internal.read.table.ColumnMap;
import org.slotwise.formats.internal.read.table.Header;
import org.slotwise.formats.internal.read.table.Meaning;
import org.slotwise.formats.internal.read.table.Table;
import org.slotwise.formats.internal.read.text.Faults;
import org.slotwise.formats.internal.read.text.InputFile;
import org.slotwise.formats.internal.read.text.Reading;
import org.slotwise.formats.internal.read.votes.TalkIndex;
import org.slotwise.formats.internal.read.votes.VoteTables;
import org.slotwise.formats.internal.read.votes.Votes;
import org.slotwise.model.Conference;
import org.slotwise.model.InvalidInputException;
import org.slotwise.model.Millionths;
import org.slotwise.model.Program;
import org.slotwise.model.Talk;
import org.slotwise.text.Words;

/** Reads the parts of a conference in the order in which they depend on each other. */
public final class Loader {
  private static final String STREAM = "standard input";

  private final InputParts parts;
  private final Reading reading;
  private final ReadOptions given;
  private final Map<String, String> settings = new LinkedHashMap<>();
  private final ReadOptions options;
  private final ColumnMap map;
  private final Conference.Builder conference = Conference.builder();
  private Optional<Schedule> schedule = Optional.empty();

  private Map<String, String> speakersById = Map.of();
  private String layout = "tables";

  private Loader(InputParts parts, Reading reading) {
    this.parts = parts;
    this.reading = reading;
    given = reading.options();
    parts.get(Part.SETTINGS, given.settingsFile()).ifPresent(this::readSettings);
    options = reading.options();
    map = ColumnMap.of(options.map());
  }

  private void readSettings(Content content) {
    Table table = content.table(Part.SETTINGS, ColumnMap.NONE);
    if (!SettingsTable.isIn(table) && given.settingsFile().isEmpty()) {
      reading.note(table.name(), "Not read, since it lacks the header setting,value.");
      return;
    }
    var read = SettingsTable.read(table, reading);
    reading.settle(read.options());
    settings.putAll(read.rest());
  }

  public static Input read(Path input, ReadOptions options) {
    var reading = new Reading(options);
    return withinMemory(
        input.toString(),
        () -> new Loader(InputParts.of(input, reading), reading).load(input.toString()));
  }

  public static Input read(InputStream stream, ReadOptions options) {
    var reading = new Reading(options);
    return withinMemory(
        STREAM,
        () ->
            new Loader(InputParts.of(InputFile.of(STREAM, stream), reading), reading).load(STREAM));
  }

  /** Just the talks in a file, with the rooms and title that a schedule offers. */
  public static Input readTalks(Path file, ReadOptions options) {
    var reading = new Reading(options.toBuilder().talks(file).build());
    return withinMemory(
        file.toString(), () -> new Loader(new InputParts(reading), reading).load(file.toString()));
  }

  /** The first meaning that each heading proposes, without reading any further. */
  public static List<InputColumn> columns(Path file, ReadOptions options) {
    return withinMemory(
        file.toString(),
        () -> {
          var reading = new Reading(options);
          Content content = Content.of(reading.open(file), reading);
          Collection<Table> tables =
              content instanceof Content.Sheets sheets
                  ? sheets.tables().values()
                  : content instanceof Content.Tabular tabular
                      ? List.of(tabular.table())
                      : List.of();
          return tables.stream()
              .filter(table -> !table.head().isEmpty())
              .map(table -> table.mapped(ColumnMap.of(options.map())))
              .flatMap(
                  table ->
                      Header.find(table)
                          .orElseGet(() -> new Header(table, table.head().get(0)))
                          .proposals()
                          .stream())
              .toList();
        });
  }

  public static boolean isTableName(Path file) {
    return InputParts.partIn(file).isPresent();
  }

  public static Program readProgram(Path file, Conference conference, ReadOptions options) {
    var reading = new Reading(options);
    return withinMemory(
        file.toString(),
        () ->
            new PlaceLoader(
                    new InputParts(reading), Optional.empty(), ColumnMap.of(options.map()), reading)
                .program(InputParts.open(file, Part.PROGRAM, reading), conference));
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
    Optional<Content> programFile =
        options.programFile().map(file -> InputParts.open(file, Part.PROGRAM, reading));
    var places = new PlaceLoader(parts, schedule, map, reading);
    places.readGrid(conference, talks.size(), programFile);
    applySettings();
    Conference built = conference.build();
    Optional<Content> rules = parts.get(Part.RULES, options.rulesFile());
    if (rules.isPresent()) {
      built =
          conference
              .rules(
                  RuleTable.read(rules.get().table(Part.RULES, map), built, speakersById, reading))
              .build();
    }
    Conference whole = built;
    Optional<Program> program =
        programFile
            .map(content -> places.program(content, whole))
            .or(() -> places.ownProgram(whole));
    requireMapUsed(name);
    return Loaded.of(
        built,
        "Read %s (%s)".formatted(Words.shown(name, 200), layout),
        program,
        settings,
        reading);
  }

  private void applySettings() {
    options.step().ifPresent(conference::step);
    options.changeover().ifPresent(conference::changeover);
    Optional.ofNullable(settings.remove("title")).ifPresent(conference::title);
    Optional.ofNullable(settings.remove("id")).ifPresent(conference::id);
    Optional.ofNullable(settings.remove("attendance"))
        .map(Integer::valueOf)
        .ifPresent(conference::attendance);
  }

  /** A mistyped heading must not pass for a column that has been settled. */
  private void requireMapUsed(String name) {
    options
        .map()
        .forEach(
            (heading, meaning) -> {
              if (!map.wasUsed(heading)) {
                String problem =
                    "No table in which %s makes sense has a column %s."
                        .formatted(quote(meaning), quote(heading));
                if (given.map().containsKey(heading)) {
                  var headings =
                      reading.columns().stream().map(InputColumn::name).distinct().toList();
                  throw Faults.in(
                      name,
                      problem,
                      headings.isEmpty()
                          ? "leave out --map."
                          : "give --map one of %s.".formatted(quoteAll(headings)));
                }
                reading.note(name, problem + " The setting map changes nothing for it.");
              }
            });
  }

  private List<Talk> readTalks(Content content) {
    if (content instanceof Content.Published published) {
      return talksOf(published.schedule());
    }
    Table table = content.table(Part.TALKS, map);
    Optional<RoomColumns> timetable = RoomColumns.find(table);
    if (timetable.isPresent()
        && !parts.has(Part.SLOTS)
        && Header.find(table).filter(header -> header.has(Meaning.ID)).isEmpty()) {
      List<Talk> talks = talksOf(timetable.get().read(reading));
      Strays.report(talks, schedule, content.name(), reading);
      return talks;
    }
    layout = "talks";
    Header header = TalkTable.header(table);
    TalkTable.Listing listing = TalkTable.read(header, reading);
    speakersById = listing.speakersById();
    if (listing.entries().isEmpty() && !parts.has(Part.VOTES)) {
      throw Faults.in(
          content.name(),
          "The table is empty below its header: it holds no talks.",
          "add a row for each talk.");
    }
    schedule = timesIn(header, listing);
    schedule.ifPresent(found -> layout = found.kind());
    header.report(reading);
    List<Talk> talks = schedule.map(found -> found.talks(reading)).orElseGet(listing::talks);
    if (!listing.hasIds()) {
      TitleIds.report(talks, content.name(), reading);
    }
    Strays.report(talks, schedule, content.name(), reading);
    return talks;
  }

  /** Talks can do without their old times, so a fault in those is no reason to stop. */
  private Optional<Schedule> timesIn(Header header, TalkTable.Listing listing) {
    try {
      return ScheduleRows.hasTimes(header) && !listing.entries().isEmpty()
          ? Optional.of(ScheduleRows.read(header, listing, reading))
          : Optional.empty();
    } catch (InvalidInputException e) {
      reading.note(
          header.table().name(),
          "Its times and rooms were not read. "
              + String.valueOf(e.getMessage()).replace('\n', ' '));
      return Optional.empty();
    }
  }

  private List<Talk> talksOf(Schedule published) {
    schedule = Optional.of(published);
    layout = published.kind();
    conference.title(published.title());
    List<Talk> talks = published.talks(reading);
    if (talks.stream().allMatch(talk -> talk.speakers().isEmpty())) {
      reading.note(published.file(), Speakers.NONE);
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
            : VoteTables.read(content.table(Part.VOTES, map), index, reading);
    if (votes.talks().isEmpty()
        || (votes.ballots().size() == 0
            && !parts.has(Part.TALKS)
            && votes.talks().get(0).votes().isEmpty())) {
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
}

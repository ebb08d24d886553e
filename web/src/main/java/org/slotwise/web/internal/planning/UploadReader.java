package org.slotwise.web.internal.planning;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.slotwise.formats.ConferenceReader;
import org.slotwise.formats.ConferenceWriter;
import org.slotwise.formats.Input;
import org.slotwise.formats.InputColumn;
import org.slotwise.formats.ReadOptions;
import org.slotwise.model.Conference;
import org.slotwise.model.InvalidInputException;
import org.slotwise.model.Program;
import org.slotwise.model.Room;
import org.slotwise.model.Slot;
import org.slotwise.model.Talk;
import org.slotwise.web.internal.store.WorkingProgram;

/**
 * Reads uploaded files with the command line's reader, against what the conference already has.
 *
 * <p>Votes need the talks, slots need the rooms, and rules need all three. Whatever the upload
 * lacks of these is written out as tables and handed to the reader beside it.
 */
public final class UploadReader {
  /** What a file is for. */
  public enum Role {
    /** Whatever INPUT may be: votes, talks, or a workbook of tables. */
    INPUT,
    /** The same, but votes bring their own talks and are not matched to the current ones. */
    FRESH,
    TALKS,
    SLOTS,
    ROOMS,
    RULES,
    SETTINGS,
    PROGRAM;

    /** Goes by the name, as the command line does in a folder, allowing for a browser's "(1)". */
    public static Role ofFile(String name) {
      String stem = name.replaceFirst("( ?[(][0-9]+[)])?[.][^.]*$", "");
      if (stem.matches("(?i)program(me)?(-draft|-v[0-9]+)?")) {
        return PROGRAM;
      }
      return Stream.of(TALKS, SLOTS, ROOMS, RULES, SETTINGS)
          .filter(role -> role.name().equalsIgnoreCase(stem))
          .findFirst()
          .orElse(INPUT);
    }
  }

  /**
   * What the files hold. A part that they do not have is empty.
   *
   * @param notes the reader's account of what it understood
   * @param isSchedule whether the slots were made from a program's times
   */
  public record Parts(
      Conference read,
      List<Talk> talks,
      List<Room> rooms,
      List<Slot> slots,
      Optional<Program> program,
      boolean isSchedule,
      Map<String, String> settings,
      boolean hasSettings,
      List<InputColumn> columns,
      List<String> notes) {}

  private static final int USUAL_STEP = 5;

  private final Map<Role, Path> files;
  private final UploadChoices choices;
  private final Conference current;
  private final Path context;

  /** {@code context} is a folder of its own, beside that of the files. */
  UploadReader(Map<Role, Path> files, UploadChoices choices, Conference current, Path context) {
    this.files = new EnumMap<>(files);
    this.choices = choices;
    this.current = current;
    this.context = context;
    if (current.talks().isEmpty() && files.keySet().equals(Set.of(Role.PROGRAM))) {
      this.files.clear();
      files.values().stream().findAny().ifPresent(program -> this.files.put(Role.INPUT, program));
    }
    ConferenceWriter.write(current, context);
  }

  /** A schedule whose times would cut many talks into several slots gets free starts. */
  Parts read() throws IOException {
    // The reader wants an INPUT beside the single tables, so it gets one that adds nothing.
    Files.writeString(
        Files.createDirectories(nothing()).resolve("rules.csv"), "rule,subject,target\n");
    Parts parts = read(choices.options());
    Program program =
        parts.program().filter(any -> parts.isSchedule()).orElse(Program.of(List.of()));
    boolean cut = 4 * program.placements().size() > 5 * WorkingProgram.starts(program).size();
    if (!parts.isSchedule()
        || parts.read().step().isPresent()
        || !choices.freeStarts().orElse(cut)) {
      return parts;
    }
    boolean round =
        parts.slots().stream()
            .flatMap(slot -> slot.start().stream())
            .allMatch(start -> start.getMinute() % USUAL_STEP == 0);
    return read(choices.options().toBuilder().step(round ? USUAL_STEP : 1).build());
  }

  private Parts read(ReadOptions options) {
    Optional<Path> main = file(Role.FRESH).or(() -> file(Role.INPUT));
    Optional<Path> known =
        Optional.of(context.resolve("talks.csv")).filter(table -> !current.talks().isEmpty());
    if (main.isEmpty()) {
      return read(
          nothing(), options, file(Role.TALKS).or(() -> known), file(Role.TALKS).isPresent());
    }
    if (file(Role.TALKS).isPresent() || file(Role.FRESH).isPresent() || known.isEmpty()) {
      return read(main.get(), options, file(Role.TALKS), true);
    }
    Supplier<Parts> asVotes = () -> read(main.get(), options, known, false);
    Parts alone;
    try {
      alone = read(main.get(), options, Optional.empty(), true);
    } catch (InvalidInputException unreadable) {
      return retry(asVotes, unreadable);
    }
    try {
      return hasOwnTalks(alone.read()) ? alone : asVotes.get();
    } catch (InvalidInputException e) {
      throw new InvalidInputException(
          e.getMessage()
              + "\nIf these are votes for other talks, say so under \"What the file holds\".",
          e);
    }
  }

  /**
   * Only talks that come from a table of their own know their line. Totals are for current talks.
   */
  private static boolean hasOwnTalks(Conference read) {
    boolean totals = read.talks().stream().anyMatch(talk -> talk.votes().isPresent());
    return (read.ballots().size() == 0 && !totals)
        || read.talks().stream().anyMatch(talk -> talk.source().isPresent());
  }

  /** Some forms can be read only with the titles at hand. */
  private static Parts retry(Supplier<Parts> asVotes, InvalidInputException first) {
    try {
      return asVotes.get();
    } catch (InvalidInputException second) {
      if (Objects.equals(first.getMessage(), second.getMessage())) {
        throw first;
      }
      throw new InvalidInputException(
          first.getMessage()
              + "\n\nRead as votes for the current talks instead: "
              + second.getMessage(),
          first);
    }
  }

  private Parts read(Path input, ReadOptions options, Optional<Path> talks, boolean newTalks) {
    if (file(Role.SLOTS).isPresent() && file(Role.ROOMS).isEmpty() && !current.rooms().isEmpty()) {
      try {
        return parts(
            input, withTables(options, talks).rooms(context.resolve("rooms.csv")), newTalks);
      } catch (InvalidInputException namesOtherRooms) {
        return parts(input, withTables(options, talks), newTalks);
      }
    }
    return parts(input, withTables(options, talks), newTalks);
  }

  private ReadOptions.Builder withTables(ReadOptions options, Optional<Path> talks) {
    ReadOptions.Builder tables = options.toBuilder();
    talks.ifPresent(tables::talks);
    if (borrowsGrid()) {
      tables.slots(context.resolve("slots.csv")).rooms(context.resolve("rooms.csv"));
    }
    if (borrowsGrid() || (file(Role.SLOTS).isPresent() && file(Role.SETTINGS).isEmpty())) {
      current.step().ifPresent(step -> tables.step(step).changeover(current.changeover()));
    }
    file(Role.SLOTS).ifPresent(tables::slots);
    file(Role.ROOMS).ifPresent(tables::rooms);
    file(Role.RULES).ifPresent(tables::rules);
    file(Role.SETTINGS).ifPresent(tables::settings);
    file(Role.PROGRAM).ifPresent(tables::program);
    return tables;
  }

  private boolean borrowsGrid() {
    return file(Role.RULES).or(() -> file(Role.PROGRAM)).isPresent()
        && file(Role.SLOTS).isEmpty()
        && !current.slots().isEmpty();
  }

  private Parts parts(Path input, ReadOptions.Builder tables, boolean newTalks) {
    Input result = ConferenceReader.read(input, tables.build());
    Conference read = result.conference();
    boolean isSchedule =
        result.program().isPresent() && file(Role.SLOTS).isEmpty() && !borrowsGrid();
    // A schedule that is given for its talks, or to add them, must not upset a grid that is set.
    boolean talksOnly =
        isSchedule
            && !current.slots().isEmpty()
            && (choices.adds() || file(Role.TALKS).isPresent());
    List<Slot> slots = borrowsGrid() || talksOnly ? List.of() : read.slots();
    boolean newRooms =
        file(Role.ROOMS).isPresent() || !slots.isEmpty() || current.slots().isEmpty();
    boolean newTotals = !newTalks && read.talks().stream().anyMatch(this::hasNewTotal);
    String uploaded = files.values().stream().map(Path::toString).sorted().collect(joining(", "));
    List<String> notes =
        new ArrayList<>(List.of(result.summary().replace(nothing().toString(), uploaded)));
    result.notes().stream().filter(note -> !note.contains(context.toString())).forEach(notes::add);
    return new Parts(
        read,
        newTalks || newTotals ? read.talks() : List.of(),
        newRooms ? read.rooms() : List.of(),
        slots,
        result.program().filter(any -> !talksOnly),
        isSchedule && !talksOnly,
        result.settings(),
        file(Role.SETTINGS).isPresent() || !result.settings().isEmpty(),
        result.columns().stream()
            .filter(column -> !column.table().contains(context.toString()))
            .toList(),
        notes);
  }

  private boolean hasNewTotal(Talk read) {
    return !read.votes()
        .equals(current.talks().get(current.talkIndex(read.id()).orElseThrow()).votes());
  }

  private Path nothing() {
    return context.resolve("nothing");
  }

  private Optional<Path> file(Role role) {
    return Optional.ofNullable(files.get(role));
  }
}

package org.slotwise.web.internal.planning;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.slotwise.formats.ConferenceReader;
import org.slotwise.formats.ConferenceWriter;
import org.slotwise.formats.Input;
import org.slotwise.formats.ReadOptions;
import org.slotwise.model.Conference;
import org.slotwise.model.InvalidInputException;
import org.slotwise.model.Room;
import org.slotwise.model.Slot;
import org.slotwise.model.Talk;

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
    PROGRAM;

    /** Goes by the name, as the command line does in a folder, allowing for a browser's "(1)". */
    public static Role ofFile(String name) {
      String stem = name.replaceFirst("( ?[(][0-9]+[)])?[.][^.]*$", "");
      if (stem.matches("(?i)program(me)?(-draft|-v[0-9]+)?")) {
        return PROGRAM;
      }
      return Stream.of(TALKS, SLOTS, ROOMS, RULES)
          .filter(role -> role.name().equalsIgnoreCase(stem))
          .findFirst()
          .orElse(INPUT);
    }
  }

  /**
   * What the files hold. A part that they do not have is empty.
   *
   * @param notes the reader's account of what it understood
   */
  record Parts(
      Conference read, List<Talk> talks, List<Room> rooms, List<Slot> slots, List<String> notes) {}

  private final Map<Role, Path> files;
  private final Supplier<ReadOptions.Builder> options;
  private final Conference current;
  private final Path context;

  UploadReader(
      Map<Role, Path> files,
      Supplier<ReadOptions.Builder> options,
      Conference current,
      Path context) {
    this.files = files;
    this.options = options;
    this.current = current;
    this.context = context;
    ConferenceWriter.write(current, context);
  }

  Parts read() throws IOException {
    Optional<Path> main = file(Role.FRESH).or(() -> file(Role.INPUT));
    if (main.isEmpty()) {
      // The reader wants an INPUT beside the single tables, so it gets one that adds nothing.
      Path nothing = Files.createDirectory(context.resolve("nothing"));
      Files.writeString(nothing.resolve("rules.csv"), "rule,subject,target\n");
      Optional<Path> known =
          Optional.of(context.resolve("talks.csv")).filter(table -> !current.talks().isEmpty());
      return read(nothing, file(Role.TALKS).or(() -> known), file(Role.TALKS).isPresent());
    }
    if (file(Role.TALKS).isPresent() || file(Role.FRESH).isPresent() || current.talks().isEmpty()) {
      return read(main.get(), file(Role.TALKS), true);
    }
    Supplier<Parts> asVotes =
        () -> read(main.get(), Optional.of(context.resolve("talks.csv")), false);
    Parts alone;
    try {
      alone = read(main.get(), Optional.empty(), true);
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

  /** Only talks that come from a table of their own know their line. */
  private static boolean hasOwnTalks(Conference read) {
    return read.ballots().size() == 0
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

  private Parts read(Path input, Optional<Path> talks, boolean newTalks) {
    boolean newSlots = file(Role.SLOTS).isPresent();
    if (newSlots && file(Role.ROOMS).isEmpty() && !current.rooms().isEmpty()) {
      try {
        return parts(input, withTables(talks).rooms(context.resolve("rooms.csv")), newTalks);
      } catch (InvalidInputException namesOtherRooms) {
        return parts(input, withTables(talks), newTalks);
      }
    }
    return parts(input, withTables(talks), newTalks);
  }

  private ReadOptions.Builder withTables(Optional<Path> talks) {
    ReadOptions.Builder tables = options.get();
    talks.ifPresent(tables::talks);
    if (borrowsGrid()) {
      tables.slots(context.resolve("slots.csv")).rooms(context.resolve("rooms.csv"));
    }
    file(Role.SLOTS).ifPresent(tables::slots);
    file(Role.ROOMS).ifPresent(tables::rooms);
    file(Role.RULES).ifPresent(tables::rules);
    return tables;
  }

  private boolean borrowsGrid() {
    return file(Role.RULES).isPresent() && file(Role.SLOTS).isEmpty() && !current.slots().isEmpty();
  }

  private Parts parts(Path input, ReadOptions.Builder tables, boolean newTalks) {
    Input result = ConferenceReader.read(input, tables.build());
    Conference read = result.conference();
    List<Slot> slots = borrowsGrid() ? List.of() : read.slots();
    // A schedule offers its rooms along with its talks, which must not upset a grid that is set.
    boolean newRooms =
        file(Role.ROOMS).isPresent() || !slots.isEmpty() || current.slots().isEmpty();
    List<String> notes = new ArrayList<>(result.notes());
    String uploaded = files.values().stream().map(Path::toString).sorted().collect(joining(", "));
    notes.add(0, result.summary().replace(context.resolve("nothing").toString(), uploaded));
    return new Parts(
        read,
        newTalks ? read.talks() : List.of(),
        newRooms ? read.rooms() : List.of(),
        slots,
        notes);
  }

  private Optional<Path> file(Role role) {
    return Optional.ofNullable(files.get(role));
  }
}

package org.slotwise.formats.internal.read;

import static org.slotwise.text.Words.quote;
import static org.slotwise.text.Words.quoteAll;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slotwise.formats.internal.read.conference.ProgramRows;
import org.slotwise.formats.internal.read.conference.SettingsTable;
import org.slotwise.formats.internal.read.export.RoomColumns;
import org.slotwise.formats.internal.read.export.ScheduleRows;
import org.slotwise.formats.internal.read.table.ColumnMap;
import org.slotwise.formats.internal.read.table.Header;
import org.slotwise.formats.internal.read.table.Meaning;
import org.slotwise.formats.internal.read.table.Table;
import org.slotwise.formats.internal.read.text.Faults;
import org.slotwise.formats.internal.read.text.InputFile;
import org.slotwise.formats.internal.read.text.Reading;
import org.slotwise.formats.internal.read.text.Text;

/** Finds which parts an input has, and opens each only if it is wanted. */
final class InputParts {
  private static final Set<String> EXTENSIONS =
      Set.copyOf(Text.words("csv tsv txt xlsx xls json xml ics soc soi toc toi cat pb"));

  private final Reading reading;
  private final Map<Part, Supplier<Content>> found = new EnumMap<>(Part.class);

  InputParts(Reading reading) {
    this.reading = reading;
  }

  static InputParts of(Path input, Reading reading) {
    if (!Files.isDirectory(input)) {
      return of(reading.open(input), reading);
    }
    var parts = new InputParts(reading);
    tablesIn(input, reading)
        .forEach((part, file) -> parts.found.put(part, () -> open(file, part, reading)));
    if (parts.found.isEmpty()) {
      throw Faults.in(
          input.toString(),
          "The folder has no votes.csv or talks.csv.",
          "rename its tables, name a file in it, or start with slotwise init.");
    }
    return parts;
  }

  static InputParts of(InputFile file, Reading reading) {
    var parts = new InputParts(reading);
    Content content = Content.of(file, reading);
    if (content instanceof Content.Sheets sheets) {
      parts.addSheets(sheets);
    } else {
      parts.addAlone(content);
    }
    return parts;
  }

  /** Opens a file for one part, which in a workbook is on one of the sheets. */
  static Content open(Path file, Part part, Reading reading) {
    Content content = Content.of(reading.open(file), reading);
    if (!(content instanceof Content.Sheets sheets)) {
      return content;
    }
    Table named = namedSheets(sheets).get(part);
    return new Content.Tabular(named != null ? named : unnamedSheet(sheets, part, reading));
  }

  /** The files of a folder that are named after a part. */
  static Map<Part, Path> tablesIn(Path folder, Reading reading) {
    var tables = new EnumMap<Part, Path>(Part.class);
    for (Path file : list(folder)) {
      String name = file.getFileName().toString().toLowerCase(Locale.ROOT);
      Part part = partIn(file).orElse(null);
      if (part != null) {
        requireFirst(tables.putIfAbsent(part, file), file, part, folder.toString());
        reading.protect(file);
      } else if (stem(file).isPresent()
          && Stream.of("votes", "talks", "slots", "rooms", "rules").anyMatch(name::contains)) {
        reading.note(file.toString(), "Not read, since that is not quite the name of a table.");
      }
    }
    return tables;
  }

  /** The part that a folder would read from a file of this name. */
  static Optional<Part> partIn(Path file) {
    // Editors and build tools keep files such as settings.json.
    boolean isTable = file.toString().matches("(?is).*\\.(csv|tsv|txt|xlsx?)");
    return stem(file)
        .flatMap(Part::named)
        .filter(part -> part != Part.PROGRAM && (part != Part.SETTINGS || isTable));
  }

  /** The name without its ending. Empty for other kinds of file, and for editors' lock files. */
  private static Optional<String> stem(Path file) {
    String name = Objects.toString(file.getFileName(), "").toLowerCase(Locale.ROOT);
    int dot = name.lastIndexOf('.');
    boolean readable =
        dot > 0
            && Character.isLetterOrDigit(name.charAt(0))
            && EXTENSIONS.contains(name.substring(dot + 1));
    return readable ? Optional.of(name.substring(0, dot)) : Optional.empty();
  }

  boolean has(Part part) {
    return found.containsKey(part);
  }

  /** The option's file if there is one, and otherwise the input's own. */
  Optional<Content> get(Part part, Optional<Path> option) {
    return option
        .map(file -> open(file, part, reading))
        .or(() -> Optional.ofNullable(found.get(part)).map(Supplier::get));
  }

  private void addAlone(Content content) {
    Part part = content instanceof Content.Published ? Part.TALKS : Part.VOTES;
    if (content instanceof Content.Tabular tabular && reading.options().layout().isEmpty()) {
      boolean hasTalks = reading.options().talksFile().isPresent();
      ColumnMap map = ColumnMap.of(reading.options().map());
      part =
          KindEvidence.judge(
              tabular.table().mapped(hasTalks ? Part.VOTES.share(map) : map), hasTalks);
    }
    if (part == Part.PROGRAM) {
      throw Faults.in(
          content.name(),
          "This is a program, where votes are needed.",
          "pass it as --program or --from.");
    }
    if (part == Part.TALKS && reading.options().talksFile().isPresent()) {
      throw Faults.in(
          content.name(),
          "This looks like a list of talks, and so does --talks.",
          "pass the votes as the input, with --layout if these are they.");
    }
    if ((part == Part.ROOMS || part == Part.SLOTS) && reading.options().talksFile().isEmpty()) {
      reading.note(
          content.name(),
          "Took this for a table of %s. If its rows are talks, pass --map \"HEADING=title\"."
              .formatted(part));
    }
    found.put(part, () -> content);
  }

  private void addSheets(Content.Sheets sheets) {
    Map<Part, Table> named = namedSheets(sheets);
    named.remove(Part.PROGRAM);
    named.computeIfPresent(
        Part.SETTINGS, (part, table) -> SettingsTable.isIn(table) ? table : null);
    if (named.isEmpty()) {
      boolean hasVotes =
          sheets.tables().values().stream().anyMatch(table -> fits(table, Part.VOTES));
      boolean hasTalks =
          sheets.tables().values().stream().anyMatch(table -> fits(table, Part.TALKS));
      addAlone(
          new Content.Tabular(
              unnamedSheet(sheets, hasTalks && !hasVotes ? Part.TALKS : Part.VOTES, reading)));
      return;
    }
    named.forEach((part, table) -> found.put(part, () -> new Content.Tabular(table)));
    // A sheet that nobody has filled in yet is no table.
    found
        .keySet()
        .removeIf(
            part -> part != Part.VOTES && Objects.requireNonNull(named.get(part)).head().isEmpty());
    for (var sheet : sheets.tables().entrySet()) {
      Table table = sheet.getValue();
      if (!named.containsValue(table) && !table.head().isEmpty()) {
        boolean votes = !found.containsKey(Part.VOTES) && KindEvidence.showsVotes(table);
        reading.note(
            table.name(),
            votes
                ? "Took this sheet for the votes."
                : "Not read, since that is not the name of a table.");
        if (votes) {
          found.put(Part.VOTES, () -> new Content.Tabular(table));
        }
      }
    }
  }

  private static Map<Part, Table> namedSheets(Content.Sheets sheets) {
    var named = new EnumMap<Part, Table>(Part.class);
    var names = new EnumMap<Part, String>(Part.class);
    sheets
        .tables()
        .forEach(
            (name, table) ->
                Part.named(name)
                    .ifPresent(
                        part -> {
                          requireFirst(names.putIfAbsent(part, name), name, part, sheets.name());
                          named.put(part, table);
                        }));
    return named;
  }

  /** The only sheet with anything on it, or the only one whose header fits the part. */
  private static Table unnamedSheet(Content.Sheets sheets, Part part, Reading reading) {
    var filled =
        sheets.tables().values().stream().filter(table -> !table.head().isEmpty()).toList();
    if (filled.size() == 1) {
      return filled.get(0);
    }
    var fitting = filled.stream().filter(table -> fits(table, part)).toList();
    if (fitting.size() != 1) {
      throw Faults.in(
          sheets.name(),
          filled.isEmpty()
              ? "The workbook is empty."
              : "It is not clear which of the sheets %s holds the %s."
                  .formatted(quoteAll(sheets.tables().keySet()), part),
          "put them on a sheet called %s.".formatted(part));
    }
    reading.note(fitting.get(0).name(), "Took this sheet for the %s.".formatted(part));
    return fitting.get(0);
  }

  private static boolean fits(Table table, Part part) {
    if (part == Part.PROGRAM) {
      return RoomColumns.find(table).isPresent()
          || Header.find(table)
              .filter(
                  header ->
                      ProgramRows.isProgram(header)
                          || (header.has(Meaning.ROOM) && ScheduleRows.hasTimes(header)))
              .isPresent();
    }
    return Header.find(table).isPresent()
        && KindEvidence.weigh(table, /* hasTalks= */ false).equals(Optional.of(part));
  }

  private static void requireFirst(
      @Nullable Object earlier, Object later, Part part, String where) {
    if (earlier != null) {
      throw Faults.in(
          where,
          "Both %s and %s could hold the %s."
              .formatted(quote(earlier.toString()), quote(later.toString()), part),
          "rename or remove one.");
    }
  }

  private static List<Path> list(Path folder) {
    try (Stream<Path> files = Files.list(folder)) {
      return files.filter(file -> !Files.isDirectory(file)).sorted().toList();
    } catch (IOException e) {
      throw Faults.unreadable(folder.toString(), e);
    }
  }
}

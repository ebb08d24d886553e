package org.slotwise.formats.internal.read.votes;

import static org.slotwise.text.Words.count;
import static org.slotwise.text.Words.quoteAll;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.slotwise.formats.ReadOptions;
import org.slotwise.formats.internal.read.cell.Dates;
import org.slotwise.formats.internal.read.cell.Looks;
import org.slotwise.formats.internal.read.cell.Numbers;
import org.slotwise.formats.internal.read.table.ColumnMap;
import org.slotwise.formats.internal.read.table.Header;
import org.slotwise.formats.internal.read.table.Meaning;
import org.slotwise.formats.internal.read.table.Row;
import org.slotwise.formats.internal.read.table.Table;
import org.slotwise.formats.internal.read.text.Faults;
import org.slotwise.formats.internal.read.text.Reading;
import org.slotwise.formats.internal.read.text.Text;

/** Finds the header of a table of votes in which no column has a known name. */
final class UnnamedHeaders {
  private UnnamedHeaders() {}

  /**
   * The first row that is about as wide as any, unless that is a row of numbers below one of names.
   */
  static Header firstFull(Table table) {
    int widest = table.head().stream().mapToInt(Row::width).max().orElse(0);
    Row full =
        table.head().stream().filter(row -> row.width() * 2 > widest).findFirst().orElseThrow();
    return new Header(
        table,
        table.head().stream()
            .filter(
                row ->
                    row.line() < full.line()
                        && row.filled().size() > 2
                        && Looks.most(full.filled(), Looks::isMark)
                        && row.filled().stream().noneMatch(Looks::isMark))
            .findFirst()
            .orElse(full));
  }

  /**
   * A first row of numbers names talks only if it counts upwards, or is unlike the rows below it.
   */
  static void requireNames(Header header, TalkIndex talks, ReadOptions options) {
    Predicate<String> isVote = cell -> Numbers.isNumber(cell) || Categories.isAnswer(cell, options);
    int first = isVote.test(header.name(0)) ? 0 : 1;
    var names =
        IntStream.range(first, header.width())
            .mapToObj(header::name)
            .filter(name -> !name.isEmpty())
            .toList();
    if (header.name(0).isEmpty() || !names.stream().allMatch(isVote)) {
      return;
    }
    var below =
        header.sample().stream()
            .flatMap(row -> row.cells().stream().skip(first))
            .collect(Collectors.toSet());
    boolean numbers =
        names.stream().allMatch(name -> Text.isDigits(name) && name.length() < 18)
            && Looks.repeats(names) == 0;
    boolean rising =
        numbers
            && (names.size() > 2 || names.stream().allMatch(talks::knows))
            && IntStream.range(1, names.size())
                .allMatch(i -> Long.parseLong(names.get(i)) > Long.parseLong(names.get(i - 1)));
    if (!rising && !(numbers && !Looks.most(names, below::contains))) {
      throw Faults.at(
          header.source(),
          "This row could name the talks, or be the first attendee's votes: it holds %s."
              .formatted(quoteAll(names)),
          "pass --layout matrix if there is no header, or --layout wide if this is one.");
    }
  }

  /** For {@code --layout matrix}: perhaps a name, and then a score for each talk in order. */
  static Header ofMatrix(Table table, TalkIndex talks, ReadOptions options) {
    boolean named =
        table.head().stream()
            .map(row -> row.get(0))
            .anyMatch(cell -> !cell.isEmpty() && !Marks.isMark(cell, options));
    int width =
        table.head().stream().mapToInt(row -> row.cells().size()).max().orElse(0) - (named ? 1 : 0);
    if (talks.hasTable() && width != talks.table().size()) {
      throw Faults.in(
          table.name(),
          "It has %s of scores, but there are %s."
              .formatted(count(width, "column"), count(talks.table().size(), "talk")),
          "add a header that names each column's talk.");
    }
    var names = new ArrayList<String>(named ? List.of("attendee") : List.of());
    IntStream.range(0, width)
        .forEach(talk -> names.add(talks.hasTable() ? talks.id(talk) : Integer.toString(talk + 1)));
    var first = Map.of("#1", (named ? Meaning.ATTENDEE : Meaning.TALK_SCORE).word());
    return new Header(table.mapped(ColumnMap.of(first)), new Row(0, names));
  }

  /**
   * A header with an empty corner, as Framadate and Doodle write. Theirs can take several rows, for
   * month, day and time, in which an empty cell repeats the one to its left.
   */
  static Optional<Header> withEmptyCorner(Table table, ReadOptions options) {
    List<Row> rows =
        table.head().stream().dropWhile(row -> !row.get(0).isEmpty() && row.width() <= 2).toList();
    var levels = new ArrayList<Row>();
    for (Row row : rows) {
      boolean votes =
          !levels.isEmpty() && row.filled().stream().allMatch(cell -> Marks.isMark(cell, options));
      if (!row.get(0).isEmpty() || votes) {
        break;
      }
      levels.add(row);
    }
    if (levels.isEmpty()) {
      return Optional.empty();
    }
    Row last = levels.get(levels.size() - 1);
    boolean times =
        last.filled().stream().anyMatch(cell -> Dates.isMoment(Dates.ends(cell).get(0)));
    boolean enough =
        levels.size() == 1 || (!times && new HashSet<>(last.filled()).size() == last.width() - 1);
    return Optional.of(new Header(table, enough ? last : joined(levels)));
  }

  /** Whether the cells below are marks, and cannot be lines of ids. */
  static boolean isWide(Header header, ReadOptions options) {
    List<Row> rows = header.sample();
    if (header.width() < 2
        || rows.isEmpty()
        || rows.stream().anyMatch(row -> row.width() > header.width())) {
      return false;
    }
    var cells =
        rows.stream()
            .flatMap(row -> row.cells().stream().skip(1))
            .filter(cell -> !cell.isEmpty())
            .toList();
    long marks = cells.stream().filter(cell -> Marks.isMark(cell, options)).count();
    boolean namesInWords =
        IntStream.range(1, header.width())
            .mapToObj(header::name)
            .anyMatch(name -> !name.isEmpty() && !Marks.isMark(name, options));
    long unlikeLines = rows.stream().filter(UnnamedHeaders::isUnlikeALine).count();
    return marks * 4 > cells.size() * 3L && (namesInWords || unlikeLines * 3 >= rows.size());
  }

  /**
   * For {@code --layout long}: attendee, talk and score in that order, under any header or none.
   */
  static Header byPosition(Table table, TalkIndex talks, Reading reading) {
    Row first = table.head().get(0);
    boolean isData =
        first.width() > 2
            ? Marks.isMark(first.get(2), reading.options())
            : talks.knows(first.get(1))
                || first.get(1).chars().anyMatch(Character::isDigit)
                || table.head().stream()
                    .skip(1)
                    .anyMatch(
                        row -> row.get(0).equals(first.get(0)) || row.get(1).equals(first.get(1)));
    List<String> names =
        List.of("attendee", "talk", "score").subList(0, Math.min(3, Math.max(2, first.width())));
    reading.note(
        table.name(),
        "Took the columns for %s, and the first row for %s."
            .formatted(String.join(", ", names), isData ? "a vote" : "their header"));
    return new Header(table, new Row(isData ? 0 : first.line(), names));
  }

  /** For {@code --layout lists} without a header: an attendee, and then their talks. */
  static Header ofLists(Table table, TalkIndex talks) {
    Row first = table.head().get(0);
    var later =
        table.head().stream()
            .skip(1)
            .flatMap(row -> row.cells().stream())
            .flatMap(cell -> Text.split(cell, ";,").stream())
            .collect(Collectors.toSet());
    boolean isData =
        Text.split(String.join(";", first.cells()), ";,").stream()
            .skip(1)
            .anyMatch(talk -> talks.knows(talk) || later.contains(talk) || Text.isDigits(talk));
    return isData
        ? new Header(table, new Row(0, List.of("attendee", "talks")))
        : new Header(table, first);
  }

  private static boolean isUnlikeALine(Row row) {
    List<String> filled = row.filled();
    return filled.size() < row.width() || new HashSet<>(filled).size() < filled.size();
  }

  private static Row joined(List<Row> levels) {
    int width = levels.stream().mapToInt(Row::width).max().orElse(0);
    var names = new ArrayList<>(Collections.nCopies(width, ""));
    for (int level = 0; level < levels.size(); level++) {
      String carried = "";
      for (int column = 1; column < width; column++) {
        String cell = levels.get(level).get(column);
        carried = cell.isEmpty() && level < levels.size() - 1 ? carried : cell;
        names.set(column, (names.get(column) + " " + carried).strip());
      }
    }
    return new Row(levels.get(levels.size() - 1).line(), names);
  }
}

package org.slotwise.formats.internal.read.table;

import static org.slotwise.text.Words.quote;
import static org.slotwise.text.Words.quoteAll;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slotwise.formats.InputColumn;
import org.slotwise.formats.internal.read.cell.Ids;
import org.slotwise.formats.internal.read.cell.Looks;
import org.slotwise.formats.internal.read.text.Faults;
import org.slotwise.formats.internal.read.text.Limit;
import org.slotwise.formats.internal.read.text.Reading;
import org.slotwise.formats.internal.read.text.Vocabulary;
import org.slotwise.model.InvalidInputException;
import org.slotwise.model.Source;
import org.slotwise.text.Words;

/** A table's row of column names, and the rows below it. It remembers which columns were used. */
public final class Header {
  /** The index of a column that the table lacks. {@link Row#get} reads it as empty. */
  public static final int ABSENT = -1;

  private static final int MOST_ROWS_ABOVE = 25;
  private static final int SAMPLE_LENGTH = 60;

  private final Table table;
  private final Row row;
  private final List<ColumnEvidence> columns = new ArrayList<>();
  private final List<Row> sample;
  private final @Nullable Meaning[] used;

  public Header(Table table, Row row) {
    this.table = table;
    this.row = row;
    this.used = new Meaning[width()];
    this.sample =
        table.head().stream()
            .filter(below -> below.line() > row.line() && !DataRows.isTotal(below))
            .toList();
    for (int column = 0; column < width(); column++) {
      int at = column;
      columns.add(ColumnEvidence.of(name(column), column, () -> sample(at), table.map()));
      used[column] =
          is(column, Meaning.IGNORE) || widensItsNeighbour(column) ? Meaning.IGNORE : null;
    }
    // A calendar's export calls the title a subject.
    if (has(Meaning.SUBJECT)
        && has(Meaning.START)
        && !has(Meaning.RULE, Meaning.TITLE, Meaning.TALK)) {
      columns.set(
          peek(Meaning.SUBJECT),
          new ColumnEvidence("title", Map.of(Meaning.TITLE, ColumnNames.PIECED)));
    }
    // Beside a title and a room, a date with a time of day is the start.
    int date = peek(Meaning.DATE);
    if (has(Meaning.TITLE, Meaning.SPEAKERS)
        && has(Meaning.ROOM)
        && !has(Meaning.START, Meaning.TIME)
        && holdsTimes(date)) {
      columns.set(date, new ColumnEvidence("start", Map.of(Meaning.START, ColumnNames.PIECED)));
      for (int column = 0; column < width(); column++) {
        if (Vocabulary.has("word.end-date", name(column)) && holdsTimes(column)) {
          columns.set(column, new ColumnEvidence("end", Map.of(Meaning.END, ColumnNames.PIECED)));
        }
      }
    }
  }

  private boolean holdsTimes(int column) {
    return !isMapped(column)
        && Looks.most(sample(column), cell -> Looks.isTime(cell) && !Looks.isDate(cell));
  }

  /** Cells that were merged across two columns, down the whole sheet, are one column. */
  private boolean widensItsNeighbour(int column) {
    return table.separator().isEmpty()
        && column > 0
        && !name(column).isEmpty()
        && name(column).equals(name(column - 1))
        && sample.stream()
            .allMatch(
                below ->
                    below.get(column).isEmpty() || below.get(column).equals(below.get(column - 1)));
  }

  /** The row near the top with the most known names, if any has one. */
  public static Optional<Header> find(Table table) {
    return likeliest(table.head(), table.map()).map(row -> new Header(table, row));
  }

  /** The header of a table that needs one. {@code example} is a header that would do. */
  public static Header require(Table table, String example) {
    return find(table).orElseThrow(() -> missing(table, example));
  }

  public static InvalidInputException missing(Table table, String example) {
    if (table.head().isEmpty()) {
      return Faults.in(
          table.name(), "The table is empty.", "fill it in under the header " + example + ".");
    }
    Row first = likeliest(table.head(), table.map()).orElse(table.head().get(0));
    return Faults.at(
        table.source(first),
        "The header lacks a column that is needed. It has %s.".formatted(quoteAll(first.filled())),
        "start the table with the row %s, or say which column is which, as in --map \"HEADING=%s\"."
            .formatted(example, example.substring(0, example.indexOf(','))));
  }

  static Optional<Row> likeliest(List<Row> rows, ColumnMap map) {
    Optional<Row> best = Optional.empty();
    int most = 0;
    for (Row row : rows.subList(0, Math.min(rows.size(), MOST_ROWS_ABOVE))) {
      int known = ColumnNames.count(row, map);
      // A lone word may be a title, and a pair a detail of the export, above a wider header.
      boolean fuller = known == most && best.isPresent() && isCaption(best.get(), row);
      if ((known > most || fuller)
          && (known > 1 || !followsItsLike(rows, row))
          && best.filter(above -> isEntryUnder(above, row)).isEmpty()) {
        best = Optional.of(row);
        most = known;
      }
    }
    return best;
  }

  /** One known word is chance, as with an attendee called "Student", under a row just as full. */
  private static boolean followsItsLike(List<Row> rows, Row row) {
    return rows.stream()
        .filter(above -> above.line() < row.line() && above.width() >= Math.max(row.width(), 2))
        .anyMatch(above -> above.filled().size() >= Math.max(row.filled().size() - 1, 2));
  }

  /** A row such as "t1,Talk,Presentation" has known words, but starts with an id. */
  private static boolean isEntryUnder(Row above, Row below) {
    return above.width() > 2
        && above.filled().size() >= below.filled().size()
        && ColumnNames.of(below.get(0)).isEmpty();
  }

  private static boolean isCaption(Row above, Row below) {
    return above.width() <= 2 && below.width() > above.width();
  }

  /** How many cells are names that some column goes by. */
  public static int knownNames(Row row) {
    return ColumnNames.count(row, ColumnMap.NONE);
  }

  public Table table() {
    return table;
  }

  public Source source() {
    return table.source(row);
  }

  public int width() {
    return row.cells().size();
  }

  public String name(int column) {
    return row.get(column);
  }

  public boolean has(Meaning... any) {
    return peek(any) != ABSENT;
  }

  /** Whether a column has this very name, written in lower case and without spaces. */
  public boolean hasName(String key) {
    return columns.stream().anyMatch(column -> column.key().equals(key));
  }

  public boolean is(int column, Meaning... any) {
    for (Meaning kind : any) {
      if (column >= 0 && column < width() && columns.get(column).ranks().containsKey(kind)) {
        return true;
      }
    }
    return false;
  }

  /** The columns that have a name and have not been used. */
  public List<Integer> unused() {
    return IntStream.range(0, width())
        .filter(column -> !isUsed(column) && (!name(column).isEmpty() || isMapped(column)))
        .boxed()
        .toList();
  }

  /** Whether the user said what the column means. */
  public boolean isMapped(int column) {
    return column != ABSENT && columns.get(column).isMapped();
  }

  /** The unused columns that may mean this. */
  public List<Integer> all(Meaning meaning) {
    return unused().stream().filter(column -> is(column, meaning)).toList();
  }

  /**
   * The column that the user mapped to any of these, or else that for the first which the table
   * has.
   */
  public int peek(Meaning... preferred) {
    int found = ABSENT;
    for (Meaning kind : preferred) {
      int best = ABSENT;
      int least = Integer.MAX_VALUE;
      for (int column = 0; column < width(); column++) {
        int rank = columns.get(column).ranks().getOrDefault(kind, Integer.MAX_VALUE);
        if (rank < least && !isUsed(column)) {
          best = column;
          least = rank;
        }
      }
      if (least == ColumnEvidence.MAPPED) {
        return best;
      }
      found = found == ABSENT ? best : found;
    }
    return found;
  }

  /** Like {@link #peek}, and marks the column as used. */
  public int take(Meaning... preferred) {
    int column = peek(preferred);
    if (column != ABSENT) {
      requireSingle(column);
      use(column, Stream.of(preferred).filter(kind -> is(column, kind)).findFirst().orElseThrow());
    }
    return column;
  }

  /**
   * The columns for a given name and a family name, either of which may be a mere "name"; or else
   * none.
   */
  public List<Integer> takeFullName() {
    if (has(Meaning.FAMILY_NAME)
        ? !has(Meaning.GIVEN_NAME, Meaning.NAME)
        : !(has(Meaning.GIVEN_NAME) && has(Meaning.NAME))) {
      return List.of();
    }
    return List.of(take(Meaning.GIVEN_NAME, Meaning.NAME), take(Meaning.FAMILY_NAME, Meaning.NAME));
  }

  /** Marks a column as read for this purpose. */
  public void use(int column, Meaning meaning) {
    if (column != ABSENT && column < width()) {
      used[column] = meaning;
    }
  }

  public boolean isUsed(int column) {
    return column < used.length && used[column] != null;
  }

  public boolean isIgnored(int column) {
    return column < used.length && used[column] == Meaning.IGNORE;
  }

  /** Tells what each column was read as. */
  public void report(Reading reading) {
    for (int column = 0; column < width(); column++) {
      if (!name(column).isEmpty() || isUsed(column) || !sample(column).isEmpty()) {
        reading.understood(
            describe(column, Objects.requireNonNullElse(used[column], Meaning.IGNORE)));
      }
    }
  }

  /** Each column with the likeliest meaning that it has on its own. */
  public List<InputColumn> proposals() {
    return IntStream.range(0, width())
        .mapToObj(
            column ->
                describe(
                    column,
                    columns.get(column).ranks().entrySet().stream()
                        .min(Map.Entry.comparingByValue())
                        .map(Map.Entry::getKey)
                        .orElse(Meaning.IGNORE)))
        .toList();
  }

  private InputColumn describe(int column, Meaning meaning) {
    String value =
        sample.stream()
            .map(below -> below.get(column))
            .filter(cell -> !cell.isEmpty())
            .findFirst()
            .orElse("");
    return new InputColumn(
        table.name(), label(column), meaning.word(), Words.shown(value, SAMPLE_LENGTH));
  }

  /** The option that gives a column a meaning. */
  public String hint(int column, Meaning meaning) {
    return ColumnMap.hint(label(column), meaning.word());
  }

  /** What a map calls the column: its heading or, if that is missing or taken, its number. */
  private String label(int column) {
    String name = name(column);
    return name.isEmpty()
            || row.cells().indexOf(name) < column
            || row.cells().lastIndexOf(name) > column
        ? "#" + (column + 1)
        : name;
  }

  /** The first rows below the header. */
  public List<Row> sample() {
    return sample;
  }

  /** The cells of one column in those rows, without the empty ones. */
  public List<String> sample(int column) {
    return sample().stream()
        .map(below -> below.get(column))
        .filter(cell -> !cell.isEmpty())
        .toList();
  }

  /** Visits the rows below the header as they stand, until the visitor returns false. */
  public void scan(Predicate<Row> visitor) {
    table.scan(next -> next.line() <= row.line() || visitor.test(next));
  }

  /** Visits the rows of data, and refuses one whose cells have slipped past the header. */
  public void forEachRow(Reading reading, Consumer<Row> visitor) {
    new DataRows(this, row, reading, /* ragged= */ false).forEach(visitor);
  }

  /** Visits the rows of data, however long they are. */
  public void forEachRaggedRow(Reading reading, Consumer<Row> visitor) {
    new DataRows(this, row, reading, /* ragged= */ true).forEach(visitor);
  }

  /** The rows of a table that is small enough to hold. */
  public List<Row> rows(Reading reading) {
    var rows = new ArrayList<Row>();
    forEachRow(
        reading,
        next -> {
          rows.add(next);
          Limit.ROWS.check(rows.size(), table.name());
        });
    return rows;
  }

  /** The ids in a column of these rows, as they were before a spreadsheet made numbers of them. */
  public static List<String> ids(List<Row> rows, int column) {
    return Ids.restored(rows.stream().map(next -> next.get(column)).toList());
  }

  private void requireSingle(int column) {
    for (int other = column + 1; other < width(); other++) {
      if (!isUsed(other)
          && columns.get(other).equals(columns.get(column))
          && (isMapped(column) || name(other).equalsIgnoreCase(name(column)))
          && !is(column, Meaning.SPEAKERS)) {
        throw Faults.at(
            source(),
            "Two columns are %s %s."
                .formatted(
                    isMapped(column) ? "mapped to" : "called",
                    quote(isMapped(column) ? columns.get(column).key() : name(column))),
            "rename or remove one, or leave the second out with %s."
                .formatted(hint(other, Meaning.IGNORE)));
      }
    }
  }
}

package org.slotwise.formats.internal.read.table;

import static org.slotwise.text.Words.quote;
import static org.slotwise.text.Words.quoteAll;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.slotwise.formats.internal.read.cell.Answer;
import org.slotwise.formats.internal.read.cell.Ids;
import org.slotwise.formats.internal.read.text.Faults;
import org.slotwise.formats.internal.read.text.Limit;
import org.slotwise.formats.internal.read.text.Reading;
import org.slotwise.formats.internal.read.text.Text;
import org.slotwise.model.InvalidInputException;
import org.slotwise.model.Source;

/** A table's row of column names, and the rows below it. It remembers which columns were used. */
public final class Header {
  /** The index of a column that the table lacks. {@link Row#get} reads it as empty. */
  public static final int ABSENT = -1;

  private static final int MOST_ROWS_ABOVE = 25;
  private static final Map<Meaning, List<String>> NAMES = new EnumMap<>(Meaning.class);
  private static final Set<String> KNOWN = new HashSet<>();

  /**
   * The names that make a header on their own. Others could as well be talks in a line of votes.
   */
  private static final Set<String> TELLING_ALONE = new HashSet<>();

  static {
    for (Meaning column : Meaning.values()) {
      List<String> names = column.names();
      NAMES.put(column, names);
      KNOWN.addAll(names);
    }
    for (Meaning column :
        List.of(
            Meaning.ATTENDEE,
            Meaning.EMAIL,
            Meaning.ATTENDEE_NAME,
            Meaning.NAME,
            Meaning.GIVEN_NAME,
            Meaning.FAMILY_NAME,
            Meaning.TIMESTAMP,
            Meaning.ID,
            Meaning.TALK,
            Meaning.TALK_LIST,
            Meaning.TITLE,
            Meaning.SLOT,
            Meaning.START,
            Meaning.TIME,
            Meaning.ROOM,
            Meaning.ROOMS)) {
      TELLING_ALONE.addAll(namesOf(column));
    }
    Text.words("workshop lecture presentation course project event").forEach(TELLING_ALONE::remove);
  }

  private final Table table;
  private final Row row;
  private final List<String> keys;
  private final List<Row> sample;
  private final BitSet used = new BitSet();

  public Header(Table table, Row row) {
    this.table = table;
    this.row = row;
    this.keys = row.cells().stream().map(Header::key).toList();
    this.sample =
        table.head().stream()
            .filter(below -> below.line() > row.line() && !DataRows.isTotal(below))
            .toList();
  }

  /** The row near the top with the most known names, if any has one. */
  public static Optional<Header> find(Table table) {
    return likeliest(table.head()).map(row -> new Header(table, row));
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
    Row first = likeliest(table.head()).orElse(table.head().get(0));
    return Faults.at(
        table.source(first),
        "The header lacks a column that is needed. It has %s.".formatted(quoteAll(first.filled())),
        "start the table with the row " + example + ".");
  }

  static Optional<Row> likeliest(List<Row> rows) {
    Optional<Row> best = Optional.empty();
    int most = 0;
    for (Row row : rows.subList(0, Math.min(rows.size(), MOST_ROWS_ABOVE))) {
      int known = knownNames(row);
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
        && !KNOWN.contains(key(below.get(0)));
  }

  private static boolean isCaption(Row above, Row below) {
    return above.width() <= 2 && below.width() > above.width();
  }

  /** How many cells are names that some column goes by. */
  public static int knownNames(Row row) {
    var known = new HashSet<String>();
    for (String cell : row.cells()) {
      // "No" is far more often an answer than the name of a column.
      if (!cell.isEmpty() && !Character.isDigit(cell.charAt(0)) && Answer.of(cell).isEmpty()) {
        String key = key(cell);
        if (KNOWN.contains(key)) {
          known.add(key);
        }
      }
    }
    return known.size() == 1 && !TELLING_ALONE.containsAll(known) ? 0 : known.size();
  }

  /** A name without case, spacing, accents or a closing remark in brackets. */
  private static String key(String name) {
    int bracket = name.endsWith(")") ? name.lastIndexOf('(') : -1;
    return Text.letters(bracket > 0 ? name.substring(0, bracket) : name).replace("#", "id");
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
    return keys.contains(key);
  }

  public boolean is(int column, Meaning... any) {
    for (Meaning kind : any) {
      if (column != ABSENT && namesOf(kind).contains(keys.get(column))) {
        return true;
      }
    }
    return false;
  }

  /** The columns that have a name and have not been used. */
  public List<Integer> unused() {
    return IntStream.range(0, width())
        .filter(column -> !used.get(column) && !name(column).isEmpty())
        .boxed()
        .toList();
  }

  /** The column for the first of these that the table has, or {@link #ABSENT}. */
  public int peek(Meaning... preferred) {
    for (Meaning kind : preferred) {
      for (String name : namesOf(kind)) {
        for (int column = 0; column < keys.size(); column++) {
          if (!used.get(column) && keys.get(column).equals(name)) {
            return column;
          }
        }
      }
    }
    return ABSENT;
  }

  /** Like {@link #peek}, and marks the column as used. */
  public int take(Meaning... preferred) {
    int column = peek(preferred);
    if (column != ABSENT) {
      requireSingle(column);
      use(column);
    }
    return column;
  }

  public void use(int column) {
    if (column != ABSENT) {
      used.set(column);
    }
  }

  public boolean isUsed(int column) {
    return used.get(column);
  }

  /** Names, in the summary, the columns that were not used. */
  public void reportIgnored(Reading reading) {
    unused().forEach(column -> reading.ignoreColumn(name(column)));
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

  private static List<String> namesOf(Meaning kind) {
    return NAMES.getOrDefault(kind, List.of());
  }

  private void requireSingle(int column) {
    for (int other = column + 1; other < width(); other++) {
      if (name(other).equalsIgnoreCase(name(column))) {
        throw Faults.at(
            source(),
            "Two columns are called %s.".formatted(quote(name(column))),
            "rename or remove one.");
      }
    }
  }
}

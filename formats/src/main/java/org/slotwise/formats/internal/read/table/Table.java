package org.slotwise.formats.internal.read.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.slotwise.formats.internal.read.cell.Numbers;
import org.slotwise.formats.internal.read.text.Reading;
import org.slotwise.model.Source;

/** Rows that can be gone through more than once without being held in memory. */
public abstract class Table {
  private static final int HEAD_ROWS = 200;
  private static final int HEAD_CELLS = 20_000;

  /** Enough for any title rows, a header and some data, however wide they are. */
  private static final int LEAST_HEAD_ROWS = 30;

  private final String name;
  private @Nullable List<Row> head;
  private ColumnMap map = ColumnMap.NONE;

  Table(String name) {
    this.name = name;
  }

  /** A table that is already in memory. */
  public static Table of(String name, List<Row> rows) {
    return new Table(name) {
      @Override
      public void scan(Predicate<Row> visitor) {
        for (Row row : rows) {
          if (!visitor.test(row)) {
            return;
          }
        }
      }
    };
  }

  /** Visits the rows that are not empty, until the visitor returns false. */
  public abstract void scan(Predicate<Row> visitor);

  /** The character between cells, in a table that is text. */
  public Optional<Character> separator() {
    return Optional.empty();
  }

  /** Has the headers that are found from now on follow this map. */
  public final Table mapped(ColumnMap columns) {
    map = columns;
    return this;
  }

  final ColumnMap map() {
    return map;
  }

  /** What messages call it. */
  public final String name() {
    return name;
  }

  public final Source source(Row row) {
    return new Source(name, row.line());
  }

  public final Numbers numbers(Reading reading) {
    return new Numbers(name, separator().equals(Optional.of(';')), reading);
  }

  /** The first rows, from which the layout is judged. */
  public final List<Row> head() {
    if (head == null) {
      var rows = new ArrayList<Row>();
      scan(row -> rows.add(row) && wantsMore(rows));
      head = rows;
    }
    return head;
  }

  static boolean wantsMore(List<Row> head) {
    int width = head.get(head.size() - 1).cells().size();
    return head.size() < LEAST_HEAD_ROWS
        || (head.size() < HEAD_ROWS && (long) head.size() * width < HEAD_CELLS);
  }
}

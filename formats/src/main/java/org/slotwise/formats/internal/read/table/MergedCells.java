package org.slotwise.formats.internal.read.table;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import org.slotwise.formats.internal.read.text.Limit;
import org.slotwise.formats.internal.read.text.Text;

/** Fills the cells of each merged range from its first, during one pass down a sheet. */
final class MergedCells {
  /** Lines count from 1 and columns from 0. Both ends belong to it. */
  record Range(int firstLine, int lastLine, int firstColumn, int lastColumn) {
    /** From a reference such as C2:D3. */
    static Optional<Range> parse(String reference) {
      List<String> ends = Text.split(reference.replace("$", ""), ":");
      return ends.size() != 2
          ? Optional.empty()
          : Optional.of(
                  new Range(
                      lineOf(ends.get(0)),
                      lineOf(ends.get(1)),
                      SheetRows.columnOf(ends.get(0)),
                      SheetRows.columnOf(ends.get(1))))
              .filter(range -> range.firstLine() > 0 && range.firstColumn() >= 0);
    }

    private static int lineOf(String cell) {
      return SheetRows.index(cell.replaceFirst("^[A-Z]+", ""));
    }
  }

  private record Open(Range range, String text) {}

  private final String sheet;
  private final Queue<Range> ahead;
  private final List<Open> open = new ArrayList<>();
  private long filled;

  MergedCells(String sheet, List<Range> ranges) {
    this.sheet = sheet;
    ahead =
        new ArrayDeque<>(
            ranges.stream().sorted(Comparator.comparingInt(Range::firstLine)).toList());
  }

  Row fill(Row row) {
    while (!ahead.isEmpty() && ahead.element().firstLine() <= row.line()) {
      Range range = ahead.remove();
      // A caption across the sheet is no row of data.
      boolean caption = range.lastColumn() > range.firstColumn() && row.filled().size() == 1;
      if (range.firstLine() == row.line() && !row.get(range.firstColumn()).isEmpty() && !caption) {
        Limit.COLUMNS.check(range.lastColumn(), sheet);
        open.add(new Open(range, row.get(range.firstColumn())));
      }
    }
    open.removeIf(merged -> merged.range().lastLine() < row.line());
    // Rows that were merged only to make them taller hold nothing new.
    if (open.isEmpty() || row.width() == 0) {
      return row;
    }
    var cells = new ArrayList<>(row.cells());
    for (Open merged : open) {
      cells.addAll(
          Collections.nCopies(Math.max(0, merged.range().lastColumn() + 1 - cells.size()), ""));
      for (int column = merged.range().firstColumn();
          column <= merged.range().lastColumn();
          column++) {
        cells.set(column, merged.text());
      }
      filled += Math.max(1, merged.range().lastColumn() - merged.range().firstColumn() + 1);
    }
    filled += cells.size();
    Limit.SHEET_CELLS.check(filled, sheet);
    return new Row(row.line(), cells);
  }
}

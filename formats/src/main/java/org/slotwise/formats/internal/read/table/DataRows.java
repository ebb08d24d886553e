package org.slotwise.formats.internal.read.table;

import static org.slotwise.text.Words.count;
import static org.slotwise.text.Words.quote;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.slotwise.formats.internal.read.cell.Answer;
import org.slotwise.formats.internal.read.text.Faults;
import org.slotwise.formats.internal.read.text.Reading;
import org.slotwise.formats.internal.read.text.Text;

/** The rows below a header that hold data: not a row of units, a repeated header or the totals. */
final class DataRows {
  private static final Set<String> TOTALS =
      Set.of("total", "totals", "grandtotal", "sum", "summe", "gesamt", "count", "average", "mean");
  private static final Set<String> FAILED_FORMULAS =
      Set.of("#N/A", "#REF!", "#VALUE!", "#DIV/0!", "#NAME?", "#NUM!", "#NULL!", "#ERROR!");

  private final Header header;
  private final Row names;
  private final Table table;
  private final Reading reading;
  private final boolean ragged;

  /** Rows that look like totals, and are data after all if more data follows. */
  private final List<Row> heldBack = new ArrayList<>();

  private boolean started;

  DataRows(Header header, Row names, Reading reading, boolean ragged) {
    this.header = header;
    this.names = names;
    this.table = header.table();
    this.reading = reading;
    this.ragged = ragged;
  }

  void forEach(Consumer<Row> visitor) {
    long above = table.head().stream().filter(row -> row.line() < names.line()).count();
    if (above > 0) {
      reading.note(
          table.name(),
          "Skipped %s above the header on line %s.".formatted(count(above, "row"), names.line()));
    }
    header.scan(
        row -> {
          offer(row, visitor);
          return true;
        });
    heldBack.forEach(this::skip);
  }

  /** A word such as "Total" and nothing but numbers after it. */
  static boolean isTotal(Row row) {
    String first = row.get(0);
    // This runs for every row, so most are turned away by their length or first letter.
    if (first.length() < 3 || first.length() > 12 || "TSGCAMtsgcam".indexOf(first.charAt(0)) < 0) {
      return false;
    }
    return !Character.isDigit(first.charAt(first.length() - 1))
        && TOTALS.contains(Text.letters(first))
        && row.filled().stream()
            .skip(1)
            .allMatch(cell -> cell.chars().noneMatch(Character::isLetter));
  }

  private void offer(Row row, Consumer<Row> visitor) {
    boolean first = !started;
    started = true;
    if (first && (isUnits(row) || continuesHeader(row))) {
      skip(row);
    } else if (isTotal(row) && heldBack.size() < TOTALS.size()) {
      heldBack.add(row);
    } else if (!repeatsHeader(row)) {
      for (int i = 0; i < heldBack.size(); i++) {
        visitor.accept(checked(heldBack.get(i)));
      }
      heldBack.clear();
      visitor.accept(checked(row));
    }
  }

  private void skip(Row row) {
    reading.note(
        table.name(),
        "Skipped the row %s on line %s.".formatted(quote(row.filled().get(0)), row.line()));
  }

  /** Headings that are merged down over two rows. */
  private boolean continuesHeader(Row row) {
    return table.separator().isEmpty()
        && row.line() == names.line() + 1
        && row.get(0).equals(names.get(0))
        && row.get(1).equals(names.get(1))
        && Header.knownNames(names) > 1;
  }

  private static boolean isUnits(Row row) {
    return row.filled().stream()
        .allMatch(
            cell ->
                cell.equals("-")
                    || (cell.startsWith("(") && cell.endsWith(")") && Answer.of(cell).isEmpty()));
  }

  /** Files that were joined keep their headers. Numbers can equal a header by chance. */
  private boolean repeatsHeader(Row row) {
    return row.get(0).equals(names.get(0))
        && row.cells().equals(names.cells())
        && Header.knownNames(names) > 0;
  }

  private Row checked(Row row) {
    List<String> cells = row.cells();
    for (int column = 0; column < cells.size(); column++) {
      String cell = cells.get(column);
      if (cell.length() > 3
          && cell.charAt(0) == '#'
          && header.isUsed(column)
          && !header.isIgnored(column)
          && FAILED_FORMULAS.contains(cell)) {
        throw Faults.at(
            table.source(row),
            "The cell under %s holds the error %s.".formatted(quote(header.name(column)), cell),
            "mend its formula, or type the value in.");
      }
    }
    if (!ragged && row.width() > header.width()) {
      objectToExtraCells(row);
    }
    return row;
  }

  private void objectToExtraCells(Row row) {
    if (table.separator().isPresent()) {
      throw Faults.at(
          table.source(row),
          "This row has %s cells, but the header has %s. The last is %s."
              .formatted(row.width(), header.width(), quote(row.get(row.width() - 1))),
          "put quotation marks around a cell that holds the separator, such as a decimal comma.");
    }
    reading.note(table.name(), "Ignored the cells to the right of the header.");
  }
}

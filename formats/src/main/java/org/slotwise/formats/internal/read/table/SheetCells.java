package org.slotwise.formats.internal.read.table;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.slotwise.formats.internal.read.cell.MomentSyntax;
import org.slotwise.formats.internal.read.text.Faults;
import org.slotwise.formats.internal.read.text.Limit;
import org.slotwise.formats.internal.read.text.Text;

/** Turns the cells of one pass over a sheet into the text that a CSV file would hold. */
final class SheetCells {
  /** Spreadsheets keep 15 digits; the rest is the noise of binary fractions. */
  private static final MathContext SHOWN_DIGITS = new MathContext(15);

  private static final int DAYS_FROM_1900_TO_1904 = 1462;
  private static final int LAST_DAY = 2_958_465;
  private static final long MOST_CELLS = 200_000_000;
  private static final Pattern LITERALS =
      Pattern.compile("\"[^\"]*\"|\\\\.|\\[(?![hms]+])[^]]*]|general");
  private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

  private final String sheet;
  private final boolean from1904;
  private final Map<String, Boolean> showsDate = new HashMap<>();
  private long cellsSeen;
  private int lastLine;

  SheetCells(String sheet, boolean from1904) {
    this.sheet = sheet;
    this.from1904 = from1904;
  }

  Row of(org.dhatim.fastexcel.reader.Row row) {
    Limit.COLUMNS.check(row.getCellCount(), sheet);
    // One cell in the last column makes a row of thousands from a few bytes.
    cellsSeen += row.getCellCount();
    if (cellsSeen > MOST_CELLS) {
      throw Faults.in(
          sheet,
          "It is past the limit of 200 million cells.",
          "copy the table alone to a new sheet.");
    }
    var cells = new ArrayList<String>(row.getCellCount());
    for (Cell cell : row) {
      cells.add(cell == null ? "" : text(cell));
    }
    lastLine = Math.max(lastLine + 1, row.getRowNum());
    return new Row(lastLine, cells);
  }

  private String text(Cell cell) {
    Object value = cell.getValue();
    if (cell.getType() == CellType.ERROR) {
      return Objects.requireNonNullElse(cell.getRawValue(), "#VALUE!");
    }
    if (value instanceof BigDecimal number) {
      return number(number, cell);
    }
    if (value == null) {
      // A formula that was never calculated must not pass for an empty cell.
      return cell.getFormula() == null || cell.getRawValue() != null ? "" : "=" + cell.getFormula();
    }
    return Text.clean(unescape(value.toString()));
  }

  private String number(BigDecimal number, Cell cell) {
    double days = number.doubleValue();
    if (isDate(cell) && days >= 0 && days < LAST_DAY) {
      return MomentSyntax.ofSerial(from1904 && days > 1 ? days + DAYS_FROM_1900_TO_1904 : days)
          .iso();
    }
    if (number.scale() == 0) {
      return number.toString();
    }
    BigDecimal shown = number.round(SHOWN_DIGITS).stripTrailingZeros();
    return Math.abs(shown.scale()) > 40 ? shown.toString() : shown.toPlainString();
  }

  private boolean isDate(Cell cell) {
    int id = Objects.requireNonNullElse(cell.getDataFormatId(), 0);
    String format = cell.getDataFormatString();
    boolean builtIn =
        (id >= 14 && id <= 22)
            || (id >= 27 && id <= 36)
            || (id >= 45 && id <= 47)
            || (id >= 50 && id <= 58);
    return builtIn
        || (format != null && showsDate.computeIfAbsent(format, SheetCells::hasDateCodes));
  }

  private static boolean hasDateCodes(String format) {
    String codes = LITERALS.matcher(format.toLowerCase(Locale.ROOT)).replaceAll("");
    return codes.chars().anyMatch(c -> "ymdhs".indexOf(c) >= 0);
  }

  /** The format spells characters that XML cannot hold as in _x000D_. */
  private static String unescape(String text) {
    return !text.contains("_x")
        ? text
        : ESCAPE
            .matcher(text)
            .replaceAll(
                code ->
                    Matcher.quoteReplacement(
                        Character.toString(Integer.parseInt(code.group(1), 16))));
  }
}

package org.slotwise.formats.internal.write;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import de.siegmar.fastcsv.writer.QuoteStrategy;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.List;
import org.slotwise.formats.internal.SpreadsheetText;

/** Writes a table as CSV in UTF-8, such that no spreadsheet takes a cell for a formula. */
public final class CsvOutput {
  /** Where the list separator is another character, a spreadsheet splits an unquoted cell there. */
  private static final QuoteStrategy OTHER_SEPARATORS =
      new QuoteStrategy() {
        @Override
        public boolean quoteValue(int line, int field, String value) {
          return value.indexOf(';') >= 0 || value.indexOf('\t') >= 0;
        }
      };

  private CsvOutput() {}

  public static void write(OutputTable table, OutputStream out, Warnings warnings)
      throws IOException {
    var csv =
        CsvWriter.builder()
            .lineDelimiter(LineDelimiter.LF)
            .quoteStrategy(OTHER_SEPARATORS)
            .build(new OutputStreamWriter(out, UTF_8));
    try {
      csv.writeRecord(cells(table.header(), warnings));
      table.rows().get().forEachOrdered(row -> csv.writeRecord(cells(row, warnings)));
    } catch (UncheckedIOException failure) {
      throw failure.getCause();
    }
    csv.flush();
  }

  private static String[] cells(List<?> row, Warnings warnings) {
    var cells = new String[row.size()];
    for (int i = 0; i < cells.length; i++) {
      cells[i] =
          row.get(i) instanceof BigDecimal number
              ? number.toPlainString()
              : SpreadsheetText.escape(warnings.unicode(row.get(i).toString()));
    }
    return cells;
  }
}

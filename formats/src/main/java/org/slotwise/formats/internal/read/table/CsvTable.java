package org.slotwise.formats.internal.read.table;

import de.siegmar.fastcsv.reader.AbstractBaseCsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.slotwise.formats.internal.SpreadsheetText;
import org.slotwise.formats.internal.read.cell.Looks;
import org.slotwise.formats.internal.read.text.Faults;
import org.slotwise.formats.internal.read.text.Limit;
import org.slotwise.formats.internal.read.text.Text;
import org.slotwise.formats.internal.read.text.TextFile;
import org.slotwise.model.InvalidInputException;
import org.slotwise.model.Source;

/** A table in text, with commas, semicolons, tabs or bars between its cells. */
public final class CsvTable extends Table {
  private static final String SEPARATORS = ",;\t|";
  private static final String DECLARATION = "sep=";
  private static final Predicate<String> RULED = Pattern.compile(":?-+:?").asMatchPredicate();

  private final TextFile file;
  private final char separator;
  private final char quote;

  public CsvTable(TextFile file, char separator) {
    this(file, separator, '"');
  }

  private CsvTable(TextFile file, char separator, char quote) {
    super(file.name());
    this.quote = quote;
    this.file = file;
    this.separator = separator;
  }

  /** Takes the separator that the file declares, or the one that makes most sense of its start. */
  public static CsvTable detect(TextFile file) {
    String start = file.start();
    String first = start.lines().findFirst().orElse("").replace("\"", "");
    if (first.startsWith(DECLARATION) && first.length() == DECLARATION.length() + 1) {
      char declared = first.charAt(DECLARATION.length());
      if (SEPARATORS.indexOf(declared) >= 0) {
        return new CsvTable(file, declared);
      }
    }
    var best = new CsvTable(file, ',');
    SeparatorFit bestFit = best.fit();
    for (char separator : SEPARATORS.substring(1).toCharArray()) {
      // A separator that does not occur wins only for one column whose cells hold commas.
      if (start.indexOf(separator) < 0 && bestFit.width() > 1) {
        continue;
      }
      var table = new CsvTable(file, separator);
      SeparatorFit fit = table.fit();
      if (fit.beats(bestFit)) {
        best = table;
        bestFit = fit;
      }
    }
    // Some databases put every text in apostrophes.
    String between = "'" + best.separator + "'";
    var lines = start.lines().skip(1).filter(line -> !line.isBlank()).toList();
    return Looks.most(
                lines,
                line -> line.contains(between) && (line.startsWith("'") || line.endsWith("'")))
            && !start.contains(best.separator + "\"")
        ? new CsvTable(file, best.separator, '\'')
        : best;
  }

  @Override
  public Optional<Character> separator() {
    return Optional.of(separator);
  }

  @Override
  public void scan(Predicate<Row> visitor) {
    var rows = new RowBuilder();
    try (var text = file.open();
        CsvReader<Row> reader =
            CsvReader.builder()
                .fieldSeparator(separator)
                .quoteCharacter(quote)
                .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
                .trimWhitespacesAroundQuotes(true)
                .allowUnclosedQuote(false)
                .maxBufferSize(Limit.ROW_CHARACTERS.most())
                .build(rows, text)) {
      for (Row row : reader) {
        if (holdsData(row) && !visitor.test(row)) {
          return;
        }
      }
    } catch (CsvParseException e) {
      throw rows.explain(e);
    } catch (UncheckedIOException e) {
      throw Faults.damaged(name(), "text", e);
    } catch (IOException e) {
      throw Faults.unreadable(name(), e);
    }
  }

  /** False for empty rows, Excel's separator line, and Markdown's fences and ruled lines. */
  private boolean holdsData(Row row) {
    if (separator == '|' && row.filled().stream().allMatch(RULED)) {
      return false;
    }
    int width = row.width();
    return width > 1
        || (width == 1
            && !row.get(0).startsWith("```")
            && !(row.line() == 1 && row.get(0).startsWith(DECLARATION)));
  }

  private SeparatorFit fit() {
    var rows = new ArrayList<Row>();
    try {
      scan(row -> rows.add(row) && wantsMore(rows));
    } catch (InvalidInputException brokenQuotes) {
      // The rows so far still speak for this separator. If it wins, reading reports the fault.
      return SeparatorFit.of(rows);
    }
    return SeparatorFit.of(rows);
  }

  private final class RowBuilder extends AbstractBaseCsvCallbackHandler<Row> {
    private List<String> cells = new ArrayList<>();
    private long characters;
    private @Nullable Limit exceeded;

    @Override
    protected void handleBegin(long line) {
      cells = new ArrayList<>(Math.max(1, cells.size()));
      characters = 0;
    }

    @Override
    protected void handleField(int column, char[] buffer, int offset, int length, boolean quoted) {
      characters += length;
      if (column >= Limit.COLUMNS.most() || characters > Limit.ROW_CHARACTERS.most()) {
        exceeded = column >= Limit.COLUMNS.most() ? Limit.COLUMNS : Limit.ROW_CHARACTERS;
        throw new CsvParseException("Row too long");
      }
      cells.add(
          length == 0
              ? ""
              : Text.clean(SpreadsheetText.unescape(new String(buffer, offset, length))));
    }

    @Override
    protected Row buildRecord() {
      return new Row((int) getStartingLineNumber(), cells);
    }

    InvalidInputException explain(CsvParseException fault) {
      if (exceeded != null) {
        return exceeded.exceededBy(name());
      }
      if ((fault + " " + fault.getCause()).contains("buffer")) {
        return Limit.ROW_CHARACTERS.exceededBy(name());
      }
      return Faults.at(
          new Source(name(), (int) Math.max(1, getStartingLineNumber())),
          "A quotation mark in this row is never closed, or has text after it.",
          "put the whole cell in quotation marks, and double those inside it.");
    }
  }
}

package org.slotwise.formats.internal.read.table;

import static org.slotwise.formats.internal.read.text.Words.quote;

import java.io.IOException;
import java.io.InputStream;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Predicate;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.slotwise.formats.internal.read.text.Faults;
import org.slotwise.formats.internal.read.text.InputFile;
import org.slotwise.model.InvalidInputException;

/** An xlsx file, whose sheets are tables. */
public final class Workbook {
  /** Something to do while the workbook is open. */
  private interface Use {
    void of(ReadableWorkbook workbook) throws IOException;
  }

  private final InputFile file;

  private Workbook(InputFile file) {
    this.file = file;
  }

  /** The visible sheets by name, in order. */
  public static Map<String, Table> sheets(InputFile file) {
    WorkbookGuard.check(file);
    var workbook = new Workbook(file);
    var sheets = new LinkedHashMap<String, Table>();
    workbook.open(
        opened ->
            opened
                .getSheets()
                .filter(sheet -> sheet.getVisibility() == SheetVisibility.VISIBLE)
                .forEach(sheet -> sheets.put(sheet.getName(), workbook.new SheetTable(sheet))));
    return sheets;
  }

  private void open(Use use) {
    var options =
        new ReadingOptions(/* withCellFormat= */ true, /* cellInErrorIfParseError= */ true);
    try (InputStream stream = file.open();
        var workbook =
            file.path().isPresent()
                ? new ReadableWorkbook(file.path().get().toFile(), options)
                : new ReadableWorkbook(stream, options)) {
      use.of(workbook);
    } catch (InvalidInputException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      // The library reports damage with exceptions of many kinds.
      throw Faults.damaged(file.name(), "workbook", e);
    }
  }

  private final class SheetTable extends Table {
    private final int index;

    SheetTable(Sheet sheet) {
      super("%s, sheet %s".formatted(file.name(), quote(sheet.getName())));
      index = sheet.getIndex();
    }

    @Override
    public void scan(Predicate<Row> visitor) {
      open(
          workbook -> {
            var text = new SheetCells(name(), workbook.isDate1904());
            try (var rows = workbook.getSheet(index).orElseThrow().openStream()) {
              for (var next = rows.iterator(); next.hasNext(); ) {
                Row row = text.of(next.next());
                if (row.width() > 0 && !visitor.test(row)) {
                  return;
                }
              }
            }
          });
    }
  }
}

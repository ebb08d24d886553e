package org.slotwise.formats.internal.read.table;

import static org.slotwise.text.Words.quote;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.DateUtil;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.SheetVisibility;
import org.slotwise.formats.internal.read.text.Faults;
import org.slotwise.formats.internal.read.text.InputFile;
import org.slotwise.formats.internal.read.text.Limit;
import org.slotwise.formats.internal.read.text.Text;
import org.slotwise.model.InvalidInputException;

/** An .xls file, read by Apache POI. No other file loads that library. */
public final class OldWorkbook {
  private final CellFormats formats = new CellFormats();
  private long cellsSeen;

  private OldWorkbook() {}

  /** The visible sheets by name, in order. The format's 65,536 rows fit in memory. */
  public static Map<String, Table> sheets(InputFile file) {
    try (InputStream stream = file.open();
        var workbook = new HSSFWorkbook(stream)) {
      return new OldWorkbook().read(workbook, file.name());
    } catch (InvalidInputException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      var fault =
          Faults.in(
              file.name(),
              "This is no .xls workbook that can be read: it is damaged, older than Excel 97, or has a password.",
              "save it as .xlsx or .csv, without a password.");
      fault.initCause(e);
      throw fault;
    }
  }

  private Map<String, Table> read(HSSFWorkbook workbook, String file) {
    if (workbook.getInternalWorkbook().isUsing1904DateWindowing()) {
      formats.countFrom1904();
    }
    for (int index = 0; index < workbook.getNumCellStyles(); index++) {
      var style = workbook.getCellStyleAt(index);
      if (DateUtil.isADateFormat(style.getDataFormat(), style.getDataFormatString())) {
        formats.markAsDate(index);
      }
    }
    var sheets = new LinkedHashMap<String, Table>();
    for (int index = 0; index < workbook.getNumberOfSheets(); index++) {
      if (workbook.getSheetVisibility(index) == SheetVisibility.VISIBLE) {
        String name = workbook.getSheetName(index);
        sheets.put(
            name, table("%s, sheet %s".formatted(file, quote(name)), workbook.getSheetAt(index)));
      }
    }
    return sheets;
  }

  private Table table(String name, Sheet sheet) {
    var merged =
        new MergedCells(
            name,
            sheet.getMergedRegions().stream()
                .map(
                    range ->
                        new MergedCells.Range(
                            range.getFirstRow() + 1,
                            range.getLastRow() + 1,
                            range.getFirstColumn(),
                            range.getLastColumn()))
                .toList());
    var rows = new ArrayList<Row>();
    for (var own : sheet) {
      var cells = new ArrayList<String>();
      for (Cell cell : own) {
        String text = text(cell);
        if (!text.isEmpty()) {
          cells.addAll(Collections.nCopies(cell.getColumnIndex() - cells.size(), ""));
          cells.add(text);
        }
      }
      cellsSeen += cells.size();
      Limit.SHEET_CELLS.check(cellsSeen, name);
      if (!cells.isEmpty()) {
        rows.add(merged.fill(new Row(own.getRowNum() + 1, cells)));
      }
    }
    return Table.of(name, rows);
  }

  private String text(Cell cell) {
    return switch (cell.getCellType() == CellType.FORMULA
        ? cell.getCachedFormulaResultType()
        : cell.getCellType()) {
      case STRING -> Text.clean(cell.getStringCellValue());
      case NUMERIC ->
          formats.shown(
              Double.toString(cell.getNumericCellValue()), cell.getCellStyle().getIndex());
      case BOOLEAN -> cell.getBooleanCellValue() ? "TRUE" : "FALSE";
      case ERROR -> FormulaError.forInt(cell.getErrorCellValue()).getString();
      default -> "";
    };
  }
}

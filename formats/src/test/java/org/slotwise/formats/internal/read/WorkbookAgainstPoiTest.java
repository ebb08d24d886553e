package org.slotwise.formats.internal.read;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Random;
import java.util.stream.LongStream;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.DateUtil;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.WorkbookFactory;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.NumberToTextConverter;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.slotwise.formats.internal.read.table.OldWorkbook;
import org.slotwise.formats.internal.read.table.Row;
import org.slotwise.formats.internal.read.table.Table;
import org.slotwise.formats.internal.read.table.Workbook;
import org.slotwise.formats.internal.read.text.InputFile;

/** Random workbooks hold the same cells for our readers as for Apache POI's own model. */
class WorkbookAgainstPoiTest {
  private static final int ROWS = 12;
  private static final int COLUMNS = 6;
  private static final List<String> TEXTS =
      List.of("Owls", "a & <b>", "Zoë 山", "two\nlines", "=1+1", "007", "_x0041");
  private static final List<String> DATE_FORMATS =
      List.of("m/d/yy h:mm", "dd.mm.yyyy hh:mm", "[$-409]d mmm yyyy h:mm AM/PM");
  private static final List<String> NUMBER_FORMATS =
      List.of("General", "0.00", "0 \"days\"", "[Red]0");

  static LongStream seeds() {
    return LongStream.range(0, Long.getLong("seeds", 12));
  }

  @ParameterizedTest(name = "seed {0}")
  @MethodSource("seeds")
  void readsTheSameCells(long seed) throws IOException {
    boolean old = seed % 3 == 0;
    byte[] bytes = random(old, new Random(seed), seed % 3 == 1);
    var file = InputFile.of("book", new ByteArrayInputStream(bytes));

    Table ours = (old ? OldWorkbook.sheets(file) : Workbook.sheets(file)).get("cells");

    try (var theirs = WorkbookFactory.create(new ByteArrayInputStream(bytes))) {
      assertThat(ours.head()).hasSize(ROWS);
      for (Row row : ours.head()) {
        for (int column = 0; column < COLUMNS; column++) {
          assertThat(row.get(column))
              .as("line %s, column %s", row.line(), column)
              .isEqualTo(text(theirs.getSheet("cells"), row.line() - 1, column));
        }
      }
    }
  }

  @Test
  void readsAnOldWorkbookAsInput() throws IOException {
    var bytes = new ByteArrayOutputStream();
    try (var book = new HSSFWorkbook()) {
      Sheet sheet = book.createSheet("talks");
      sheet.createRow(0).createCell(0).setCellValue("id");
      Cell formula = sheet.createRow(1).createCell(0);
      formula.setCellFormula("6+1");
      formula.setCellValue(7);
      book.write(bytes);
    }

    assertThat(Samples.talks(Samples.read(bytes.toByteArray(), Samples.options())))
        .containsExactly("7");
  }

  private static String text(Sheet sheet, int row, int column) {
    Cell cell =
        sheet.getMergedRegions().stream()
            .filter(range -> range.isInRange(row, column))
            .findAny()
            .map(range -> sheet.getRow(range.getFirstRow()).getCell(range.getFirstColumn()))
            .orElse(sheet.getRow(row).getCell(column));
    return switch (cell.getCellType()) {
      case STRING -> cell.getStringCellValue();
      case BOOLEAN -> cell.getBooleanCellValue() ? "TRUE" : "FALSE";
      case NUMERIC ->
          DateUtil.isCellDateFormatted(cell)
              ? cell.getLocalDateTimeCellValue().toString()
              : NumberToTextConverter.toText(cell.getNumericCellValue());
      default -> "";
    };
  }

  private static byte[] random(boolean old, Random random, boolean from1904) throws IOException {
    var bytes = new ByteArrayOutputStream();
    try (org.apache.poi.ss.usermodel.Workbook book =
        old ? new HSSFWorkbook() : new XSSFWorkbook()) {
      if (book instanceof XSSFWorkbook modern) {
        modern.getCTWorkbook().getWorkbookPr().setDate1904(from1904);
      }
      Sheet sheet = book.createSheet("cells");
      for (int line = 0; line < ROWS; line++) {
        var row = sheet.createRow(line);
        row.createCell(0).setCellValue("row " + line);
        for (int column = 1; column < COLUMNS; column++) {
          fill(row.createCell(column), random);
        }
      }
      for (int line = 0; line + 2 < ROWS; line += 3) {
        int column = 1 + random.nextInt(COLUMNS - 2);
        var range =
            new CellRangeAddress(
                line, line + 1 + random.nextInt(2), column, column + random.nextInt(2));
        sheet.getRow(line).getCell(column).setCellValue("merged " + line);
        sheet.addMergedRegion(range);
      }
      book.write(bytes);
    }
    return bytes.toByteArray();
  }

  private static void fill(Cell cell, Random random) {
    int kind = random.nextInt(5);
    switch (kind) {
      case 0 -> cell.setCellValue(TEXTS.get(random.nextInt(TEXTS.size())));
      case 1 -> cell.setCellValue(random.nextBoolean());
      case 2 -> cell.setCellValue((random.nextInt(200_000) - 1000) / 100.0);
      case 3 ->
          cell.setCellValue(
              LocalDateTime.of(
                  2027, 5, 1 + random.nextInt(30), 1 + random.nextInt(23), random.nextInt(60)));
      default -> cell.setBlank();
    }
    var book = cell.getSheet().getWorkbook();
    List<String> formats = kind == 3 ? DATE_FORMATS : NUMBER_FORMATS;
    CellStyle style = book.createCellStyle();
    style.setDataFormat(
        book.createDataFormat().getFormat(formats.get(random.nextInt(formats.size()))));
    cell.setCellStyle(style);
  }
}

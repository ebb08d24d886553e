package org.slotwise.formats.internal.write;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Pattern;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.slotwise.model.InvalidInputException;

/** An xlsx workbook being written. Its text is never a formula, and its bytes hold no clock. */
public final class Spreadsheet {
  static final String INK = "1C2433";

  private static final int MAX_CELL_LENGTH = 32_767;
  private static final int ROWS_IN_MEMORY = 1_000;
  private static final int ROWS_MEASURED = 200;
  private static final int MIN_WIDTH = 8;
  private static final int MAX_WIDTH = 60;
  private static final LocalDateTime NO_TIME = LocalDateTime.of(2000, 1, 1, 0, 0);

  /** Spreadsheets read {@code _x0041_} as the letter A, unless its underscore is so escaped. */
  private static final Pattern ESCAPE_LOOKALIKE = Pattern.compile("_(?=x\\p{XDigit}{4}_)");

  /** Adds a workbook's sheets. */
  interface Sheets {
    void addTo(Spreadsheet spreadsheet) throws IOException;
  }

  private final Workbook workbook;
  private final Warnings warnings;

  private Spreadsheet(Workbook workbook, Warnings warnings) {
    this.workbook = workbook;
    this.warnings = warnings;
  }

  /** Writes a sheet for each table. */
  public static void write(List<OutputTable> tables, OutputStream out, Warnings warnings)
      throws IOException {
    write(
        out,
        warnings,
        spreadsheet -> {
          for (OutputTable table : tables) {
            spreadsheet.add(table);
          }
        });
  }

  static void write(OutputStream out, Warnings warnings, Sheets sheets) throws IOException {
    Path draft = Files.createTempFile("slotwise", ".xlsx");
    try {
      try (var file = new BufferedOutputStream(Files.newOutputStream(draft))) {
        var workbook = new Workbook(file, "Slotwise", null);
        workbook.setCompressionLevel(Deflater.BEST_SPEED);
        sheets.addTo(new Spreadsheet(workbook, warnings));
        workbook.finish();
      }
      repack(draft, out);
    } catch (UncheckedIOException failure) {
      throw failure.getCause();
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  /** Must be finished before the next one is begun. */
  Worksheet newSheet(String name) {
    return workbook.newWorksheet(name);
  }

  void add(OutputTable table) throws IOException {
    var sheet = newSheet(table.name());
    int[] widths = table.header().stream().mapToInt(String::length).toArray();
    for (List<Object> row : table.rows().get().limit(ROWS_MEASURED).toList()) {
      for (int column = 0; column < widths.length; column++) {
        widths[column] = Math.max(widths[column], row.get(column).toString().length());
      }
    }
    for (int column = 0; column < widths.length; column++) {
      sheet.width(column, Math.max(MIN_WIDTH, Math.min(MAX_WIDTH, widths[column])) + 2);
      heading(sheet, 0, column, table.header().get(column));
    }
    sheet.freezePane(0, 1);
    var next = new AtomicInteger(1);
    table.rows().get().forEachOrdered(row -> addRow(sheet, next.getAndIncrement(), row));
    sheet.finish();
  }

  void heading(Worksheet sheet, int row, int column, String text) {
    set(sheet, row, column, text);
    sheet.style(row, column).bold().fontColor("FFFFFF").fillColor(INK).set();
  }

  void set(Worksheet sheet, int row, int column, Object cell) {
    if (row >= Worksheet.MAX_ROWS || column >= Worksheet.MAX_COLS) {
      throw new InvalidInputException(
          "The sheet \"%s\" would pass a workbook's limit of %s rows by %s columns.\nMaybe write CSV instead."
              .formatted(sheet.getName(), Worksheet.MAX_ROWS, Worksheet.MAX_COLS));
    }
    if (cell instanceof Number number) {
      sheet.value(row, column, number);
    } else if (!cell.toString().isEmpty()) {
      sheet.value(row, column, text(cell.toString()));
    }
  }

  private void addRow(Worksheet sheet, int row, List<Object> cells) {
    for (int column = 0; column < cells.size(); column++) {
      set(sheet, row, column, cells.get(column));
    }
    if (row % ROWS_IN_MEMORY == 0) {
      try {
        sheet.flush();
      } catch (IOException failure) {
        throw new UncheckedIOException(failure);
      }
    }
  }

  private String text(String raw) {
    String text = warnings.printable(raw);
    if (text.length() > MAX_CELL_LENGTH) {
      warnings.add(
          "A cell holds %s characters, so \"%s\" is cut short."
              .formatted(MAX_CELL_LENGTH, Warnings.excerpt(text)));
      boolean splitsPair = Character.isLowSurrogate(text.charAt(MAX_CELL_LENGTH));
      text = text.substring(0, MAX_CELL_LENGTH - (splitsPair ? 1 : 0));
    }
    return text.contains("_x") ? ESCAPE_LOOKALIKE.matcher(text).replaceAll("_x005F_") : text;
  }

  /** fastexcel stamps the time of writing, and uses Zip64, which some spreadsheets refuse. */
  private static void repack(Path draft, OutputStream out) throws IOException {
    var packed = new ByteArrayOutputStream();
    try (var source = new ZipFile(draft.toFile());
        var zip = new ZipOutputStream(packed)) {
      for (ZipEntry part : Collections.list(source.entries())) {
        var entry = new ZipEntry(part.getName());
        entry.setTimeLocal(NO_TIME);
        zip.putNextEntry(entry);
        try (var in = source.getInputStream(part)) {
          if (part.getName().equals("docProps/core.xml")) {
            String properties = new String(in.readAllBytes(), UTF_8);
            zip.write(
                properties.replaceAll("<dcterms:created.*</dcterms:created>", "").getBytes(UTF_8));
          } else {
            in.transferTo(zip);
          }
        }
      }
    }
    packed.writeTo(out);
  }
}

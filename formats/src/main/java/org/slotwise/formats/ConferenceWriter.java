package org.slotwise.formats;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.slotwise.formats.internal.AtomicFile;
import org.slotwise.formats.internal.write.ConferenceTables;
import org.slotwise.formats.internal.write.CsvOutput;
import org.slotwise.formats.internal.write.OutputTable;
import org.slotwise.formats.internal.write.Spreadsheet;
import org.slotwise.formats.internal.write.Warnings;
import org.slotwise.model.Conference;

/**
 * Writes a conference as the six tables that it can be read back from: talks, slots, rooms, rules,
 * votes and settings.
 *
 * <p>Warnings, streams and faults are as for {@link ProgramWriter}.
 */
public final class ConferenceWriter {
  private ConferenceWriter() {}

  /** The files that {@link #write} makes, or replaces without asking. */
  public static List<Path> files(Path folderOrWorkbook) {
    return isWorkbook(folderOrWorkbook)
        ? List.of(folderOrWorkbook)
        : ConferenceTables.NAMES.stream().map(name -> csv(folderOrWorkbook, name)).toList();
  }

  /** Writes a workbook if the name ends in {@code .xlsx}, and otherwise a folder of CSV files. */
  public static List<String> write(Conference conference, Path folderOrWorkbook) {
    return write(conference, Map.of(), folderOrWorkbook);
  }

  /** The same, with further settings such as those of {@link Input#settings()}. */
  public static List<String> write(
      Conference conference, Map<String, String> settings, Path folderOrWorkbook) {
    boolean workbook = isWorkbook(folderOrWorkbook);
    var warnings = new Warnings((workbook ? OutputFormat.XLSX : OutputFormat.CSV).extension());
    var tables = ConferenceTables.of(conference, settings, warnings);
    if (workbook) {
      AtomicFile.write(folderOrWorkbook, out -> Spreadsheet.write(tables, out, warnings));
      return warnings.toList();
    }
    AtomicFile.createFolder(folderOrWorkbook);
    files(folderOrWorkbook).forEach(AtomicFile::requireWritable);
    for (OutputTable table : tables) {
      AtomicFile.write(
          csv(folderOrWorkbook, table.name()), out -> CsvOutput.write(table, out, warnings));
    }
    return warnings.toList();
  }

  /** Writes a workbook to a stream. */
  public static List<String> writeWorkbook(Conference conference, OutputStream out)
      throws IOException {
    return writeWorkbook(conference, Map.of(), out);
  }

  /** The same, with further settings such as those of {@link Input#settings()}. */
  public static List<String> writeWorkbook(
      Conference conference, Map<String, String> settings, OutputStream out) throws IOException {
    var warnings = new Warnings(OutputFormat.XLSX.extension());
    Spreadsheet.write(ConferenceTables.of(conference, settings, warnings), out, warnings);
    return warnings.toList();
  }

  private static boolean isWorkbook(Path path) {
    return path.toString().toLowerCase(Locale.ROOT).endsWith(".xlsx");
  }

  private static Path csv(Path folder, String table) {
    return folder.resolve(table + ".csv");
  }
}

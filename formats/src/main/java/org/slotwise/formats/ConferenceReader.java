package org.slotwise.formats;

import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import org.slotwise.formats.internal.read.Loader;
import org.slotwise.model.InvalidInputException;

/** Reads a conference from the files that organisers have. */
public final class ConferenceReader {
  private ConferenceReader() {}

  /**
   * Reads a file of votes or of talks, a folder of tables, or a workbook with a sheet for each. The
   * conference has no slots, or no ballots, if neither the input nor the options give any.
   *
   * @throws InvalidInputException if a file is missing, damaged or too large, or could be read in
   *     two ways; the message says where, and which option settles it
   */
  public static Input read(Path input, ReadOptions options) {
    return Loader.read(input, options);
  }

  /**
   * Reads one file of any kind from a stream, which messages call standard input. Does not close
   * it.
   *
   * @throws InvalidInputException as for a path
   */
  public static Input read(InputStream input, ReadOptions options) {
    return Loader.read(input, options);
  }

  /**
   * The columns of a file that raised a question, for someone to {@linkplain
   * ReadOptions.Builder#map map} them. Each has the meaning that its own heading and values
   * suggest. Empty for a file that is no table.
   *
   * @throws InvalidInputException if the file is missing or damaged
   */
  public static List<InputColumn> columns(Path file, ReadOptions options) {
    return Loader.columns(file, options);
  }

  /** Whether reading a folder would read a file of this name in it. The file need not exist. */
  public static boolean isTableName(Path file) {
    return Loader.isTableName(file);
  }
}

package org.slotwise.formats;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import org.slotwise.model.Conference;
import org.slotwise.model.Program;
import org.slotwise.result.Result;

/** Writes programs. */
public final class ProgramWriter {
  private ProgramWriter() {}

  public static void requireWritable(Conference conference, Path file) {
    OutputFormat.of(file).requireWritable(conference);
  }

  public static List<String> write(Conference conference, Result result, Path file) {
    throw new UnsupportedOperationException();
  }

  public static List<String> write(
      Conference conference, Result result, OutputFormat format, OutputStream out) throws IOException {
    throw new UnsupportedOperationException();
  }

  public static List<String> calendar(Conference conference, Program program, OutputStream out)
      throws IOException {
    throw new UnsupportedOperationException();
  }

  public static List<String> itineraries(Conference conference, Program program, Path folder) {
    throw new UnsupportedOperationException();
  }

  public static List<String> itineraries(
      Conference conference, Program program, Path folder, OutputFormat format) {
    throw new UnsupportedOperationException();
  }
}

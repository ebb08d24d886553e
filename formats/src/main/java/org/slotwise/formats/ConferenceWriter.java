package org.slotwise.formats;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import org.slotwise.model.Conference;

/** Writes a conference as tables. */
public final class ConferenceWriter {
  private ConferenceWriter() {}

  public static List<Path> files(Path folderOrWorkbook) {
    throw new UnsupportedOperationException();
  }

  public static List<String> write(Conference conference, Path folderOrWorkbook) {
    throw new UnsupportedOperationException();
  }

  public static List<String> writeWorkbook(Conference conference, OutputStream out) throws IOException {
    throw new UnsupportedOperationException();
  }
}

package org.slotwise.formats.internal.read.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.Collections;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.slotwise.formats.internal.read.text.Faults;
import org.slotwise.formats.internal.read.text.InputFile;
import org.slotwise.formats.internal.read.text.Limit;
import org.slotwise.model.InvalidInputException;

/**
 * Refuses a workbook that would inflate past the limits, before any of it is parsed.
 *
 * <p>The sizes that an archive declares can lie, so every part is unpacked and counted. A sheet is
 * parsed a row at a time and may be large; the other parts are held whole and may not.
 */
final class WorkbookGuard {
  private static final int MOST_PARTS = 10_000;
  private static final long MOST_HELD_BYTES = 128 << 20;
  private static final byte[] ROW_END = "row>".getBytes(UTF_8);

  private final String name;
  private final byte[] buffer = new byte[1 << 16];
  private long inflated;
  private long held;

  private WorkbookGuard(String name) {
    this.name = name;
  }

  static void check(InputFile file) {
    var guard = new WorkbookGuard(file.name());
    try (var zip = ZipFile.builder().setSeekableByteChannel(channel(file)).get()) {
      var parts = Collections.list(zip.getEntries());
      if (parts.size() > MOST_PARTS
          || parts.stream().noneMatch(part -> part.getName().contains("workbook.xml"))) {
        throw Faults.in(
            file.name(),
            "This archive is not an .xlsx workbook.",
            "unpack it, or save it as .xlsx or .csv.");
      }
      Limit.INFLATED_BYTES.check(
          parts.stream().mapToLong(part -> Math.max(0, part.getSize())).sum(), file.name());
      for (var part : parts) {
        try (InputStream stream = zip.getInputStream(part)) {
          guard.measure(stream, part.getName());
        }
      }
    } catch (InvalidInputException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      throw Faults.damaged(file.name(), "workbook", e);
    }
  }

  private static SeekableByteChannel channel(InputFile file) throws IOException {
    if (file.path().isPresent()) {
      return Files.newByteChannel(file.path().get());
    }
    try (InputStream stream = file.open()) {
      return new SeekableInMemoryByteChannel(stream.readAllBytes());
    }
  }

  private void measure(InputStream part, String partName) throws IOException {
    boolean isSheet = partName.contains("worksheets/");
    boolean isPicture = partName.contains("media/");
    long sinceRowEnd = 0;
    for (int read; (read = part.readNBytes(buffer, 0, buffer.length)) > 0; ) {
      inflated += read;
      Limit.INFLATED_BYTES.check(inflated, name);
      if (isSheet) {
        sinceRowEnd = endsARow(read) ? 0 : sinceRowEnd + read;
        Limit.ROW_CHARACTERS.check(sinceRowEnd, name);
      } else if (!isPicture && (held += read) > MOST_HELD_BYTES) {
        throw Faults.in(
            name,
            "Its texts and styles unpack to more than the limit of 128 MB.",
            "save the table as .csv.");
      }
    }
  }

  private boolean endsARow(int length) {
    for (int i = 0; i + ROW_END.length <= length; i++) {
      if (buffer[i] == 'r'
          && Arrays.equals(buffer, i, i + ROW_END.length, ROW_END, 0, ROW_END.length)) {
        return true;
      }
    }
    return false;
  }
}

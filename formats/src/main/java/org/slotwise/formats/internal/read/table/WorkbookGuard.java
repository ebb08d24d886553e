package org.slotwise.formats.internal.read.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.zip.CRC32;
import org.slotwise.formats.internal.read.text.Limit;

/**
 * Refuses a workbook that is corrupt or inflates past the limits, before any of it is parsed.
 *
 * <p>The sizes that an archive declares can lie, so every part is unpacked and counted. A sheet is
 * parsed a row at a time and may be large; the other parts are held whole and may not.
 */
final class WorkbookGuard {
  private static final byte[] ROW_END = "row>".getBytes(UTF_8);

  /** It comes at least three times, so the end of a buffer cannot hide them all. */
  private static final byte[] MERGE = "mergeCell".getBytes(UTF_8);

  private final String file;
  private final byte[] buffer = new byte[1 << 16];
  private long inflated;
  private long held;

  WorkbookGuard(String file) {
    this.file = file;
  }

  /** Returns whether the part speaks of merged cells. */
  boolean measure(InputStream part, String name, long declaredChecksum) throws IOException {
    boolean isSheet = name.contains("worksheets/");
    boolean isHeld = !isSheet && !name.contains("media/");
    var checksum = new CRC32();
    long sinceRowEnd = 0;
    boolean merges = false;
    for (int read; (read = part.readNBytes(buffer, 0, buffer.length)) > 0; ) {
      checksum.update(buffer, 0, read);
      inflated += read;
      held += isHeld ? read : 0;
      sinceRowEnd = !isSheet || holds(ROW_END, read) ? 0 : sinceRowEnd + read;
      merges = merges || holds(MERGE, read);
      Limit.INFLATED_BYTES.check(inflated, file);
      Limit.SHARED_BYTES.check(held, file);
      Limit.ROW_CHARACTERS.check(sinceRowEnd, file);
    }
    if (checksum.getValue() != declaredChecksum) {
      throw new IOException("a checksum does not match");
    }
    return merges;
  }

  private boolean holds(byte[] word, int length) {
    for (int i = 0; i + word.length <= length; i++) {
      if (buffer[i] == word[0] && Arrays.equals(buffer, i, i + word.length, word, 0, word.length)) {
        return true;
      }
    }
    return false;
  }
}

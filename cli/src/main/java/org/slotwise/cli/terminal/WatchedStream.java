package org.slotwise.cli.terminal;

import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import org.jspecify.annotations.Nullable;

/** Remembers why a write failed, which a {@code PrintWriter} would keep to itself. */
final class WatchedStream extends FilterOutputStream {
  private @Nullable IOException failure;

  WatchedStream(OutputStream out) {
    super(out);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) {
    try {
      out.write(bytes, offset, length);
    } catch (IOException e) {
      failure = e;
    }
  }

  /** A reader that stops early, as {@code head} does, has lost nothing that it wanted. */
  void requireNothingLost() throws IOException {
    if (failure != null && !String.valueOf(failure.getMessage()).contains("pipe")) {
      throw new IOException("standard output: " + failure.getMessage());
    }
  }
}

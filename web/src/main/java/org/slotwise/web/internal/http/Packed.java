package org.slotwise.web.internal.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.javalin.http.Context;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.Deflater;

/**
 * A piece of a page that is compressed once, and sent many times in any order with others. Deflate
 * allows that, since its blocks can end on a byte and need not refer to earlier ones.
 */
public final class Packed {
  private static final byte[] GZIP_HEADER = {
    0x1f, (byte) 0x8b, Deflater.DEFLATED, 0, 0, 0, 0, 0, 0, -1
  };
  private static final byte[] LAST_BLOCK = {3, 0};
  private static final int BUFFER_BYTES = 2048;

  private final byte[] plain;
  private final byte[] deflated;

  /**
   * {@code before} is text that is sure to stand right before it, which then need not be repeated.
   */
  public Packed(String before, String text) {
    plain = text.getBytes(UTF_8);
    Deflater deflater = new Deflater(Deflater.DEFAULT_COMPRESSION, true);
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try {
      deflater.setDictionary(before.getBytes(UTF_8));
      deflater.setInput(plain);
      byte[] buffer = new byte[BUFFER_BYTES];
      for (int filled = buffer.length; filled == buffer.length; ) {
        filled = deflater.deflate(buffer, 0, buffer.length, Deflater.SYNC_FLUSH);
        out.write(buffer, 0, filled);
      }
    } finally {
      deflater.end();
    }
    deflated = out.toByteArray();
  }

  /** The pieces as one gzip file (RFC 1952). */
  public static byte[] gzip(List<Packed> pieces) {
    int size = GZIP_HEADER.length + LAST_BLOCK.length + 2 * Integer.BYTES;
    for (Packed piece : pieces) {
      size += piece.deflated.length;
    }
    ByteBuffer file = ByteBuffer.allocate(size).order(ByteOrder.LITTLE_ENDIAN).put(GZIP_HEADER);
    CRC32 checksum = new CRC32();
    int length = 0;
    for (Packed piece : pieces) {
      file.put(piece.deflated);
      checksum.update(piece.plain);
      length += piece.plain.length;
    }
    return file.put(LAST_BLOCK).putInt((int) checksum.getValue()).putInt(length).array();
  }

  /** Sends the pieces as a page, compressed if the browser takes that. */
  public static void send(Context ctx, List<Packed> pieces) {
    ctx.contentType("text/html; charset=utf-8").header("Vary", "Accept-Encoding");
    if (String.valueOf(ctx.header("Accept-Encoding")).contains("gzip")) {
      ctx.disableCompression().header("Content-Encoding", "gzip").result(gzip(pieces));
    } else {
      ByteArrayOutputStream page = new ByteArrayOutputStream();
      pieces.forEach(piece -> page.writeBytes(piece.plain));
      ctx.result(page.toByteArray());
    }
  }
}

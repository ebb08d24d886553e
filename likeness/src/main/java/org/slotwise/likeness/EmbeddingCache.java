package org.slotwise.likeness;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.Optional;
import java.util.zip.CRC32;

/**
 * Embeddings on disk, one small file each, named by a hash of what the model was given. A file that
 * is missing, half written or damaged fails its checksum, and only costs time.
 */
final class EmbeddingCache {
  private static final int VECTOR_BYTES = Short.BYTES * Encoder.DIMENSIONS;

  private final Path folder;

  EmbeddingCache(Path root) {
    folder = root.resolve(Encoder.MODEL);
  }

  /** The folder that the start script uses too. */
  static Path usualRoot() {
    return variable("SLOTWISE_CACHE")
        .orElseGet(
            () ->
                variable("XDG_CACHE_HOME")
                    .or(() -> variable("LOCALAPPDATA"))
                    .or(() -> variable("HOME").map(home -> home.resolve(".cache")))
                    .orElseGet(() -> Path.of(System.getProperty("java.io.tmpdir")))
                    .resolve("slotwise"));
  }

  private static Optional<Path> variable(String name) {
    return Optional.ofNullable(System.getenv(name)).filter(value -> !value.isEmpty()).map(Path::of);
  }

  Optional<short[]> get(long[] pieces) {
    try (var file = Files.newInputStream(fileOf(pieces))) {
      var bytes = ByteBuffer.wrap(file.readNBytes(VECTOR_BYTES + Long.BYTES));
      if (bytes.limit() < VECTOR_BYTES + Long.BYTES
          || bytes.getLong(VECTOR_BYTES) != checksum(bytes)) {
        return Optional.empty();
      }
      short[] vector = new short[Encoder.DIMENSIONS];
      bytes.asShortBuffer().get(vector);
      return Optional.of(vector);
    } catch (IOException absent) {
      return Optional.empty();
    }
  }

  /** Says whether it could be kept. */
  boolean put(long[] pieces, short[] vector) {
    var bytes = ByteBuffer.allocate(VECTOR_BYTES + Long.BYTES);
    bytes.asShortBuffer().put(vector);
    bytes.putLong(VECTOR_BYTES, checksum(bytes));
    try {
      Files.createDirectories(folder);
      Files.write(fileOf(pieces), bytes.array());
      return true;
    } catch (IOException unwritable) {
      return false;
    }
  }

  private static long checksum(ByteBuffer bytes) {
    var crc = new CRC32();
    crc.update(bytes.slice(0, VECTOR_BYTES));
    return crc.getValue();
  }

  private Path fileOf(long[] pieces) {
    var bytes = ByteBuffer.allocate(Long.BYTES * pieces.length);
    bytes.asLongBuffer().put(pieces);
    try {
      byte[] hash = MessageDigest.getInstance("SHA-256").digest(bytes.array());
      return folder.resolve(HexFormat.of().formatHex(hash, 0, 16));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every Java has SHA-256.", e);
    }
  }

  @Override
  public String toString() {
    return folder.toString();
  }
}

package org.slotwise.formats.internal.read.text;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Bytes that can be read more than once. A file stays on disk; a stream is held in memory. */
public final class InputFile {
  private static final int START_BYTES = 4096;

  private final String name;
  private final @Nullable Path path;
  private final byte[] held;

  private InputFile(String name, @Nullable Path path, byte[] held) {
    this.name = name;
    this.path = path;
    this.held = held;
  }

  static InputFile of(Path path) {
    String name = path.toString();
    if (Files.isDirectory(path)) {
      throw Faults.in(name, "This is a folder, where a file is needed.", "name a file in it.");
    }
    try (InputStream stream = Files.newInputStream(path)) {
      if (!Files.isRegularFile(path)) {
        return of(name, stream);
      }
      Limit.FILE_BYTES.check(Files.size(path), name);
      return new InputFile(name, path, new byte[0]);
    } catch (IOException e) {
      throw Faults.unreadable(name, e);
    }
  }

  public static InputFile of(String name, InputStream stream) {
    try {
      byte[] bytes = stream.readNBytes(Limit.FILE_BYTES.most());
      if (bytes.length == Limit.FILE_BYTES.most() && stream.read() >= 0) {
        throw Limit.FILE_BYTES.exceededBy(name);
      }
      return new InputFile(name, null, bytes);
    } catch (IOException e) {
      throw Faults.unreadable(name, e);
    }
  }

  public String name() {
    return name;
  }

  /** The end of the name after its last dot, in lower case. */
  public String extension() {
    return name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
  }

  /** Absent for what came from a stream. */
  public Optional<Path> path() {
    return Optional.ofNullable(path);
  }

  public InputStream open() throws IOException {
    return path == null ? new ByteArrayInputStream(held) : Files.newInputStream(path);
  }

  /** The first bytes, each as one character. */
  public String start() {
    try (InputStream stream = open()) {
      return new String(stream.readNBytes(START_BYTES), StandardCharsets.ISO_8859_1);
    } catch (IOException e) {
      throw Faults.unreadable(name, e);
    }
  }
}

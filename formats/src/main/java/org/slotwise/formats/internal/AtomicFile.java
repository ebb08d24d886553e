package org.slotwise.formats.internal;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Objects;
import java.util.concurrent.ThreadLocalRandom;
import org.slotwise.model.InvalidInputException;

/**
 * Writes a file whole or not at all: into a neighbour first, which then takes its name. A file that
 * is replaced keeps its permissions, and a symbolic link keeps pointing at it.
 */
public final class AtomicFile {
  /** A file's bytes. Must not close the stream. */
  public interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  private AtomicFile() {}

  /** Refuses a path that {@link #write} would refuse, before any work is spent on its content. */
  public static void requireWritable(Path file) {
    Path folder = file.toAbsolutePath().getParent();
    if (folder == null || (Files.exists(file) && !Files.isRegularFile(file))) {
      throw refusal(file, "it is a folder or a device", "give the name of a file");
    }
    if (!Files.isDirectory(folder)) {
      throw refusal(file, "there is no folder " + folder, "create the folder first");
    }
    if (!Files.isWritable(folder) || (Files.exists(file) && !Files.isWritable(file))) {
      throw refusal(file, "permission is denied", "choose another place");
    }
  }

  /** Makes a folder, with its parents, unless it exists. */
  public static void createFolder(Path folder) {
    try {
      if (!Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
    } catch (IOException failure) {
      throw refusal(folder, failure);
    }
  }

  /** The old or the new content survives even a power cut. */
  public static void write(Path file, Content content) {
    replace(file, content, true);
  }

  /** Does not wait for the disk, which for one of many thousand files would take too long. */
  public static void writeUnsynced(Path file, Content content) {
    replace(file, content, false);
  }

  private static void replace(Path file, Content content, boolean sync) {
    requireWritable(file);
    try {
      Path target = Files.exists(file) ? file.toRealPath() : file;
      String tag = Long.toHexString(ThreadLocalRandom.current().nextLong());
      Path draft = target.resolveSibling(".slotwise-" + tag + ".tmp");
      try {
        fill(draft, target, content, sync);
        Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
      } finally {
        Files.deleteIfExists(draft);
      }
    } catch (IOException failure) {
      throw refusal(file, failure);
    }
  }

  private static void fill(Path draft, Path target, Content content, boolean sync)
      throws IOException {
    try (var channel =
        FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
      var posix = Files.getFileAttributeView(draft, PosixFileAttributeView.class);
      if (posix != null && Files.exists(target)) {
        var permissions = Files.getPosixFilePermissions(target);
        // Some mounted drives give every file the same permissions, and refuse to set any.
        if (!permissions.equals(posix.readAttributes().permissions())) {
          posix.setPermissions(permissions);
        }
      }
      var out = new BufferedOutputStream(Channels.newOutputStream(channel));
      content.writeTo(out);
      out.flush();
      if (sync) {
        channel.force(false);
      }
    }
  }

  private static InvalidInputException refusal(Path path, IOException failure) {
    String reason =
        failure instanceof FileSystemException named ? named.getReason() : failure.getMessage();
    if (failure instanceof AccessDeniedException) {
      reason = "permission is denied";
    } else if (failure instanceof FileAlreadyExistsException) {
      reason = "a file is in the way";
    }
    var refusal =
        refusal(
            path,
            Objects.requireNonNullElse(reason, "the system refuses"),
            "close any program that has it open, or choose another place");
    refusal.initCause(failure);
    return refusal;
  }

  private static InvalidInputException refusal(Path path, String reason, String remedy) {
    return new InvalidInputException(
        "Cannot write %s: %s.\nMaybe %s.".formatted(path, reason, remedy));
  }
}

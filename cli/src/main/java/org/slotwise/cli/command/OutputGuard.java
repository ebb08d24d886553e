package org.slotwise.cli.command;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.slotwise.formats.ConferenceReader;
import org.slotwise.model.InvalidInputException;

/** Refuses, before any work is spent, an output that cannot be written or would spoil an input. */
final class OutputGuard {
  private static final int MOST_LINKS = 40;

  private final List<Path> inputs = new ArrayList<>();

  /** Marks a file, or a folder of tables, as an input. */
  void protect(Path input) {
    inputs.add(input);
  }

  void requireWritableFile(Path file) {
    if (Files.isDirectory(file)) {
      throw refusal(file, "it is a folder", "name a file inside it");
    }
    try {
      Path target = followLinks(file);
      if (isInput(target)) {
        throw refusal(file, "it is an input of this command", "choose another name");
      }
      if (isTableOfInput(file.toAbsolutePath()) || isTableOfInput(target)) {
        throw refusal(
            file,
            "the next run would read it as a table of the input folder",
            "call it program.csv, or write it elsewhere");
      }
      if (Files.exists(target) && !(Files.isRegularFile(target) && Files.isWritable(target))) {
        throw refusal(file, "it is read-only, or not an ordinary file", "choose another name");
      }
      requireRoomIn(parent(target), file);
    } catch (IOException e) {
      throw refusal(file, "its path leads nowhere", "choose another place");
    }
  }

  /** For a folder that will be filled with files whose names come from the input. */
  void requireWritableFolder(Path folder) {
    try {
      Path target = followLinks(folder);
      for (Path input : inputs) {
        if (same(target, Files.isDirectory(input) ? input : parent(followLinks(input)))) {
          throw refusal(folder, "it holds an input of this command", "name a folder of its own");
        }
      }
      Path existing = target;
      while (!Files.exists(existing)) {
        existing = parent(existing);
      }
      requireRoomIn(existing, folder);
    } catch (IOException e) {
      throw refusal(folder, "its path leads nowhere", "choose another place");
    }
  }

  private boolean isInput(Path path) throws IOException {
    for (Path input : inputs) {
      if (same(input, path)) {
        return true;
      }
    }
    return false;
  }

  private boolean isTableOfInput(Path file) throws IOException {
    return ConferenceReader.isTableName(file) && isInput(parent(file));
  }

  /** Tries it, since permissions alone say nothing of a read-only disk. */
  private static void requireRoomIn(Path folder, Path output) {
    if (!Files.isDirectory(folder)) {
      throw refusal(output, "there is no folder " + folder, "make it first, or correct the path");
    }
    try {
      Files.delete(Files.createTempFile(folder, ".slotwise", null));
    } catch (IOException e) {
      throw refusal(output, "no file can be made in " + folder, "choose another folder");
    }
  }

  /** Unlike a real path, also follows a link to a file that does not exist yet. */
  private static Path followLinks(Path path) throws IOException {
    Path current = path.toAbsolutePath();
    for (int links = 0; Files.isSymbolicLink(current); links++) {
      if (links == MOST_LINKS) {
        throw new IOException("a loop of links");
      }
      current = current.resolveSibling(Files.readSymbolicLink(current));
    }
    return current;
  }

  private static boolean same(Path one, Path other) throws IOException {
    return Files.exists(one) && Files.exists(other) && Files.isSameFile(one, other);
  }

  private static Path parent(Path path) throws IOException {
    Path parent = path.getParent();
    if (parent == null) {
      throw new IOException("no folder holds " + path);
    }
    return parent;
  }

  private static InvalidInputException refusal(Path output, String reason, String remedy) {
    return new InvalidInputException(
        "Cannot write %s: %s.\nMaybe %s.".formatted(output, reason, remedy));
  }
}

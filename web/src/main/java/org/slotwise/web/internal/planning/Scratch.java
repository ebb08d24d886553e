package org.slotwise.web.internal.planning;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;
import org.slotwise.model.InvalidInputException;

/** A private temporary folder, deleted with all that it holds on closing. */
public record Scratch(Path folder) implements AutoCloseable {
  public static Scratch create() {
    try {
      return new Scratch(Files.createTempDirectory("slotwise-"));
    } catch (IOException e) {
      throw new InvalidInputException(
          "Cannot write in the temporary folder %s.\nMaybe make room there, or start Java with another, as in -Djava.io.tmpdir=FOLDER."
              .formatted(System.getProperty("java.io.tmpdir")),
          e);
    }
  }

  @Override
  public void close() throws IOException {
    try (Stream<Path> contents = Files.walk(folder)) {
      for (Path path : contents.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(path);
      }
    }
  }
}

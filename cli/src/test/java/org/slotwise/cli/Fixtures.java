package org.slotwise.cli;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Inputs that several tests share. */
public final class Fixtures {
  public static final Path CHECKOUT = Path.of("..").toAbsolutePath().normalize();
  public static final Path EXAMPLE = CHECKOUT.resolve("examples/devday");

  /** In two slots of two rooms, all 6 wishes are served once a is apart from b, and c from d. */
  public static final String VOTES =
      """
      attendee,talk,score
      ann,a,2
      ann,b,1
      bob,c,2
      bob,d,1
      """;

  private Fixtures() {}

  public static Path write(Path file, String text) throws IOException {
    Files.createDirectories(file.getParent());
    return Files.writeString(file, text);
  }

  /** Writes {@link #VOTES} and their grid. */
  public static Path smallConference(Path folder) throws IOException {
    write(folder.resolve("votes.csv"), VOTES);
    write(folder.resolve("slots.csv"), "id,rooms\n1,2\n2,2\n");
    return folder;
  }

  public static void copyExample(Path folder) throws IOException {
    copyTables(EXAMPLE, folder);
  }

  /** Copies both examples into the folder's {@code examples}, where the manual has them. */
  public static void copyExamples(Path folder) throws IOException {
    for (String example : List.of("examples/devday", "examples/greencity")) {
      copyTables(CHECKOUT.resolve(example), folder.resolve(example));
    }
  }

  private static void copyTables(Path source, Path folder) throws IOException {
    Files.createDirectories(folder);
    try (var tables = Files.newDirectoryStream(source)) {
      for (Path table : tables) {
        Files.copy(table, folder.resolve(table.getFileName()));
      }
    }
  }

  /** A public data set, which is kept outside the project. Skips the test where it is absent. */
  public static Path publicData(String name) {
    Path data = Path.of(System.getProperty("slotwise.data", "../../shared/data"), name);
    assumeTrue(Files.exists(data), "needs " + data);
    return data;
  }
}

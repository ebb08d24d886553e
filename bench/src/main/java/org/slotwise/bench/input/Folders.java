package org.slotwise.bench.input;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.slotwise.formats.ConferenceWriter;
import org.slotwise.formats.internal.AtomicFile;
import org.slotwise.model.Conference;
import picocli.CommandLine.Option;

/** Where the public data is, and where generated inputs and outputs go. */
public final class Folders {
  /** A benchmark cannot run, because a public file is not there. */
  public static final class MissingData extends RuntimeException {
    private static final long serialVersionUID = 1L;

    MissingData(String name) {
      super("needs " + name + " in the folder given by --data");
    }
  }

  private final Path root = Path.of(System.getProperty("slotwise.root", "."));

  @Option(
      names = "--data",
      paramLabel = "FOLDER",
      description = "The public data sets, laid out as in docs/benchmarks.md.")
  private @Nullable Path data;

  @Option(
      names = "--launcher",
      paramLabel = "FILE",
      description = "The slotwise script to measure. Default: this checkout's.")
  private Path launcher = root.resolve("slotwise");

  public Path launcher() {
    return launcher;
  }

  public Path example() {
    return root.resolve("examples/devday");
  }

  /** A public file or folder. Throws {@link MissingData} if it is not there. */
  public Path data(String name) {
    return Optional.ofNullable(data)
        .map(folder -> folder.resolve(name))
        .filter(Files::exists)
        .orElseThrow(() -> new MissingData(name));
  }

  /** A path under the build folder, for anything that a benchmark writes. */
  public Path scratch(String name) {
    Path folder = root.resolve("bench/target/scratch");
    AtomicFile.createFolder(folder);
    return folder.resolve(name);
  }

  /** Writes a conference as a folder of tables. */
  public Instance tables(String name, Conference conference) {
    ConferenceWriter.write(conference, scratch(name));
    return Instance.of(scratch(name));
  }
}

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/**
 * Cuts the zip for all platforms down to one for each. The build runs it from source. Entries are
 * copied as they are packed, so this takes seconds.
 */
public final class PlatformZips {
  /** Our name for a platform, and each library's. */
  private record Platform(String name, String orTools, String onnx, String sqlite) {}

  private static final List<Platform> PLATFORMS =
      List.of(
          new Platform("linux-x64", "linux-x86-64", "linux-x64", "Linux(-Musl)?/x86_64"),
          new Platform("linux-arm64", "linux-aarch64", "linux-aarch64", "Linux(-Musl)?/aarch64"),
          new Platform("macos-x64", "darwin-x86-64", "osx-x64", "Mac/x86_64"),
          new Platform("macos-arm64", "darwin-aarch64", "osx-aarch64", "Mac/aarch64"),
          new Platform("windows-x64", "win32-x86-64", "win-x64", "Windows/x86_64"));

  private static final String OR_TOOLS = "ortools-(linux|darwin|win32)-";

  private PlatformZips() {}

  /** Takes the zip for all platforms, and writes the others beside it. */
  public static void main(String[] args) throws IOException {
    Path all = Path.of(args[0]);
    String name = all.getFileName().toString().replaceFirst("\\.zip$", "");
    try (FileSystem zip = open(all)) {
      // Debugging symbols, which are half of that jar.
      trim(zip.getPath(name, "lib"), "onnxruntime-", path -> path.contains(".dSYM/"));
    }
    for (Platform platform : PLATFORMS) {
      Path own = all.resolveSibling(name + "-" + platform.name() + ".zip");
      Files.copy(all, own, StandardCopyOption.REPLACE_EXISTING);
      try (FileSystem zip = open(own)) {
        keepOnly(platform, zip.getPath(name));
      }
    }
  }

  private static void keepOnly(Platform platform, Path home) throws IOException {
    Path lib = home.resolve("lib");
    Predicate<String> isForeignSolver =
        text -> text.matches(".*" + OR_TOOLS + ".*") && !text.contains(platform.orTools());
    deleteUnder(lib, isForeignSolver);
    trim(lib, "onnxruntime-", foreign("/ai/onnxruntime/native/", platform.onnx()));
    trim(lib, "sqlite-jdbc-", foreign("/org/sqlite/native/", platform.sqlite()));
    Path licences = home.resolve("THIRD-PARTY.txt");
    FileTime built = Files.getLastModifiedTime(licences);
    var kept = Files.readAllLines(licences).stream().filter(isForeignSolver.negate()).toList();
    Files.writeString(licences, String.join("\n", kept) + "\n");
    Files.setLastModifiedTime(licences, built);
  }

  private static Predicate<String> foreign(String folder, String own) {
    return path -> path.startsWith(folder) && !path.matches(folder + own + "/.*");
  }

  /** Deletes files from the jar whose name starts so. */
  private static void trim(Path lib, String prefix, Predicate<String> unwanted) throws IOException {
    Path jar;
    try (var jars = Files.newDirectoryStream(lib, prefix + "*.jar")) {
      jar = jars.iterator().next();
    }
    FileTime built = Files.getLastModifiedTime(jar);
    Path copy = Files.createTempFile("slotwise", ".jar");
    try {
      Files.copy(jar, copy, StandardCopyOption.REPLACE_EXISTING);
      try (FileSystem files = open(copy)) {
        deleteUnder(files.getPath("/"), unwanted);
      }
      Files.copy(copy, jar, StandardCopyOption.REPLACE_EXISTING);
      Files.setLastModifiedTime(jar, built);
    } finally {
      Files.delete(copy);
    }
  }

  private static void deleteUnder(Path folder, Predicate<String> unwanted) throws IOException {
    try (var paths = Files.walk(folder)) {
      for (Path file : paths.filter(Files::isRegularFile).toList()) {
        if (unwanted.test(file.toString())) {
          Files.delete(file);
        }
      }
    }
  }

  /** Jars are packed already. */
  private static FileSystem open(Path zip) throws IOException {
    return FileSystems.newFileSystem(zip, Map.of("compressionMethod", "STORED"));
  }
}

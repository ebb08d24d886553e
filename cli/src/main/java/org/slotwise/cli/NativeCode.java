package org.slotwise.cli;

import com.sun.jna.Platform;
import java.io.IOException;
import java.net.JarURLConnection;
import java.net.URL;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;

/** Unpacks OR-Tools' native libraries, which it would otherwise do afresh in every run. */
final class NativeCode {
  private NativeCode() {}

  /** Fills a new folder for {@code java.library.path}, unless this platform has no libraries. */
  static void unpack(Path folder) throws IOException {
    String name = "ortools-" + Platform.RESOURCE_PREFIX + "/";
    URL resource = NativeCode.class.getClassLoader().getResource(name);
    if (resource == null || !(resource.openConnection() instanceof JarURLConnection jar)) {
      return;
    }
    Files.createDirectories(folder);
    try (FileSystem files = FileSystems.newFileSystem(Path.of(jar.getJarFile().getName()));
        var libraries = Files.newDirectoryStream(files.getPath(name))) {
      for (Path library : libraries) {
        Files.copy(library, folder.resolve(library.getFileName().toString()));
      }
    }
  }
}

package org.slotwise.web.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;

/** The server in a process of its own, on a free loopback port. */
record ServerProcess(Process process, URI organiserLink) implements AutoCloseable {
  /** The child's side. It ends when its parent does, which closes its input. */
  public static void main(String[] args) throws IOException {
    try (Server server = Server.start(ServerOptions.builder(Path.of(args[0])).port(0).build())) {
      System.out.println(server.organiserLink());
      System.in.transferTo(OutputStream.nullOutputStream());
    }
  }

  static ServerProcess start(Path database) throws IOException {
    return start(database, database.getParent());
  }

  static ServerProcess start(Path database, Path temporary) throws IOException {
    Process process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx1g",
                // A killed process cannot delete the native library that it unpacked.
                "-Dorg.sqlite.tmpdir=" + temporary,
                "-cp",
                System.getProperty("java.class.path"),
                ServerProcess.class.getName(),
                database.toString())
            .redirectError(database.resolveSibling("server.log").toFile())
            .start();
    String link = process.inputReader(UTF_8).readLine();
    if (link == null) {
      throw new IOException(Files.readString(database.resolveSibling("server.log")));
    }
    return new ServerProcess(process, URI.create(link));
  }

  int port() {
    return organiserLink.getPort();
  }

  /** Sends SIGKILL, which lets no shutdown code run, and returns the exit code. */
  int kill() {
    // Through the handle, since Process would also close the input and so start a clean stop.
    process.toHandle().destroyForcibly();
    return process.onExit().join().exitValue();
  }

  @Override
  public void close() {
    kill();
  }
}

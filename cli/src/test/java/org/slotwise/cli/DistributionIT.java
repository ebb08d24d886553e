package org.slotwise.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.slotwise.cli.Fixtures.write;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermission;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Runs this platform's zip as a user does: unpacked in a path with spaces, as a process of its own.
 */
@DisabledOnOs(OS.WINDOWS)
class DistributionIT {
  @TempDir static Path folder;
  private static Path home;

  @BeforeAll
  static void unpack() throws Exception {
    Path zip =
        zipFor(
            (OS.MAC.isCurrentOs() ? "-macos" : "-linux")
                + (System.getProperty("os.arch").equals("aarch64") ? "-arm64" : "-x64"));
    Path target = Files.createDirectory(folder.resolve("Program Files"));
    try (var files = FileSystems.newFileSystem(zip, Map.of("enablePosixFileAttributes", true));
        var entries = Files.walk(files.getPath("/"))) {
      for (Path entry : entries.filter(Files::isRegularFile).toList()) {
        Path file = target.resolve(entry.toString().substring(1));
        Files.createDirectories(file.getParent());
        Files.copy(entry, file);
        var permissions = Files.getPosixFilePermissions(entry);
        file.toFile().setExecutable(permissions.contains(PosixFilePermission.OWNER_EXECUTE));
      }
    }
    home = target.resolve(zipFor("").getFileName().toString().replace(".zip", ""));
    Files.createSymbolicLink(folder.resolve("slotwise"), home.resolve("bin/slotwise"));
    Run.of(slotwise("--prepare")).exits(0);
  }

  private static Path zipFor(String platform) {
    return Path.of(System.getProperty("distribution").replaceFirst("\\.zip$", platform + ".zip"));
  }

  private static ProcessBuilder slotwise(Object... args) {
    var command = new ProcessBuilder(folder.resolve("slotwise").toString());
    command.command().addAll(List.of(Run.strings(args)));
    command.environment().put("SLOTWISE_CACHE", folder.resolve("a cache").toString());
    command.environment().put("JAVA_HOME", System.getProperty("java.home"));
    command.environment().remove("TERM");
    return command.directory(folder.toFile());
  }

  private static ProcessBuilder withJavaOptions(String options, ProcessBuilder command) {
    command.environment().put("JAVA_OPTS", options);
    return command;
  }

  @Test
  void holdsWhatAUserNeedsAndNoBenchmarks() throws IOException {
    assertThat(home.resolve("bin/slotwise.cmd")).content().contains("slotwise.jar\" %*\r\n");
    assertThat(home.resolve("completion/slotwise.bash")).content().contains("--hop-cost");
    assertThat(home.resolve("lib"))
        .isDirectoryNotContaining("glob:**/*{bench,junit,timefold}*.jar");
  }

  @ParameterizedTest
  @CsvSource({
    "'', 5",
    "-linux-x64, 1",
    "-linux-arm64, 1",
    "-macos-x64, 1",
    "-macos-arm64, 1",
    "-windows-x64, 1"
  })
  void eachZipHasItsOwnNativeCodeAndListsItsLicences(String platform, int count)
      throws IOException {
    try (var zip = FileSystems.newFileSystem(zipFor(platform))) {
      Path lib = zip.getPath(home.getFileName().toString(), "lib");
      List<String> jars = filesUnder(lib);
      assertThat(jars).filteredOn(jar -> jar.matches("ortools-(?!java).*")).hasSize(count);
      assertThat(filesInJar(lib, "onnxruntime"))
          .filteredOn(file -> file.matches("(lib)?onnxruntime\\.\\w+"))
          .hasSize(count);
      assertThat(filesInJar(lib, "sqlite-jdbc")).anyMatch(file -> file.contains("sqlitejdbc."));

      var listed = Files.readAllLines(lib.resolveSibling("THIRD-PARTY.txt"));
      assertThat(listed).anyMatch(line -> line.contains("all-MiniLM-L6-v2"));
      assertThat(
              listed.stream()
                  .filter(line -> line.matches("\\S+:\\S+:\\S+ \\| .*"))
                  .map(line -> line.replaceFirst("\\S+:(\\S+):(\\S+) .*", "$1-$2.jar")))
          .containsExactlyInAnyOrderElementsOf(
              jars.stream().filter(jar -> !jar.startsWith("slotwise")).toList());
    }
    if (count == 1) {
      assertThat(Files.size(zipFor(platform))).isLessThan(90_000_000);
    }
  }

  private static List<String> filesInJar(Path lib, String prefix) throws IOException {
    String jar =
        filesUnder(lib).stream().filter(name -> name.startsWith(prefix)).findFirst().orElseThrow();
    try (var files = FileSystems.newFileSystem(lib.resolve(jar))) {
      return filesUnder(files.getPath("/"));
    }
  }

  private static List<String> filesUnder(Path root) throws IOException {
    try (var paths = Files.walk(root)) {
      return paths.filter(Files::isRegularFile).map(path -> path.getFileName().toString()).toList();
    }
  }

  @Test
  void readsAbstractsWithTheModel() throws Exception {
    write(
        folder.resolve("abstracts/talks.csv"),
"""
title,abstract
Owls at night,How owls hunt in the dark and what they eat.
Hawks by day,The ways in which birds of prey find their food.
Faster queries,An index can make a database answer much sooner.
Tuning storage,What to do when the tables of a server grow large.
""");
    var command =
        slotwise("solve", "abstracts", "--slots=2", "--rooms=2", "--for=everyone", "--json");

    Run run = Run.of(command).exits(0);

    assertThat(run.json().get("program")).hasSize(4);
    assertThat(run.err() + run.out()).doesNotContain("words alone");
  }

  @Test
  void solvesTheExampleFromTheClassArchive() throws Exception {
    // With -Xshare:on, Java refuses to start unless the archive fits.
    String options = "-Xshare:on -Xlog:cds:file=archive.log";
    var command = slotwise("solve", home.resolve("examples/devday"), "--json");

    assertThat(Run.of(withJavaOptions(options, command)).exits(0).json().get("program"))
        .hasSize(24);
    assertThat(folder.resolve("archive.log")).content().contains("a cache", "classes.jsa");
  }

  @Test
  void loadsNativeCodeWithoutUnpackingItAgain() throws Exception {
    Fixtures.smallConference(folder.resolve("native"));
    var command = slotwise("solve", "native", "--method=ilp", "--json");
    Run run = Run.of(withJavaOptions("-Djava.io.tmpdir=/no/such/folder", command)).exits(0);

    assertThat(run.json().get("value").asInt()).isEqualTo(6);
  }

  @Test
  void speaksUtf8InAnAsciiLocale() throws Exception {
    write(folder.resolve("plain.csv"), "attendee,talk\nann,caf\u00e9\n");
    // The shell spells the name, since this test's own locale may not be able to.
    String script =
        "n=$(printf 'caf\\303\\251.csv'); cp plain.csv $n; ./slotwise solve $n --slots 1 --rooms 1;"
            + " code=$?; rm $n; exit $code";
    var command = slotwise().command("sh", "-c", script);
    command.environment().put("LC_ALL", "C");

    assertThat(Run.of(command).exits(0).out()).contains("caf\u00e9");
  }

  @Test
  void runningOutOfMemoryGivesAdvice() throws Exception {
    var command =
        slotwise("generate", "single-peaked", "--attendees=20000", "--talks=500", "--out=big");
    command.environment().put("JAVA_TOOL_OPTIONS", "-Xmx24m -XX:+UseSerialGC");

    Run.of(command).isRefused("memory", "-Xmx");
  }

  @Test
  void aSignalPrintsAndWritesTheBestSoFar() throws Exception {
    Path votes = folder.resolve("hard");
    Run.slotwise("generate", "topics", "--attendees=900", "--talks=300", "--out", votes).exits(0);
    var command =
        slotwise(
            "solve", votes, "--slots=30", "--rooms=10", "--time=600", "--json", "--out=best.csv");
    // The start script's own setting comes first, so this one wins.
    var started = Run.Started.from(withJavaOptions("-Dslotwise.progress=true", command));
    try {
      started.awaitOnStandardError("value ");
    } finally {
      // A build in the background ignores SIGINT; Java treats this signal the same way.
      started.process().destroy();
    }
    Run run = started.finish().exits(0);

    assertThat(run.err()).contains("Interrupted");
    assertThat(run.json().get("program")).hasSize(300);
    assertThat(Files.readAllLines(folder.resolve("best.csv"))).hasSize(301);
  }

  @Test
  void servesUntilItIsStopped() throws Exception {
    var started = Run.Started.from(slotwise("serve", home.resolve("examples/devday"), "--port=0"));
    try {
      started.awaitOnStandardError("Ctrl-C");
      URI link = URI.create(Files.readAllLines(started.out()).get(0).replace("Attendees: ", ""));
      var response =
          HttpClient.newHttpClient()
              .send(HttpRequest.newBuilder(link).build(), BodyHandlers.discarding());
      assertThat(response.statusCode()).isLessThan(400);
    } finally {
      started.process().destroy();
    }

    assertThat(started.finish().exits(0).out()).contains("Organiser: http://");
  }
}

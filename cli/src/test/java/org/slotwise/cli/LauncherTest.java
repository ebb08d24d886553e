package org.slotwise.cli;

import static java.nio.file.StandardCopyOption.COPY_ATTRIBUTES;
import static org.assertj.core.api.Assertions.assertThat;
import static org.slotwise.cli.Fixtures.write;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Runs {@code ./slotwise} in a mock checkout, whose Maven only counts its builds. */
@DisabledOnOs(OS.WINDOWS)
class LauncherTest {
  private static final String MOCK_MAVEN =
      """
      #!/bin/sh
      echo 'build noise'
      cat
      echo build >>builds.txt
      [ ! -f broken ] || exit 1
      bin=cli/target/launcher/slotwise-1/slotwise-1/bin
      mkdir -p $bin
      echo '[ "$1" = --prepare ] || { printf "[%s]" "$@"; cat; }' >$bin/slotwise
      """;

  @TempDir Path folder;
  private Path checkout;
  private Path source;
  private Path launcher;

  @BeforeEach
  void makeCheckout() throws IOException {
    checkout = folder.resolve("a checkout");
    source = write(checkout.resolve("core/src/main/A.java"), "one");
    Files.copy(
        Fixtures.CHECKOUT.resolve("slotwise"), checkout.resolve("slotwise"), COPY_ATTRIBUTES);
    launcher = Files.createSymbolicLink(folder.resolve("link"), Path.of("a checkout/slotwise"));
    assertThat(write(folder.resolve("tools/mvn"), MOCK_MAVEN).toFile().setExecutable(true))
        .isTrue();
    write(folder.resolve("in.txt"), "votes");
  }

  private ProcessBuilder command() {
    var command = new ProcessBuilder(launcher.toString(), "solve", "two words");
    command.environment().merge("PATH", folder + "/tools:", (path, tools) -> tools + path);
    return command.directory(folder.toFile()).redirectInput(folder.resolve("in.txt").toFile());
  }

  private int buildsAfterARun() throws Exception {
    assertThat(Run.of(command()).exits(0).out()).isEqualTo("[solve][two words]votes");
    return Files.readAllLines(checkout.resolve("builds.txt")).size();
  }

  @Test
  void buildsOnlyWhenSourcesChange() throws Exception {
    assertThat(buildsAfterARun()).isEqualTo(1);
    assertThat(buildsAfterARun()).isEqualTo(1);
    write(source, "two");
    assertThat(buildsAfterARun()).isEqualTo(2);
    Files.delete(source);
    assertThat(buildsAfterARun()).isEqualTo(3);
  }

  @Test
  void withoutMavenTheWrapperBuilds() throws Exception {
    Files.move(folder.resolve("tools/mvn"), checkout.resolve("mvnw"));
    for (String tool : "sh readlink dirname find cksum sort tr mkdir rm mv cat".split(" ", -1)) {
      Path found =
          Stream.of("/usr/bin", "/bin")
              .map(bin -> Path.of(bin, tool))
              .filter(Files::exists)
              .findFirst()
              .orElseThrow();
      Files.createSymbolicLink(folder.resolve("tools/" + tool), found);
    }
    var command = command();
    command.environment().put("PATH", folder + "/tools");
    command.environment().remove("JAVA_HOME");
    assertThat(Run.of(command).exits(2).err()).contains("needs a JDK");

    command.environment().put("JAVA_HOME", System.getProperty("java.home"));
    assertThat(Run.of(command).exits(0).out()).isEqualTo("[solve][two words]votes");
  }

  @Test
  void firstRunsAtOnceShareOneBuild() throws Exception {
    var other = Run.Started.from(command());
    assertThat(buildsAfterARun()).isEqualTo(1);
    other.finish().exits(0);
    assertThat(buildsAfterARun()).isEqualTo(1);
  }

  @Test
  void aFailedBuildIsShownAndTriedAgain() throws Exception {
    Path broken = write(checkout.resolve("broken"), "");
    Run run = Run.of(command()).exits(2);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).contains("build noise", "the build failed");

    Files.delete(broken);
    assertThat(buildsAfterARun()).isEqualTo(2);
  }

  @Test
  void theLockOfAKilledBuildIsTakenOver() throws Exception {
    Process ended = new ProcessBuilder("true").start();
    ended.waitFor();
    write(checkout.resolve("target/launcher/lock"), ended.pid() + "\n");

    assertThat(buildsAfterARun()).isEqualTo(1);
  }
}

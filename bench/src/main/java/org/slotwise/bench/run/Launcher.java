package org.slotwise.bench.run;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/** Runs whole commands through {@code ./slotwise}, as a user would. */
public final class Launcher {
  private static final Duration LIMIT = Duration.ofMinutes(5);

  private final Path script;
  private final int heapGigabytes;

  private Launcher(Path script, int heapGigabytes) {
    this.script = script;
    this.heapGigabytes = heapGigabytes;
  }

  /** Runs it once, so that no measurement includes a build. */
  public static Launcher prepared(Path script) {
    var launcher = new Launcher(script.toAbsolutePath(), 2);
    launcher.run("--version", List.of());
    return launcher;
  }

  public Launcher withHeap(int gigabytes) {
    return new Launcher(script, gigabytes);
  }

  /** Throws unless the command reaches an answer, which may be that there is no valid program. */
  public Run run(String command, List<String> input, Object... options) {
    var arguments = new ArrayList<>(List.of(script.toString(), command));
    arguments.addAll(input);
    for (Object option : options) {
      arguments.add(option.toString());
    }
    var process = new ProcessBuilder(arguments);
    process.environment().put("JAVA_OPTS", "-Xmx" + heapGigabytes + "g");
    return Run.of(process, LIMIT).requireExitAtMost(1);
  }
}

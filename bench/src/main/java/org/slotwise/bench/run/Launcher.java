package org.slotwise.bench.run;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Runs whole commands through {@code ./slotwise}, as a user would. */
public final class Launcher {
  private static final Duration LIMIT = Duration.ofMinutes(5);

  private final Path script;
  private final Map<String, String> environment;

  private Launcher(Path script, Map<String, String> environment) {
    this.script = script;
    this.environment = environment;
  }

  /** Runs it once, so that no measurement includes a build. */
  public static Launcher prepared(Path script) {
    var launcher = new Launcher(script.toAbsolutePath(), Map.of()).withHeap(2);
    launcher.run("--version", List.of());
    return launcher;
  }

  public Launcher withHeap(int gigabytes) {
    return with("JAVA_OPTS", "-Xmx" + gigabytes + "g");
  }

  public Launcher withCache(Path folder) {
    return with("SLOTWISE_CACHE", folder.toAbsolutePath().toString());
  }

  private Launcher with(String variable, String value) {
    var changed = new HashMap<>(environment);
    changed.put(variable, value);
    return new Launcher(script, changed);
  }

  /** Throws unless the command reaches an answer, which may be that there is no valid program. */
  public Run run(String command, List<String> input, Object... options) {
    var arguments = new ArrayList<>(List.of(script.toString(), command));
    arguments.addAll(input);
    for (Object option : options) {
      arguments.add(option.toString());
    }
    var process = new ProcessBuilder(arguments);
    process.environment().putAll(environment);
    return Run.of(process, LIMIT).requireExitAtMost(1);
  }
}

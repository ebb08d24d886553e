package org.slotwise.bench.targets;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.slotwise.bench.input.Case;
import org.slotwise.bench.input.Folders;
import org.slotwise.bench.input.Instance;
import org.slotwise.bench.run.Launcher;
import org.slotwise.bench.run.Markdown;

/**
 * What a measurement works with.
 *
 * @param timeFactor scales each {@code --time}, for a quick look that proves nothing
 */
record Lab(Folders workspace, Launcher launcher, double timeFactor, int seed) {
  Lab withHeap(int gigabytes) {
    return new Lab(workspace, launcher.withHeap(gigabytes), timeFactor, seed);
  }

  Lab withSeed(int other) {
    return new Lab(workspace, launcher, timeFactor, other);
  }

  /** As on a machine that has never read these abstracts. */
  Lab withColdCache() throws IOException {
    Path cache = Files.createTempDirectory(workspace.scratch(""), "cache");
    return new Lab(workspace, launcher.withCache(cache), timeFactor, seed);
  }

  Instance input(String caseName) {
    return Case.named(caseName).in(workspace);
  }

  Printed solveFor(double seconds, Instance input, Object... options) throws IOException {
    var all = new ArrayList<>(List.of(options));
    all.addAll(List.of("--time", Markdown.number(seconds * timeFactor)));
    return run("solve", input, all.toArray());
  }

  Printed run(String command, Instance input, Object... options) throws IOException {
    var arguments = new ArrayList<>(input.arguments());
    arguments.add("--json");
    if (command.equals("solve")) {
      arguments.add("--seed=" + seed);
    }
    var run = launcher.run(command, arguments, options);
    return new Printed(new ObjectMapper().readTree(run.out()), run.seconds());
  }
}

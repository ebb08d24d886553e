package org.slotwise.bench.targets;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.slotwise.bench.input.Case;
import org.slotwise.bench.input.Input;
import org.slotwise.bench.input.Workspace;
import org.slotwise.bench.run.Launcher;
import org.slotwise.bench.run.Markdown;

/**
 * What a measurement works with.
 *
 * @param timeFactor scales each {@code --time}, for a quick look that proves nothing
 */
record Lab(Workspace workspace, Launcher launcher, double timeFactor) {
  Lab withHeap(int gigabytes) {
    return new Lab(workspace, launcher.withHeap(gigabytes), timeFactor);
  }

  Input input(String caseName) {
    return Case.named(caseName).in(workspace);
  }

  Answer solveFor(double seconds, Input input, Object... options) throws IOException {
    var all = new ArrayList<>(List.of(options));
    all.addAll(List.of("--time", Markdown.number(seconds * timeFactor)));
    return run("solve", input, all.toArray());
  }

  Answer run(String command, Input input, Object... options) throws IOException {
    var arguments = new ArrayList<>(input.arguments());
    arguments.add("--json");
    var run = launcher.run(command, arguments, options);
    return new Answer(new ObjectMapper().readTree(run.out()), run.seconds());
  }
}

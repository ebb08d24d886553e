package org.slotwise.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.slotwise.cli.command.Commands;
import org.slotwise.cli.command.Invocation;
import org.slotwise.cli.terminal.Terminal;

/** Runs the usual commands once, so that the start script can archive the classes they load. */
final class Rehearsal {
  private Rehearsal() {}

  /** Takes the example's folder and a scratch folder, and leaves native code in the latter. */
  public static void main(String[] args) throws IOException {
    String example = args[0];
    Path scratch = Path.of(args[1]);
    NativeCode.unpack(scratch.resolve("native"));

    var solve = new ArrayList<>(List.of("solve", example));
    for (String format : List.of("csv", "xlsx", "html", "ics", "xml", "json", "md")) {
      solve.add("--out=" + scratch.resolve("program." + format));
    }
    run(solve.toArray(String[]::new));
    run("check", example, "--json", "--program", scratch.resolve("program.csv").toString());
    run("analyze", example);
    String line = scratch.resolve("line").toString();
    run("generate", "line", "--attendees=20", "--talks=9", "--out", line);
    run("solve", line, "--slots=2", "--rooms=3", "--time=5", "--json");
    // A library left running must not keep the start script waiting.
    System.exit(0);
  }

  private static void run(String... args) {
    var nowhere = OutputStream.nullOutputStream();
    var terminal = new Terminal(InputStream.nullInputStream(), nowhere, nowhere, 100, 80);
    Commands.run(new Invocation(terminal, Main::uptime), args);
  }
}

package org.slotwise.cli.command;

import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.slotwise.Slotwise;
import org.slotwise.formats.Edition;
import org.slotwise.model.Conference;
import org.slotwise.model.Program;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    header = "Score a program and list the rules it breaks.",
    description = {
      "The program may come from anywhere. With --out, a valid one is also written, unchanged, in"
          + " other formats.",
      "",
      "Exit codes: 0 valid; 1 a broken rule; 2 bad input or usage."
    },
    footer = {
      "  slotwise check examples/devday --program program.csv",
      "  slotwise check examples/devday --program program.csv --out program.html"
    })
final class CheckCommand extends ReadingCommand {
  @Parameters(paramLabel = "INPUT", description = INPUT)
  private Path input = Path.of("");

  @Option(names = "--program", paramLabel = "FILE", description = PROGRAM)
  private @Nullable Path programFile;

  @Mixin private AimOption aim = new AimOption();

  @ArgGroup(validate = false, order = 2, heading = OutputOptions.HEADING)
  private OutputOptions output = new OutputOptions();

  CheckCommand(Invocation invocation) {
    super(invocation);
  }

  @Override
  public Integer call() {
    Conference conference = withMeanings(read(input, programFile), aim.over(solveSettings()));
    Program program = program();
    output.requireWritable(conference, guard);
    Edition edition = output.editionOf(programFile, conference, this::program);
    return output.deliver(
        conference, Slotwise.check(conference, program), Optional.empty(), edition, terminal);
  }
}

package org.slotwise.cli.command;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.slotwise.Slotwise;
import org.slotwise.cli.view.ExplanationView;
import org.slotwise.model.Conference;
import org.slotwise.result.Explanation;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    header = "Say why a talk is where it is, or is left out.",
    description = "Lists the best alternatives, with what each costs or which rule forbids it.",
    footer = "  slotwise explain examples/devday --program program.csv --talk B1")
final class ExplainCommand extends ReadingCommand {
  @Parameters(paramLabel = "INPUT", description = INPUT)
  private Path input = Path.of("");

  @Option(names = "--program", paramLabel = "FILE", description = PROGRAM)
  private @Nullable Path programFile;

  @Mixin private AimOption aim = new AimOption();

  @Option(names = "--talk", required = true, paramLabel = "ID", description = "The talk's id.")
  private String talk = "";

  @Option(names = "--json", description = "Print JSON, and nothing else, on standard output.")
  private boolean json;

  ExplainCommand(Invocation invocation) {
    super(invocation);
  }

  @Override
  public Integer call() {
    Conference conference = withMeanings(read(input, programFile), aim.over(solveSettings()));
    Explanation explanation = Slotwise.explain(conference, program(), talk);
    if (json) {
      ExplanationView.json(conference, talk, explanation).print(terminal.out());
    } else {
      ExplanationView.print(explanation, terminal.page());
    }
    return ExitCode.DONE;
  }
}

package org.slotwise.cli.command;

import java.nio.file.Path;
import org.slotwise.Slotwise;
import org.slotwise.cli.view.AnalysisView;
import org.slotwise.cli.view.ColumnsView;
import org.slotwise.model.Conference;
import org.slotwise.result.Analysis;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    header = "Describe the ballots and their structure.",
    description =
        "Shows what each column was read as. Gives ballot lengths, talks with no votes, the pairs most wanted together, and whether the"
            + " ballots are single-peaked or single-crossing. Needs no grid, and also works on a"
            + " talks table alone.",
    footer = {"  slotwise analyze examples/devday", "  slotwise analyze votes.csv --json"})
final class AnalyzeCommand extends ReadingCommand {
  @Parameters(paramLabel = "INPUT", description = INPUT)
  private Path input = Path.of("");

  @Option(names = "--json", description = "Print JSON, and nothing else, on standard output.")
  private boolean json;

  AnalyzeCommand(Invocation invocation) {
    super(invocation);
  }

  @Override
  public Integer call() {
    Conference conference = read(input);
    Analysis analysis = Slotwise.analyze(conference);
    if (json) {
      AnalysisView.json(analysis, input().columns()).print(terminal.out());
    } else {
      ColumnsView.print(input().columns(), terminal.page());
      AnalysisView.print(conference, analysis, terminal.page());
    }
    return ExitCode.DONE;
  }
}

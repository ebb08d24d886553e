package org.slotwise.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;
import org.slotwise.bench.input.Case;
import org.slotwise.bench.input.Folders;
import org.slotwise.bench.input.Instance;
import org.slotwise.bench.run.Markdown;
import org.slotwise.internal.input.problem.Problem;
import org.slotwise.internal.methods.scoring.ScorerKind;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Runs {@link MoveBenchmark} on each case. */
@Command(
    name = "moves",
    description = "Measures the search's move evaluation with JMH.",
    showDefaultValues = true)
final class MovesCommand implements Callable<Integer> {
  @Mixin private Folders workspace = new Folders();

  @Parameters(paramLabel = "CASE", description = "Case names, as in docs/benchmarks.md.")
  private List<String> cases =
      List.of("orbel2017", "chi2014", "car-s-91-20x35", "single-peaked-20x5", "line-50x10");

  @Option(
      names = "--scorers",
      paramLabel = "NAME",
      split = ",",
      description = "Of ${COMPLETION-CANDIDATES}. Without any, the one that the search picks.")
  private List<ScorerKind> scorers = List.of();

  @Option(names = "--time", paramLabel = "SECONDS", description = "For each of eight iterations.")
  private double seconds = 0.5;

  @Override
  public Integer call() throws RunnerException {
    var chosen = cases.stream().map(Case::named).toList();
    Markdown.header(
        List.of("Case", "Scorer", "Swaps scanned, millions/s", "Swaps made, millions/s"));
    for (Case next : chosen) {
      try {
        Instance input = next.in(workspace);
        var problem = Problem.of(input.read());
        var usual = ScorerKind.fastestFor(problem);
        for (ScorerKind kind : scorers.isEmpty() ? List.of(usual) : scorers) {
          var row = new ArrayList<>(List.of(next.name(), kind.name()));
          row.add(measure("scanSwaps", problem.talkCount(), input, kind));
          row.add(measure("makeSwap", 1, input, kind));
          Markdown.row(row);
        }
      } catch (Folders.MissingData missing) {
        System.err.printf("Skipped %s, which %s.%n", next.name(), missing.getMessage());
      }
    }
    return 0;
  }

  private String measure(String method, int swapsPerCall, Instance input, ScorerKind kind)
      throws RunnerException {
    var time = TimeValue.milliseconds(Math.round(1000 * seconds));
    var options =
        new OptionsBuilder()
            .include(MoveBenchmark.class.getName() + "." + method)
            .param("path", input.path().toString())
            .param("slots", Integer.toString(input.slots()))
            .param("rooms", Integer.toString(input.rooms()))
            .param("scorerKind", kind.name())
            .warmupTime(time)
            .measurementTime(time)
            .shouldFailOnError(true)
            .verbosity(VerboseMode.SILENT);
    RunResult run = new Runner(options.build()).runSingle();
    var result = run.getPrimaryResult();
    return Markdown.number(swapsPerCall * result.getScore())
        + " ± "
        + Markdown.number(swapsPerCall * result.getScoreError());
  }
}

package org.slotwise.bench.peers;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.slotwise.bench.input.Case;
import org.slotwise.bench.input.Folders;
import org.slotwise.bench.input.Instance;
import org.slotwise.bench.run.Markdown;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/**
 * Compares the solvers. Each figure is the median over the seeds, or the worse of the middle two.
 */
@Command(
    name = "peers",
    description = "Runs Slotwise, Timefold and CP-SAT on the same inputs.",
    showDefaultValues = true)
public final class PeersCommand implements Runnable {
  @Mixin private Folders workspace = new Folders();

  @Parameters(paramLabel = "CASE", description = "Case names, as in docs/benchmarks.md.")
  private List<String> cases =
      List.of(
          "orbel2017",
          "chi2014",
          "alpine-12x4",
          "car-s-91-20x35",
          "topics-20x5",
          "single-peaked-10x4");

  @Option(names = "--time", paramLabel = "SECONDS", description = "For each run.")
  private double seconds = 60;

  @Option(names = "--seeds", paramLabel = "N", description = "Runs for each solver and case.")
  private int seeds = 5;

  @Option(
      names = "--solvers",
      paramLabel = "NAME",
      split = ",",
      description = "Of ${COMPLETION-CANDIDATES}.")
  private List<Peer> solvers = List.of(Peer.values());

  @Override
  public void run() {
    var chosen = cases.stream().map(Case::named).toList();
    var columns = new ArrayList<>(List.of("Case", "Solver", "Value", "Range", "Bound"));
    rivals().forEach(peer -> columns.add("Reaches " + peer.title() + "'s value"));
    columns.add("Peak memory");
    Markdown.header(columns);
    for (Case next : chosen) {
      try {
        compare(next.name(), next.in(workspace));
      } catch (Folders.MissingData missing) {
        System.err.printf("Skipped %s, which %s.%n", next.name(), missing.getMessage());
      }
    }
  }

  private Stream<Peer> rivals() {
    return solvers.stream().filter(peer -> peer == Peer.TIMEFOLD || peer == Peer.CPSAT);
  }

  private void compare(String name, Instance input) {
    var time = Duration.ofMillis(Math.round(1000 * seconds));
    var trials = new EnumMap<Peer, List<Trial>>(Peer.class);
    for (Peer solver : solvers) {
      trials.put(
          solver,
          IntStream.range(0, seeds).mapToObj(s -> Trial.of(solver, input, time, s)).toList());
    }
    trials.forEach((solver, own) -> Markdown.row(row(name, solver, own, trials)));
  }

  private List<String> row(String name, Peer solver, List<Trial> own, Map<Peer, List<Trial>> all) {
    double[] values = own.stream().mapToDouble(trial -> trial.trace().value()).sorted().toArray();
    var row = new ArrayList<>(List.of(name, solver.title(), number(values[(seeds - 1) / 2])));
    row.add(
        values[0] < values[seeds - 1]
            ? number(values[0]) + " to " + number(values[seeds - 1])
            : "");
    row.add(number(upperMedian(own.stream().mapToDouble(trial -> trial.trace().bound()))));
    rivals().forEach(peer -> row.add(timeToReach(own, all.getOrDefault(peer, List.of()))));
    row.add(
        Markdown.memory(own.stream().flatMapToLong(trial -> trial.peakKilobytes().stream()).max()));
    return row;
  }

  /** Seed against seed. Says nothing where the peer has no value to reach. */
  private static String timeToReach(List<Trial> own, List<Trial> peer) {
    double[] times =
        IntStream.range(0, peer.size())
            .filter(seed -> Double.isFinite(peer.get(seed).trace().value()))
            .mapToDouble(
                seed -> own.get(seed).trace().secondsToReach(peer.get(seed).trace().value()))
            .toArray();
    if (times.length == 0) {
      return "";
    }
    double median = upperMedian(Arrays.stream(times));
    return Double.isFinite(median) ? Markdown.number(median) + " s" : "not reached";
  }

  private static double upperMedian(DoubleStream numbers) {
    double[] sorted = numbers.sorted().toArray();
    return sorted[sorted.length / 2];
  }

  private static String number(double number) {
    return Double.isFinite(number) ? Markdown.number(number) : "none";
  }
}

package org.slotwise.bench.targets;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.slotwise.Slotwise;
import org.slotwise.bench.input.Case;
import org.slotwise.bench.input.PMedian;
import org.slotwise.model.Conference;
import org.slotwise.options.GenerateOptions;
import org.slotwise.options.Method;
import org.slotwise.options.SolveOptions;

/** Proofs and small gaps: on structured ballots by the paper's methods, and on real ones. */
final class ProofTargets {
  private static final int PMEDIAN_FILES = 20;

  /** One run is so short that it would mostly time Java's compiler. */
  private static final int FLOW_RUNS = 9;

  private ProofTargets() {}

  static List<Target> all() {
    var targets =
        new ArrayList<>(
            List.of(
                exact("single-peaked-20x5", "auto", time -> time.atMost(3)),
                exact("line-50x10", "auto", time -> time.atMost(15).ideallyUnder(3)),
                exact("single-crossing-2x4", "crossing", time -> time.atMost(3)),
                exact("topics-150x2", "auto", time -> time.atMost(5)),
                new Target("paper/flow-against-lp", lab -> flowAgainstLp()),
                proof("orbel2017", 60, value -> value.exactly(1106), time -> time.ideallyUnder(5)),
                proof("alpine-12x4", 10, value -> value.exactly(4272), time -> time),
                proof("00039-3-20x4", 10, value -> value.exactly(1521), time -> time),
                proof("hec-s-92-16x4", 10, value -> value.exactly(10110), time -> time),
                proof("single-crossing-12x5", 20, value -> value, time -> time),
                gap("hec-s-92-9x9", 30, 10494, gap -> gap.atMost(0.06)),
                gap("alpine-15x8", 60, 6737, gap -> gap.atMost(0.55)),
                gap("chi2014", 60, 6509, gap -> gap.ideallyUnder(0.2)),
                gap("00037-3-40x8", 60, 15497, gap -> gap.ideallyUnder(1))));
    IntStream.range(0, PMEDIAN_FILES)
        .mapToObj(index -> "pmed" + (2 * index + 1))
        .forEach(name -> targets.add(new Target("pmedian/" + name, lab -> pMedian(lab, name))));
    return targets;
  }

  private static Target exact(String name, String method, UnaryOperator<Figure> time) {
    return new Target(
        "paper/" + name,
        lab -> {
          var answer = lab.run("solve", lab.input(name), "--method", method);
          return List.of(answer.status("optimal"), time.apply(answer.time()));
        });
  }

  private static Target proof(
      String name, double limit, UnaryOperator<Figure> value, UnaryOperator<Figure> time) {
    return new Target(
        "proof/" + name,
        lab -> {
          var answer = lab.solveFor(limit, lab.input(name));
          return List.of(
              value.apply(answer.value()),
              answer.status("optimal"),
              time.apply(answer.keptTo(limit)));
        });
  }

  private static Target gap(String name, double limit, double bestSeen, UnaryOperator<Figure> gap) {
    return new Target(
        "gap/" + name,
        lab -> {
          var answer = lab.solveFor(limit, lab.input(name));
          return List.of(
              answer.value().ideallyAtLeast(bestSeen),
              gap.apply(answer.gap()),
              answer.keptTo(limit));
        });
  }

  private static List<Figure> pMedian(Lab lab, String name) throws IOException {
    var instance = PMedian.read(lab.workspace().data("pmedian/" + name + ".txt"));
    long published =
        Files.readAllLines(lab.workspace().data("pmedian/optima.csv")).stream()
            .filter(line -> line.startsWith(name + ","))
            .mapToLong(line -> Long.parseLong(line.substring(name.length() + 1).strip()))
            .findFirst()
            .orElseThrow();
    var answer = lab.solveFor(20, lab.workspace().tables(name, instance.conference()));
    double distance = (double) instance.ceiling() - answer.value().value();
    return List.of(
        Figure.of("total distance", distance).exactly((double) published),
        answer.status("optimal").ideally(),
        answer.keptTo(20));
  }

  /** Within this process, each after a small solve that loads its code. */
  private static List<Figure> flowAgainstLp() {
    var small = Case.generate(GenerateOptions.Kind.SINGLE_PEAKED, 50, 20, 4, 3);
    var large = Case.generate(GenerateOptions.Kind.SINGLE_PEAKED, 500, 100, 10, 5);
    secondsToSolve(small, Method.FLOW);
    secondsToSolve(small, Method.LP);
    double lp = secondsToSolve(large, Method.LP);
    double flow =
        DoubleStream.generate(() -> secondsToSolve(large, Method.FLOW))
            .limit(FLOW_RUNS)
            .sorted()
            .toArray()[FLOW_RUNS / 2];
    return List.of(
        Figure.of("seconds for lp", lp),
        Figure.of("seconds for flow", flow),
        Figure.of("times faster", Math.floor(lp / flow)).ideallyAtLeast(100));
  }

  private static double secondsToSolve(Conference conference, Method method) {
    long start = System.nanoTime();
    Slotwise.solve(conference, SolveOptions.builder().method(method).build());
    return (System.nanoTime() - start) / 1e9;
  }
}

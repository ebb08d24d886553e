package org.slotwise.bench.targets;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import org.slotwise.Slotwise;
import org.slotwise.bench.input.Committee;
import org.slotwise.bench.input.Instance;
import org.slotwise.model.Program;

/** Good programs from real ballots, quickly, in 1 GB of heap. */
final class SearchTargets {
  private static final int LARGE_ATTENDEES = 250_000;
  private static final int LARGE_VOTES_EACH = 20;
  private static final int LARGE_TALKS = 1_000;

  private SearchTargets() {}

  static List<Target> all() {
    return List.of(
        timed("orbel2017", 3, 1104, 1106),
        timed("chi2014", 10, 6490, 6509),
        timed("00037-3-40x8", 10, 15480, 15497),
        timed("car-s-91-20x35", 10, 56660, 56677),
        timed("pur-s-93-30x81", 20, 120480, 120495),
        untimed("orbel2017", 10),
        untimed("chi2014", 60),
        untimed("00037-3-40x8", 60),
        untimed("car-s-91-20x35", 60),
        untimed("pur-s-93-30x81", 60),
        new Target("large/topics-100x100", SearchTargets::manyTopics),
        new Target("large/line-100x20", SearchTargets::longLine),
        new Target("basics/example", SearchTargets::example),
        new Target("basics/chi2014-published", SearchTargets::published),
        new Target("basics/abcvoting", SearchTargets::committees),
        new Target("basics/5-million-rows", SearchTargets::largeFile));
  }

  private static Target timed(String name, double time, double value, double bestSeen) {
    return new Target(
        "search/" + name,
        lab -> {
          var answer = lab.withHeap(1).solveFor(time, lab.input(name));
          return List.of(
              answer.value().atLeast(value).ideallyAtLeast(bestSeen), answer.keptTo(time));
        });
  }

  private static Target untimed(String name, double seconds) {
    return new Target(
        "untimed/" + name,
        lab -> {
          var answer = lab.withHeap(1).run("solve", lab.input(name));
          return List.of(answer.value(), answer.time().atMost(seconds));
        });
  }

  private static List<Figure> manyTopics(Lab lab) throws IOException {
    Instance input = lab.input("topics-100x100");
    double wishes = Slotwise.report(input.read(), Program.of(List.of())).wishes().doubleValue();
    var answer = lab.withHeap(1).solveFor(20, input);
    return List.of(
        Figure.of("wishes served, %", 100 * answer.value().value() / wishes).atLeast(99.5),
        answer.keptTo(20));
  }

  private static List<Figure> longLine(Lab lab) throws IOException {
    var answer = lab.withHeap(1).run("solve", lab.input("line-100x20"));
    return List.of(answer.status("optimal"), answer.time().atMost(30).ideallyUnder(5));
  }

  private static List<Figure> example(Lab lab) throws IOException {
    return List.of(lab.run("solve", Instance.of(lab.workspace().example())).time().ideallyUnder(1));
  }

  private static List<Figure> published(Lab lab) throws IOException {
    Path program = lab.workspace().data("chi2014-published.csv");
    return List.of(
        lab.run("check", lab.input("chi2014"), "--program", program).value().exactly(5434));
  }

  /** In this process, since 480 start-ups would measure nothing. */
  private static List<Figure> committees(Lab lab) throws IOException {
    long reached =
        Committee.readAll(lab.workspace().data("abcvoting-cc.jsonl")).stream()
            .filter(c -> Slotwise.solve(c.conference()).value().compareTo(c.score()) == 0)
            .count();
    return List.of(Figure.of("cases at their score", (double) reached).exactly(480));
  }

  /** Checking a program of one talk is the least that a command can do after reading. */
  private static List<Figure> largeFile(Lab lab) throws IOException {
    Path votes = lab.workspace().scratch("large.csv");
    var random = new SplittableRandom(0);
    int stride = LARGE_TALKS / LARGE_VOTES_EACH;
    try (var out = Files.newBufferedWriter(votes)) {
      out.write("attendee,talk,score\n");
      for (int attendee = 0; attendee < LARGE_ATTENDEES; attendee++) {
        for (int from = 0; from < LARGE_TALKS; from += stride) {
          int talk = from + random.nextInt(stride);
          out.write("a" + attendee + ",t" + talk + "," + (1 + random.nextInt(5)) + "\n");
        }
      }
    }
    Path program =
        Files.writeString(lab.workspace().scratch("one.csv"), "slot,room,talk\n1,1,t0\n");
    var answer = lab.withHeap(1).run("check", new Instance(votes, 1, 1), "--program", program);
    return List.of(answer.time().atMost(10));
  }
}

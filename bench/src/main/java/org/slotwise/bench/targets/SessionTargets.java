package org.slotwise.bench.targets;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import org.slotwise.bench.input.Instance;
import org.slotwise.bench.run.Markdown;
import org.slotwise.formats.ProgramReader;
import org.slotwise.internal.input.problem.Order;
import org.slotwise.model.Ballots;
import org.slotwise.model.Conference;
import org.slotwise.model.Program;

/**
 * Programs for everyone, made from a share of the ballots and scored on another half, or on all if
 * the share is none. Each figure is the mean of three random splits, each with a cold cache.
 */
final class SessionTargets {
  private static final int SPLITS = 3;
  private static final int TIME = 30;

  private record Split(SessionScore own, SessionScore real, Printed answer) {}

  private SessionTargets() {}

  static List<Target> all() {
    return List.of(
        chi(0.5, 18.0, 19.3, 34.7, 22),
        chi(0.1, 18.8, 19.3, 35.4, 21),
        chi(0, 19.4, 18.8, 35.2, 21),
        new Target(
            "sessions/kdd2014",
            lab -> {
              var splits = splits(lab, "kdd2014", 0);
              return List.of(
                  Figure.of("pairs kept, %", mean(splits, split -> split.own().pairs()))
                      .atLeast(21),
                  slowest(splits));
            }));
  }

  private static Target chi(
      double share, double missed, double hops, double staying, double pairs) {
    return new Target(
        "sessions/chi2014-" + Markdown.number(share),
        lab -> {
          var splits = splits(lab, "chi2014", share);
          return List.of(
              besideReal("missed", splits, SessionScore::missed).atMost(missed),
              besideReal("hops", splits, SessionScore::hops).atMost(hops),
              besideReal("missed if staying", splits, SessionScore::missedIfStaying)
                  .atMost(staying),
              Figure.of("pairs kept, %", mean(splits, split -> split.own().pairs())).atLeast(pairs),
              slowest(splits));
        });
  }

  private static Figure besideReal(
      String name, List<Split> splits, ToDoubleFunction<SessionScore> measure) {
    double real = mean(splits, split -> measure.applyAsDouble(split.real()));
    return Figure.of(
        "%s, per 100 wishes (as it ran: %s)".formatted(name, real),
        mean(splits, split -> measure.applyAsDouble(split.own())));
  }

  /** To one decimal. */
  private static double mean(List<Split> splits, ToDoubleFunction<Split> measure) {
    return Math.rint(10 * splits.stream().mapToDouble(measure).average().orElseThrow()) / 10;
  }

  private static Figure slowest(List<Split> splits) {
    return splits.stream()
        .map(Split::answer)
        .max(Comparator.comparingDouble(Printed::seconds))
        .orElseThrow()
        .keptTo(TIME);
  }

  /** The splits are the same for every seed of the search. */
  private static List<Split> splits(Lab lab, String name, double share) throws IOException {
    Conference whole = Instance.of(lab.workspace().data("sessions/" + name)).read();
    Program real =
        ProgramReader.read(lab.workspace().data("sessions/" + name + "-published.csv"), whole);
    var splits = new ArrayList<Split>();
    for (int split = 0; split < SPLITS; split++) {
      int[] dealt = Order.shuffled(whole.ballots().size(), new SplittableRandom(split));
      var voted = among(whole, Arrays.copyOf(dealt, (int) (share * dealt.length)));
      var heldOut =
          among(whole, Arrays.copyOfRange(dealt, share == 0 ? 0 : dealt.length / 2, dealt.length));
      var answer =
          lab.withSeed(SPLITS * lab.seed() + split)
              .withColdCache()
              .solveFor(
                  TIME, lab.workspace().tables(name + "-" + share, voted), "--for", "everyone");
      splits.add(
          new Split(
              SessionScore.of(heldOut, answer.program(), real),
              SessionScore.of(heldOut, real, real),
              answer));
    }
    return splits;
  }

  private static Conference among(Conference whole, int[] attendees) {
    var ballots = Ballots.builder();
    for (int attendee : attendees) {
      ballots.add(whole.ballots().attendee(attendee), whole.ballots().scores(attendee));
    }
    return whole.toBuilder().ballots(ballots.build()).build();
  }
}

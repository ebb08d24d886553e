package org.slotwise.bench.targets;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.slotwise.Slotwise;
import org.slotwise.bench.input.Instance;
import org.slotwise.formats.ProgramReader;
import org.slotwise.internal.input.generate.RuledGenerator;
import org.slotwise.model.Rule;
import org.slotwise.model.Source;

/** Hops, repairs, and a large conference full of rules. */
final class RuleTargets {
  private static final int ATTENDEES = 2_000;
  private static final int TALKS = 500;
  private static final int RULES = 300;

  private RuleTargets() {}

  static List<Target> all() {
    return List.of(
        new Target("hops/ties", RuleTargets::hopsAsTies),
        new Target("hops/traded", 5, RuleTargets::hopsTraded),
        new Target("rules/repair", RuleTargets::repair),
        new Target("rules/solve", RuleTargets::ruled),
        new Target("rules/ignored", RuleTargets::rulesIgnored),
        new Target("rules/conflict", RuleTargets::conflict));
  }

  private static List<Figure> hopsAsTies(Lab lab) throws IOException {
    var answer = lab.solveFor(30, lab.input("orbel2017"));
    return List.of(answer.value().atLeast(1104), answer.hops().atMost(260), answer.keptTo(30));
  }

  private static List<Figure> hopsTraded(Lab lab) throws IOException {
    var answer = lab.solveFor(30, lab.input("orbel2017"), "--hop-cost", "0.5");
    double merit = answer.value().value() - 0.5 * answer.hops().value();
    return List.of(
        Figure.of("merit", merit).atLeast(993).ideallyAtLeast(996),
        answer.value(),
        answer.hops(),
        answer.keptTo(30));
  }

  /** The published program's first talk becomes unavailable for its block. */
  private static List<Figure> repair(Lab lab) throws IOException {
    Instance input = lab.input("chi2014");
    Path published = lab.workspace().data("chi2014-published.csv");
    var conference = input.read();
    var first = ProgramReader.read(published, conference).placements().get(0);
    var slot = conference.slots().get(conference.slotIndex(first.slot()).orElseThrow());
    Path rules =
        Files.writeString(
            lab.workspace().scratch("late-change.csv"),
            "rule,subject,target\nunavailable,talk:%s,block:%s\n"
                .formatted(first.talk(), slot.block().orElseThrow()));
    var answer = lab.run("solve", input, "--rules", rules, "--from", published);
    return List.of(answer.valid(), answer.count("moved").atMost(2), answer.time().atMost(5));
  }

  private static List<Figure> ruled(Lab lab) throws IOException {
    var conference = RuledGenerator.generate(ATTENDEES, TALKS, RULES, 0).conference();
    var answer = lab.solveFor(30, lab.workspace().tables("ruled", conference));
    return List.of(answer.valid(), answer.gap().ideallyUnder(2), answer.keptTo(30));
  }

  /** Shows that the rules bind: a good program made without them breaks many. */
  private static List<Figure> rulesIgnored(Lab lab) throws IOException {
    var conference = RuledGenerator.generate(ATTENDEES, TALKS, RULES, 0).conference();
    Instance free = lab.workspace().tables("free", conference.toBuilder().rules(List.of()).build());
    Path program = lab.workspace().scratch("free-program.csv");
    lab.solveFor(10, free, "--out", program);
    var read = lab.workspace().tables("ruled", conference).read();
    long broken =
        Slotwise.check(read, ProgramReader.read(program, read)).violations().stream()
            .flatMap(violation -> violation.source().stream())
            .filter(source -> source.file().endsWith("rules.csv"))
            .map(Source::line)
            .distinct()
            .count();
    return List.of(Figure.of("rules broken", (double) broken).atLeast(100));
  }

  /** Six more rules leave t341 only the place that t498 is tied to. */
  private static List<Figure> conflict(Lab lab) throws IOException {
    var conference =
        RuledGenerator.generate(ATTENDEES, TALKS, RULES, 0).conference().toBuilder()
            .rule(Rule.of(Rule.Kind.PIN, "t154", "s62"))
            .rule(Rule.of(Rule.Kind.BEFORE, "t154", "t341"))
            .rule(Rule.of(Rule.Kind.UNAVAILABLE, "t341", "s64"))
            .rule(Rule.of(Rule.Kind.ROOM, "t341", "r3"))
            .rule(Rule.of(Rule.Kind.PIN, "t498", "s63"))
            .rule(Rule.of(Rule.Kind.ROOM, "t498", "r3"))
            .build();
    var answer = lab.run("solve", lab.workspace().tables("conflict", conference));
    return List.of(
        answer.status("infeasible"), answer.count("conflict").atLeast(4), answer.time().atMost(10));
  }
}

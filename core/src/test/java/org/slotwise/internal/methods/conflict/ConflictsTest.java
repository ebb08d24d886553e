package org.slotwise.internal.methods.conflict;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.slotwise.internal.input.generate.RuledGenerator;
import org.slotwise.internal.input.problem.Problem;
import org.slotwise.internal.methods.exact.Counting;
import org.slotwise.internal.methods.run.Budget;
import org.slotwise.model.Conference;
import org.slotwise.model.Rule;
import org.slotwise.model.Slot;
import org.slotwise.model.Source;
import org.slotwise.model.Talk;
import org.slotwise.result.Violation;
import org.slotwise.testing.BruteForce;
import org.slotwise.testing.RuleOracle;
import org.slotwise.testing.RuledCases;

class ConflictsTest {
  @Test
  void everyConflictIsInfeasibleAndMinimalInBothViews() {
    int conflicts = 0;
    for (long seed : RuledCases.seeds(500).toArray()) {
      var conference = RuledCases.conference(seed);
      if (new RuleOracle(conference).isFeasible()) {
        continue;
      }
      conflicts++;
      var problem = Problem.of(conference);

      var conflict = explain(conference);

      assertThat(conflict.minimal()).isTrue();
      var rows =
          conflict.violations().stream()
              .flatMap(violation -> violation.source().stream())
              .map(source -> conference.rules().get(source.line()))
              .toList();
      assertThat(new RuleOracle(conference, rows).isFeasible()).as("seed %s", seed).isFalse();
      assertThat(eachOneShorter(rows))
          .allMatch(fewer -> new RuleOracle(conference, fewer).isFeasible());
      assertThat(BruteForce.best(problem.withConstraints(conflict.constraints()))).isEmpty();
      assertThat(eachOneShorter(conflict.constraints()))
          .as("seed %s", seed)
          .allMatch(fewer -> BruteForce.best(problem.withConstraints(fewer)).isPresent());
    }
    assertThat(conflicts).isGreaterThan(50);
  }

  @Test
  void namesThreeTalksConfinedToTwoPlaces() {
    var conference = talks(5).slots(2).rooms(3);
    for (int talk = 0; talk < 3; talk++) {
      conference.rule(
          Rule.of(Rule.Kind.ROOM, "t" + talk, "1").at(new Source("rules.csv", talk + 2)));
    }
    conference.rule(Rule.of(Rule.Kind.PIN, "t4", "1"));

    assertThat(explain(conference.build()).violations())
        .extracting(Object::toString)
        .containsExactly(
            "rules.csv, line 2: Talk \"t0\" must be in room 1. Maybe allow it another room.",
            "rules.csv, line 3: Talk \"t1\" must be in room 1. Maybe allow it another room.",
            "rules.csv, line 4: Talk \"t2\" must be in room 1. Maybe allow it another room.",
            "Talks \"t0\", \"t1\" and \"t2\" are required, as there are places for all."
                + " Together the talks need 3 places, and have only 2 to choose from."
                + " Maybe set \"required\" to no for one of them.");
  }

  @Test
  void namesASpeakerWithTwoTalksAndOneFreeSlot() {
    var conference =
        talks(2)
            .talk(Talk.builder("a").speakers(List.of("Speaker 1")).build())
            .talk(Talk.builder("b").speakers(List.of("Speaker 1")).build())
            .slots(3)
            .rooms(2)
            .rule(Rule.of(Rule.Kind.UNAVAILABLE, "Speaker 1", "1", "2"))
            .build();

    assertThat(Counting.refute(Problem.of(conference))).isPresent();
    assertThat(messages(conference))
        .contains(
            "is unavailable during slot 1 and slot 2",
            "must not overlap",
            "need 2 slots, and have only 1");
  }

  @Test
  void countsFortyTalksIntoThirtyNinePlaces() {
    var conference = talks(100).slots(39).rooms(3);
    IntStream.range(0, 45)
        .forEach(talk -> conference.rule(Rule.of(Rule.Kind.ROOM, "t" + talk, "2")));

    var conflict = explain(conference.build());

    assertThat(conflict.minimal()).isTrue();
    assertThat(conflict.constraints()).hasSize(80);
    assertThat(conflict.violations()).hasSize(41);
  }

  @Test
  void blamesLengthsOnlyWhereTheyAreTheCause() {
    var conference = Conference.builder().rooms(20);
    for (int slot = 0; slot < 3; slot++) {
      conference.slot(
          Slot.builder("s" + slot)
              .times(LocalTime.of(9 + slot, 0), LocalTime.of(10 + slot, 0))
              .build());
    }
    // Each of these covers the middle slot, although there are places enough.
    IntStream.range(0, 21)
        .forEach(i -> conference.talk(Talk.builder("t" + i).minutes(120).build()));
    assertThat(messages(conference.build()))
        .contains("21 talks last 120 minutes", "hold only 20", "shorten");

    conference.talks(List.of(Talk.builder("t").minutes(200).build()));
    assertThat(messages(conference.build())).contains("200 minutes (longer than any block)");

    conference.talks(List.of(Talk.builder("t").minutes(120).needs(List.of("organ")).build()));
    assertThat(messages(conference.build())).contains("no room has").doesNotContain("minutes");
  }

  @Test
  void findsAPlantedConflictAmongThreeHundredRules() {
    var conflict = explain(planted(500, 300, "t139", "t471", "t98", 33, "r8"));

    assertThat(conflict.minimal()).isTrue();
    assertThat(conflict.constraints())
        .filteredOn(constraint -> constraint.row().isPresent())
        .hasSize(6);
  }

  @Test
  void findsAFewTalksThatNoCountRulesOutAmongMany() {
    var conference = Conference.builder().slots(10).rooms(8);
    IntStream.range(0, 60).forEach(talk -> conference.talk(Talk.of("t" + talk)));
    conference.rule(Rule.of(Rule.Kind.AVAILABLE, "t0;t1;t2;t3;t4", "1/2"));
    IntStream.range(0, 5)
        .forEach(
            talk -> conference.rule(Rule.of(Rule.Kind.APART, "t" + talk, "t" + (talk + 1) % 5)));
    conference.rule(Rule.of(Rule.Kind.APART, "t50", "t51"));

    var conflict = Conflicts.explain(Problem.of(conference.build()), Budget.counted(20, 0));

    assertThat(conflict.minimal()).isTrue();
    assertThat(conflict.constraints())
        .hasSize(1 + 5 + 5)
        .allMatch(rule -> rule.named().length() <= 5);
  }

  @Test
  void findsALongCycleOfBeforeRules() {
    var conference = talks(60).slots(20).rooms(3);
    IntStream.range(0, 15)
        .forEach(i -> conference.rule(Rule.of(Rule.Kind.BEFORE, "t" + i, "t" + (i + 1) % 15)));

    var conflict = Conflicts.explain(Problem.of(conference.build()), Budget.counted(0.5, 0));

    assertThat(conflict.minimal()).isTrue();
    assertThat(conflict.violations()).hasSize(16);
  }

  @Test
  void saysSoWhenTimeRunsOut() {
    var problem = Problem.of(planted(50, 30, "t21", "t32", "t12", 2, "r1"));

    var conflict = Conflicts.explain(problem, Budget.counted(0, 0));

    assertThat(conflict.minimal()).isFalse();
    assertThat(conflict.warnings()).last().asString().contains("Time ran out");
    assertThat(Counting.refute(problem.withConstraints(conflict.constraints()))).isPresent();
  }

  /** Six more rules leave a latecomer only the place that the second talk is tied to. */
  private static Conference planted(
      int talks, int rules, String first, String second, String late, int slot, String room) {
    var feasible = RuledGenerator.generate(10, talks, rules, 1).conference();
    return feasible.toBuilder()
        .rule(Rule.of(Rule.Kind.PIN, first, "s" + slot))
        .rule(Rule.of(Rule.Kind.BEFORE, first, late))
        .rule(
            Rule.of(Rule.Kind.UNAVAILABLE, late, "s" + (slot + 2) + "/s" + feasible.slots().size()))
        .rule(Rule.of(Rule.Kind.ROOM, late, room))
        .rule(Rule.of(Rule.Kind.PIN, second, "s" + (slot + 1)))
        .rule(Rule.of(Rule.Kind.ROOM, second, room))
        .build();
  }

  private static Conflict explain(Conference conference) {
    return Conflicts.explain(Problem.of(conference), Budget.counted(60, 0));
  }

  private static String messages(Conference conference) {
    return explain(conference).violations().stream().map(Violation::message).toList().toString();
  }

  private static Conference.Builder talks(int count) {
    return Conference.builder()
        .talks(IntStream.range(0, count).mapToObj(i -> Talk.of("t" + i)).toList());
  }

  private static <T> List<List<T>> eachOneShorter(List<T> items) {
    var lists = new ArrayList<List<T>>();
    for (int dropped = 0; dropped < items.size(); dropped++) {
      lists.add(new ArrayList<>(items));
      lists.get(dropped).remove(dropped);
    }
    return lists;
  }
}

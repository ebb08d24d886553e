package org.slotwise;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeSet;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.slotwise.internal.input.problem.Problem;
import org.slotwise.model.Conference;
import org.slotwise.model.InvalidInputException;
import org.slotwise.model.Room;
import org.slotwise.model.Rule;
import org.slotwise.options.Aim;
import org.slotwise.options.Method;
import org.slotwise.options.SolveOptions;
import org.slotwise.result.Result;
import org.slotwise.result.Status;
import org.slotwise.result.Violation;
import org.slotwise.testing.BruteForce;
import org.slotwise.testing.MixedRules;
import org.slotwise.testing.RuleOracle;
import org.slotwise.testing.RuledCases;

/** Random mixes of every rule, hard and soft, against the tests' own reading of them. */
class MixedRulesTest {
  @Test
  void theCheckerAgreesWithTheOracleInFaultsAndCost() {
    for (long seed : RuledCases.seeds(400).toArray()) {
      var conference = MixedRules.small(seed);
      var oracle = new RuleOracle(conference);
      var random = new SplittableRandom(seed);
      for (int i = 0; i < 6; i++) {
        var layout = oracle.randomLayout(random);

        var result = Slotwise.check(conference, oracle.toProgram(layout));

        assertThat(result.violations().isEmpty())
            .as("seed %s", seed)
            .isEqualTo(oracle.isValid(layout));
        assertThat(result.cost()).as("seed %s", seed).isEqualByComparingTo(oracle.cost(layout));
      }
    }
  }

  @Test
  void autoAndIlpEqualTheOracleInFeasibilityAndValueLessCost() {
    var statuses = new HashSet<Status>();
    for (long seed : RuledCases.seeds(300).toArray()) {
      var conference = MixedRules.small(seed);
      var oracle = new RuleOracle(conference);
      var valid = oracle.validPrograms();

      var result =
          Slotwise.solve(
              conference,
              SolveOptions.builder()
                  .method(seed % 4 == 0 ? Method.ILP : Method.AUTO)
                  .threads(1)
                  .build());

      statuses.add(result.status());
      assertThat(result.status())
          .as("seed %s", seed)
          .isEqualTo(valid.isEmpty() ? Status.INFEASIBLE : Status.OPTIMAL);
      if (valid.isEmpty()) {
        assertIsMinimal(conference, result.conflict(), seed);
        continue;
      }
      var runs = oracle.toRuns(result.program());
      assertThat(oracle.isValid(runs)).as("seed %s", seed).isTrue();
      assertThat(oracle.net(runs))
          .as("seed %s", seed)
          .isEqualByComparingTo(
              valid.stream().map(oracle::net).max(BigDecimal::compareTo).orElseThrow());
      assertThat(valid)
          .as("seed %s", seed)
          .allMatch(other -> oracle.value(other).compareTo(result.bound()) <= 0);
    }
    assertThat(statuses).hasSize(2);
  }

  @Test
  void noOtherMethodClaimsMoreThanTheOracleFinds() {
    var answered = new HashSet<Method>();
    for (long seed : RuledCases.seeds(60).toArray()) {
      var conference = MixedRules.small(seed);
      var oracle = new RuleOracle(conference);
      var valid = oracle.validPrograms();
      for (Method method :
          List.of(Method.COLUMNS, Method.ROUNDING, Method.MATCHING, Method.FLOW, Method.CROSSING)) {
        Result result;
        try {
          result =
              Slotwise.solve(conference, SolveOptions.builder().method(method).threads(1).build());
        } catch (InvalidInputException refusal) {
          assertThat(refusal).hasMessageContaining("does not apply");
          continue;
        }
        answered.add(method);
        var net = result.value().subtract(result.cost());
        assertThat(valid)
            .as("seed %s, %s", seed, method)
            .noneMatch(other -> result.status() == Status.INFEASIBLE)
            .noneMatch(other -> oracle.value(other).compareTo(result.bound()) > 0)
            .noneMatch(
                other -> result.status() == Status.OPTIMAL && oracle.net(other).compareTo(net) > 0);
      }
    }
    assertThat(answered).contains(Method.COLUMNS, Method.ROUNDING);
  }

  private static void assertIsMinimal(Conference conference, List<Violation> conflict, long seed) {
    var rows =
        conflict.stream()
            .flatMap(member -> member.source().stream())
            .map(source -> conference.rules().get(source.line()))
            .distinct()
            .toList();
    assertThat(new RuleOracle(conference, rows).isFeasible()).as("seed %s", seed).isFalse();
    assertThat(rows)
        .as("seed %s", seed)
        .allMatch(
            row ->
                new RuleOracle(
                        conference, rows.stream().filter(other -> !other.equals(row)).toList())
                    .isFeasible());
  }

  @Test
  void aRepairEqualsTheOracleInMovesThenValueLessCostThenRooms() {
    for (long seed : RuledCases.seeds(120).toArray()) {
      var conference = MixedRules.small(seed);
      var oracle = new RuleOracle(conference);
      var old = oracle.randomLayout(new SplittableRandom(seed));
      old.keySet()
          .removeIf(talk -> conference.isWithdrawn(conference.talkIndex(talk).orElseThrow()));
      ToIntFunction<Map<String, RuleOracle.Run>> moves =
          now ->
              (int)
                  old.keySet().stream()
                      .filter(
                          talk ->
                              !now.containsKey(talk)
                                  || now.get(talk).first() != old.get(talk).first())
                      .count();
      var best =
          oracle.validPrograms().stream()
              .max(Comparator.comparingInt(moves).reversed().thenComparing(oracle::net));

      var result =
          Slotwise.solve(
              conference, SolveOptions.builder().from(oracle.toProgram(old)).threads(1).build());

      assertThat(result.conflict().isEmpty()).as("seed %s", seed).isEqualTo(best.isPresent());
      if (best.isPresent()) {
        assertThat(result.moved()).as("seed %s", seed).hasSize(moves.applyAsInt(best.get()));
        assertThat(result.value().subtract(result.cost()))
            .as("seed %s", seed)
            .isEqualByComparingTo(oracle.net(best.get()));
        var now = oracle.toRuns(result.program());
        assertThat(oracle.validPrograms())
            .as("seed %s", seed)
            .filteredOn(
                other ->
                    starts(other).equals(starts(now))
                        && oracle.cost(other).compareTo(result.cost()) == 0)
            .allMatch(other -> roomChanges(old, other) >= result.changedRoom().size());
      }
    }
  }

  private static Map<String, Integer> starts(Map<String, RuleOracle.Run> runs) {
    return runs.keySet().stream()
        .collect(Collectors.toMap(talk -> talk, talk -> runs.get(talk).first()));
  }

  private static long roomChanges(
      Map<String, RuleOracle.Run> old, Map<String, RuleOracle.Run> now) {
    return old.keySet().stream()
        .filter(
            talk ->
                now.containsKey(talk)
                    && now.get(talk).first() == old.get(talk).first()
                    && !now.get(talk).room().equals(old.get(talk).room()))
        .count();
  }

  /** The oracle knows neither, so these go by the rules' definitions, which no engine reads. */
  @Test
  void autoEqualsABruteForceUnderAStepAndClaimsNoMoreWithSeats() {
    for (long seed : RuledCases.seeds(60).toArray()) {
      var builder = MixedRules.small(seed).toBuilder();
      if (seed % 3 > 0) {
        builder.step(30).changeover(seed % 4 == 0 ? 10 : 0);
      }
      if (seed % 3 < 2) {
        var rooms = builder.build().rooms();
        builder
            .rooms(
                rooms.stream()
                    .map(
                        room ->
                            Room.builder(room.id())
                                .features(room.features())
                                .capacity(1 + 2 * rooms.indexOf(room))
                                .build())
                    .toList())
            .rule(Rule.of(Rule.Kind.CAPACITY, "room:*"));
      }
      var conference = builder.build();
      var problem = Problem.of(conference);
      var nets = new TreeSet<BigDecimal>();
      BruteForce.forEachValid(
          problem,
          program ->
              nets.add(
                  problem
                      .units()
                      .toDecimal(problem.valueOf(program))
                      .subtract(problem.costOf(program))));

      var result =
          Slotwise.solve(conference, SolveOptions.builder().aim(Aim.VOTERS).threads(1).build());

      assertThat(result.status() == Status.INFEASIBLE)
          .as("seed %s", seed)
          .isEqualTo(nets.isEmpty());
      // No exact method knows overflow, so there the search may fall short, but must not claim.
      if (!nets.isEmpty() && (seed % 3 == 2 || result.status() == Status.OPTIMAL)) {
        assertThat(result.value().subtract(result.cost()))
            .as("seed %s", seed)
            .isEqualByComparingTo(nets.last());
      }
    }
  }
}

package org.slotwise;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.IntSummaryStatistics;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.ToIntFunction;
import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.slotwise.options.Aim;
import org.slotwise.options.SolveOptions;
import org.slotwise.result.Result;
import org.slotwise.result.Status;

class FreeStartsOracleTest {
  static LongStream seeds() {
    return LongStream.range(0, 50);
  }

  private static SolveOptions.Builder options() {
    return SolveOptions.builder().aim(Aim.VOTERS).threads(1);
  }

  @ParameterizedTest(name = "seed {0}")
  @MethodSource("seeds")
  void autoMatchesBruteForce(long seed) {
    var oracle = new MinuteOracle(seed);
    var values = new IntSummaryStatistics();
    var nets = new IntSummaryStatistics();
    oracle.everyValid(
        program -> {
          int value = oracle.valueAndHops(program)[0];
          values.accept(value);
          nets.accept(value - oracle.cost(program));
        });

    Result result = Slotwise.solve(oracle.conference, options().build());

    if (values.getCount() == 0) {
      assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
      assertThat(result.conflict()).isNotEmpty();
      return;
    }
    var found = MinuteOracle.read(result.program());
    assertThat(oracle.isValid(found)).isTrue();
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(result.value().subtract(result.cost()).intValueExact()).isEqualTo(nets.getMax());
    assertThat(result.bound().intValueExact()).isGreaterThanOrEqualTo(values.getMax());
    assertThat(new int[] {result.value().intValueExact(), result.hops().intValueExact()})
        .isEqualTo(oracle.valueAndHops(found));
  }

  @ParameterizedTest(name = "seed {0}")
  @MethodSource("seeds")
  void checkJudgesAnyStartsByTheirMinutes(long seed) {
    var oracle = new MinuteOracle(seed);
    var random = new SplittableRandom(seed);
    for (int round = 0; round < 20; round++) {
      var spots = oracle.anyProgram(random);

      Result result = Slotwise.check(oracle.conference, MinuteOracle.toProgram(spots));

      assertThat(result.violations().isEmpty())
          .as("%s: %s", spots, result.violations())
          .isEqualTo(oracle.isValid(spots));
      assertThat(new int[] {result.value().intValueExact(), result.hops().intValueExact()})
          .isEqualTo(oracle.valueAndHops(spots));
      if (oracle.isWhileOpen(spots)) {
        assertThat(result.cost().intValueExact()).isEqualTo(oracle.cost(spots));
      }
    }
  }

  @ParameterizedTest(name = "seed {0}")
  @MethodSource("seeds")
  void repairMovesTheFewestTalks(long seed) {
    var oracle = new MinuteOracle(seed);
    var old = oracle.anyProgram(new SplittableRandom(seed));
    ToIntFunction<Map<Integer, MinuteOracle.Spot>> moves =
        program ->
            (int)
                old.entrySet().stream()
                    .filter(
                        was ->
                            Optional.ofNullable(program.get(was.getKey()))
                                .filter(now -> now.start() == was.getValue().start())
                                .isEmpty())
                    .count();
    var counts = new IntSummaryStatistics();
    oracle.everyValid(program -> counts.accept(moves.applyAsInt(program)));

    Result result =
        Slotwise.solve(oracle.conference, options().from(MinuteOracle.toProgram(old)).build());

    if (counts.getCount() == 0) {
      assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
      return;
    }
    var found = MinuteOracle.read(result.program());
    assertThat(oracle.isValid(found)).isTrue();
    assertThat(moves.applyAsInt(found)).isEqualTo(counts.getMin());
    assertThat(result.moved()).hasSize(counts.getMin());
  }

  static LongStream fewSeeds() {
    return LongStream.range(0, 20);
  }

  @ParameterizedTest(name = "seed {0}")
  @MethodSource("fewSeeds")
  void aHopCostFindsTheBestMeritAndEveryoneGetsAValidProgram(long seed) {
    var oracle = new MinuteOracle(seed);
    ToIntFunction<Map<Integer, MinuteOracle.Spot>> merit =
        program -> {
          int[] counts = oracle.valueAndHops(program);
          return counts[0] - oracle.cost(program) - 2 * counts[1];
        };
    var merits = new IntSummaryStatistics();
    oracle.everyValid(program -> merits.accept(merit.applyAsInt(program)));
    if (merits.getCount() == 0) {
      assertThat(Slotwise.solve(oracle.conference, options().aim(Aim.EVERYONE).build()).status())
          .isEqualTo(Status.INFEASIBLE);
      return;
    }

    var calm =
        MinuteOracle.read(
            Slotwise.solve(oracle.conference, options().hopCost(2).build()).program());
    var forAll =
        MinuteOracle.read(
            Slotwise.solve(oracle.conference, options().aim(Aim.EVERYONE).build()).program());

    assertThat(merit.applyAsInt(calm)).isEqualTo(merits.getMax());
    assertThat(oracle.isValid(calm)).isTrue();
    assertThat(oracle.isValid(forAll)).isTrue();
  }
}

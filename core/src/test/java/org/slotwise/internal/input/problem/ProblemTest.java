package org.slotwise.internal.input.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.slotwise.internal.reports.check.Checker;
import org.slotwise.model.Ballots;
import org.slotwise.model.Conference;
import org.slotwise.model.InvalidInputException;
import org.slotwise.testing.BruteForce;
import org.slotwise.testing.RandomConference;

class ProblemTest {
  static LongStream seeds() {
    return LongStream.range(0, 60);
  }

  @ParameterizedTest(name = "seed {0}")
  @MethodSource("seeds")
  void theSimpleBoundIsNeverBelowTheOptimum(long seed) {
    var random = RandomConference.seeded(seed).talks(5).uneven().ruled();
    var problem = Problem.of(seed % 2 == 0 ? random.build() : random.onLine().build());

    assertThat(SimpleBound.of(problem)).isGreaterThanOrEqualTo(BruteForce.best(problem).orElse(0));
  }

  @ParameterizedTest(name = "seed {0}")
  @MethodSource("seeds")
  void aLineCountsAsItsExpandedScoresDo(long seed) {
    var onLine = RandomConference.seeded(seed).onLine().slots(1).rooms(4).talks(4).build();
    var scored = Ballots.builder();
    for (int i = 0; i < onLine.ballots().size(); i++) {
      scored.add("a" + i, onLine.ballots().weight(i), onLine.ballots().scores(i));
    }
    var line = Problem.of(onLine);
    var expanded = Problem.of(onLine.toBuilder().ballots(scored.build()).build());
    var program = line.assign(new int[][] {{0, 1, 2, 3}});

    assertThat(line.units().toDecimal(line.valueOf(program)))
        .isEqualTo(expanded.units().toDecimal(expanded.valueOf(program)));
    var named = Problem.of(onLine).programOf(program);
    assertThat(Checker.check(line, named)).isEqualTo(Checker.check(expanded, named));
    assertThat(Audiences.of(line, program))
        .containsExactly(Audiences.of(expanded, program), within(1e-9));
  }

  @ParameterizedTest(name = "seed {0}")
  @MethodSource("seeds")
  void levelSetsGiveASlotTheSameValueAsScores(long seed) {
    var problem = Problem.of(RandomConference.seeded(seed).talks(6).build());

    assertThat(problem.levels().valueOf(0, 2, 5)).isEqualTo(problem.scores().valueOf(0, 2, 5));
  }

  @Test
  void equalBallotsMergeIntoOneWeight() {
    var ballots =
        Ballots.builder().approve("p", "a", "b").approve("q", "b", "a").approve("r").build();

    var scores = Problem.of(Conference.builder().ballots(ballots).build()).scores();

    assertThat(scores.ballotCount()).isEqualTo(1);
    assertThat(scores.weight(0)).isEqualTo(2);
  }

  @Test
  void refusesNumbersThatCannotBeAddedExactly() {
    var ballots =
        Ballots.builder()
            .add("p", 999_999.000001, Map.of("a", 999_999.000001))
            .add("q", Map.of("a", 1))
            .build();

    assertThatThrownBy(() -> Problem.of(Conference.builder().ballots(ballots).build()))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("too many digits");
  }
}

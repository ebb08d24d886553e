package org.slotwise.internal.methods.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.slotwise.internal.input.generate.RuledGenerator;
import org.slotwise.internal.input.problem.Problem;
import org.slotwise.internal.input.rules.Assignment;
import org.slotwise.internal.methods.objective.Objective;
import org.slotwise.internal.methods.run.Budget;
import org.slotwise.internal.methods.run.Incumbent;
import org.slotwise.testing.BruteForce;
import org.slotwise.testing.RandomConference;

class AnnealerTest {
  static LongStream seeds() {
    return LongStream.range(0, 80);
  }

  @ParameterizedTest(name = "seed {0}")
  @MethodSource("seeds")
  void matchesBruteForceWithoutRules(long seed) {
    assertMatchesBruteForce(Problem.of(RandomConference.seeded(seed).uneven().build()), seed);
  }

  @ParameterizedTest(name = "seed {0}")
  @MethodSource("seeds")
  void matchesBruteForceUnderRules(long seed) {
    var conference = RandomConference.seeded(seed).talks(2 + (int) seed % 5).ruled().build();
    assertMatchesBruteForce(Problem.of(conference), seed);
  }

  @ParameterizedTest(name = "seed {0}")
  @MethodSource("seeds")
  void aChainKnowsTheValueAndValidityOfItsBestProgram(long seed) {
    var problem = Problem.of(RuledGenerator.generate(30, 40, seed).conference());
    var chain = new Chain(problem, seed);

    chain.startAtRandom(Goal.VALUE);
    chain.anneal(Budget.counted(0.01, seed), () -> false);

    assertThat(chain.best())
        .hasValueSatisfying(
            best -> {
              assertThat(problem.isValid(best)).isTrue();
              assertThat(problem.valueOf(best)).isEqualTo(chain.bestValue());
            });
  }

  @Test
  void returnsAProgramEvenWithNoBudget() {
    var problem = Problem.of(RandomConference.seeded(3).talks(30).slots(10).rooms(3).build());
    var incumbent = new Incumbent(problem);

    new Annealer().solve(problem, incumbent, Budget.counted(0, 0));

    assertThat(incumbent.best()).isPresent();
  }

  @ParameterizedTest(name = "seed {0}")
  @MethodSource("seeds")
  void fillingLeavesNoPlaceThatALeftOutTalkCouldTake(long seed) {
    var problem = Problem.of(RandomConference.seeded(seed).talks(4).uneven().ruled().build());
    BruteForce.forEachValid(
        problem,
        valid -> {
          Assignment filled = Placer.fill(problem, Objective.VALUE, valid);
          assertThat(problem.isValid(filled)).isTrue();
          assertThat(admitsAnotherTalk(problem, filled)).isFalse();
        });
  }

  private static boolean admitsAnotherTalk(Problem problem, Assignment program) {
    for (int talk = 0; talk < problem.talkCount(); talk++) {
      for (int slot = 0; slot < problem.slotCount() && !program.runs(talk); slot++) {
        for (int room : problem.grid().rooms(slot)) {
          var larger = program.copy();
          larger.place(talk, slot, problem.lengths().at(talk, slot), room);
          if (problem.isValid(larger)) {
            return true;
          }
        }
      }
    }
    return false;
  }

  private static void assertMatchesBruteForce(Problem problem, long seed) {
    var incumbent = new Incumbent(problem);

    new Annealer().solve(problem, incumbent, Budget.counted(0.005, seed));

    assertThat(incumbent.value()).isEqualTo(BruteForce.best(problem).orElse(Incumbent.NO_VALUE));
  }
}

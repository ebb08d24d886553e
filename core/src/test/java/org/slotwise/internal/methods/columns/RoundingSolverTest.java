package org.slotwise.internal.methods.columns;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.slotwise.internal.input.generate.RuledGenerator;
import org.slotwise.internal.input.problem.Problem;
import org.slotwise.internal.methods.oneslot.Meter;
import org.slotwise.internal.methods.run.Budget;
import org.slotwise.internal.methods.run.Incumbent;
import org.slotwise.testing.BruteForce;
import org.slotwise.testing.RandomConference;

class RoundingSolverTest {
  private static final double GUARANTEE = 1 - 1 / Math.E;

  private static Incumbent round(Problem problem, long seed) {
    var incumbent = new Incumbent(problem);
    new RoundingSolver().solve(problem, incumbent, Budget.counted(2, seed));
    return incumbent;
  }

  private static Problem medium(long seed) {
    return Problem.of(
        RandomConference.seeded(seed).slots(8).rooms(3).talks(26).attendees(40).build());
  }

  @Test
  void aSingleUnfilledDrawKeepsTheGuaranteeOnAverage() {
    for (int seed = 0; seed < 10; seed++) {
      Problem problem = medium(seed);
      var work = Workspace.of(problem, new Incumbent(problem), seed);
      var budget = Budget.counted(5, seed);
      var meter = new Meter(budget);
      var relaxation = Relaxation.detailed(problem, work.rules());
      var stage = new Stage(work, relaxation, SelectionBound.find(work, meter), budget);
      assertThat(stage.prove(budget)).isPresent();
      var lottery = new Lottery(work, stage.generation());

      long sum = 0;
      for (int draw = 0; draw < 100; draw++) {
        int[][] talks = lottery.draw(meter);
        assertThat(Arrays.stream(talks).flatMapToInt(Arrays::stream)).doesNotHaveDuplicates();
        sum += problem.valueOf(problem.assign(talks));
      }

      assertThat(sum / 100.0).isGreaterThanOrEqualTo(GUARANTEE * (double) work.incumbent().bound());
    }
  }

  @Test
  void givesAValidProgramAndBoundWheneverItApplies() {
    int rounded = 0;
    for (int seed = 0; seed < 200; seed++) {
      var conference = RandomConference.seeded(seed).talks(2 + seed % 4);
      var problem = Problem.of((seed % 2 == 0 ? conference.uneven() : conference.ruled()).build());
      var best = BruteForce.best(problem);
      if (best.isPresent() && new RoundingSolver().whyNot(problem).isEmpty()) {
        var result = round(problem, seed);

        assertThat(result.best()).as("seed %s", seed).isPresent();
        assertThat(best.getAsLong()).as("seed %s", seed).isBetween(result.value(), result.bound());
        rounded++;
      }
    }
    assertThat(rounded).isGreaterThan(110);
  }

  @Test
  void repeatsItselfForASeed() {
    Problem problem = medium(3);

    assertThat(round(problem, 7).best().orElseThrow().bySlot(8))
        .isDeepEqualTo(round(problem, 7).best().orElseThrow().bySlot(8));
  }

  @Test
  void refusesRulesThatTieSlotsTogether() {
    var problem = Problem.of(RuledGenerator.generate(20, 30, 1).conference());

    assertThat(new RoundingSolver().whyNot(problem).orElseThrow()).contains("long talks", "Maybe");
  }
}

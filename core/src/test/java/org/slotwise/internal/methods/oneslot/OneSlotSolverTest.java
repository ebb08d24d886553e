package org.slotwise.internal.methods.oneslot;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.OptionalLong;
import org.junit.jupiter.api.Test;
import org.slotwise.internal.input.problem.Problem;
import org.slotwise.internal.methods.run.Budget;
import org.slotwise.internal.methods.run.Incumbent;
import org.slotwise.testing.BruteForce;
import org.slotwise.testing.RandomConference;

class OneSlotSolverTest {
  private static Incumbent solve(Problem problem, double countedSeconds) {
    var incumbent = new Incumbent(problem);
    assertThat(new OneSlotSolver().whyNot(problem)).isEmpty();
    new OneSlotSolver().solve(problem, incumbent, Budget.counted(countedSeconds, 1));
    return incumbent;
  }

  private static RandomConference oneSlot(int seed) {
    return RandomConference.seeded(seed).slots(1).rooms(1 + seed % 4).talks(3 + seed % 9);
  }

  @Test
  void provesTheBruteForceOptimum() {
    for (int seed = 0; seed < 300; seed++) {
      var problem = Problem.of(oneSlot(seed).attendees(1 + seed % 30).build());

      var result = solve(problem, 5);

      long best = BruteForce.best(problem).orElseThrow();
      assertThat(result.value()).as("seed %s", seed).isEqualTo(best);
      assertThat(result.bound()).as("seed %s", seed).isEqualTo(best);
    }
  }

  @Test
  void settlesEveryMixOfRules() {
    int feasible = 0;
    for (int seed = 0; seed < 600; seed++) {
      var problem = Problem.of(oneSlot(seed).ruled().build());

      var result = solve(problem, 5);

      OptionalLong best = BruteForce.best(problem);
      assertThat(result.isInfeasible()).as("seed %s", seed).isEqualTo(best.isEmpty());
      assertThat(result.value()).as("seed %s", seed).isEqualTo(best.orElse(Incumbent.NO_VALUE));
      assertThat(result.isSettled()).as("seed %s", seed).isTrue();
      feasible += best.isPresent() ? 1 : 0;
    }
    assertThat(feasible).isBetween(100, 500);
  }

  @Test
  void keepsItsBoundValidWhereverItStops() {
    int unfinished = 0;
    for (int seed = 0; seed < 10; seed++) {
      var problem = Problem.of(oneSlot(seed).rooms(4).talks(18).attendees(150).build());
      long best = BruteForce.best(problem).orElseThrow();
      for (double seconds = 1e-5; seconds < 0.02; seconds *= 1.7) {
        var result = solve(problem, seconds);

        assertThat(result.bound()).as("seed %s, %s s", seed, seconds).isGreaterThanOrEqualTo(best);
        unfinished += result.isSettled() ? 0 : 1;
      }
    }
    assertThat(unfinished).isGreaterThan(20);
  }

  @Test
  void refusesSeveralSlots() {
    var problem = Problem.of(RandomConference.seeded(1).slots(3).build());

    assertThat(new OneSlotSolver().whyNot(problem)).contains("it needs one slot, and there are 3.");
  }
}

package org.slotwise.internal.methods.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.slotwise.Slotwise;
import org.slotwise.internal.input.problem.Problem;
import org.slotwise.internal.input.rules.MoveLimit;
import org.slotwise.internal.methods.exact.Feasibility;
import org.slotwise.internal.methods.objective.Objective;
import org.slotwise.internal.methods.run.Budget;
import org.slotwise.model.Conference;
import org.slotwise.model.Placement;
import org.slotwise.model.Program;
import org.slotwise.model.Rule;
import org.slotwise.model.Talk;
import org.slotwise.options.SolveOptions;
import org.slotwise.testing.BruteForce;
import org.slotwise.testing.RandomConference;
import org.slotwise.testing.RuleOracle;
import org.slotwise.testing.RuledCases;

class RepairSearchTest {
  @Test
  void staysValidAndNearlyAlwaysEqualsBruteForce() {
    int cases = 0;
    int optimal = 0;
    for (long seed : RuledCases.seeds(150).toArray()) {
      var problem = withLimit(seed);
      var start = Feasibility.decide(problem, Budget.counted(10, 0)).program();
      if (start.isPresent()) {
        var found =
            RepairSearch.improve(
                problem, Objective.VALUE, start.get(), 0, Budget.counted(10, seed));

        assertThat(problem.isValid(found)).as("seed %s", seed).isTrue();
        cases++;
        optimal += problem.valueOf(found) == BruteForce.best(problem).orElseThrow() ? 1 : 0;
      }
    }
    assertThat(optimal).isGreaterThan(50).isGreaterThanOrEqualTo(cases * 95 / 100);
  }

  @Test
  void aLimitAboveTheNumberOfTalksCostsNoMoreWork() {
    var conference = RandomConference.seeded(1).talks(5).slots(3).rooms(2).build();
    var old = Slotwise.solve(conference).program();
    var budget = Budget.counted(1, 0);

    RepairSearch.improve(
        withLimit(conference, old, Integer.MAX_VALUE),
        Objective.VALUE,
        Problem.of(conference).assignmentOf(old),
        0,
        budget);

    assertThat(budget.isOver()).isFalse();
  }

  @Test
  void aGridWithNoOpenPlaceIsRepairedByLeavingEveryTalkOut() {
    var conference =
        Conference.builder()
            .slots(1)
            .rooms(1)
            .talk(Talk.builder("hoot").required(false).build())
            .rule(Rule.of(Rule.Kind.UNAVAILABLE, "room:1", "1"))
            .build();
    var old = Program.of(List.of(Placement.of("1", "1", "hoot")));

    var result = Slotwise.solve(conference, SolveOptions.builder().from(old).build());

    assertThat(result.moved()).containsExactly("hoot");
    assertThat(result.program().placements()).isEmpty();
  }

  private static Problem withLimit(long seed) {
    var conference = RuledCases.conference(seed);
    var oracle = new RuleOracle(conference);
    var old = oracle.toProgram(oracle.randomLayout(new SplittableRandom(seed)));
    return withLimit(conference, old, (int) (seed % 4));
  }

  private static Problem withLimit(Conference conference, Program old, int limit) {
    var problem = Problem.of(conference);
    var constraints = new ArrayList<>(problem.constraints());

    constraints.add(
        new MoveLimit(
            Problem.of(conference).assignmentOf(old), limit, "Few talks move", "allow more"));
    return problem.withConstraints(constraints);
  }
}

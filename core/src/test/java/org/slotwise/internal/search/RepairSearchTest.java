package org.slotwise.internal.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Optional;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.slotwise.internal.exact.Feasibility;
import org.slotwise.internal.problem.Problem;
import org.slotwise.internal.rules.Assignment;
import org.slotwise.internal.rules.Constraint;
import org.slotwise.internal.rules.Origin;
import org.slotwise.internal.run.Budget;
import org.slotwise.testing.BruteForce;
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
        var found = RepairSearch.improve(problem, start.get(), Budget.counted(10, seed));

        assertThat(problem.isValid(found)).as("seed %s", seed).isTrue();
        cases++;
        optimal += problem.valueOf(found) == BruteForce.best(problem).orElseThrow() ? 1 : 0;
      }
    }
    assertThat(optimal).isGreaterThan(50).isGreaterThanOrEqualTo(cases * 95 / 100);
  }

  private static Problem withLimit(long seed) {
    var conference = RuledCases.conference(seed);
    var oracle = new RuleOracle(conference);
    var old = oracle.toProgram(oracle.randomLayout(new SplittableRandom(seed)));
    var problem = Problem.of(conference);
    var constraints = new ArrayList<>(problem.constraints());
    var origin = new Origin(Origin.Kind.OPTION, "Few talks move", "allow more", Optional.empty());
    constraints.add(
        new Constraint.MoveLimit(origin, Assignment.of(conference, old), (int) (seed % 4)));
    return problem.withConstraints(constraints);
  }
}

package org.slotwise.internal.methods.solve;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.IntSummaryStatistics;
import org.junit.jupiter.api.Test;
import org.slotwise.MinuteOracle;
import org.slotwise.internal.input.problem.Problem;
import org.slotwise.internal.methods.run.Budget;
import org.slotwise.internal.methods.run.Incumbent;

class StepBoundTest {
  @Test
  void isNeverBelowTheBestProgramAndOftenBeatsTheSimpleBound() {
    int tightened = 0;
    for (long seed = 0; seed < 60; seed++) {
      var oracle = new MinuteOracle(seed);
      var values = new IntSummaryStatistics();
      oracle.everyValid(program -> values.accept(oracle.valueAndHops(program)[0]));
      var problem = Problem.of(oracle.conference);
      var incumbent = new Incumbent(problem);
      long simple = incumbent.bound();

      StepBound.offer(problem, incumbent, Budget.counted(0.02, seed));

      assertThat(problem.units().toDecimal(incumbent.bound()).intValueExact())
          .as("seed %s", seed)
          .isGreaterThanOrEqualTo(values.getMax());
      tightened += incumbent.bound() < simple ? 1 : 0;
    }
    assertThat(tightened).isPositive();
  }
}

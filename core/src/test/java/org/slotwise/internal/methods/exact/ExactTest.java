package org.slotwise.internal.methods.exact;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.slotwise.Slotwise;
import org.slotwise.internal.input.generate.RuledGenerator;
import org.slotwise.internal.input.problem.Problem;
import org.slotwise.internal.methods.run.Budget;
import org.slotwise.internal.methods.run.Incumbent;
import org.slotwise.model.Ballots;
import org.slotwise.model.Conference;
import org.slotwise.testing.BruteForce;
import org.slotwise.testing.RandomConference;
import org.slotwise.testing.RuleOracle;
import org.slotwise.testing.RuledCases;

class ExactTest {
  private static Budget ample() {
    return Budget.counted(60, 0);
  }

  @Test
  void theCheckerAgreesWithTheOracle() {
    for (long seed : RuledCases.seeds(300).toArray()) {
      var conference = RuledCases.conference(seed);
      var oracle = new RuleOracle(conference);
      var random = new SplittableRandom(seed);
      for (int i = 0; i < 10; i++) {
        var layout = oracle.randomLayout(random);

        var result = Slotwise.check(conference, oracle.toProgram(layout));

        assertThat(result.violations().isEmpty())
            .as("seed %s", seed)
            .isEqualTo(oracle.isValid(layout));
        assertThat(result.value()).isEqualByComparingTo(oracle.value(layout));
      }
    }
  }

  @Test
  void eachWayOfDecidingAgreesWithTheOracle() {
    for (long seed : RuledCases.seeds(400).toArray()) {
      var conference = RuledCases.conference(seed);
      var problem = Problem.of(conference);
      boolean feasible = new RuleOracle(conference).isFeasible();

      var byModel = Feasibility.byModel(Pieces.forFeasibility(problem), ample());

      assertThat(byModel.infeasible()).as("seed %s", seed).isEqualTo(!feasible);
      assertThat(byModel.program().filter(problem::isValid).isPresent()).isEqualTo(feasible);
      assertThat(Feasibility.decide(problem, ample()).infeasible()).isEqualTo(!feasible);
      assertThat(feasible && Counting.refute(problem).isPresent()).isFalse();
    }
  }

  @Test
  void ilpEqualsTheOracleUnderRules() {
    for (long seed : RuledCases.seeds(250).toArray()) {
      var conference = RuledCases.conference(seed);
      var problem = Problem.of(conference);
      var best = new RuleOracle(conference).bestValue();
      var incumbent = new Incumbent(problem);

      // Half of the cases have no hint, and no early stop at the simple bound.
      if (seed % 2 == 0) {
        new IlpSolver().solve(problem, incumbent, ample());
      } else {
        IlpSolver.optimise(problem, incumbent, ample());
      }

      assertThat(incumbent.isSettled()).as("seed %s", seed).isTrue();
      assertThat(incumbent.isInfeasible()).as("seed %s", seed).isEqualTo(best.isEmpty());
      best.ifPresent(
          value ->
              assertThat(problem.units().toDecimal(incumbent.value())).isEqualByComparingTo(value));
    }
  }

  @Test
  void ilpEqualsBruteForceWithoutRules() {
    for (long seed : RuledCases.seeds(40).toArray()) {
      var problem = Problem.of(RandomConference.seeded(seed).build());

      var incumbent = solve(problem, ample());

      assertThat(incumbent.value())
          .as("seed %s", seed)
          .isEqualTo(BruteForce.best(problem).orElseThrow());
      assertThat(incumbent.bound()).isEqualTo(incumbent.value());
    }
  }

  @Test
  void theBoundHoldsWheneverItIsStopped() {
    var problem =
        Problem.of(RandomConference.seeded(1).talks(9).slots(3).rooms(3).attendees(25).build());
    long best = BruteForce.best(problem).orElseThrow();
    var settled = new ArrayList<Boolean>();

    for (double seconds = 1e-4; seconds < 3; seconds *= 3) {
      var incumbent = solve(problem, Budget.counted(seconds, 0));

      assertThat(incumbent.bound()).isGreaterThanOrEqualTo(best);
      settled.add(incumbent.isSettled());
    }
    assertThat(settled).contains(false);
  }

  @Test
  void aCountedBudgetRepeats() {
    var problem = Problem.of(RuledGenerator.generate(20, 24, 1).conference());

    var first = solve(problem, Budget.counted(0.3, 7));
    var second = solve(problem, Budget.counted(0.3, 7));

    assertThat(first.bound()).isEqualTo(second.bound());
    assertThat(problem.programOf(first.best().orElseThrow()))
        .isEqualTo(problem.programOf(second.best().orElseThrow()));
  }

  @Test
  void anInterruptEndsAnEndlessSolve() {
    var problem = Problem.of(RuledGenerator.generate(100, 60, 1).conference());
    int[] polls = {0};
    var incumbent = new Incumbent(problem);

    IlpSolver.optimise(problem, incumbent, Budget.counted(1e6, 0).until(() -> polls[0]++ > 60));

    assertThat(incumbent.isSettled()).isFalse();
  }

  @Test
  void staysExactWhenValuesOutgrowADouble() {
    var big = new BigDecimal("900.000001");
    var ballots =
        Ballots.builder()
            .add("x", new BigDecimal("3.000001"), Map.of("a", big, "b", 900, "c", 899))
            .add("y", 2, Map.of("b", big, "c", big, "d", 1))
            .add("z", 2, Map.of("a", 7, "d", big, "b", 800));
    var problem =
        Problem.of(Conference.builder().ballots(ballots.build()).slots(2).rooms(2).build());

    var incumbent = solve(problem, ample());

    assertThat(List.of(incumbent.value(), incumbent.bound()))
        .containsOnly(BruteForce.best(problem).orElseThrow());
    assertThat(incumbent.value()).isGreaterThan(1L << 52);
  }

  @Test
  void findsAValidProgramForACrowdedConferenceAndRefusesItsIlp() {
    var problem = Problem.of(RuledGenerator.generate(2000, 500, 3).conference());

    assertThat(Feasibility.decide(problem, ample()).program().filter(problem::isValid)).isPresent();
    assertThat(new IlpSolver().whyNot(problem)).get().asString().contains("fit in memory");
  }

  private static Incumbent solve(Problem problem, Budget budget) {
    var incumbent = new Incumbent(problem);
    new IlpSolver().solve(problem, incumbent, budget);
    return incumbent;
  }
}

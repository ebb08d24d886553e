package org.slotwise.internal.methods.paper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.slotwise.internal.methods.paper.Cases.ample;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.slotwise.Slotwise;
import org.slotwise.internal.input.problem.Problem;
import org.slotwise.internal.methods.run.Incumbent;
import org.slotwise.internal.methods.run.Solver;
import org.slotwise.model.Conference;
import org.slotwise.model.Rule;
import org.slotwise.model.Slot;
import org.slotwise.options.GenerateOptions;
import org.slotwise.options.GenerateOptions.Kind;
import org.slotwise.testing.StructuredConference;

class RefusalsTest {
  private static final int[][] CYCLE = {{2, 1, 0}, {0, 2, 1}, {1, 0, 2}};
  private static final int[][] ORDERLY = {{2, 1, 0}, {1, 2, 0}, {0, 1, 2}};

  @Test
  void ballotsWithoutTheStructureGetAWitness() {
    var conference = StructuredConference.of(CYCLE).slots(1).rooms(2);

    for (Solver solver : List.of(new FlowSolver(), new LpSolver(), percentile())) {
      assertThat(why(solver, conference))
          .contains("not single-peaked", "\"a1\" prefers", "\nMaybe");
    }
    assertThat(why(new CrossingSolver(), conference)).contains("not single-crossing", "\"a1\" has");
  }

  @Test
  void noRelaxationIsOfferedWithoutTheStructure() {
    var problem = Problem.of(StructuredConference.of(CYCLE).slots(1).rooms(3).build());
    var incumbent = new Incumbent(problem);

    assertThat(new FlowSolver().offerRelaxation(problem, incumbent, ample())).isFalse();
    assertThat(new MatchingSolver().offerRelaxation(problem, incumbent, ample())).isFalse();
    assertThat(incumbent.best()).isEmpty();
    assertThat(new CrossingSolver().estimatedSeconds(problem)).isInfinite();
    assertThat(new MatchingSolver().estimatedSeconds(problem)).isInfinite();
    assertThat(new MatchingSolver().whyNot(problem).orElseThrow()).contains("slot 1 has 3");
  }

  @Test
  void aPinIsNamed() {
    var conference =
        StructuredConference.of(ORDERLY).slots(2).rooms(1).rule(Rule.of(Rule.Kind.PIN, "t0", "2"));

    for (Solver solver :
        List.of(
            new FlowSolver(),
            new LpSolver(),
            new CrossingSolver(),
            new MatchingSolver(),
            percentile())) {
      assertThat(why(solver, conference)).contains("\"t0\" is pinned to slot 2");
    }
  }

  @Test
  void unevenSlotsAreNamed() {
    var slots = List.of(Slot.builder("am").rooms(2).build(), Slot.builder("pm").rooms(1).build());

    assertThat(why(new FlowSolver(), StructuredConference.of(ORDERLY).slots(slots)))
        .contains("slot am has 2 and slot pm has 1");
  }

  @Test
  void aTableThatWillNotFitIsRefused() {
    var options =
        GenerateOptions.builder(Kind.SINGLE_CROSSING).attendees(200).talks(100).slots(12).rooms(5);

    assertThat(why(new CrossingSolver(), Slotwise.generate(options.build()).toBuilder()))
        .contains("200 distinct rankings and 12 slots of 5 rooms", "of memory");
  }

  @Test
  void aLongLineIsSolvedWithoutItsScores() {
    var options = GenerateOptions.builder(Kind.LINE).attendees(20_000).talks(500).build();
    var problem = Problem.of(Slotwise.generate(options));

    assertThat(problem.hasScores()).isFalse();
    assertThat(Cases.run(new FlowSolver(), problem).isSettled()).isTrue();
    assertThat(Cases.run(percentile(), problem).best()).isPresent();
    assertThat(new LpSolver().whyNot(problem).orElseThrow()).contains("Maybe use --method flow");
    assertThat(new CrossingSolver().whyNot(problem).orElseThrow())
        .contains("Maybe use --method flow");
  }

  @ParameterizedTest
  @CsvSource({
    "0.5, got 1 percentile for 2 rooms",
    "0.5 0.5, must increase",
    "0.7 0.2, must increase",
    "25 75, 25 does not",
    "-0.1 0.5, -0.1 does not"
  })
  void badPercentilesAreExplained(String percentiles, String message) {
    assertThat(
            why(
                percentile(percentiles.split(" ", -1)),
                StructuredConference.of(ORDERLY).slots(1).rooms(2)))
        .contains(message);
  }

  private static Solver percentile(String... percentiles) {
    return new PercentileSolver(Arrays.stream(percentiles).map(BigDecimal::new).toList(), false);
  }

  private static String why(Solver solver, Conference.Builder conference) {
    return solver.whyNot(Problem.of(conference.build())).orElseThrow();
  }
}

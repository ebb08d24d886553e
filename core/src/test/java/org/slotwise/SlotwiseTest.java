package org.slotwise;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.slotwise.internal.input.generate.RuledGenerator;
import org.slotwise.model.Ballots;
import org.slotwise.model.Conference;
import org.slotwise.model.InvalidInputException;
import org.slotwise.model.Placement;
import org.slotwise.model.Program;
import org.slotwise.model.Rule;
import org.slotwise.options.Cancellation;
import org.slotwise.options.Method;
import org.slotwise.options.Progress;
import org.slotwise.options.SolveOptions;
import org.slotwise.result.Status;
import org.slotwise.testing.BruteForce;
import org.slotwise.testing.RandomConference;

class SlotwiseTest {
  /** The paper's Example 1. */
  private static final Conference EXAMPLE =
      Conference.builder()
          .ballots(
              Ballots.builder()
                  .add("1", Map.of("x1", 4, "x2", 3, "x3", 5, "x4", 1, "x5", 2))
                  .add("2", Map.of("x1", 1, "x2", 2, "x3", 3, "x4", 9, "x5", 2))
                  .add("3", Map.of("x1", 6, "x2", 1, "x3", 4, "x4", 0, "x5", 7))
                  .build())
          .slots(2)
          .rooms(2)
          .build();

  static LongStream seeds() {
    return LongStream.range(0, 60);
  }

  @Test
  void theProgramOfExampleOneIsWorthThirty() {
    var program =
        Program.of(
            List.of(
                Placement.of("1", "1", "x1"),
                Placement.of("1", "2", "x2"),
                Placement.of("2", "1", "x3"),
                Placement.of("2", "2", "x4")));

    var result = Slotwise.check(EXAMPLE, program);

    assertThat(result.status()).isEqualTo(Status.FEASIBLE);
    assertThat(result.value()).isEqualTo(BigDecimal.valueOf(30));
    assertThat(result.unscheduled()).containsExactly("x5");
  }

  @ParameterizedTest
  @EnumSource(names = {"AUTO", "MATCHING", "ILP", "COLUMNS"})
  void theOptimumOfExampleOneIsThirtyFour(Method method) {
    var result = Slotwise.solve(EXAMPLE, SolveOptions.builder().method(method).build());

    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(result.value()).isEqualTo(BigDecimal.valueOf(34));
    assertThat(result.method()).contains(method == Method.AUTO ? Method.MATCHING : method);
  }

  @ParameterizedTest(name = "seed {0}")
  @MethodSource("seeds")
  void autoProvesTheOptimumOfSmallConferences(long seed) {
    var random = RandomConference.seeded(seed);
    var conference =
        (seed % 3 == 0 ? random.onLine() : seed % 3 == 1 ? random.uneven() : random).build();

    var result = Slotwise.solve(conference);

    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(BruteForce.bestValue(conference)).contains(result.value());
    int places = conference.slots().stream().mapToInt(slot -> slot.rooms().size()).sum();
    assertThat(result.program().placements()).hasSize(Math.min(places, conference.talks().size()));
  }

  @Test
  void countedWorkGivesTheSameResultOnAnyNumberOfThreads() {
    var conference = RuledGenerator.generate(40, 24, 5).conference();
    var options = SolveOptions.builder().seed(7);

    var one = Slotwise.solve(conference, options.threads(1).build());
    var many = Slotwise.solve(conference, options.threads(5).build());

    assertThat(many).isEqualTo(one);
  }

  @Test
  void aCancelledSolveReturnsTheBestProgramThatItReported() {
    var conference = RandomConference.seeded(1).talks(200).attendees(60).slots(20).rooms(8).build();
    var cancellation = new Cancellation();
    var seen = new ArrayList<Progress>();
    var options = SolveOptions.builder().time(Duration.ofDays(1)).cancellation(cancellation);
    options.onProgress(
        progress -> {
          seen.add(progress);
          progress.value().ifPresent(value -> cancellation.cancel());
        });

    var result = Slotwise.solve(conference, options.build());

    assertThat(result.status()).isEqualTo(Status.FEASIBLE);
    assertThat(seen.get(seen.size() - 1).value()).contains(result.value());
  }

  @Test
  void aMethodThatCannotKeepARuleSaysSo() {
    var pinned = EXAMPLE.toBuilder().rule(Rule.of(Rule.Kind.PIN, "x2", "1")).build();
    var options = SolveOptions.builder().method(Method.MATCHING).build();

    assertThatThrownBy(() -> Slotwise.solve(pinned, options))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContainingAll("Method matching does not apply", "pinned");
  }

  @Test
  void warnsOfTalksWithNoVotes() {
    var ballots = Ballots.builder(List.of("liked", "ignored")).approve("p", "liked").build();

    var result = Slotwise.solve(Conference.builder().ballots(ballots).slots(1).rooms(1).build());

    assertThat(result.warnings()).singleElement().asString().contains("No votes", "ignored");
  }
}

package org.slotwise.internal.reports.forecast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.slotwise.internal.input.problem.Problem;
import org.slotwise.internal.input.rules.Assignment;
import org.slotwise.internal.methods.run.Budget;
import org.slotwise.model.Ballots;
import org.slotwise.model.Conference;
import org.slotwise.model.Talk;
import org.slotwise.result.Forecast;

class ForecasterTest {
  @Test
  void aProgramFittedToOthersServesAVoterWithTastesOfTheirOwnNotAtAll() {
    var ballots = Ballots.builder().approve("silent");
    IntStream.range(0, 5).forEach(voter -> ballots.approve("a" + voter, "t" + voter));
    var conference = Conference.builder().ballots(ballots.build()).slots(4).rooms(1).build();

    var forecast = estimate(conference).orElseThrow();

    assertThat(forecast.voters()).isZero();
    assertThat(forecast.others()).isOne();
    assertThat(forecast.random()).isCloseTo(0.2, within(1e-9));
  }

  @Test
  void holdsEachVoterOnALineOutOnce() {
    var ballots = Ballots.onLine(1);
    IntStream.range(0, 12).forEach(voter -> ballots.add("a" + voter, voter / 12.0));
    var conference =
        Conference.builder()
            .talk(Talk.builder("t").position(0.5).build())
            .ballots(ballots.build())
            .slots(1)
            .rooms(1)
            .build();
    var fittedTo = new ArrayList<String>();

    Forecaster.estimate(
        conference,
        (problem, budget) -> {
          Ballots used = problem.conference().ballots();
          IntStream.range(0, used.size()).mapToObj(used::attendee).forEach(fittedTo::add);
          return Optional.of(problem.assign(new int[][] {{0}}));
        },
        Budget.counted(1, 0));

    assertThat(fittedTo).hasSize(4 * 12).filteredOn("a7"::equals).hasSize(4);
  }

  @Test
  void tooFewVotersGiveNoForecast() {
    var ballots = Ballots.builder().approve("x", "t").approve("y", "t").build();

    assertThat(estimate(Conference.builder().ballots(ballots).slots(1).rooms(1).build())).isEmpty();
  }

  private static Optional<Forecast> estimate(Conference conference) {
    return Forecaster.estimate(conference, ForecasterTest::placeWantedTalks, Budget.counted(1, 0));
  }

  private static Optional<Assignment> placeWantedTalks(Problem problem, Budget unused) {
    var wanted = IntStream.range(0, problem.talkCount()).filter(t -> problem.scores().total(t) > 0);
    return Optional.of(
        problem.assign(wanted.mapToObj(talk -> new int[] {talk}).toArray(int[][]::new)));
  }
}

package org.slotwise.bench.peers;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.slotwise.model.Ballots;
import org.slotwise.model.Conference;
import org.slotwise.model.Talk;

class TrialTest {
  /** Each model's own count must be the checker's, or the comparison would be of two problems. */
  @ParameterizedTest
  @EnumSource(Peer.class)
  void everyModelScoresThePapersFirstExampleAsTheCheckerDoes(Peer solver) {
    var conference = Conference.builder().slots(2).rooms(2);
    for (String id : List.of("x1", "x2", "x3", "x4", "x5")) {
      conference.talk(Talk.of(id));
    }
    conference.ballots(
        Ballots.builder()
            .add("1", Map.of("x1", 4, "x2", 3, "x3", 5, "x4", 1, "x5", 2))
            .add("2", Map.of("x1", 1, "x2", 2, "x3", 3, "x4", 9, "x5", 2))
            .add("3", Map.of("x1", 6, "x2", 1, "x3", 4, "x5", 7))
            .build());
    // Timefold never knows that it is done, so it takes all its time.
    var time = Duration.ofSeconds(solver == Peer.TIMEFOLD ? 3 : 60);

    var trace = Trial.trace(solver.start(), conference.build(), time, 0);

    var points = trace.points();
    assertThat(points.get(points.size() - 2).value()).isEqualTo(trace.value()).isBetween(1.0, 34.0);
    assertThat(trace.bound()).isEqualTo(solver == Peer.TIMEFOLD ? Double.POSITIVE_INFINITY : 34);
  }

  @Test
  void aValueIsReachedByTheFirstProgramThatIsAsGood() {
    var trace = new Trial.Trace(List.of(new Trial.Point(1, 10), new Trial.Point(2, 20)), 30);

    assertThat(trace.secondsToReach(10)).isEqualTo(1);
    assertThat(trace.secondsToReach(11)).isEqualTo(2);
    assertThat(trace.secondsToReach(21)).isInfinite();
  }
}

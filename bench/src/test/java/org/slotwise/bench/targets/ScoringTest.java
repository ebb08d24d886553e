package org.slotwise.bench.targets;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.slotwise.model.Ballots;
import org.slotwise.model.Conference;
import org.slotwise.model.Placement;
import org.slotwise.model.Program;
import org.slotwise.model.Slot;

class ScoringTest {
  @Test
  void sessionsAreScoredPerHundredWishes() {
    var conference =
        Conference.builder()
            .rooms(2)
            .slots(
                List.of(
                    Slot.builder("1").block("morning").build(),
                    Slot.builder("2").block("morning").build()))
            .ballots(
                Ballots.builder().approve("ann", "a", "b", "c").approve("bob", "a", "d").build())
            .build();
    Program real = program("a", "c", "b", "d");

    assertThat(SessionScore.of(conference, real, real))
        .isEqualTo(new SessionScore(20, 20, 40, 100));
    assertThat(SessionScore.of(conference, program("a", "d", "c", "b"), real))
        .isEqualTo(new SessionScore(40, 0, 40, 0));
  }

  /** Slot by slot. */
  private static Program program(String... talks) {
    return Program.of(
        IntStream.range(0, talks.length)
            .mapToObj(i -> Placement.of("" + (1 + i / 2), "" + (1 + i % 2), talks[i]))
            .toList());
  }

  @Test
  void aTargetIsHeldToItsMedianAndAStatusToEveryRun() {
    assertThat(median(5, 1, 4).shown()).isEqualTo("4 (1 to 5)");
    assertThat(median(5, 1, 4).isMet()).isTrue();
    assertThat(median(5, 1, 3).isMet()).isFalse();
    assertThat(median(5, 3).isMet()).isFalse();
    var statuses =
        Stream.of("optimal", "optimal", "feasible").map(status -> Figure.status(status, "optimal"));
    assertThat(Figure.median(statuses.toList()).isMet()).isFalse();
  }

  private static Figure median(double... values) {
    return Figure.median(
        Arrays.stream(values).mapToObj(value -> Figure.of("value", value).atLeast(4)).toList());
  }
}

package org.slotwise.internal.input.generate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.slotwise.Slotwise;
import org.slotwise.model.Conference;
import org.slotwise.model.InvalidInputException;
import org.slotwise.options.GenerateOptions;
import org.slotwise.options.GenerateOptions.Kind;
import org.slotwise.result.Analysis;

class GeneratorTest {
  @ParameterizedTest
  @CsvSource({
    "LINE, true, true",
    "SINGLE_PEAKED, true, false",
    "INTERVAL, true, false",
    "SINGLE_CROSSING, false, true",
    "TOPICS, false, false",
    "RULED, false, false"
  })
  void eachKindHasItsStructureAndDistinctBallots(Kind kind, boolean peaked, boolean crossing) {
    for (int seed = 0; seed < 5; seed++) {
      Conference conference = generate(kind, 300, 60, seed);
      Analysis analysis = Slotwise.analyze(conference);

      assertThat(List.of(analysis.attendees(), analysis.talks())).containsExactly(300, 60);
      assertThat(analysis.singlePeaked()).isEqualTo(peaked);
      assertThat(analysis.singleCrossing()).isEqualTo(crossing);
      assertThat(analysis.distinctBallots()).isGreaterThan(290);
      assertThat(conference.title()).contains("Synthetic");
      assertThat(isInOrder(analysis.axis()) || isInOrder(analysis.attendeeOrder())).isFalse();
    }
  }

  @ParameterizedTest
  @EnumSource(Kind.class)
  void theSeedAloneDecides(Kind kind) {
    assertThat(scores(generate(kind, 20, 12, 7)))
        .isEqualTo(scores(generate(kind, 20, 12, 7)))
        .isNotEqualTo(scores(generate(kind, 20, 12, 8)));
  }

  @ParameterizedTest
  @EnumSource(value = Kind.class, mode = EnumSource.Mode.EXCLUDE, names = "RULED")
  void theSmallestSizesWork(Kind kind) {
    for (int talks = 1; talks <= 4; talks++) {
      for (int attendees : new int[] {1, 2, 3, 50}) {
        Analysis analysis = Slotwise.analyze(generate(kind, attendees, talks, 0));

        assertThat(List.of(analysis.attendees(), analysis.talks()))
            .containsExactly(attendees, talks);
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "SINGLE_PEAKED, 200, 0, 0, 20, 5",
    "LINE, 1000, 0, 0, 50, 10",
    "TOPICS, 80, 0, 0, 20, 4",
    "TOPICS, 81, 0, 2, 41, 2",
    "TOPICS, 80, 8, 0, 8, 10",
    "INTERVAL, 80, 3, 7, 3, 7"
  })
  void theGridSuitsTheTalks(
      Kind kind, int talks, int askedSlots, int askedRooms, int slots, int rooms) {
    var options = GenerateOptions.builder(kind).attendees(5).talks(talks);
    if (askedSlots > 0) {
      options.slots(askedSlots);
    }
    if (askedRooms > 0) {
      options.rooms(askedRooms);
    }

    Conference conference = Slotwise.generate(options.build());

    assertThat(conference.slots()).hasSize(slots);
    assertThat(conference.rooms()).hasSize(rooms);
  }

  @Test
  void impossibleSizesAreRefused() {
    assertThatThrownBy(() -> generate(Kind.TOPICS, 0, 5, 0))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("0 attendees");
    assertThatThrownBy(() -> generate(Kind.SINGLE_CROSSING, 2_000_000_000, 1_000_000, 0))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("Maybe make it smaller");
  }

  private static Conference generate(Kind kind, int attendees, int talks, long seed) {
    return Slotwise.generate(
        GenerateOptions.builder(kind).attendees(attendees).talks(talks).seed(seed).build());
  }

  private static List<Map<String, ?>> scores(Conference conference) {
    return IntStream.range(0, conference.ballots().size())
        .<Map<String, ?>>mapToObj(conference.ballots()::scores)
        .toList();
  }

  /** Whether the ids count up or down one by one. */
  private static boolean isInOrder(List<String> ids) {
    int[] numbers = ids.stream().mapToInt(id -> Integer.parseInt(id.substring(1))).toArray();
    return numbers.length > 0
        && IntStream.range(1, numbers.length)
            .allMatch(i -> Math.abs(numbers[i] - numbers[i - 1]) == 1);
  }
}

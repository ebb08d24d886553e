package org.slotwise.internal.reports.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalTime;
import java.util.Arrays;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.slotwise.Slotwise;
import org.slotwise.model.Ballots;
import org.slotwise.model.Conference;
import org.slotwise.model.Placement;
import org.slotwise.model.Program;
import org.slotwise.model.Slot;
import org.slotwise.model.Talk;
import org.slotwise.result.Status;
import org.slotwise.result.Violation;

class CheckerTest {
  /** Slots 1 to 3 abut, and slot 4 follows a break. */
  private static Conference morning(Ballots ballots) {
    var conference = Conference.builder().ballots(ballots).rooms(2);
    int[] startHours = {9, 10, 11, 14};
    for (int i = 0; i < startHours.length; i++) {
      var start = LocalTime.of(startHours[i], 0);
      conference.slot(Slot.builder(String.valueOf(i + 1)).times(start, start.plusHours(1)).build());
    }
    for (String id : new String[] {"a", "b", "c", "d", "e"}) {
      conference.talk(Talk.builder(id).required(false).build());
    }
    return conference.talk(Talk.builder("long").minutes(90).required(false).build()).build();
  }

  /** Rows are slot, room and talk, with spaces between, and semicolons between rows. */
  private static Program program(String rows) {
    return Program.of(
        Arrays.stream(rows.split(";", -1))
            .map(row -> row.split(" ", -1))
            .map(cells -> Placement.of(cells[0], cells[1], cells[2]))
            .toList());
  }

  @ParameterizedTest
  @CsvSource({
    "1 1 a;2 1 b;3 1 c, 0",
    "1 1 a;2 2 b;3 1 c, 2",
    "1 1 a;3 2 c, 1",
    "3 1 a;4 2 b, 0",
    "1 1 a;1 2 b;2 2 c, 0",
    "1 1 a;2 1 b;2 2 c;3 2 d, 1",
    "1 1 a;2 1 e;2 2 b, 1"
  })
  void countsTheFewestHopsThatReachEveryBestTalk(String rows, int hops) {
    var ballots = Ballots.builder().add("p", 2.5, Map.of("a", 2, "b", 2, "c", 2, "d", 2, "e", 1));

    var result = Slotwise.check(morning(ballots.build()), program(rows));

    assertThat(result.hops().doubleValue()).isEqualTo(2.5 * hops);
  }

  @Test
  void aLongTalkEarnsItsScoreInEachSlot() {
    var ballots = Ballots.builder().add("p", Map.of("long", 0.000003, "a", 0.000004)).build();

    var result = Slotwise.check(morning(ballots), program("1 1 long;2 1 long;2 2 a"));

    assertThat(result.violations()).isEmpty();
    assertThat(result.value()).isEqualByComparingTo("0.000007");
  }

  @ParameterizedTest
  @CsvSource({
    "1 1 z, not in the list of talks",
    "9 1 a, not in the grid",
    "1 7 a, which slot 1 (09:00) does not have",
    "1 1 a;1 1 b, already takes",
    "1 1 a;1 1 a, takes one place",
    "1 1 a;2 1 a, takes one place",
    "1 1 long, takes 2 consecutive slots",
    "1 1 long;2 2 long, takes 2 consecutive slots",
    "1 1 long;2 1 long;3 1 long, takes 2 consecutive slots",
    "3 1 long;4 1 long, hold less than that"
  })
  void namesEachFaultOfShape(String rows, String complaint) {
    var result = Slotwise.check(morning(Ballots.builder().build()), program(rows));

    assertThat(result.status()).isEqualTo(Status.INVALID);
    assertThat(result.violations())
        .map(Violation::message)
        .singleElement()
        .asString()
        .contains(complaint);
  }
}

package org.slotwise;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalTime;
import java.time.ZonedDateTime;
import java.util.List;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.slotwise.model.Break;
import org.slotwise.model.Conference;
import org.slotwise.model.InvalidInputException;
import org.slotwise.model.Placement;
import org.slotwise.model.Program;
import org.slotwise.model.Room;
import org.slotwise.model.Rule;
import org.slotwise.model.Slot;
import org.slotwise.model.Talk;
import org.slotwise.result.Violation;

/** Rules, times and rows that cannot be used, each with what is said about it. */
class UnusableInputTest {
  private static final ZonedDateTime NINE = ZonedDateTime.parse("2027-06-07T09:00Z");

  private static Conference.Builder morning() {
    return Conference.builder()
        .rooms(1)
        .talk(Talk.builder("a").track("k").minutes(30).build())
        .slot(Slot.builder("s1").times(NINE, NINE.plusHours(1)).build())
        .slot(Slot.builder("s2").times(NINE.plusHours(1), NINE.plusHours(2)).build());
  }

  private static Slot undated(String id, int hour) {
    return Slot.builder(id).times(LocalTime.of(hour, 0), LocalTime.of(hour + 1, 0)).build();
  }

  private static void assertRefused(ThrowingCallable call, String complaint) {
    assertThatThrownBy(call)
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContainingAll(complaint, "\nMaybe ");
  }

  @ParameterizedTest
  @CsvSource({
    "APART, a, track:*, cannot take \"track:*\" there",
    "ALONE, ;, '', has no subject",
    "UNAVAILABLE, a, s2/s1, ends before it starts",
    "REST, a, soon, takes a whole number",
    "PIN, a, 2027-06-07T09:10, when no slot starts"
  })
  void aRuleThatCannotBeReadInFull(
      Rule.Kind kind, String subject, String target, String complaint) {
    assertRefused(morning().rule(Rule.of(kind, subject, target))::build, complaint);
  }

  @Test
  void aRuleThatCannotApply() {
    assertRefused(
        morning().rule(Rule.of(Rule.Kind.WITHDRAWN, "a").withCost(1))::build, "cannot have a cost");
    assertRefused(
        morning().slots(2).rule(Rule.of(Rule.Kind.DAILY, "all", "1"))::build,
        "needs slots with times");
  }

  @Test
  void aBreakThatDoesNotFitTheSlots() {
    var dated = List.of(Break.of("Tea", NINE, NINE.plusHours(1)));

    assertRefused(morning().breaks(List.of(Break.of("Tea", NINE, NINE)))::build, "no later");
    assertRefused(morning().slots(2).breaks(dated)::build, "has times, but the slots have none");
    assertRefused(
        morning().slots(List.of(undated("s", 12))).breaks(dated)::build,
        "has a date, but the slots have none");
    assertRefused(
        () ->
            Slotwise.solve(
                morning()
                    .step(5)
                    .breaks(List.of(Break.of("Tea", NINE, NINE.plusHours(2))))
                    .build()),
        "cover all the opening hours");
  }

  @Test
  void numbersOutOfRange() {
    var month = List.of(Slot.builder("s").times(NINE, NINE.plusDays(30)).build());

    assertRefused(() -> morning().changeover(-1), "changeover is -1");
    assertRefused(Talk.builder("a").minutes(0)::build, "lasts 0 minutes");
    assertRefused(Talk.builder("a").capacity(-1)::build, "capacity below 0");
    assertRefused(Room.builder("r").capacity(-1)::build, "-1 seats");
    assertRefused(
        () -> Slotwise.solve(morning().slots(month).step(1).build()), "too many for one room");
  }

  @Test
  void rowsThatNameNothingUnderAStep() {
    var rows =
        List.of(
            Placement.of("s1", "1", "z"),
            Placement.of("s1", "7", "a"),
            Placement.of("s9", "1", "a"));

    assertThat(Slotwise.check(morning().step(5).build(), Program.of(rows)).violations())
        .extracting(Violation::message)
        .startsWith(
            "Talk \"z\" is not in the list of talks.",
            "Talk \"a\" is in room \"7\", which is not in the list of rooms.",
            "Talk \"a\" is in slot \"s9\", which is not in the grid.");
  }

  @Test
  void aLongTalkWithARowForEachSlotIsPlacedOnceUnderAStep() {
    var conference =
        morning().step(5).talks(List.of(Talk.builder("a").minutes(90).build())).build();
    var rows = List.of(Placement.of("s1", "1", "a"), Placement.of("s2", "1", "a"));

    assertThat(Slotwise.check(conference, Program.of(rows)).violations()).isEmpty();
  }
}

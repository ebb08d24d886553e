package org.slotwise.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.slotwise.internal.input.primitives.TalkSets;
import org.slotwise.internal.input.problem.Problem;

class ConferenceTest {
  /** Two days in Berlin, with slots from 9:00 and 10:00. Speaker 1 collides with room 1. */
  private static Conference.Builder twoDays() {
    var conference =
        Conference.builder().rooms(2).talk(Talk.builder("hoot").speakers(List.of("1")).build());
    for (int i = 0; i < 4; i++) {
      var start =
          ZonedDateTime.of(2027, 5, 1 + i / 2, 9 + i % 2, 0, 0, 0, ZoneId.of("Europe/Berlin"));
      conference.slot(
          Slot.builder("s" + i).block("day" + i / 2).times(start, start.plusHours(1)).build());
    }
    return conference;
  }

  private static void assertRefused(ThrowingCallable build, String... complaints) {
    assertThatThrownBy(build)
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContainingAll(complaints);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "s1 | {1}",
        "block:day1 | {2, 3}",
        "s1/s2 | {1, 2}",
        "2027-05-02 | {2, 3}",
        "2027-05-01/2027-05-02 | {0, 1, 2, 3}",
        "2027-05-01T10:00/2027-05-02T09:01 | {1, 2}",
        "2027-05-01 09:30/10:00 | {0}",
        "2027-05-01T08:00Z/2027-05-01T08:30Z | {1}",
        "10:00/12:00 | {1, 3}",
        "8:00/9:30 | {0, 2}",
        "2027-05-02 9:00/9:30 | {2}",
        "22:00/09:30 | {0, 2}",
        "10:30/09:00 | {1, 3}",
        "00:00/01:00 America/Los_Angeles | {0, 2}",
        "01:00/24:00 america/los_angeles | {1, 3}",
        "2027-05-01 America/Los_Angeles | {0, 1}",
        "2027-05-01T16:00 Asia/Tokyo/2027-05-01T17:00 Asia/Tokyo | {0}",
        "2027-05-01T09:00+02:00[Europe/Berlin]/2027-05-01T10:00+02:00[Europe/Berlin] | {0}",
        "08:00/09:00 UTC | {1, 3}",
        "03:00/04:00 -05:00 | {1, 3}",
        "03:00-05:00/04:00-05:00 | {1, 3}"
      })
  void anUnavailableTimeMeansTheSlotsThatOverlapIt(String target, String slots) {
    var conference = twoDays().rule(Rule.of(Rule.Kind.UNAVAILABLE, "speaker:1", target)).build();

    assertThat(barredSlots(conference)).hasToString(slots);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "UNAVAILABLE | 1 | s0 | speaker:1 or room:1",
        "UNAVAILABLE | hoot | 2027-05-01T11:00/2027-05-01T10:00 | does not end after it starts",
        "UNAVAILABLE | hoot | May | nor a date",
        "PIN | hot | s0 | correct it to \"hoot\"",
        "UNAVAILABLE | hoot | 09:00/10:00 Mars/Olympus | no known time zone",
        "UNAVAILABLE | hoot | 09:00/10:00 please | no known time zone",
        "UNAVAILABLE | hoot | 09:00/10:00 UTC or later | nor a date",
        "UNAVAILABLE | hoot | 09:00/25:00 | no real date or time",
        "UNAVAILABLE | track:* | s0 | there is none",
        "PIN | hoot | 2027-05-01T09:10 | when no slot starts",
        "PIN | hoot | '' | exactly one slot",
        "ALONE | hoot | s0 | no target",
        "APART | hoot | hoot | same talk twice",
        "ROOM | hoot | 3 | no known room"
      })
  void aFaultyRuleIsRefusedWithItsLine(
      Rule.Kind kind, String subject, String target, String complaint) {
    var rule = Rule.of(kind, subject, target).at(new Source("rules.csv", 7));

    assertRefused(() -> twoDays().rule(rule).build(), "rules.csv, line 7", complaint);
  }

  @ParameterizedTest
  @CsvSource({"2027-05-01, {}", "2027-05-02, {0}", "07:00/09:00, {0}", "22:00/00:00, {}"})
  void timesInRulesAreThoseOfTheVenue(String target, String slots) {
    var start = ZonedDateTime.parse("2027-05-01T23:00Z");
    var conference = oneSlot(start, target).timeZone(ZoneId.of("Asia/Tokyo")).build();

    assertThat(barredSlots(conference)).hasToString(slots);
  }

  @ParameterizedTest
  @CsvSource({"00:00/06:00, {0}", "00:30/06:00, {}", "23:00/23:45, {0}"})
  void aSlotThatRunsPastMidnightMeetsTheTimesOfBothDays(String target, String slots) {
    var conference = oneSlot(ZonedDateTime.parse("2027-05-01T23:30Z"), target).build();

    assertThat(barredSlots(conference)).hasToString(slots);
  }

  /** Those in which the rule's first talk may not start. */
  private static BitSet barredSlots(Conference conference) {
    var problem = Problem.of(conference);
    int talk = problem.constraints().get(0).named().nextSetBit(0);
    return TalkSets.of(
        IntStream.range(0, problem.slotCount())
            .filter(slot -> !problem.rules().allowsSomeRoom(talk, slot)));
  }

  private static Conference.Builder oneSlot(ZonedDateTime start, String unavailable) {
    return Conference.builder()
        .rooms(1)
        .talk(Talk.of("hoot"))
        .slot(Slot.builder("s").times(start, start.plusHours(1)).build())
        .rule(Rule.of(Rule.Kind.UNAVAILABLE, "hoot", unavailable));
  }

  @Test
  void slotsWithEveryRoomFollowAChangeOfRooms() {
    var conference = twoDays().slots(1).slot(Slot.builder("plenary").rooms(1).build()).build();

    var wider = conference.toBuilder().rooms(3).build();
    var narrower = conference.toBuilder().rooms(1).build();

    assertThat(wider.slots().get(0).rooms()).containsExactly("1", "2", "3");
    assertThat(wider.slots().get(1).rooms()).containsExactly("1");
    assertThat(narrower.slots().get(0).rooms()).containsExactly("1");
  }

  @Test
  void refusesWhatCannotBeMeant() {
    var twice = Ballots.builder().approve("p").approve("p");
    var stray = Ballots.builder().approve("p", "hoots").build();

    assertRefused(() -> twoDays().slots(0), "0 slots");
    assertRefused(() -> twoDays().talk(Talk.of("hoot")).build(), "\"hoot\" is already used");
    assertRefused(() -> twoDays().ballots(stray).build(), "\"hoots\"", "correct it to \"hoot\"");
    assertRefused(
        () ->
            twoDays().slot(twoDays().build().slots().get(0).toBuilder().rooms(401).build()).build(),
        "room_ids");
    assertRefused(twice::build, "two ballots");
    assertRefused(() -> Ballots.builder().add("p", Map.of("a", -1)), "p's score for a", "-1");
    assertRefused(() -> Ballots.builder().add("p", Map.of("a", Double.NaN)), "NaN");
    assertRefused(() -> Ballots.onLine(1).add("p", 1.5), "--span");
  }

  @Test
  void overlappingSlotsAreRefused() {
    var last = twoDays().build().slots().get(3);
    var start = last.start().orElseThrow().plusMinutes(30);
    var overlapping = Slot.builder("late").times(start, start.plusHours(1)).build();

    assertRefused(() -> twoDays().slot(overlapping).build(), "before slot \"s3\" ends");
  }

  @Test
  void ballotsFollowTheTalksTableWhateverTheirOwnOrder() {
    var ballots = Ballots.builder().add("p", Map.of("a", 1, "b", 2.5)).repeat("q").build();

    var bound =
        Conference.builder()
            .talk(Talk.of("b"))
            .talk(Talk.of("a"))
            .ballots(ballots)
            .build()
            .ballots();

    assertThat(bound.talks()).containsExactly("b", "a");
    assertThat(bound.scores(1)).isEqualTo(Map.of("a", BigDecimal.ONE, "b", new BigDecimal("2.5")));
  }

  @Test
  void equalWeightingTurnsPositionsIntoScores() {
    var conference =
        Conference.builder()
            .talk(Talk.builder("a").position(0).build())
            .talk(Talk.builder("b").position(2).build())
            .ballots(Ballots.onLine(4).add("near", 0).add("far", 4).build())
            .build();

    var weighted = conference.withEqualWeighting().ballots();

    assertThat(weighted.scores(0))
        .isEqualTo(Map.of("a", new BigDecimal("2.666667"), "b", new BigDecimal("1.333333")));
    assertThat(weighted.scores(1)).isEqualTo(Map.of("b", new BigDecimal("4")));
  }

  @Test
  void equalWeightingScalesToTheMeanTotalWithoutWithdrawnTalks() {
    var ballots =
        Ballots.builder()
            .approve("p", "a", "gone")
            .approve("q", "a", "b", "c")
            .approve("silent")
            .build();
    var conference =
        Conference.builder().ballots(ballots).rule(Rule.of(Rule.Kind.WITHDRAWN, "gone")).build();

    var weighted = conference.withEqualWeighting().ballots();

    assertThat(weighted.scores(0)).isEqualTo(Map.of("a", new BigDecimal("2")));
    assertThat(weighted.scores(1)).containsEntry("b", new BigDecimal("0.666667"));
    assertThat(weighted.scores(2)).isEmpty();
  }
}

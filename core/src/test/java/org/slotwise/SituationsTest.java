package org.slotwise;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.slotwise.internal.input.problem.Problem;
import org.slotwise.internal.methods.exact.Counting;
import org.slotwise.model.Ballots;
import org.slotwise.model.Conference;
import org.slotwise.model.Placement;
import org.slotwise.model.Program;
import org.slotwise.model.Room;
import org.slotwise.model.Rule;
import org.slotwise.model.Slot;
import org.slotwise.model.Talk;
import org.slotwise.options.Aim;
import org.slotwise.options.SolveOptions;
import org.slotwise.result.BrokenRule;
import org.slotwise.result.Result;
import org.slotwise.result.Status;
import org.slotwise.result.Violation;
import org.slotwise.summary.Summary;
import org.slotwise.timetable.Timetable;

/** What organisers meet, each as a small synthetic conference. */
class SituationsTest {
  private static final ZoneId BERLIN = ZoneId.of("Europe/Berlin");

  /** Slots of an hour from these hours of one day, two rooms, and talks t0, t1 and so on. */
  private static Conference.Builder day(int talks, int... hours) {
    var conference =
        Conference.builder()
            .timeZone(BERLIN)
            .room(Room.builder("Annex").capacity(40).build())
            .room(Room.builder("Hall").capacity(200).build());
    for (int hour : hours) {
      var start = ZonedDateTime.of(2027, 6, 7, hour, 0, 0, 0, BERLIN);
      conference.slot(Slot.builder("h" + hour).times(start, start.plusHours(1)).build());
    }
    IntStream.range(0, talks).forEach(talk -> conference.talk(Talk.of("t" + talk)));
    return conference;
  }

  private static Talk bySpeaker(String id) {
    return Talk.builder(id).title("On " + id).speakers(List.of("Speaker 1")).build();
  }

  private static Placement placeOf(Result result, String talk) {
    return result.program().placements().stream()
        .filter(row -> row.talk().equals(talk))
        .findFirst()
        .orElseThrow();
  }

  @Test
  void aRemoteSpeakerSleepsInTheirOwnZone() {
    var asleep = Rule.of(Rule.Kind.UNAVAILABLE, "Speaker 1", "22:00/09:00 America/Los_Angeles");

    var result = Slotwise.solve(day(2, 8, 12, 18).talk(bySpeaker("west")).rule(asleep).build());

    assertThat(placeOf(result, "west").slot()).isEqualTo("h18");
  }

  @Test
  void aZoneNeedsTheVenuesOwn() {
    var start = ZonedDateTime.parse("2027-06-07T09:00Z");
    var conference =
        Conference.builder()
            .rooms(1)
            .talk(Talk.of("t"))
            .slot(Slot.builder("s").times(start, start.plusHours(1)).build());

    for (String time :
        List.of(
            "09:00/17:00 Asia/Tokyo",
            "2027-06-07T09:00/17:00[Asia/Tokyo]",
            "2027-06-07T09:00/17:00 +09:00")) {
      assertThatThrownBy(conference.rules(List.of(Rule.of(Rule.Kind.AVAILABLE, "t", time)))::build)
          .hasMessageContaining("--time-zone");
    }
  }

  @Test
  void aTalkThatRunsAloneGetsTheBiggestRoom() {
    var ballots = Ballots.builder().approve("p", "t0", "t1").build();

    var result =
        Slotwise.solve(
            day(3, 9, 10, 11).ballots(ballots).rule(Rule.of(Rule.Kind.ALONE, "t2")).build());

    assertThat(placeOf(result, "t2").room()).isEqualTo("Hall");
  }

  @Test
  void aSpeakerKeepsTheRoomWhereThatIsFreeAndIsWarnedOfOtherwise() {
    // By their audiences alone, "big" would take the hall and "small" the annex.
    var ballots =
        Ballots.builder()
            .approve("p", "big", "t1")
            .approve("q", "big", "t1")
            .approve("r", "t0", "small")
            .build();
    var conference = day(2, 9, 10).talk(bySpeaker("big")).talk(bySpeaker("small")).ballots(ballots);

    var free = Slotwise.solve(conference.build());
    var forced =
        Slotwise.solve(
            conference
                .rule(Rule.of(Rule.Kind.ROOM, "big", "Hall"))
                .rule(Rule.of(Rule.Kind.ROOM, "small", "Annex"))
                .build());

    assertThat(placeOf(free, "big").room()).isEqualTo(placeOf(free, "small").room());
    assertThat(free.warnings()).isEmpty();
    assertThat(forced.warnings())
        .singleElement()
        .asString()
        .contains("Speaker 1", "no time between", "Mon 7 Jun 10:00");
  }

  @Test
  void aSpeakerWithMoreMinutesThanTheDayIsCountedOut() {
    var conference = Conference.builder().rooms(30);
    var start = LocalTime.of(8, 0);
    for (int slot = 0; slot < 30; slot++) {
      var end = start.plusMinutes(slot % 10 < 2 ? 45 : 5);
      conference.slot(Slot.builder("s" + slot).times(start, end).build());
      start = end;
    }
    IntStream.range(0, 6)
        .forEach(talk -> conference.talk(bySpeaker("t" + talk).toBuilder().minutes(90).build()));

    assertThat(Counting.refute(Problem.of(conference.build()))).isPresent();
    assertThat(Slotwise.solve(conference.build()).conflict().toString())
        .contains("Speaker 1", "90 minutes or more");
  }

  @Test
  void clashingRulesOfferACostWhichThenGivesAProgram() {
    var pin = Rule.of(Rule.Kind.PIN, "a", "h9");
    var conference =
        day(0, 9, 10).talk(bySpeaker("a")).rule(Rule.of(Rule.Kind.UNAVAILABLE, "a", "h9"));

    var hard = Slotwise.solve(conference.build().toBuilder().rule(pin).build());
    var soft = Slotwise.solve(conference.rule(pin.withCost(2.5)).build());

    assertThat(hard.warnings()).singleElement().asString().contains("a cost would allow a program");
    assertThat(soft.status()).isEqualTo(Status.OPTIMAL);
    assertThat(soft.violations()).isEmpty();
    assertThat(soft.cost()).isEqualByComparingTo("2.5");
    assertThat(soft.broken())
        .extracting(BrokenRule::message)
        .singleElement()
        .asString()
        .contains("\"On a\"", "Mon 7 Jun 09:00", "is at Mon 7 Jun 10:00");
  }

  @Test
  void aCorrectionIsOfferedOnlyWhenItIsClose() {
    assertThatThrownBy(day(1, 9).rule(Rule.of(Rule.Kind.UNAVAILABLE, "t0", "late"))::build)
        .hasMessageEndingWith("Maybe look it up in the slots table.");
    assertThatThrownBy(day(1, 9).rule(Rule.of(Rule.Kind.ROOM, "t0", "Hal"))::build)
        .hasMessageContaining("correct it to \"Hall\"");
  }

  @Test
  void aDoubleBookingIsToldByDayAndTime() {
    var program =
        Program.of(List.of(Placement.of("h9", "Hall", "t0"), Placement.of("h9", "Hall", "t1")));

    assertThat(Slotwise.check(day(2, 9).build(), program).violations())
        .extracting(Violation::message)
        .containsExactly(
            "Talk \"t1\" is in slot h9 (Mon 7 Jun 09:00), room Hall, which \"t0\" already takes.");
  }

  @Test
  void reservingOneRoomsOpeningHoursLeavesTheOtherRoomsFree() {
    var conference = day(3).step(30).rule(Rule.of(Rule.Kind.RESERVED, "slot:early", "t0"));
    var nine = ZonedDateTime.of(2027, 6, 7, 9, 0, 0, 0, BERLIN);
    conference.slot(
        Slot.builder("early").rooms(List.of("Annex")).times(nine, nine.plusHours(1)).build());
    conference.slot(
        Slot.builder("hall").rooms(List.of("Hall")).times(nine, nine.plusHours(1)).build());
    conference.talks(
        Stream.of("t0", "t1", "t2").map(id -> Talk.builder(id).minutes(30).build()).toList());
    var intruder = Placement.of("early", "Annex", "t1");

    var result = Slotwise.solve(conference.build());

    assertThat(result.program().placements())
        .extracting(row -> row.talk() + " " + row.room())
        .containsExactlyInAnyOrder("t0 Annex", "t1 Hall", "t2 Hall");
    assertThat(Slotwise.check(conference.build(), Program.of(List.of(intruder))).violations())
        .anyMatch(fault -> fault.message().startsWith("Slot early is reserved for"));
  }

  @Test
  void aRepairWithNothingToMendKeepsEveryRoomWhateverHopsCost() {
    var conference =
        day(4, 9, 10).ballots(Ballots.builder().approve("p", "t0", "t3").build()).build();
    var old =
        Program.of(
            List.of(
                Placement.of("h9", "Annex", "t0"),
                Placement.of("h9", "Hall", "t1"),
                Placement.of("h10", "Annex", "t2"),
                Placement.of("h10", "Hall", "t3")));

    var result = Slotwise.solve(conference, SolveOptions.builder().from(old).hopCost(0.5).build());

    assertThat(result.program()).isEqualTo(old);
    assertThat(result.terms())
        .containsExactly(
            Map.entry("value", new BigDecimal("2")), Map.entry("hops", new BigDecimal("-0.5")));
  }

  @Test
  void aRandomProgramThatBeatsEveryValidOneIsSaidToIgnoreTheRules() {
    var conference =
        day(2, 9, 10)
            .ballots(Ballots.builder().approve("p", "t0", "t1").build())
            .rule(Rule.of(Rule.Kind.PIN, "all", "h9"))
            .build();
    var result = Slotwise.solve(conference);
    var summary =
        new Summary(
            Timetable.of(conference, result),
            result,
            Slotwise.report(conference, result.program()));

    assertThat(summary.figures())
        .extracting(figure -> figure.label() + " " + figure.amount())
        .contains("Most that could be 1", "A random one, ignoring rules 1.7");
  }

  @Test
  void aPinOffTheStepSaysSo() {
    var conference =
        day(1, 9)
            .step(10)
            .rule(Rule.of(Rule.Kind.PIN, "t0", "2027-06-07T09:05"))
            .talks(List.of(Talk.builder("t0").minutes(20).build()));

    assertThat(Slotwise.solve(conference.build()).conflict())
        .singleElement()
        .asString()
        .contains("09:05 (no talk can start then: it is off the step");
  }

  @Test
  void aSoftRuleShouldHoldAndAHardOneMust() {
    var apart = Rule.of(Rule.Kind.APART, "t0", "t1");
    var program =
        Program.of(List.of(Placement.of("h9", "Hall", "t0"), Placement.of("h9", "Annex", "t1")));

    var result = Slotwise.check(day(2, 9).rule(apart).rule(apart.withCost(1)).build(), program);

    assertThat(result.violations())
        .singleElement()
        .asString()
        .startsWith("Talk \"t0\" must be apart");
    assertThat(result.broken())
        .singleElement()
        .asString()
        .startsWith("Talk \"t0\" should be apart");
  }

  @Test
  void aSpareTalkStaysOutIfItsHopsCostMoreThanItEarns() {
    var conference =
        day(1, 9, 10)
            .talk(Talk.builder("spare").required(false).build())
            .ballots(Ballots.builder().add("p", Map.of("t0", 5, "spare", 1)).build())
            .rule(Rule.of(Rule.Kind.ROOM, "t0", "Hall"))
            .rule(Rule.of(Rule.Kind.ROOM, "spare", "Annex"))
            .rule(Rule.of(Rule.Kind.APART, "t0", "spare"))
            .build();

    assertThat(Slotwise.solve(conference, SolveOptions.builder().hopCost(2).build()).unscheduled())
        .containsExactly("spare");
    assertThat(
            Slotwise.solve(conference, SolveOptions.builder().hopCost(0.5).build()).unscheduled())
        .isEmpty();
  }

  @Test
  void withNoVotesTheReasonSaysNothingOfTheirShape() {
    var result =
        Slotwise.solve(day(3, 9, 10).build(), SolveOptions.builder().aim(Aim.VOTERS).build());

    assertThat(result.reason()).startsWith("There are no votes");
  }

  @Test
  void theLeastCostOfTracksIsProven() {

    var conference = Conference.builder().rooms(2);
    IntStream.range(0, 12)
        .forEach(slot -> conference.slot(Slot.builder("s" + slot).block("b" + slot / 3).build()));
    IntStream.range(0, 20)
        .forEach(talk -> conference.talk(Talk.builder("t" + talk).track("k" + talk % 4).build()));
    conference
        .talk(Talk.builder("t20").track("k3").build())
        .rule(Rule.of(Rule.Kind.UNMIXED, "track:*"))
        .rule(Rule.of(Rule.Kind.STAY, "track:*").withCost(10))
        .rule(Rule.of(Rule.Kind.AVAILABLE, "track:k0;track:k1;track:k2", "b0", "b1").withCost(1));

    var result = Slotwise.solve(conference.build(), SolveOptions.builder().aim(Aim.VOTERS).build());

    // The four early sessions hold at most 3 + 3 + 3 + 2 of those three tracks of five.
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(result.cost()).isEqualByComparingTo("4");
  }

  @Test
  void tracksThatFillTheGridEndUpUnmixedAndEachInOneRoom() {
    var conference = Conference.builder().rooms(6);
    IntStream.range(0, 18)
        .forEach(slot -> conference.slot(Slot.builder("s" + slot).block("b" + slot / 3).build()));
    IntStream.range(0, 108)
        .forEach(talk -> conference.talk(Talk.builder("t" + talk).track("k" + talk % 12).build()));
    conference
        .rule(Rule.of(Rule.Kind.UNMIXED, "track:*"))
        .rule(Rule.of(Rule.Kind.SAME_ROOM, "track:*").withCost(1))
        .rule(Rule.of(Rule.Kind.CONSECUTIVE, "track:*").withCost(1));

    var result = Slotwise.solve(conference.build(), SolveOptions.builder().aim(Aim.VOTERS).build());

    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(result.cost()).isZero();
  }
}

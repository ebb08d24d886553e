package org.slotwise;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.slotwise.model.Ballots;
import org.slotwise.model.Break;
import org.slotwise.model.Conference;
import org.slotwise.model.Placement;
import org.slotwise.model.Program;
import org.slotwise.model.Rule;
import org.slotwise.model.Slot;
import org.slotwise.model.Talk;
import org.slotwise.options.Aim;
import org.slotwise.options.Method;
import org.slotwise.options.SolveOptions;
import org.slotwise.result.Result;
import org.slotwise.result.Status;
import org.slotwise.result.Violation;

class FreeStartsTest {
  private static final SolveOptions FOR_VOTERS =
      SolveOptions.builder().aim(Aim.VOTERS).threads(1).build();

  private static ZonedDateTime at(String time) {
    return LocalDate.of(2027, 6, 7).atTime(LocalTime.parse(time)).atZone(ZoneOffset.UTC);
  }

  private static Slot slot(String id, String from, String to, String... rooms) {
    return Slot.builder(id).times(at(from), at(to)).rooms(List.of(rooms)).build();
  }

  private static Talk talk(String id, int minutes) {
    return Talk.builder(id).minutes(minutes).build();
  }

  private static Placement row(String talk, String room, String start) {
    return Placement.of("", room, talk).withStart(at(start));
  }

  private static List<String> faults(Conference conference, Placement... rows) {
    return Slotwise.check(conference, Program.of(List.of(rows))).violations().stream()
        .map(Violation::message)
        .toList();
  }

  private static Conference.Builder halfHours(int rooms, int count) {
    var builder = Conference.builder().rooms(rooms);
    for (int index = 0; index < count; index++) {
      ZonedDateTime start = at("10:00").plusMinutes(30L * index);
      builder.slot(Slot.builder("S" + index).times(start, start.plusMinutes(30)).build());
    }
    return builder;
  }

  @ParameterizedTest(name = "step {0}")
  @ValueSource(ints = {5, 15, 30})
  void talksThatFillOneSlotAreWorthTheSameUnderAStep(int step) {
    var random = new SplittableRandom(step);
    var ballots = Ballots.builder();
    for (int attendee = 0; attendee < 25; attendee++) {
      ballots.add(
          "a" + attendee,
          random
              .ints(5, 0, 14)
              .distinct()
              .boxed()
              .collect(Collectors.toMap(talk -> "t" + talk, talk -> 1 + random.nextInt(3))));
    }
    Conference slotted = halfHours(3, 4).ballots(ballots.build()).build();

    Result plain = Slotwise.solve(slotted, FOR_VOTERS);
    Conference stepped = slotted.toBuilder().step(step).build();
    Result free = Slotwise.solve(stepped, FOR_VOTERS);

    assertThat(free.status()).isEqualTo(Status.OPTIMAL);
    assertThat(free.value()).isEqualTo(plain.value());
    assertThat(Slotwise.check(stepped, plain.program()).value()).isEqualTo(plain.value());
    assertThat(Slotwise.check(stepped, plain.program()).hops()).isEqualTo(plain.hops());
  }

  @Test
  void aRowHasItsOwnTimesAndTheHoursInWhichItStarts() {
    Conference conference =
        halfHours(1, 3)
            .step(5)
            .changeover(10)
            .talk(talk("a", 35))
            .talk(talk("b", 45))
            .rule(Rule.of(Rule.Kind.BEFORE, "a", "b"))
            .build();

    assertThat(Slotwise.solve(conference, FOR_VOTERS).program().placements())
        .containsExactly(
            Placement.of("S0", "1", "a").withStart(at("10:00")).withEnd(at("10:35")),
            Placement.of("S1", "1", "b").withStart(at("10:45")).withEnd(at("11:30")));
  }

  @Test
  void timesWithoutDatesWrapIntoTheNextDay() {
    var builder = Conference.builder().rooms(1).step(20).talk(talk("a", 40)).talk(talk("b", 60));
    builder.slot(Slot.builder("late").times(LocalTime.of(14, 0), LocalTime.of(15, 0)).build());
    builder.slot(Slot.builder("early").times(LocalTime.of(9, 0), LocalTime.of(9, 40)).build());

    assertThat(Slotwise.solve(builder.build(), FOR_VOTERS).program().placements())
        .map(Placement::toString)
        .containsExactly("b in slot late, room 1, at 14:00", "a in slot early, room 1, at 09:00");
  }

  @Test
  void theCheckerTellsEachFaultInMinutes() {
    Conference conference =
        Conference.builder()
            .step(15)
            .changeover(5)
            .slot(slot("W", "09:00", "14:00", "A", "B"))
            .breaks(List.of(Break.daily("Lunch", LocalTime.NOON, LocalTime.of(13, 0))))
            .talks(List.of(talk("long", 90), talk("x", 30), talk("y", 30)))
            .build();
    Placement first = row("long", "A", "09:00");

    assertThat(faults(conference, first, row("x", "A", "09:30"), row("y", "A", "10:30")))
        .containsExactly(
            "Talk \"x\" overlaps \"long\": it is in room A from Mon 7 Jun 09:30 to 10:00, and the other has that room until 10:30.",
            "Talk \"y\" is in room A from Mon 7 Jun 10:30 to 11:00, but \"long\" ends there at 10:30, and needs a changeover of 5 minutes.");
    assertThat(faults(conference, first, row("x", "B", "09:07"), row("y", "B", "11:45")))
        .containsExactly(
            "Talk \"x\" is in room B from Mon 7 Jun 09:07 to 09:37, but that room opens at 09:00, and talks start every 15 minutes from then.",
            "Talk \"y\" is in room B from Mon 7 Jun 11:45 to 12:15, but that room closes at 12:00 for \"Lunch\".");
    assertThat(
            faults(
                conference,
                first.withEnd(at("10:00")),
                row("x", "B", "09:00"),
                row("x", "B", "13:00"),
                row("y", "B", "15:00")))
        .satisfiesExactly(
            fault -> assertThat(fault).contains("lasts 90 minutes, but its row gives it 60"),
            fault -> assertThat(fault).contains("placed twice"),
            fault -> assertThat(fault).contains("when that room is closed"));
  }

  @Test
  void refusesHoursThatCannotBeRead() {
    assertThatThrownBy(
            () ->
                Conference.builder()
                    .step(5)
                    .slot(slot("a", "09:00", "12:00", "A"))
                    .slot(slot("b", "11:00", "13:00", "A"))
                    .build())
        .hasMessageContaining("opens room \"A\" at 11:00");
    assertThatThrownBy(() -> Conference.builder().step(5).slots(2).rooms(1).build())
        .hasMessageContaining("has no times");
    assertThatThrownBy(() -> halfHours(1, 2).changeover(5).build()).hasMessageContaining("--step");
    assertThatThrownBy(
            () ->
                halfHours(1, 2).breaks(List.of(Break.of("Tea", at("10:15"), at("10:20")))).build())
        .hasMessageContaining("overlaps slot \"S0\"");
    assertThatThrownBy(
            () ->
                Slotwise.solve(
                    halfHours(1, 2).step(5).talk(talk("a", 20)).talk(talk("b", 15)).build(),
                    SolveOptions.builder().method(Method.COLUMNS).build()))
        .hasMessageContaining("counts slot by slot");
  }

  @Test
  void aGroupOfShortTalksThatIsLeftOutIsOfferedAStep() {
    var builder = halfHours(1, 2).talk(talk("main", 30));
    IntStream.range(0, 3)
        .forEach(i -> builder.talk(Talk.builder("short" + i).minutes(10).group("flash").build()));

    Result slotted = Slotwise.solve(builder.build(), FOR_VOTERS);

    assertThat(slotted.unscheduled()).hasSize(3);
    assertThat(slotted.warnings())
        .anySatisfy(
            warning -> assertThat(warning).contains("group \"flash\" are left out", "--step 10"));
    assertThat(Slotwise.solve(builder.step(10).build(), FOR_VOTERS).unscheduled()).isEmpty();
  }

  @Test
  void aTalkThatGapsKeepOutIsOfferedABlockAndAStep() {
    Conference conference =
        Conference.builder()
            .slot(slot("a", "10:00", "10:20", "A"))
            .slot(slot("b", "10:22", "10:42", "A"))
            .talk(talk("lab", 40))
            .build();

    assertThat(Slotwise.solve(conference, FOR_VOTERS).conflict())
        .singleElement()
        .satisfies(
            fault ->
                assertThat(fault.message())
                    .contains("longer than any block", "\"block\" column", "--step 10"));
  }

  @Test
  void aBreakInsideABlockIsNotTeachingTime() {
    var slots =
        Stream.of(
                slot("a", "11:00", "12:00", "A"),
                slot("b", "13:00", "13:30", "A"),
                slot("c", "13:30", "14:00", "A"))
            .map(slot -> slot.toBuilder().block("day").build());
    Conference conference =
        Conference.builder().slots(slots.toList()).talk(talk("course", 120)).build();

    assertThat(Slotwise.solve(conference, FOR_VOTERS).program().placements())
        .map(Placement::slot)
        .containsExactly("a", "b", "c");
  }

  @Test
  void talksStartTogetherWithNoIdleGapsWhereThatIsFree() {
    var talks = List.of(talk("a", 25), talk("b", 25), talk("c", 50), talk("d", 50));
    var builder =
        Conference.builder()
            .step(5)
            .changeover(5)
            .slot(slot("W", "09:00", "10:40", "A", "B"))
            .talks(talks);

    var rows = Slotwise.solve(builder.build(), FOR_VOTERS).program().placements();

    assertThat(rows)
        .map(row -> row.start().orElseThrow())
        .containsExactly(at("09:00"), at("09:00"), at("09:30"), at("09:30"));
  }

  /** Each room's hours are just what one hidden program needs. */
  @Test
  void packsFullRoomsWithEachTrackInOne() {
    var random = new SplittableRandom(1);
    var builder =
        Conference.builder().step(5).rule(Rule.of(Rule.Kind.SAME_ROOM, "track:*").withCost(1));
    var talks = new ArrayList<Talk>();
    for (int room = 0; room < 5; room++) {
      ZonedDateTime end = at("09:00");
      for (int index = 0; index < 8; index++) {
        int minutes = 10 + 5 * random.nextInt(9);
        talks.add(
            Talk.builder(room + "-" + index)
                .minutes(minutes)
                .track(room + (index < 3 ? "a" : "b"))
                .speakers(List.of("s" + (index < 7 ? talks.size() : room / 2 - 9)))
                .build());
        end = end.plusMinutes(minutes);
      }
      builder.slot(
          Slot.builder("W" + room).times(at("09:00"), end).rooms(List.of("R" + room)).build());
    }
    Collections.shuffle(talks, new Random(1));

    Result result = Slotwise.solve(builder.talks(talks).build(), FOR_VOTERS);

    assertThat(result.program().placements()).hasSize(40);
    assertThat(result.cost()).isZero();
  }

  @Test
  void aLongerStepRequiresTheTalksThatTheGivenOneDoes() {
    var talks = List.of(talk("a", 60), talk("b", 60), talk("c", 60));
    Conference conference = halfHours(2, 3).step(30).talks(talks).build();

    assertThat(faults(conference, row("a", "1", "10:00"), row("b", "2", "10:00")))
        .singleElement()
        .satisfies(fault -> assertThat(fault).contains("required"));
    assertThat(Slotwise.solve(conference, FOR_VOTERS).status()).isEqualTo(Status.INFEASIBLE);
  }
}

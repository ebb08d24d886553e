package org.slotwise.internal.methods.arrange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.slotwise.Slotwise;
import org.slotwise.internal.input.problem.Audiences;
import org.slotwise.internal.input.problem.Problem;
import org.slotwise.internal.input.rules.Assignment;
import org.slotwise.internal.methods.objective.Hops;
import org.slotwise.internal.methods.objective.Objective;
import org.slotwise.internal.methods.run.Budget;
import org.slotwise.internal.methods.run.Incumbent;
import org.slotwise.internal.methods.search.Annealer;
import org.slotwise.internal.reports.check.Checker;
import org.slotwise.model.Ballots;
import org.slotwise.model.Conference;
import org.slotwise.model.Placement;
import org.slotwise.model.Room;
import org.slotwise.model.Slot;
import org.slotwise.model.Talk;
import org.slotwise.options.SolveOptions;
import org.slotwise.testing.BruteForce;
import org.slotwise.testing.RandomConference;

class ArrangerTest {
  static LongStream seeds() {
    return LongStream.range(0, 25);
  }

  private static Conference inOneBlock(RandomConference random) {
    var conference = random.build();
    var slots = conference.slots().stream().map(slot -> slot.toBuilder().block("b").build());
    return conference.toBuilder().slots(slots.toList()).build();
  }

  @ParameterizedTest(name = "seed {0}")
  @MethodSource("seeds")
  void theSearchCountsHopsAsTheCheckerDoes(long seed) {
    var conference =
        inOneBlock(RandomConference.seeded(seed).slots(5).rooms(3).talks(14).attendees(150));
    var problem = Problem.of(conference);
    var hopTerm = new Hops(problem, BigDecimal.ONE);
    var incumbent = new Incumbent(problem, Objective.VALUE.with(hopTerm), unused -> {});
    new Annealer().solve(problem, incumbent, Budget.counted(0.002, seed));
    Assignment program = incumbent.chosen().orElseThrow().program();

    double counted = hopTerm.tracker().reset(program);

    double hops =
        Checker.check(problem, Problem.of(conference).programOf(program)).hops().doubleValue();
    assertThat(counted * problem.units().toDecimal(1).doubleValue()).isCloseTo(hops, within(1e-9));
  }

  @ParameterizedTest(name = "seed {0}")
  @MethodSource("seeds")
  void aHopCostIsTradedAsWellAsByBruteForce(long seed) {
    var conference =
        inOneBlock(RandomConference.seeded(seed).slots(3).rooms(2).talks(6).attendees(12));
    var problem = Problem.of(conference);
    var merits = DoubleStream.builder();
    BruteForce.forEachValid(
        problem,
        valid -> {
          var verdict = Checker.check(problem, Problem.of(conference).programOf(valid));
          merits.add(verdict.value().doubleValue() - 1.5 * verdict.hops().doubleValue());
        });

    var result = Slotwise.solve(conference, SolveOptions.builder().hopCost(1.5).build());

    assertThat(result.value().doubleValue() - 1.5 * result.hops().doubleValue())
        .isEqualTo(merits.build().max().orElseThrow());
  }

  @Test
  void talksWithTheSameFansShareARoom() {
    var ballots = Ballots.builder().approve("p", "a", "d", "e").approve("q", "b", "c", "f").build();
    var slots = IntStream.range(0, 3).mapToObj(i -> Slot.builder("s" + i).block("b").build());
    var conference = Conference.builder().ballots(ballots).slots(slots.toList()).rooms(2).build();

    var result = Slotwise.solve(conference);

    assertThat(result.value()).isEqualByComparingTo("6");
    assertThat(result.hops()).isEqualByComparingTo(BigDecimal.ZERO);
  }

  @ParameterizedTest(name = "seed {0}")
  @MethodSource("seeds")
  void biggerAudiencesGetBiggerRooms(long seed) {
    var rooms =
        IntStream.range(0, 3)
            .mapToObj(i -> Room.builder("r" + i).capacity(100 + i * 37 % 50).build());
    var conference =
        inOneBlock(RandomConference.seeded(seed).slots(3).rooms(3).talks(8).attendees(30))
            .toBuilder()
            .rooms(rooms.toList())
            .build();

    var program = Problem.of(conference).assignmentOf(Slotwise.solve(conference).program());

    double[] audiences = Audiences.of(Problem.of(conference), program);
    for (int talk = 0; talk < 8; talk++) {
      for (int other = 0; other < 8; other++) {
        if (program.overlap(talk, other) && audiences[talk] > audiences[other] + 1e-6) {
          assertThat(seats(conference, program, talk))
              .isGreaterThan(seats(conference, program, other));
        }
      }
    }
  }

  private static int seats(Conference conference, Assignment program, int talk) {
    return conference.rooms().get(program.room(talk)).capacity().orElseThrow();
  }

  @Test
  void aTrackKeepsOneRoomWhereThatIsFree() {
    var conference = Conference.builder().slots(4).rooms(3);
    IntStream.range(0, 12)
        .forEach(i -> conference.talk(Talk.builder("t" + i).track("k" + i / 4).build()));

    var built = conference.build();
    List<Placement> program = Slotwise.solve(built).program().placements();

    var trackRooms =
        program.stream().map(row -> built.talkIndex(row.talk()).orElseThrow() / 4 + row.room());
    assertThat(trackRooms.distinct()).hasSize(3);
  }

  @Test
  void audiencesSplitTiesAndScaleToTheAttendance() {
    var ballots =
        Ballots.builder()
            .add("p", Map.of("a", 2, "b", 2))
            .add("q", 3, Map.of("a", 1, "b", 2))
            .add("silent", Map.of())
            .build();
    var problem =
        Problem.of(Conference.builder().ballots(ballots).slots(1).rooms(2).attendance(400).build());

    assertThat(Audiences.of(problem, problem.assign(new int[][] {{0, 1}})))
        .containsExactly(new double[] {50, 350}, within(1e-9));
  }
}

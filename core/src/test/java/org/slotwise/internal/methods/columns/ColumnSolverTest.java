package org.slotwise.internal.methods.columns;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.OptionalLong;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.slotwise.internal.input.generate.Generator;
import org.slotwise.internal.input.generate.RuledGenerator;
import org.slotwise.internal.input.problem.Problem;
import org.slotwise.internal.input.problem.SimpleBound;
import org.slotwise.internal.methods.run.Budget;
import org.slotwise.internal.methods.run.Incumbent;
import org.slotwise.internal.methods.search.Annealer;
import org.slotwise.model.Ballots;
import org.slotwise.model.Conference;
import org.slotwise.model.Rule;
import org.slotwise.model.Talk;
import org.slotwise.options.GenerateOptions;
import org.slotwise.testing.BruteForce;
import org.slotwise.testing.RandomConference;
import org.slotwise.testing.SharedData;

class ColumnSolverTest {
  private static Incumbent solve(Problem problem, double countedSeconds) {
    var incumbent = new Incumbent(problem);
    new ColumnSolver().solve(problem, incumbent, Budget.counted(countedSeconds, 1));
    return incumbent;
  }

  private static void assertProves(Problem problem, long optimum, Object label) {
    var result = solve(problem, 10);

    assertThat(result.value()).as("value of %s", label).isEqualTo(optimum);
    assertThat(result.bound()).as("bound of %s", label).isEqualTo(optimum);
  }

  @Test
  void provesTheBruteForceOptimumOnEvenAndUnevenGrids() {
    for (int seed = 0; seed < 200; seed++) {
      var conference = RandomConference.seeded(seed);
      var problem = Problem.of((seed % 2 == 0 ? conference : conference.uneven()).build());

      assertProves(problem, BruteForce.best(problem).orElseThrow(), seed);
    }
  }

  @Test
  void provesTheBruteForceOptimumWithPinsSpeakersAndRequiredTalks() {
    int feasible = 0;
    for (int seed = 0; seed < 120; seed++) {
      var problem = Problem.of(withSlotRules(seed));
      OptionalLong best = BruteForce.best(problem);
      if (best.isPresent()) {
        assertProves(problem, best.getAsLong(), seed);
        feasible++;
      }
    }
    assertThat(feasible).isGreaterThan(60);
  }

  /** Only rules that concern single slots, all of which are priced. */
  private static Conference withSlotRules(int seed) {
    var random = new SplittableRandom(seed);
    int talks = 5 + seed % 3;
    var plain = RandomConference.seeded(seed).talks(talks).attendees(10).build();
    var conference = Conference.builder().ballots(plain.ballots()).slots(3).rooms(2 + seed % 2);
    for (int talk = 0; talk < talks; talk++) {
      var speaker = List.of("p" + random.nextInt(talks));
      conference.talk(
          Talk.builder("t" + talk).speakers(speaker).required(random.nextBoolean()).build());
    }
    conference.rule(Rule.of(Rule.Kind.PIN, "t0", "slot:" + (1 + random.nextInt(3))));
    conference.rule(Rule.of(Rule.Kind.UNAVAILABLE, "t1", "slot:" + (1 + random.nextInt(3))));
    if (random.nextBoolean()) {
      conference.rule(Rule.of(Rule.Kind.ALONE, "t2"));
    }
    return conference.build();
  }

  @Test
  void neverBoundsBelowTheOptimumUnderAnyRulesWhereverItStops() {
    int tightened = 0;
    for (int seed = 0; seed < 250; seed++) {
      var conference = RandomConference.seeded(seed).talks(3 + seed % 3).ruled();
      var problem = Problem.of((seed % 3 == 0 ? conference.uneven() : conference).build());
      long best = BruteForce.best(problem).orElse(0);
      for (double seconds : new double[] {1e-5, 2e-4, 1e-3, 3e-3, 1}) {
        long bound = solve(problem, seconds).bound();

        assertThat(bound).as("seed %s, %s s", seed, seconds).isGreaterThanOrEqualTo(best);
        tightened += bound < SimpleBound.of(problem) ? 1 : 0;
      }
    }
    assertThat(tightened).isGreaterThan(100);
  }

  @ParameterizedTest
  @CsvSource({"8, 3, 22", "5, 4, 26", "3, 6, 18", "2, 13, 20"})
  void closesRealGapsAndIsValidWhereverItStops(int slots, int rooms, int talks) {
    int unfinished = 0;
    for (int seed = 0; seed < 3; seed++) {
      var problem = Problem.of(sparse(seed, talks).slots(slots).rooms(rooms).build());
      var proof = solve(problem, 10);
      assertThat(proof.isSettled()).as("seed %s", seed).isTrue();

      for (double seconds = 1e-4; seconds < 0.03; seconds *= 2) {
        var stopped = solve(problem, seconds);

        assertThat(stopped.bound()).as("seed %s", seed).isGreaterThanOrEqualTo(proof.value());
        assertThat(stopped.value()).as("seed %s", seed).isLessThanOrEqualTo(proof.bound());
        unfinished += stopped.isSettled() ? 0 : 1;
      }
    }
    assertThat(unfinished).isPositive();
  }

  @Test
  void equalsASubsetTableWhereTheLinearProgramHasAGap() {
    for (int seed = 0; seed < 40; seed++) {
      int rooms = 2 + seed % 3;
      int slots = 12 / rooms;
      var problem = Problem.of(sparse(seed, 11 + seed % 3).slots(slots).rooms(rooms).build());

      assertProves(problem, SubsetTable.best(problem), seed);
    }
  }

  private static Conference.Builder sparse(int seed, int talks) {
    var random = new SplittableRandom(seed);
    var ballots = Ballots.builder();
    for (int attendee = 0; attendee < 5 * talks; attendee++) {
      var scores = new HashMap<String, Integer>();
      random.ints(4, 0, talks).forEach(talk -> scores.put("t" + talk, 1 + random.nextInt(9)));
      ballots.add("a" + attendee, scores);
    }
    return Conference.builder().ballots(ballots.build());
  }

  @Test
  void staysExactWhenScoresLeaveNoRoomForFractions() {
    var random = new SplittableRandom(1);
    for (int seed = 0; seed < 20; seed++) {
      var ballots = Ballots.builder();
      for (int attendee = 0; attendee < 6; attendee++) {
        var scores = new HashMap<String, BigDecimal>();
        for (int talk = 0; talk < 6; talk++) {
          scores.put("t" + talk, BigDecimal.valueOf(random.nextLong(20_000_000_000L), 6));
        }
        ballots.add("a" + attendee, BigDecimal.valueOf(1 + random.nextInt(1_000_000), 6), scores);
      }
      var grid = Conference.builder().ballots(ballots.build()).slots(1 + seed % 3).rooms(2);
      var problem = Problem.of(grid.build());
      assertThat(Workspace.of(problem, new Incumbent(problem), 0).scores().isExact()).isFalse();

      assertProves(problem, BruteForce.best(problem).orElseThrow(), seed);
    }
  }

  /** A poor start once left the prices too warm to tell such ballots' near ties apart. */
  @Test
  void provesSingleCrossingBallotsFromAPoorProgram() {
    var options = GenerateOptions.builder(GenerateOptions.Kind.SINGLE_CROSSING);
    options.attendees(1000).talks(100).slots(12).rooms(5).seed(1);
    var problem = Problem.of(Generator.generate(options.build()));
    var incumbent = new Incumbent(problem);
    new Annealer().solve(problem, incumbent, Budget.counted(0.003, 1));

    new ColumnSolver().solve(problem, incumbent, Budget.counted(4, 0));

    assertThat(incumbent.value()).isEqualTo(incumbent.bound());
  }

  @Test
  void boundsAWideGridByItsCores() {
    var problem = Problem.of(SharedData.onGrid("toronto/car-s-91.txt", 20, 35));
    var incumbent = new Incumbent(problem);

    new ColumnSolver().solve(problem, incumbent, Budget.counted(1.5, 0));

    // A program worth 56677 is known.
    assertThat(incumbent.bound()).isBetween(56677L, SimpleBound.of(problem) - 1);
  }

  @Test
  void tightensTheBoundOfACrowdedRuledConference() {
    var ruled = RuledGenerator.generate(300, 60, 1);
    var problem = Problem.of(ruled.conference());
    var incumbent = new Incumbent(problem);
    assertThat(incumbent.offer(Problem.of(ruled.conference()).assignmentOf(ruled.known())))
        .isTrue();

    new ColumnSolver().solve(problem, incumbent, Budget.counted(1, 1));

    assertThat(incumbent.bound()).isBetween(incumbent.value(), SimpleBound.of(problem) - 1);
  }

  @Test
  void repeatsItselfUnderACountedBudget() {
    var problem = Problem.of(sparse(1, 80).slots(10).rooms(7).build());

    var first = solve(problem, 0.2);
    var second = solve(problem, 0.2);

    assertThat(second.bound()).isEqualTo(first.bound());
    assertThat(second.best().orElseThrow().bySlot(10))
        .isDeepEqualTo(first.best().orElseThrow().bySlot(10));
  }

  @Test
  void provesOrbel() {
    assertProves(Problem.of(SharedData.folder("orbel2017")), 1106, "orbel2017");
  }

  @ParameterizedTest
  @CsvSource({
    "alpine.csv, 12, 4, 4272",
    "preflib/00039-00000001.cat, 9, 3, 347",
    "preflib/00039-00000003.cat, 20, 4, 1521",
    "toronto/hec-s-92.txt, 16, 4, 10110",
    "toronto/hec-s-92.txt, 9, 9, 10497"
  })
  void provesRealBallots(String file, int slots, int rooms, long optimum) {
    assertProves(Problem.of(SharedData.onGrid(file, slots, rooms)), optimum, file);
  }
}

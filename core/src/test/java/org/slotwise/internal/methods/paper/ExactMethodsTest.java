package org.slotwise.internal.methods.paper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.slotwise.internal.methods.paper.Cases.ample;
import static org.slotwise.internal.methods.paper.Cases.optimum;
import static org.slotwise.internal.methods.paper.Cases.run;
import static org.slotwise.internal.methods.paper.Cases.singleCrossing;
import static org.slotwise.internal.methods.paper.Cases.singlePeaked;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.OptionalLong;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.BiPredicate;
import java.util.function.LongFunction;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.slotwise.Slotwise;
import org.slotwise.internal.input.problem.Problem;
import org.slotwise.internal.input.problem.RuleIndex;
import org.slotwise.internal.methods.run.Budget;
import org.slotwise.internal.methods.run.Incumbent;
import org.slotwise.internal.methods.run.Solver;
import org.slotwise.model.Ballots;
import org.slotwise.model.Conference;
import org.slotwise.options.GenerateOptions;
import org.slotwise.options.GenerateOptions.Kind;
import org.slotwise.testing.BruteForce;
import org.slotwise.testing.RandomConference;
import org.slotwise.testing.StructuredConference;

class ExactMethodsTest {
  private static final int CASES = 210;

  @Test
  void flowEqualsBruteForce() {
    equalsBruteForce(FlowSolver::new, seed -> Problem.of(singlePeaked(small(seed).build(), seed)));
  }

  @Test
  void lpEqualsBruteForce() {
    equalsBruteForce(LpSolver::new, seed -> Problem.of(singlePeaked(small(seed).build(), seed)));
  }

  @Test
  void flowAndLpKeepRequiredAndWithdrawnTalks() {
    LongFunction<Problem> cases =
        seed ->
            only(
                singlePeaked(small(seed).ruled().build(), seed),
                Set.of(RuleIndex.Effect.REQUIRES, RuleIndex.Effect.EXCLUDES));
    equalsBruteForce(FlowSolver::new, cases);
    equalsBruteForce(LpSolver::new, cases);
  }

  @Test
  void crossingEqualsBruteForce() {
    equalsBruteForce(
        CrossingSolver::new, seed -> Problem.of(singleCrossing(small(seed).build(), seed)));
  }

  @Test
  void crossingKeepsUnevenSlotsAndRequiredAndWithdrawnTalks() {
    equalsBruteForce(
        CrossingSolver::new,
        seed ->
            only(singleCrossing(small(seed).uneven().ruled().build(), seed), Refusals.IN_OR_OUT));
  }

  @Test
  void matchingEqualsBruteForce() {
    equalsBruteForce(
        MatchingSolver::new, seed -> Problem.of(small(seed).rooms(seed % 5 == 0 ? 1 : 2).build()));
  }

  @Test
  void matchingKeepsUnevenSlotsAndClashes() {
    equalsBruteForce(MatchingSolver::new, seed -> only(twoRooms(seed), MatchingSolver.KEPT));
  }

  @Test
  void flowBoundsProgramsUnderAnyRules() {
    bounds(
        (problem, incumbent) -> new FlowSolver().offerRelaxation(problem, incumbent, ample()),
        seed ->
            singlePeaked(
                (seed % 2 == 0 ? small(seed).uneven() : small(seed)).ruled().build(), seed));
  }

  @Test
  void matchingBoundsProgramsUnderAnyRules() {
    bounds(
        (problem, incumbent) -> new MatchingSolver().offerRelaxation(problem, incumbent, ample()),
        ExactMethodsTest::twoRooms);
  }

  @ParameterizedTest
  @CsvSource({"LINE, 7", "SINGLE_PEAKED, 5", "INTERVAL, 9"})
  void methodsAgreeBeyondBruteForce(Kind kind, int slots) {
    for (int seed = 0; seed < 5; seed++) {
      var options = GenerateOptions.builder(kind).attendees(40).talks(30).slots(slots).seed(seed);
      Conference two = Slotwise.generate(options.rooms(2).build());
      Conference three = Slotwise.generate(options.rooms(3).build());

      assertThat(optimum(new FlowSolver(), two)).isEqualTo(optimum(new MatchingSolver(), two));
      assertThat(optimum(new FlowSolver(), three)).isEqualTo(optimum(new LpSolver(), three));
    }
  }

  /**
   * Past a hundred talks the flow starts from a sample, and on a long line it thins out the gaps.
   */
  @ParameterizedTest
  @CsvSource({
    "LINE, 3, 140",
    "LINE, 60, 140",
    "INTERVAL, 20, 140",
    "SINGLE_PEAKED, 45, 140",
    "LINE, 1, 400",
    "LINE, 4, 400",
    "LINE, 25, 400"
  })
  void flowAgreesWithMatchingOnManyTalks(Kind kind, int slots, int size) {
    var options = GenerateOptions.builder(kind).attendees(100).talks(size).slots(slots).rooms(2);
    Conference free = Slotwise.generate(options.build());
    var talks = new ArrayList<>(free.talks());
    for (int talk = 0; talk < slots; talk++) {
      talks.set(talk, talks.get(talk).toBuilder().required(true).build());
    }

    for (Conference conference : List.of(free, free.toBuilder().talks(talks).build())) {
      assertThat(optimum(new FlowSolver(), conference))
          .isEqualTo(optimum(new MatchingSolver(), conference));
    }
  }

  @Test
  void crossingAgreesWithMatchingAndFlow() {
    var options = GenerateOptions.builder(Kind.SINGLE_CROSSING).attendees(30).talks(25);
    Conference ranked = Slotwise.generate(options.slots(3).rooms(2).build());
    Conference line =
        Slotwise.generate(
            GenerateOptions.builder(Kind.LINE).attendees(60).slots(2).rooms(4).build());

    assertThat(optimum(new CrossingSolver(), ranked))
        .isEqualTo(optimum(new MatchingSolver(), ranked));
    assertThat(optimum(new CrossingSolver(), line)).isEqualTo(optimum(new FlowSolver(), line));
  }

  @ParameterizedTest
  @CsvSource({"1, 1, 11", "1, 2, 14", "2, 1, 21"})
  void thePapersSinglePeakedProfile(int slots, int rooms, BigDecimal value) {
    int[][] table = {{3, 2, 1, 0}, {2, 3, 1, 0}, {1, 3, 2, 0}, {0, 2, 3, 1}, {0, 1, 3, 2}};
    Conference conference = StructuredConference.of(table).slots(slots).rooms(rooms).build();

    assertThat(optimum(new FlowSolver(), conference)).isEqualTo(value);
    assertThat(optimum(new LpSolver(), conference)).isEqualTo(value);
  }

  @ParameterizedTest
  @CsvSource({"1, 1, 13", "1, 2, 15", "2, 2, 25"})
  void thePapersSingleCrossingProfile(int slots, int rooms, BigDecimal value) {
    int[][] table = {{3, 2, 1, 0}, {3, 2, 0, 1}, {3, 1, 0, 2}, {2, 1, 0, 3}, {2, 0, 1, 3}};
    Conference conference = StructuredConference.of(table).slots(slots).rooms(rooms).build();

    assertThat(optimum(new CrossingSolver(), conference)).isEqualTo(value);
  }

  @Test
  void thePapersFirstExample() {
    int[][] table = {{4, 3, 5, 1, 2}, {1, 2, 3, 9, 2}, {6, 1, 4, 0, 7}};

    assertThat(
            optimum(new MatchingSolver(), StructuredConference.of(table).slots(2).rooms(2).build()))
        .isEqualByComparingTo("34");
  }

  /** Values near 2^54 are past what doubles hold. */
  @Test
  void scoresWithManyDigitsNeverGiveAFalseProof() {
    for (int seed = 0; seed < 40; seed++) {
      var random = new SplittableRandom(seed);
      var ballots = Ballots.builder();
      int[][] table = StructuredConference.singlePeaked(6, 6, random);
      for (int row = 0; row < table.length; row++) {
        var scores = new HashMap<String, BigDecimal>();
        for (int talk = 0; talk < 6; talk++) {
          scores.put("t" + talk, BigDecimal.valueOf(1_000_000_000L + table[row][talk], 6));
        }
        ballots.add("a" + row, BigDecimal.valueOf(1_000_000 + random.nextInt(3), 6), scores);
      }
      var problem =
          Problem.of(Conference.builder().ballots(ballots.build()).slots(2).rooms(2).build());
      long best = BruteForce.best(problem).orElseThrow();

      for (Solver solver : List.of(new FlowSolver(), new LpSolver(), new MatchingSolver())) {
        Incumbent exact = run(solver, problem);
        assertThat(List.of(exact.value(), exact.bound())).containsOnly(best);
      }
    }
  }

  @Test
  void methodsStoppedAtOnceClaimNothing() {
    var options = GenerateOptions.builder(Kind.LINE).attendees(30).talks(20).slots(2).rooms(2);
    var problem = Problem.of(Slotwise.generate(options.build()));
    Budget cancelled = ample().until(() -> true);

    for (Solver solver :
        List.of(new FlowSolver(), new LpSolver(), new CrossingSolver(), new MatchingSolver())) {
      var incumbent = new Incumbent(problem);
      long simpleBound = incumbent.bound();
      assertThat(solver.whyNot(problem)).isEmpty();
      solver.solve(problem, incumbent, cancelled);

      assertThat(incumbent.bound()).isEqualTo(simpleBound);
      assertThat(incumbent.isSettled()).isFalse();
    }
  }

  private static RandomConference small(long seed) {
    return RandomConference.seeded(seed).slots(1 + (int) (seed % 7 % 3));
  }

  private static Conference twoRooms(long seed) {
    var conference = RandomConference.seeded(seed).rooms(2).talks(2 + (int) (seed % 5)).ruled();
    Conference scored = (seed % 2 == 0 ? conference.uneven() : conference).build();
    return seed % 7 == 0 ? StructuredConference.onLine(scored, new SplittableRandom(seed)) : scored;
  }

  /** Drops the talks' lengths, and every rule but these. */
  private static Problem only(Conference conference, Set<RuleIndex.Effect> kept) {
    var talks =
        conference.talks().stream().map(talk -> talk.toBuilder().minutes(1).build()).toList();
    var problem = Problem.of(conference.toBuilder().talks(talks).build());
    return problem.withConstraints(
        problem.constraints().stream()
            .filter(
                rule -> problem.withConstraints(List.of(rule)).rules().firstBeyond(kept).isEmpty())
            .toList());
  }

  private static void equalsBruteForce(Supplier<Solver> method, LongFunction<Problem> cases) {
    for (long seed = 0; seed < CASES; seed++) {
      Problem problem = cases.apply(seed);
      OptionalLong best = BruteForce.best(problem);

      Incumbent incumbent = run(method.get(), problem);

      assertThat(incumbent.isSettled()).as("seed %s", seed).isTrue();
      assertThat(incumbent.value()).as("seed %s", seed).isEqualTo(best.orElse(Incumbent.NO_VALUE));
      assertThat(incumbent.warnings()).as("seed %s", seed).isEmpty();
    }
  }

  private static void bounds(
      BiPredicate<Problem, Incumbent> method, LongFunction<Conference> cases) {
    int proven = 0;
    int tightened = 0;
    for (long seed = 0; seed < CASES; seed++) {
      var problem = Problem.of(cases.apply(seed));
      var incumbent = new Incumbent(problem);
      long simpleBound = incumbent.bound();

      assertThat(method.test(problem, incumbent)).isTrue();

      OptionalLong best = BruteForce.best(problem);
      if (best.isPresent()) {
        assertThat(incumbent.isInfeasible()).as("seed %s", seed).isFalse();
        assertThat(best.getAsLong())
            .as("seed %s", seed)
            .isBetween(incumbent.value(), incumbent.bound());
        proven += incumbent.isSettled() ? 1 : 0;
        tightened += incumbent.bound() < simpleBound ? 1 : 0;
      }
    }
    assertThat(proven).isGreaterThan(CASES / 10);
    assertThat(tightened).isGreaterThan(CASES / 50);
  }
}

package org.slotwise.internal.methods.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.slotwise.Slotwise;
import org.slotwise.internal.input.problem.Problem;
import org.slotwise.internal.input.rules.Assignment;
import org.slotwise.internal.methods.objective.Objective;
import org.slotwise.internal.methods.run.Budget;
import org.slotwise.model.Ballots;
import org.slotwise.model.Conference;
import org.slotwise.model.InvalidInputException;
import org.slotwise.model.Placement;
import org.slotwise.model.Program;
import org.slotwise.model.Room;
import org.slotwise.model.Rule;
import org.slotwise.model.Talk;
import org.slotwise.options.Aim;
import org.slotwise.options.Cancellation;
import org.slotwise.options.Method;
import org.slotwise.options.SolveOptions;
import org.slotwise.result.Forecast;
import org.slotwise.result.Result;
import org.slotwise.result.Status;
import org.slotwise.result.TitledSession;
import org.slotwise.testing.BruteForce;
import org.slotwise.testing.ThemedConference;

class EveryoneTest {
  private static SolveOptions.Builder forEveryone() {
    return SolveOptions.builder().aim(Aim.EVERYONE);
  }

  /** Four topics, for four sessions of three. */
  private static Conference.Builder themed(int talks) {
    return ThemedConference.grid(2, 3, 2)
        .talks(ThemedConference.talks(talks, 4, new SplittableRandom(0)));
  }

  private static Conference voted() {
    return themed(12).ballots(ThemedConference.ballots(10, 12, new SplittableRandom(0))).build();
  }

  private static long topics(TitledSession session) {
    return session.talks().stream()
        .map(id -> Integer.parseInt(id.substring(1)) % 4)
        .distinct()
        .count();
  }

  private static Placement placeOf(Result result, String talk) {
    return result.program().placements().stream()
        .filter(row -> row.talk().equals(talk))
        .findAny()
        .orElseThrow();
  }

  static LongStream seeds() {
    return LongStream.range(0, 20);
  }

  @ParameterizedTest(name = "seed {0}")
  @MethodSource("seeds")
  void reachesTheBestOfItsOwnObjective(long seed) {
    var random = new SplittableRandom(seed);
    int talks = 5 + random.nextInt(3);
    var builder =
        (seed % 2 == 0 ? ThemedConference.grid(1, 3, 2) : ThemedConference.grid(3, 1, 2))
            .talks(ThemedConference.talks(talks, 3, random))
            .ballots(ThemedConference.ballots(seed % 3 == 0 ? 0 : 6, talks, random))
            .attendance(10 + random.nextInt(50));
    if (seed % 5 < 2) {
      builder
          .rule(Rule.of(Rule.Kind.APART, "t0", "t1"))
          .rule(Rule.of(Rule.Kind.SAME_ROOM, "t1;t2").withCost(1));
    }
    Problem problem = Problem.of(builder.build());

    Assignment found =
        problem.assignmentOf(
            Slotwise.solve(problem.conference(), forEveryone().seed(seed).build()).program());

    Objective objective =
        Everyone.predict(problem, Objective.of(problem), Budget.counted(9, 0), unused -> {})
            .orElseThrow()
            .objective();
    ToDoubleFunction<Assignment> merit =
        program -> problem.valueOf(program) - objective.recount(program);
    var merits = DoubleStream.builder();
    BruteForce.forEachValid(
        problem,
        program -> {
          if (IntStream.range(0, talks).allMatch(talk -> program.runs(talk) == found.runs(talk))) {
            merits.add(merit.applyAsDouble(program));
          }
        });
    assertThat(merit.applyAsDouble(found))
        .isCloseTo(merits.build().max().orElseThrow(), within(1e-5));
  }

  @Test
  void withNoVotesEachSessionHasOneTopic() {
    Result result = Slotwise.solve(themed(12).build());

    assertThat(result.aim()).contains(Aim.EVERYONE);
    assertThat(result.valueGivenUp()).isEmpty();
    assertThat(result.sessions())
        .extracting(TitledSession::title)
        .containsExactlyInAnyOrder("Owls", "Glaciers", "Opera", "Chess");
  }

  @Test
  void saysWhatTheVotersGaveUpWhichIsLessWhenMostHaveVoted() {
    Result voters = Slotwise.solve(voted());
    Result few = Slotwise.solve(voted(), forEveryone().build());
    Result all = Slotwise.solve(voted().toBuilder().attendance(10).build(), forEveryone().build());

    assertThat(voters.aim()).contains(Aim.VOTERS);
    assertThat(few.sessions()).allMatch(session -> topics(session) == 1);
    assertThat(few.valueGivenUp()).contains(voters.value().subtract(few.value()));
    assertThat(few.status()).isEqualTo(Status.FEASIBLE);
    assertThat(all.value()).isEqualTo(voters.value()).isGreaterThan(few.value());
  }

  @Test
  void theResultDoesNotDependOnTheThreads() {
    assertThat(Slotwise.solve(voted(), forEveryone().threads(1).build()).program())
        .isEqualTo(Slotwise.solve(voted(), forEveryone().threads(3).build()).program());
  }

  @Test
  void aTalkUnlikeAllOthersRunsIfTheVotersWantIt() {
    var talks = new ArrayList<>(ThemedConference.talks(16, 4, new SplittableRandom(0)));
    talks.add(Talk.builder("odd").title("Knitting").build());
    var conference =
        themed(0).talks(talks).ballots(Ballots.builder().approve("ann", "odd").build()).build();

    assertThat(Slotwise.solve(conference, forEveryone().build()).unscheduled())
        .hasSize(5)
        .doesNotContain("odd");
  }

  @Test
  void warnsWhenNothingChoseTheTalksOrNoBlockCanHoldASession() {
    var unblocked =
        Conference.builder().talks(themed(12).build().talks()).slots(6).rooms(2).build();

    assertThat(Slotwise.solve(themed(12).build()).warnings()).isEmpty();
    assertThat(Slotwise.solve(themed(13).build()).warnings())
        .singleElement()
        .asString()
        .contains("nothing says that the talks left out are worse");
    assertThat(Slotwise.solve(unblocked).warnings())
        .singleElement()
        .asString()
        .contains("there are no sessions");
  }

  @Test
  void totalsChooseTheTalksAndKeepTheBigOnesApartInTheBigRoom() {
    var conference =
        Conference.builder()
            .slots(3)
            .room(Room.builder("nook").capacity(20).build())
            .room(Room.builder("hall").capacity(200).build());
    int[] totals = {1, 90, 9, 2, 80, 8, 70, 7};
    IntStream.range(0, 8)
        .forEach(i -> conference.talk(Talk.builder("t" + i).votes(totals[i]).build()));

    Result result = Slotwise.solve(conference.build());

    assertThat(result.unscheduled()).containsExactly("t0", "t3");
    assertThat(List.of("t1", "t4", "t6"))
        .allMatch(talk -> placeOf(result, talk).room().equals("hall"));
  }

  @Test
  void withNoVotesTheCheapestSoftRuleOutranksAnyTheme() {
    Result result =
        Slotwise.solve(
            themed(12).rule(Rule.of(Rule.Kind.SAME_ROOM, "t0;t1;t2;t3").withCost(0.001)).build());

    assertThat(result.cost()).isZero();
    assertThat(result.sessions()).anyMatch(session -> topics(session) == 1);
  }

  @Test
  void sparePlacesFallAtTheEndsOfSessions() {
    Result result = Slotwise.solve(themed(8).build());

    assertThat(result.sessions()).allMatch(session -> topics(session) == 1);
    assertThat(result.program().placements())
        .extracting(Placement::slot)
        .containsOnly("s0", "s1", "s3", "s4");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3, 5})
  void sparePlacesComeLastOnAGridWithoutTimes(int talks) {
    var conference =
        Conference.builder()
            .talks(IntStream.range(0, talks).mapToObj(i -> Talk.of("t" + i)).toList())
            .slots(6)
            .rooms(1)
            .build();

    assertThat(Slotwise.solve(conference).program().placements())
        .extracting(row -> Integer.parseInt(row.slot()))
        .containsExactlyInAnyOrderElementsOf(IntStream.rangeClosed(1, talks).boxed().toList());
  }

  @Test
  void freeStartTimesKeepTopicsTogether() {
    var talks = ThemedConference.talks(12, 4, new SplittableRandom(0)).stream().toList();
    var sized =
        IntStream.range(0, 12)
            .mapToObj(i -> talks.get(i).toBuilder().minutes(10 * (1 + i / 4)).build())
            .toList();

    assertThat(Slotwise.solve(themed(0).talks(sized).step(10).build()).sessions())
        .hasSize(4)
        .allMatch(session -> topics(session) == 1);
  }

  @Test
  void aRepairMovesNothingForAThemeUnlessAllowedAndSeatsNewcomersWithTheirLike() {
    Conference conference = themed(12).build();
    var rows = Slotwise.solve(conference).program().placements();
    var early =
        Program.of(
            rows.stream()
                .filter(row -> !Set.of("t0", "t1", "t2", "t3").contains(row.talk()))
                .toList());
    var trade = Map.of("t0", "t1", "t1", "t0");
    var mixed =
        Program.of(
            rows.stream()
                .map(
                    row ->
                        Placement.of(
                            row.slot(), row.room(), trade.getOrDefault(row.talk(), row.talk())))
                .toList());

    Result filled = Slotwise.solve(conference, forEveryone().from(early).build());

    assertThat(filled.moved()).isEmpty();
    assertThat(filled.changedRoom()).isEmpty();
    assertThat(filled.sessions()).allMatch(session -> topics(session) == 1);
    assertThat(Slotwise.solve(conference, forEveryone().from(mixed).build()).program())
        .isEqualTo(mixed);
    assertThat(Slotwise.solve(conference, forEveryone().from(mixed).maxMoves(3).build()).sessions())
        .allMatch(session -> topics(session) == 1);
  }

  @Test
  void aCancelledSolveStillMakesSessions() {
    var cancellation = new Cancellation();
    cancellation.cancel();

    assertThat(
            Slotwise.solve(themed(12).build(), forEveryone().cancellation(cancellation).build())
                .sessions())
        .allMatch(session -> topics(session) == 1);
  }

  @Test
  void theForecastMeasuresTheChosenAim() {
    var ballots = Ballots.builder();
    // Each wants two talks of one topic, and no two want the same pair.
    IntStream.range(0, 12)
        .forEach(voter -> ballots.approve("v" + voter, "t" + voter, "t" + (voter + 4) % 12));

    Forecast forecast =
        Slotwise.solve(
                themed(12).ballots(ballots.build()).build(), forEveryone().forecast(true).build())
            .forecast()
            .orElseThrow();

    assertThat(List.of(forecast.others(), forecast.hops(), forecast.missedIfStaying()))
        .containsOnly(0.0);
  }

  @Test
  void theForecastCountsHopsAndStayingWhereTheyAreForced() {
    var ballots = Ballots.builder();
    IntStream.range(0, 5).forEach(voter -> ballots.approve("v" + voter, "a", "b"));
    var conference =
        ThemedConference.grid(1, 2, 2)
            .ballots(ballots.build())
            .rule(Rule.of(Rule.Kind.ROOM, "a", "1"))
            .rule(Rule.of(Rule.Kind.ROOM, "b", "2"))
            .build();

    Forecast forecast =
        Slotwise.solve(conference, SolveOptions.builder().forecast(true).build())
            .forecast()
            .orElseThrow();

    assertThat(List.of(forecast.others(), forecast.hops(), forecast.missedIfStaying()))
        .containsExactly(0.0, 0.5, 0.5);
  }

  @Test
  void anExactMethodRefusesTheAim() {
    assertThatThrownBy(() -> Slotwise.solve(voted(), forEveryone().method(Method.ILP).build()))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("--for voters");
  }

  @Test
  void anExactMethodRefusesAHopCostAndARepair() {
    var exact = SolveOptions.builder().method(Method.ILP);
    assertThatThrownBy(() -> Slotwise.solve(voted(), exact.hopCost(BigDecimal.ONE).build()))
        .hasMessageContaining("cannot trade value for hops");
    assertThatThrownBy(() -> Slotwise.solve(voted(), exact.from(Program.of(List.of())).build()))
        .hasMessageContaining("cannot repair");
  }

  @Test
  void withNoTimeToPredictItSaysSo() {
    Problem problem = Problem.of(voted());
    var warnings = new ArrayList<String>();

    assertThat(Everyone.predict(problem, Objective.VALUE, Budget.counted(0, 0), warnings::add))
        .isEmpty();
    assertThat(warnings).singleElement().asString().contains("not enough time");
  }
}

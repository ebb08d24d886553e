package org.slotwise.internal.methods.objective;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeSet;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.slotwise.Slotwise;
import org.slotwise.internal.input.problem.Problem;
import org.slotwise.internal.input.rules.Assignment;
import org.slotwise.model.Ballots;
import org.slotwise.model.Conference;
import org.slotwise.model.Room;
import org.slotwise.model.Rule;
import org.slotwise.model.Source;
import org.slotwise.model.Talk;
import org.slotwise.options.Aim;
import org.slotwise.options.SolveOptions;
import org.slotwise.result.Result;
import org.slotwise.result.Status;
import org.slotwise.testing.BruteForce;
import org.slotwise.testing.SeatedCase;

class OverflowTest {
  private static final Rule EVERY_ROOM = Rule.of(Rule.Kind.CAPACITY, "room:*");

  private record Tried(Assignment before, Assignment after, List<Integer> talks) implements Draft {
    @Override
    public int touchedCount() {
      return talks.size();
    }

    @Override
    public int touched(int index) {
      return talks.get(index);
    }
  }

  static LongStream seeds() {
    return LongStream.range(0, 24);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void theTrackerFollowsTheRecount(long seed) {
    var seated =
        SeatedCase.of(seed, seed % 4 < 2 ? 8 : 45, 20)
            .with(EVERY_ROOM)
            .with(Rule.of(Rule.Kind.CAPACITY, "r0").withCost(0.3));
    var problem = Problem.of(seed % 3 == 0 ? withTotals(seated.conference()) : seated.conference());
    Term term = Objective.of(problem).terms().get(0);
    Tracker tracker = term.tracker();
    var random = new SplittableRandom(seed);
    Assignment program = problem.assignmentOf(seated.program());
    assertThat(tracker.reset(program)).isCloseTo(term.recount(program), within(1e-6));

    for (int step = 0; step < 150; step++) {
      var tried =
          new Tried(
              program,
              program.copy(),
              random
                  .ints(1 + random.nextInt(3), 0, problem.talkCount())
                  .distinct()
                  .boxed()
                  .toList());
      tried.talks.forEach(talk -> SeatedCase.moveAtRandom(problem, tried.after, talk, random));
      assertThat(tracker.change(tried))
          .isCloseTo(term.recount(tried.after) - term.recount(program), within(1e-6));
      if (random.nextInt(3) == 0) {
        tracker.accept(tried);
        program = tried.after;
      }
    }
  }

  @ParameterizedTest
  @ValueSource(longs = {0, 1, 2, 3, 4, 5, 6, 7})
  void theSearchEqualsABruteForceAndClaimsNoMore(long seed) {
    var conference =
        SeatedCase.of(seed, seed % 2 == 0 ? 5 : 3, 12)
            .with(EVERY_ROOM.withCost(1 + seed % 3))
            .conference();
    var problem = Problem.of(conference);
    var nets = new TreeSet<BigDecimal>();
    BruteForce.forEachValid(
        problem,
        program ->
            nets.add(
                problem
                    .units()
                    .toDecimal(problem.valueOf(program))
                    .subtract(problem.costOf(program))));

    var result = Slotwise.solve(conference, SolveOptions.builder().aim(Aim.VOTERS).build());

    assertThat(result.value().subtract(result.cost())).isEqualByComparingTo(nets.last());
    assertThat(result.cost())
        .isEqualByComparingTo(problem.costOf(problem.assignmentOf(result.program())));
    assertThat(result.bound())
        .isGreaterThanOrEqualTo(BruteForce.bestValue(conference).orElseThrow());
  }

  @Test
  void twoCrowdsGoApartWhereOnlyOneRoomHoldsThem() {
    var ballots =
        Ballots.builder()
            .add("fans of a", 40, Map.of("a", 1))
            .add("fans of b", 40, Map.of("b", 1))
            .approve("p", "a", "c", "d")
            .approve("q", "b", "c")
            .approve("r", "b", "d")
            .approve("s", "a", "c")
            .approve("t", "a", "d");
    var builder =
        Conference.builder()
            .slots(2)
            .ballots(ballots.build())
            .room(Room.builder("Big").capacity(50).build())
            .room(Room.builder("Small").capacity(10).build());
    Result crowded = Slotwise.solve(builder.build());
    var conference = builder.rule(EVERY_ROOM.at(new Source("rules.csv", 2))).build();

    Result checked = Slotwise.check(conference, crowded.program());
    Result solved = Slotwise.solve(conference);

    assertThat(checked.status()).isEqualTo(Status.FEASIBLE);
    assertThat(checked.cost()).isEqualByComparingTo("32");
    assertThat(checked.broken())
        .singleElement()
        .satisfies(
            rule -> {
              assertThat(rule.message())
                  .startsWith("Room \"Small\" should seat all who come, but \"b\" is in slot")
                  .endsWith("with about 42 people for a capacity of 10.");
              assertThat(rule.talks()).containsExactly("b");
            });
    assertThat(solved.broken()).isEmpty();
    assertThat(crowded.value()).isEqualByComparingTo("90");
    assertThat(solved.value()).isEqualByComparingTo("88");
    assertThat(solved.status()).isEqualTo(Status.FEASIBLE);
  }

  @Test
  void warnsWhenThereIsNothingToCount() {
    var builder = Conference.builder().slots(1).talk(Talk.of("a")).rule(EVERY_ROOM);

    assertThat(Slotwise.solve(builder.rooms(2).build()).warnings())
        .anyMatch(warning -> warning.contains("none of its rooms has a capacity"));
    assertThat(
            Slotwise.solve(builder.room(Room.builder("A").capacity(5).build()).build()).warnings())
        .anyMatch(warning -> warning.contains("--attendance"));
  }

  private static Conference withTotals(Conference conference) {
    var talks =
        conference.talks().stream()
            .map(
                talk ->
                    talk.toBuilder().votes(Math.floorMod(talk.id().hashCode() * 7, 23)).build());
    return conference.toBuilder().talks(talks.toList()).ballots(Ballots.builder().build()).build();
  }
}

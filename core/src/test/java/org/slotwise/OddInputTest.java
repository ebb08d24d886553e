package org.slotwise;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.slotwise.model.Conference;
import org.slotwise.model.InvalidInputException;
import org.slotwise.model.Program;
import org.slotwise.model.Talk;
import org.slotwise.options.Cancellation;
import org.slotwise.options.Method;
import org.slotwise.options.SolveOptions;
import org.slotwise.result.MoveOption;
import org.slotwise.result.Result;
import org.slotwise.result.Status;
import org.slotwise.testing.BruteForce;
import org.slotwise.testing.OddConference;

/** The whole public API on input that is legal but unusual, against brute force. */
class OddInputTest {
  private static final int SEEDS = 60;
  private static final Map<Long, Optional<BigDecimal>> BEST = new HashMap<>();

  static LongStream seeds() {
    return LongStream.range(0, SEEDS);
  }

  @ParameterizedTest
  @EnumSource(Method.class)
  void everyMethodRefusesOrTellsTheTruth(Method method) {
    int answered = 0;
    for (long seed : seeds().toArray()) {
      var conference = OddConference.seeded(seed);
      var random = new SplittableRandom(seed << 8 | method.toString().length());
      var options = hurried(random).method(method).forecast(random.nextInt(8) == 0).build();
      try {
        var result = Slotwise.solve(conference, options);
        assertThatCode(
                () ->
                    assertTruthful(
                        conference,
                        result,
                        BEST.computeIfAbsent(seed, s -> BruteForce.bestValue(conference))))
            .as("seed %s", seed)
            .doesNotThrowAnyException();
        answered += result.method().equals(Optional.of(method)) || method == Method.AUTO ? 1 : 0;
      } catch (InvalidInputException refusal) {
        assertThat(refusal)
            .as("seed %s", seed)
            .hasMessageStartingWith("Method " + method + " does not apply");
      }
    }
    boolean takesAnything = List.of(Method.AUTO, Method.ANNEAL).contains(method);
    assertThat(answered).isGreaterThanOrEqualTo(takesAnything ? SEEDS : SEEDS / 12);
  }

  @ParameterizedTest(name = "seed {0}")
  @MethodSource("seeds")
  void autoSettlesIt(long seed) {
    var conference = OddConference.seeded(seed);
    var best = BruteForce.bestValue(conference);

    var result = Slotwise.solve(conference);

    assertThat(result.status()).isEqualTo(best.isPresent() ? Status.OPTIMAL : Status.INFEASIBLE);
    assertTruthful(conference, result, best);
  }

  @ParameterizedTest(name = "seed {0}")
  @MethodSource("seeds")
  void aHopCostKeepsTheResultTrue(long seed) {
    var conference = OddConference.seeded(seed);
    var random = new SplittableRandom(seed);
    var options = hurried(random).hopCost(List.of(1e-6, 0.5, 1e8).get(random.nextInt(3)));

    var result = Slotwise.solve(conference, options.build());

    assertTruthful(conference, result, BruteForce.bestValue(conference));
  }

  @ParameterizedTest(name = "seed {0}")
  @MethodSource("seeds")
  void anyProgramCanBeRepaired(long seed) {
    var conference = OddConference.seeded(seed);
    var random = new SplittableRandom(seed);
    var options = hurried(random).from(OddConference.scribbled(conference, random));
    options.hopCost(random.nextInt(4) == 0 ? 1 : 0);
    int limit = List.of(-1, -1, 0, 1, 2, 9).get(random.nextInt(6));
    if (limit >= 0) {
      options.maxMoves(limit).keepTimes(limit == 0 && random.nextBoolean());
    }

    var result = Slotwise.solve(conference, options.build());

    if (limit >= 0 && result.status() == Status.INFEASIBLE) {
      assertThat(result.conflict()).isNotEmpty();
    } else {
      assertTruthful(conference, result, BruteForce.bestValue(conference));
      assertThat(result.moved().size()).isLessThanOrEqualTo(limit < 0 ? Integer.MAX_VALUE : limit);
    }
  }

  @ParameterizedTest(name = "seed {0}")
  @MethodSource("seeds")
  void everyQuestionAboutAnyProgramAgreesWithTheChecker(long seed) {
    var conference = OddConference.seeded(seed);
    Program program = OddConference.scribbled(conference, new SplittableRandom(seed));
    BigDecimal value = Slotwise.check(conference, program).value();

    var report = Slotwise.report(conference, program);
    assertThat(report.served()).isEqualByComparingTo(value);
    assertThat(report.missed()).isNotNegative();
    assertThat(report.randomValue()).isFinite().isNotNegative();
    assertThat(report.audiences().values()).allMatch(people -> people >= 0);
    // The value lets people leave a long talk, and an itinerary does not.
    assertThat(valueOfItineraries(conference, program)).isLessThanOrEqualTo(value);
    assertThat(Slotwise.analyze(conference).attendees()).isEqualTo(conference.ballots().size());
    for (Talk talk : conference.talks()) {
      assertThat(Slotwise.explain(conference, program, talk.id()).summary()).contains(talk.id());
      for (MoveOption move : Slotwise.moves(conference, program, talk.id())) {
        assertThat(Slotwise.check(conference, move.program()).value())
            .as(move.description())
            .isEqualByComparingTo(value.add(move.gain()));
      }
    }
  }

  private static BigDecimal valueOfItineraries(Conference conference, Program program) {
    var itineraries = Slotwise.itineraries(conference, program);
    var ballots = conference.ballots();
    var value = BigDecimal.ZERO;
    for (int attendee = 0; attendee < ballots.size(); attendee++) {
      for (var visit : itineraries.apply(attendee).placements()) {
        var score = ballots.scores(attendee).getOrDefault(visit.talk(), BigDecimal.ZERO);
        value = value.add(score.multiply(ballots.weight(attendee)));
      }
    }
    return value;
  }

  /** Half of these have no time at all, or are cancelled before they start. */
  private static SolveOptions.Builder hurried(SplittableRandom random) {
    var cancelled = new Cancellation();
    cancelled.cancel();
    var options = SolveOptions.builder().threads(1 + random.nextInt(3));
    return switch (random.nextInt(6)) {
      case 0 -> options.time(Duration.ZERO);
      case 1 -> options.time(Duration.ofMillis(2));
      case 2 -> options.cancellation(cancelled);
      default -> options;
    };
  }

  private static void assertTruthful(
      Conference conference, Result result, Optional<BigDecimal> best) {
    best.ifPresent(value -> assertThat(result.bound()).isGreaterThanOrEqualTo(value));
    if (result.status() == Status.INFEASIBLE) {
      assertThat(best).isEmpty();
      assertThat(result.conflict()).isNotEmpty();
    } else if (result.status() != Status.UNKNOWN) {
      var recount = Slotwise.check(conference, result.program());
      assertThat(recount.violations()).isEmpty();
      assertThat(recount.value()).isEqualTo(result.value());
      if (result.percentile().isEmpty()) {
        assertNoPlaceIsWasted(conference, result);
      }
    }
  }

  private static void assertNoPlaceIsWasted(Conference conference, Result result) {
    for (String talk : result.unscheduled()) {
      assertThat(Slotwise.moves(conference, result.program(), talk))
          .noneMatch(move -> move.displaced().isEmpty() && move.violations().isEmpty());
    }
  }
}

package org.slotwise.internal.methods.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.time.LocalTime;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.slotwise.internal.input.problem.Problem;
import org.slotwise.internal.methods.objective.Hops;
import org.slotwise.internal.methods.objective.Tracker;
import org.slotwise.internal.reports.check.Checker;
import org.slotwise.model.Ballots;
import org.slotwise.model.Break;
import org.slotwise.model.Conference;
import org.slotwise.model.Rule;
import org.slotwise.model.Slot;
import org.slotwise.model.Talk;

class WholeTrackingTest {
  static LongStream seeds() {
    return LongStream.range(0, 12);
  }

  /** Even seeds give approvals, and odd ones scores, which are tracked differently. */
  @ParameterizedTest(name = "seed {0}")
  @MethodSource("seeds")
  void valueAndHopsFollowEveryShift(long seed) {
    var random = new SplittableRandom(seed);
    var problem = Problem.of(conference(random, seed % 2 == 0 ? 1 : 4));
    var board = new Board(problem);
    var valuation = new WholeValuation(board);
    var shifts = new Shifts(board, random);
    var hops = new Hops(problem, BigDecimal.ONE);
    Tracker tracker = hops.tracker();
    double hopCost = tracker.reset(board.before());
    long value = 0;
    int made = 0;
    for (int move = 0; move < 1500; move++) {
      if (shifts.draft(random.nextInt(board.runs.count()))) {
        assertThat(value + valuation.change()).isEqualTo(problem.valueOf(board.after()));
        double change = tracker.change(board);
        if (random.nextBoolean()) {
          hopCost += change;
          tracker.accept(board);
          value += valuation.accept();
          board.commit();
          made++;
        }
      }
      board.rollBack();
    }

    var verdict = Checker.check(problem, problem.programOf(board.before()));
    assertThat(made).isGreaterThan(100);
    assertThat(verdict.violations()).isEmpty();
    assertThat(problem.units().toDecimal(value)).isEqualByComparingTo(verdict.value());
    assertThat(hopCost).isCloseTo(hops.recount(board.before()), within(1e-6));
  }

  private static Conference conference(SplittableRandom random, int topScore) {
    var builder =
        Conference.builder()
            .rooms(3)
            .step(10)
            .changeover(5)
            .breaks(List.of(Break.daily("Lunch", LocalTime.NOON, LocalTime.of(12, 5))));
    for (int room = 1; room <= 3; room++) {
      builder.slot(
          Slot.builder("W" + room)
              .times(LocalTime.of(9, 5 * room), LocalTime.of(14, 0))
              .rooms(List.of("" + room))
              .build());
    }
    for (int talk = 0; talk < 20; talk++) {
      var own = Talk.builder("t" + talk).minutes(5 + 5 * random.nextInt(10)).required(false);
      builder.talk((talk < 2 ? own.group("pair") : own).build());
    }
    var ballots = Ballots.builder();
    for (int attendee = 0; attendee < 80; attendee++) {
      ballots.add(
          "a" + attendee,
          1 + attendee % 2,
          random
              .ints(6, 0, 20)
              .distinct()
              .boxed()
              .collect(Collectors.toMap(talk -> "t" + talk, talk -> 1 + random.nextInt(topScore))));
    }
    return builder
        .ballots(ballots.build())
        .rule(Rule.of(Rule.Kind.SAME_ROOM, "t5;t6;t7").withCost(1))
        .build();
  }
}

package org.slotwise.internal.methods.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.slotwise.internal.input.problem.Problem;
import org.slotwise.internal.input.rules.Assignment;
import org.slotwise.internal.input.rules.Constraint;
import org.slotwise.internal.input.rules.Group;
import org.slotwise.internal.methods.objective.Dashes;
import org.slotwise.internal.methods.objective.Hops;
import org.slotwise.internal.methods.objective.Objective;
import org.slotwise.internal.methods.objective.Tallies;
import org.slotwise.internal.methods.objective.Term;
import org.slotwise.internal.methods.objective.Tracker;
import org.slotwise.model.Ballots;
import org.slotwise.model.Conference;
import org.slotwise.model.Slot;
import org.slotwise.testing.MixedRules;
import org.slotwise.testing.RandomConference;
import org.slotwise.testing.RuledCases;

/** Trackers and primitives against the definitions, over random moves that are made or dropped. */
class TrackerTest {
  static LongStream seeds() {
    return RuledCases.seeds(30);
  }

  private static Problem problem(long seed, double soft) {
    int talks = seed % 2 == 0 ? 45 : 8;
    var ruled =
        RandomConference.seeded(seed)
            .talks(talks)
            .slots(talks / 3 + 2)
            .rooms(4)
            .attendees(100)
            .ruled()
            .build();
    return Problem.of(MixedRules.addTo(ruled, seed, 16, soft));
  }

  /** Shows the visitor each drafted move, and whether it will be made. */
  private static void walk(Board board, long seed, Consumer<Boolean> visitor) {
    var random = new SplittableRandom(seed);
    var moves = new Moves(board, random);
    var sessions = new SessionMoves(board, random);
    for (int step = 0; step < 150; step++) {
      int run = random.nextInt(board.runs.count());
      boolean drafted =
          switch (random.nextInt(6)) {
            case 0 -> moves.leaveOut(run);
            case 1 -> moves.swapSlots();
            case 2, 3 -> sessions.draft(run);
            default -> moves.relocate(run, random.nextInt(board.placeCount()));
          };
      boolean made = drafted && random.nextBoolean();
      if (drafted) {
        visitor.accept(made);
      }
      if (made) {
        board.commit();
      } else {
        board.rollBack();
      }
    }
  }

  private static Board board(Problem problem, long seed) {
    var board = new Board(problem);
    board.draft(Placer.atRandom(problem, new SplittableRandom(seed)));
    board.commit();
    return board;
  }

  @ParameterizedTest(name = "seed {0}")
  @MethodSource("seeds")
  void eachTermsTrackerFollowsItsRecount(long seed) {
    Problem problem = problem(seed, 1);
    var terms = new ArrayList<>(Objective.of(problem).terms());
    terms.add(new Hops(problem, new BigDecimal("0.5")));
    Dashes.of(problem).ifPresent(terms::add);
    for (Term term : terms) {
      Board board = board(problem, seed);
      Tracker tracker = term.tracker();
      assertThat(tracker.reset(board.before()))
          .as(term.name())
          .isCloseTo(term.recount(board.before()), within(1e-6));
      walk(
          board,
          seed,
          made -> {
            assertThat(tracker.change(board))
                .as(term.name())
                .isCloseTo(
                    term.recount(board.after()) - term.recount(board.before()), within(1e-6));
            if (made) {
              tracker.accept(board);
            }
          });
    }
  }

  @ParameterizedTest(name = "seed {0}")
  @MethodSource("seeds")
  void eachHardRulesPrimitivesHoldJustWhenItsDefinitionDoes(long seed) {
    Problem whole = problem(seed, 0);
    for (Constraint rule :
        whole.constraints().stream()
            .filter(any -> any.row().isPresent() || any.named().cardinality() > 1)
            .toList()) {
      Problem problem = whole.withConstraints(List.of(rule));
      Board board =
          board(whole.withConstraints(rule instanceof Group ? List.of(rule) : List.of()), seed);
      Tallies tallies = Tallies.hard(problem, primitive -> true);
      tallies.reset(board.before());
      walk(
          board,
          seed,
          made -> {
            Assignment after = board.after();
            tallies.change(board);
            boolean allowed =
                IntStream.range(0, problem.talkCount())
                    .filter(after::runs)
                    .allMatch(
                        talk -> problem.rules().allows(talk, after.start(talk), after.room(talk)));
            assertThat(allowed && !tallies.anyAfter())
                .as(rule.statement(problem))
                .isEqualTo(rule.holds(problem, after));
            if (made) {
              tallies.accept(board);
            }
          });
    }
  }

  @Test
  void aSampleOfManyBallotsIsNotBiasedTowardsTheHeavyOnes() {
    var random = new SplittableRandom(0);
    var ballots = Ballots.builder();
    for (int attendee = 0; attendee < 20_000; attendee++) {
      ballots.add(
          "a" + attendee,
          attendee == 0 ? 20_000 : 1,
          IntStream.generate(() -> random.nextInt(60))
              .distinct()
              .limit(6)
              .boxed()
              .collect(Collectors.toMap(talk -> "t" + talk, talk -> 1)));
    }
    var slots =
        IntStream.range(0, 12)
            .mapToObj(slot -> Slot.builder("s" + slot).block("b").build())
            .toList();
    var problem =
        Problem.of(Conference.builder().ballots(ballots.build()).slots(slots).rooms(5).build());
    var hops = new Hops(problem, BigDecimal.ONE);
    Assignment program = board(problem, 0).before();

    assertThat(hops.tracker().reset(program) / hops.recount(program)).isCloseTo(1, within(0.02));
  }
}

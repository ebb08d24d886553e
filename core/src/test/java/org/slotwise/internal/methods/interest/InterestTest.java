package org.slotwise.internal.methods.interest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.slotwise.internal.input.problem.Order;
import org.slotwise.internal.input.problem.Problem;
import org.slotwise.internal.input.rules.Assignment;
import org.slotwise.internal.methods.objective.Draft;
import org.slotwise.internal.methods.objective.Gaps;
import org.slotwise.internal.methods.objective.Term;
import org.slotwise.internal.methods.objective.Tracker;
import org.slotwise.internal.methods.objective.Weighted;
import org.slotwise.internal.methods.run.Budget;
import org.slotwise.model.Likeness;
import org.slotwise.model.Talk;
import org.slotwise.testing.ThemedConference;

class InterestTest {
  private record Moved(Assignment before, Assignment after, List<Integer> talks) implements Draft {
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
    return LongStream.range(0, 48);
  }

  /**
   * Up to 60 talks: with votes or none, with blocks or none, of one length or many, on slots or
   * steps.
   */
  private static Problem problem(long seed) {
    var random = new SplittableRandom(seed);
    int count = 6 + random.nextInt(55);
    boolean blocks = seed % 4 != 3;
    var talks = new ArrayList<>(ThemedConference.talks(count, 4, random));
    var conference = ThemedConference.grid(blocks ? 3 : 12, blocks ? 4 : 1, 5);
    if (seed % 4 == 1 || seed % 4 == 2) {
      talks.replaceAll(
          talk ->
              talk.toBuilder()
                  .minutes(10 * (1 + random.nextInt(4)))
                  .votes(random.nextInt(50))
                  .build());
    }
    if (seed % 4 == 2) {
      conference.step(10).changeover(5);
    }
    return Problem.of(
        conference
            .talks(talks)
            .ballots(ThemedConference.ballots(seed % 3 == 0 ? 0 : 20, count, random))
            .build());
  }

  private static Interest interest(Problem problem, long seed) {
    return Interest.predict(
            problem,
            new Turnout(problem),
            seed % 5 == 0 ? 4 : Integer.MAX_VALUE,
            Budget.counted(100, 0))
        .orElseThrow();
  }

  private static Moved move(Problem problem, Assignment before, SplittableRandom random) {
    int[] talks = Arrays.copyOf(Order.shuffled(problem.talkCount(), random), 1 + random.nextInt(5));
    Assignment after = before.copy();
    Arrays.stream(talks).forEach(after::leaveOut);
    for (int talk : talks) {
      int start = random.nextInt(problem.slotCount());
      int room = random.nextInt(problem.grid().roomCount());
      if (problem.lengths().fits(talk, start, room)) {
        after.place(talk, start, problem.lengths().at(talk, start), room);
      }
      if (IntStream.range(0, problem.talkCount())
          .anyMatch(other -> after.overlap(talk, other) && after.room(other) == room)) {
        after.leaveOut(talk);
      }
    }
    return new Moved(before, after, Arrays.stream(talks).boxed().toList());
  }

  @ParameterizedTest(name = "seed {0}")
  @MethodSource("seeds")
  void trackersFollowTheirRecounts(long seed) {
    Problem problem = problem(seed);
    for (Term term : List.of(interest(problem, seed), new Weighted(new Gaps(problem), 3))) {
      var random = new SplittableRandom(seed);
      Tracker tracker = term.tracker();
      Assignment program = new Assignment(problem.talkCount());
      double total = tracker.reset(program);
      for (int step = 0; step < 100; step++) {
        Moved move = move(problem, program, random);
        double change = tracker.change(move);
        assertThat(total + change).isCloseTo(term.recount(move.after), within(1e-6));
        if (random.nextInt(4) > 0) {
          tracker.accept(move);
          program = move.after;
          total += change;
        }
      }
      Assignment other = move(problem, program, random).after;
      assertThat(tracker.reset(other)).isCloseTo(term.recount(other), within(1e-6));
    }
  }

  @ParameterizedTest(name = "seed {0}")
  @MethodSource("seeds")
  void theQuickPriceOfASwapIsExact(long seed) {
    Problem problem = problem(seed);
    Interest interest = interest(problem, seed);
    var random = new SplittableRandom(seed);
    Tracker tracker = interest.tracker();
    Assignment program = new Assignment(problem.talkCount());
    for (int step = 0; step < 150; step++) {
      program = move(problem, program, random).after;
      tracker.reset(program);
      int talk = random.nextInt(problem.talkCount());
      int other = random.nextInt(problem.talkCount());
      if (talk != other && program.length(talk) <= 1 && program.length(other) <= 1) {
        Assignment swapped = program.copy();
        swapped.place(talk, program.start(other), program.length(other), program.room(other));
        swapped.place(other, program.start(talk), program.length(talk), program.room(talk));
        assertThat(tracker.swapChange(talk, other))
            .isCloseTo(interest.recount(swapped) - interest.recount(program), within(1e-6));
      }
    }
  }

  @Test
  void smoothingSolvesItsEquations() {
    var random = new SplittableRandom(1);
    Likeness likeness = Likeness.of(ThemedConference.talks(41, 5, random), Map.of());
    double[] residual = random.doubles(41, -1, 1).toArray();

    double[] smooth = new Smoother(likeness, 41, Budget.counted(100, 0)).smooth(residual);

    // s = K (K + 2I)^-1 r exactly when 2s = K (r - s).
    for (int talk = 0; talk < 41; talk++) {
      float[] row = likeness.toAll(talk);
      row[talk] = Math.max(1, row[talk]);
      double sum =
          IntStream.range(0, 41).mapToDouble(i -> row[i] * (residual[i] - smooth[i])).sum();
      assertThat(2 * smooth[talk]).isCloseTo(sum, within(1e-9));
    }
  }

  @Test
  void gapsAreTheSparePlacesBeforeLaterTalks() {
    Problem problem =
        Problem.of(
            ThemedConference.grid(2, 2, 1).talks(List.of(Talk.of("a"), Talk.of("b"))).build());
    ToDoubleFunction<int[]> gaps =
        slots -> {
          var program = new Assignment(2);
          program.place(0, slots[0], 1, 0);
          program.place(1, slots[1], 1, 0);
          return new Gaps(problem).recount(program);
        };

    assertThat(
            Stream.of(new int[] {0, 1}, new int[] {0, 2}, new int[] {2, 3}, new int[] {1, 3})
                .mapToDouble(gaps))
        .containsExactly(0.0, 0.125, 1.0, 2.0);
  }
}

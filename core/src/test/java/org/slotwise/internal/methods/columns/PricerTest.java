package org.slotwise.internal.methods.columns;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.slotwise.internal.input.generate.Generator;
import org.slotwise.internal.input.problem.Problem;
import org.slotwise.internal.methods.oneslot.Column;
import org.slotwise.internal.methods.oneslot.LagrangianSearch;
import org.slotwise.internal.methods.oneslot.Meter;
import org.slotwise.internal.methods.oneslot.Pricer;
import org.slotwise.internal.methods.oneslot.SlotKind;
import org.slotwise.internal.methods.run.Budget;
import org.slotwise.internal.methods.run.Incumbent;
import org.slotwise.model.Conference;
import org.slotwise.options.GenerateOptions;
import org.slotwise.testing.RandomConference;

/** Every pricer against a list of all sets of talks, at random prices of both signs. */
class PricerTest {
  private static final int TALKS = 10;

  static LongStream seeds() {
    return LongStream.range(0, 120);
  }

  @ParameterizedTest(name = "seed {0}")
  @MethodSource("seeds")
  void pricesAnyBallotsAndRules(long seed) {
    var conference =
        RandomConference.seeded(seed).talks(TALKS).attendees(15).rooms(2 + (int) seed % 4);
    var check = new Check((seed % 2 == 0 ? conference.ruled() : conference).build(), seed);

    check.listsTheBest(
        new GainSearch(check.work.scores(), check.work.rules(), check.work.overlaps()));
    check.listsTheBest(new LagrangianSearch(check.work.scores(), check.work.rules()));
  }

  @ParameterizedTest(name = "seed {0}")
  @MethodSource("seeds")
  void pricesSingleCrossingBallotsByTheTable(long seed) {
    var options =
        GenerateOptions.builder(
            seed % 2 == 0 ? GenerateOptions.Kind.SINGLE_CROSSING : GenerateOptions.Kind.LINE);
    options.attendees(12).talks(TALKS).slots(2).rooms(1 + (int) seed % 5).seed(seed);
    var check = new Check(Generator.generate(options.build()), seed);
    CrossingPricer table = check.work.crossing().orElseThrow();

    check.listsTheBest(table);

    List<Column> found = table.bestThroughEachTalk(check.kind, check.prices, unlimited());
    for (int talk = 0; talk < TALKS; talk++) {
      assertThat(check.topThrough(talk, found)).isEqualTo(check.topThrough(talk, check.all));
    }
  }

  private static Meter unlimited() {
    return new Meter(Budget.counted(100, 0));
  }

  private static final class Check {
    final Workspace work;
    final SlotKind kind;
    final long[] prices = new long[TALKS];
    final List<Column> all = new ArrayList<>();

    Check(Conference conference, long seed) {
      var problem = Problem.of(conference);
      work = Workspace.of(problem, new Incumbent(problem), seed);
      var random = new SplittableRandom(seed);
      kind = randomKind(random);
      for (int talk = 0; talk < TALKS; talk++) {
        long span = 1 + work.scores().total(talk);
        prices[talk] = random.nextLong(work.rules().fewest(talk) > 0 ? -span / 3 : 0, span);
      }
      for (long mask = 0; mask < 1 << TALKS; mask++) {
        int[] talks = BitSet.valueOf(new long[] {mask}).stream().toArray();
        Column column = work.scores().column(talks);
        if (talks.length <= kind.capacity()
            && IntStream.of(talks).allMatch(kind::admits)
            && kind.forced().stream().allMatch(column::has)
            && work.rules().getAlong(talks)) {
          all.add(column);
        }
      }
      all.sort(Comparator.comparingLong((Column column) -> column.profit(prices)).reversed());
    }

    private SlotKind randomKind(SplittableRandom random) {
      var forced = new BitSet();
      var optional = new BitSet();
      IntStream.range(0, TALKS).forEach(talk -> optional.set(talk, random.nextInt(8) > 0));
      if (random.nextBoolean()) {
        int talk = random.nextInt(TALKS);
        forced.set(talk);
        optional.clear(talk);
        optional.andNot(work.rules().clashes(talk));
      }
      return new SlotKind(work.problem().grid().widestSlot(), forced, optional);
    }

    long topThrough(int talk, List<Column> columns) {
      return columns.stream()
          .filter(column -> column.has(talk))
          .mapToLong(column -> column.profit(prices))
          .max()
          .orElse(Long.MIN_VALUE);
    }

    void listsTheBest(Pricer pricer) {
      long floor = all.get(all.size() / 2).profit(prices) - 1;
      var best = Shortlist.ofBest(floor, 1);
      var listed = Shortlist.ofAll(floor, 20);

      assertThat(pricer.search(kind, prices, best, unlimited())).isTrue();
      assertThat(pricer.search(kind, prices, listed, unlimited())).isTrue();

      assertThat(best.top()).isEqualTo(all.get(0).profit(prices));
      assertThat(all).containsAll(listed.columns());
      assertThat(listed.columns())
          .allMatch(column -> column.value() == work.scores().column(column.talks()).value())
          .containsAll(
              all.stream()
                  .filter(column -> column.profit(prices) > listed.threshold() && !isPadded(column))
                  .toList());
    }

    /** Whether it holds a talk that need not run and adds nothing. */
    private boolean isPadded(Column column) {
      return IntStream.of(column.talks())
          .filter(talk -> work.rules().fewest(talk) == 0 && !kind.forced().get(talk))
          .mapToObj(talk -> IntStream.of(column.talks()).filter(other -> other != talk).toArray())
          .anyMatch(rest -> work.scores().column(rest).value() == column.value());
    }
  }
}

package org.slotwise.internal.methods.structure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.slotwise.testing.StructuredConference.shuffled;
import static org.slotwise.testing.StructuredConference.singleCrossing;
import static org.slotwise.testing.StructuredConference.singlePeaked;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.slotwise.Slotwise;
import org.slotwise.internal.input.problem.Problem;
import org.slotwise.model.Ballots;
import org.slotwise.model.Conference;
import org.slotwise.result.Analysis;
import org.slotwise.testing.SharedData;
import org.slotwise.testing.StructuredConference;

class RecognitionTest {
  private static final int CASES = 800;

  @Test
  void singlePeakedEqualsTryingEveryAxis() {
    int found = 0;
    for (int seed = 0; seed < CASES; seed++) {
      var random = new SplittableRandom(seed);
      int[][] table =
          disturbed(singlePeaked(2 + random.nextInt(9), 3 + random.nextInt(5), random), random);
      Analysis analysis = analyze(table);

      assertThat(analysis.singlePeaked()).as("seed %s", seed).isEqualTo(hasAxis(table));
      if (analysis.singlePeaked()) {
        assertThat(analysis.axis()).hasSize(table[0].length).doesNotHaveDuplicates();
        assertThat(isAxis(table, indices(analysis.axis()))).as("seed %s", seed).isTrue();
        found++;
      } else {
        assertThat(hasAxis(part(table, analysis.whyNotSinglePeaked().orElseThrow())))
            .as("seed %s", seed)
            .isFalse();
      }
    }
    assertThat(found).isBetween(CASES / 5, CASES * 4 / 5);
  }

  @Test
  void singleCrossingEqualsTryingEveryOrder() {
    int found = 0;
    for (int seed = 0; seed < CASES; seed++) {
      var random = new SplittableRandom(seed);
      int[][] table =
          disturbed(singleCrossing(3 + random.nextInt(4), 2 + random.nextInt(6), random), random);
      Analysis analysis = analyze(table);

      assertThat(analysis.singleCrossing()).as("seed %s", seed).isEqualTo(hasOrder(table));
      if (analysis.singleCrossing()) {
        assertThat(analysis.attendeeOrder()).hasSize(table.length).doesNotHaveDuplicates();
        assertThat(isOrder(table, indices(analysis.attendeeOrder()))).as("seed %s", seed).isTrue();
        found++;
      } else {
        var witness = analysis.whyNotSingleCrossing().orElseThrow();
        assertThat(witness.attendees()).hasSizeBetween(3, 4);
        assertThat(hasOrder(part(table, witness))).as("seed %s", seed).isFalse();
      }
    }
    assertThat(found).isBetween(CASES / 5, CASES * 4 / 5);
  }

  @Test
  void findsTheAxisOfManyShortIntervals() {
    for (int seed = 0; seed < 300; seed++) {
      var random = new SplittableRandom(seed);
      int[][] table = new int[1 + random.nextInt(60)][40];
      for (int[] row : table) {
        int start = random.nextInt(row.length);
        Arrays.fill(row, start, Math.min(row.length, start + 2 + random.nextInt(1 + seed % 20)), 1);
      }
      table = shuffled(table, random);

      assertThat(isAxis(table, indices(analyze(table).axis()))).as("seed %s", seed).isTrue();
    }
  }

  @Test
  void findsTheOrderOfManyBallotsAndTheOneThatBreaksIt() {
    var random = new SplittableRandom(1);
    int[][] table = shuffled(singleCrossing(300, 12, random), random);
    assertThat(isOrder(table, indices(analyze(table).attendeeOrder()))).isTrue();

    table[299] = random.ints(12, 0, 100).toArray();

    assertThat(analyze(table).whyNotSingleCrossing().orElseThrow().attendees()).contains("a299");
  }

  @Test
  void oneStrayScoreAmongManyGetsASmallWitness() {
    for (int seed = 0; seed < 5; seed++) {
      var random = new SplittableRandom(seed);
      int[][] table = singlePeaked(150, 150, random);
      table[149][10] = 100;
      table[149][140] = 100;

      var witness = analyze(shuffled(table, random)).whyNotSinglePeaked().orElseThrow();

      assertThat(witness.attendees()).as("seed %s", seed).hasSizeLessThanOrEqualTo(6);
      assertThat(witness.talks()).as("seed %s", seed).hasSizeLessThanOrEqualTo(8);
    }
  }

  @Test
  void deeplyNestedRankingsNeedNoDeepStack() {
    int[][] table = {IntStream.range(0, 1000).toArray()};
    table = shuffled(table, new SplittableRandom(0));

    assertThat(analyze(table).axis()).hasSize(1000);
  }

  @Test
  void aCycleOfPreferencesIsSpelledOut() {
    Analysis analysis = analyze(new int[][] {{2, 1, 0}, {0, 2, 1}, {1, 0, 2}});

    assertThat(analysis.whyNotSinglePeaked().orElseThrow().message())
        .contains("\"a0\" prefers \"t0\" and \"t1\" to \"t2\"")
        .contains("\"a2\" prefers \"t0\" and \"t2\" to \"t1\"");
    assertThat(analysis.whyNotSingleCrossing().orElseThrow().message())
        .contains("\"a1\" has \"t1\" > \"t2\" > \"t0\"");
  }

  @Test
  void aRingHasNoSmallWitnessAndStillGetsAShortMessage() {
    var ballots = Ballots.builder();
    IntStream.range(0, 100).forEach(i -> ballots.approve("a" + i, "t" + i, "t" + (i + 1) % 100));
    var problem = Problem.of(Conference.builder().ballots(ballots.build()).build());

    Witness witness = SinglePeaked.of(problem).witness().orElseThrow();

    assertThat(witness.attendees()).hasSize(100);
    assertThat(witness.message()).hasSizeLessThan(2000).contains("92 more");
  }

  @Test
  void realBallotsHaveSmallWitnesses() {
    var problem = Problem.of(SharedData.onGrid("toronto/pur-s-93.txt", 30, 81));

    for (var witness :
        List.of(SinglePeaked.of(problem).witness(), SingleCrossing.of(problem).witness())) {
      assertThat(witness.orElseThrow().attendees()).hasSizeBetween(3, 6);
      assertThat(witness.orElseThrow().talks()).hasSizeBetween(2, 8);
    }
  }

  private static Analysis analyze(int[][] table) {
    return Slotwise.analyze(StructuredConference.of(table).build());
  }

  /** Shuffles the table, and changes up to five scores. */
  private static int[][] disturbed(int[][] table, SplittableRandom random) {
    for (int changes = random.nextInt(6); changes > 0; changes--) {
      table[random.nextInt(table.length)][random.nextInt(table[0].length)] = random.nextInt(4);
    }
    return shuffled(table, random);
  }

  private static int[] indices(List<String> ids) {
    assertThat(ids).isNotEmpty();
    return ids.stream().mapToInt(id -> Integer.parseInt(id.substring(1))).toArray();
  }

  private static int[][] part(int[][] table, Analysis.Witness witness) {
    int[] talks = indices(witness.talks());
    return Arrays.stream(indices(witness.attendees()))
        .mapToObj(row -> Arrays.stream(talks).map(talk -> table[row][talk]).toArray())
        .toArray(int[][]::new);
  }

  private static boolean hasAxis(int[][] table) {
    return someOrder(table[0].length, table, RecognitionTest::isAxis);
  }

  private static boolean hasOrder(int[][] table) {
    return someOrder(table.length, table, RecognitionTest::isOrder);
  }

  private static boolean isAxis(int[][] table, int[] axis) {
    for (int[] row : table) {
      boolean fell = false;
      for (int i = 1; i < axis.length; i++) {
        if (fell && row[axis[i]] > row[axis[i - 1]]) {
          return false;
        }
        fell |= row[axis[i]] < row[axis[i - 1]];
      }
    }
    return true;
  }

  private static boolean isOrder(int[][] table, int[] order) {
    for (int x = 0; x < table[0].length; x++) {
      for (int y = 0; y < x; y++) {
        boolean rose = false;
        boolean fell = false;
        for (int i = 1; i < order.length; i++) {
          int[] before = table[order[i - 1]];
          int[] after = table[order[i]];
          int change = Integer.signum(after[x] - after[y]) - Integer.signum(before[x] - before[y]);
          rose |= change > 0;
          fell |= change < 0;
        }
        if (rose && fell) {
          return false;
        }
      }
    }
    return true;
  }

  private static boolean someOrder(int size, int[][] table, BiPredicate<int[][], int[]> fits) {
    return someOrder(IntStream.range(0, size).toArray(), 0, order -> fits.test(table, order));
  }

  private static boolean someOrder(int[] order, int fixed, Predicate<int[]> fits) {
    if (fixed == order.length) {
      return fits.test(order);
    }
    for (int i = fixed; i < order.length; i++) {
      int[] next = order.clone();
      next[fixed] = order[i];
      next[i] = order[fixed];
      if (someOrder(next, fixed + 1, fits)) {
        return true;
      }
    }
    return false;
  }
}

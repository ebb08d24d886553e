package org.slotwise.internal.methods.paper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.slotwise.internal.methods.paper.Mechanism.Run;
import org.slotwise.result.PercentileReport;

/** What the paper proves about the percentile mechanism. */
class PaperClaimsTest {
  /**
   * The outcome depends only on the windows voted for, so every profile of votes is run once. Then
   * every coalition of one or two, with every single-peaked ballot of scores 0 to 3 that casts its
   * vote, tries every lie.
   */
  @ParameterizedTest
  @CsvSource({
    "5, 1, 1, ''",
    "5, 1, 3, ''",
    "5, 2, 2, ''",
    "5, 2, 2, 0 1",
    "6, 2, 2, 0.4 0.6",
    "7, 3, 2, ''"
  })
  void theorem2NobodyGainsByLyingAloneOrInPairs(
      int talks, int slots, int rooms, String percentiles) {
    var mechanism = new Mechanism(slots, rooms, percentiles, false);
    int windows = talks - slots + 1;
    Map<List<Integer>, Run> outcomes = new HashMap<>();
    for (int[] votes : tuples(4, windows)) {
      outcomes.computeIfAbsent(
          sorted(votes), key -> mechanism.onScores(approving(key, talks, slots)));
    }
    List<List<int[]>> ballotsByVote = ballotsByVote(talks, slots);
    var gains = new HashMap<List<Object>, Boolean>();

    for (int[] votes : tuples(4, windows)) {
      List<Integer> honest = sorted(votes);
      for (int[] lies : tuples(2, windows)) {
        List<Integer> lied = sorted(lies[0], lies[1], votes[2], votes[3]);
        // A pair in which one is honest covers lying alone: only a liar needs to gain.
        boolean liarsGain =
            IntStream.range(0, 2)
                .filter(i -> lies[i] != votes[i])
                .allMatch(
                    i ->
                        gains.computeIfAbsent(
                            List.of(votes[i], honest, lied),
                            key ->
                                someGain(
                                    ballotsByVote.get(votes[i]),
                                    outcomes.get(honest),
                                    outcomes.get(lied))));

        assertThat(liarsGain && !honest.equals(lied))
            .as("%s lying to make %s", honest, lied)
            .isFalse();
      }
    }
  }

  /** Two windows coincide, and the fan of t1 wins the spare room by overstating their score. */
  @Test
  void fillingLetsOneGain() {
    int[] truth = {0, 1, 0, 0};
    int[] left = {1, 0, 0, 0};
    int[] right = {0, 0, 0, 1};
    int[][] honest = {truth, left, left, {0, 0, 2, 0}, right, right, right, right, right};
    int[][] lied = honest.clone();
    lied[0] = new int[] {0, 9, 0, 0};
    var filling = new Mechanism(1, 3, "", true);

    assertThat(filling.onScores(honest).worth(truth)).isZero();
    assertThat(filling.onScores(lied).worth(truth)).isOne();
    assertThat(new Mechanism(1, 3).onScores(lied).worth(truth)).isZero();
  }

  @Test
  void theRatiosHoldOnRandomLines() {
    var sources = new HashMap<String, Integer>();
    for (int seed = 0; seed < 800; seed++) {
      var random = new SplittableRandom(seed);
      var mechanism = new Mechanism(1 + random.nextInt(3), 1 + random.nextInt(4));
      int span = random.nextBoolean() ? 6 : 1000;
      int talks = mechanism.slots() * mechanism.rooms() + 1 + random.nextInt(5);

      PercentileReport report =
          mechanism
              .onLine(
                  span,
                  random.ints(talks, 0, span + 1).toArray(),
                  random.ints(1 + random.nextInt(20), 0, span + 1).toArray())
              .report();

      assertThat(report.reachedRatio())
          .as("seed %s", seed)
          .isBetween(report.guaranteedRatio().orElse(0), 1.0);
      sources.merge(
          report.guarantee().substring(report.guarantee().lastIndexOf('(')), 1, Integer::sum);
    }
    assertThat(sources).containsKeys("(Lemma 3).", "(Lemma 4).", "(Theorem 3).", "(Theorem 4).");
  }

  /** Half of the attendees are just left of the middle and half at 1; the talks are at 0 and 1. */
  @ParameterizedTest
  @ValueSource(ints = {1, 3})
  void lemmas3And4AreTight(int slots) {
    int[] spans = {10, 1000, 100_000};
    double[] ratios = new double[spans.length];
    for (int i = 0; i < spans.length; i++) {
      int span = spans[i];
      int[] talks = IntStream.range(0, 2 * slots).map(talk -> talk < slots ? 0 : span).toArray();
      ratios[i] =
          new Mechanism(slots, 1)
              .onLine(span, talks, new int[] {span / 2 - 1, span})
              .report()
              .reachedRatio();
    }

    assertThat(ratios[0]).isGreaterThan(ratios[1]);
    assertThat(ratios[1]).isGreaterThan(ratios[2]);
    assertThat(ratios[2]).isGreaterThan(1 / 3.0).isCloseTo(1 / 3.0, within(1e-4));
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 5})
  void theExampleAfterTheorem3ApproachesItsLimit(int rooms) {
    double limit = (2 * rooms - 1) / (2 * rooms - 1.0 / rooms);

    double[] errors =
        IntStream.of(11, 101, 2001)
            .mapToDouble(n -> Math.abs(spreadRatio(rooms, n) - limit))
            .toArray();

    assertThat(errors[0]).isGreaterThan(errors[1]);
    assertThat(errors[1]).isGreaterThan(errors[2]);
    assertThat(errors[2]).isLessThan(1e-3);
  }

  /** On a line of length 2q, crowds stand at the even points and one attendee at each odd one. */
  private static double spreadRatio(int rooms, int n) {
    int span = 2 * rooms;
    int[] attendees =
        IntStream.rangeClosed(0, span)
            .flatMap(
                at ->
                    IntStream.generate(() -> at)
                        .limit(at % 2 == 1 ? 1 : at % span == 0 ? (n - 1) / 2 : n - 1))
            .toArray();
    return new Mechanism(1, rooms)
        .onLine(span, IntStream.rangeClosed(1, span).toArray(), attendees)
        .report()
        .reachedRatio();
  }

  /**
   * Each case has one best talk, and the second attendee can turn the first case into the second.
   */
  @Test
  void proposition2TheOptimumRewardsALieSoTheMechanismGetsFiveSevenths() {
    int[] talks = {0, 6};
    var mechanism = new Mechanism(1, 1);

    Run honest = mechanism.onLine(6, talks, new int[] {1, 4});
    Run lied = mechanism.onLine(6, talks, new int[] {1, 6});

    assertThat(honest.program()).containsExactly(new int[] {0});
    assertThat(honest.report().reachedRatio()).isEqualTo(1);
    assertThat(lied.program()).containsExactly(new int[] {0});
    assertThat(lied.report().reachedRatio()).isEqualTo(5.0 / 7);
  }

  private static boolean someGain(List<int[]> ballots, Run honest, Run lied) {
    return ballots.stream().anyMatch(truth -> lied.worth(truth) > honest.worth(truth));
  }

  /** Every single-peaked ballot of scores 0 to 3, by the window that it votes for. */
  private static List<List<int[]>> ballotsByVote(int talks, int slots) {
    var byVote = new ArrayList<List<int[]>>();
    IntStream.rangeClosed(0, talks - slots).forEach(window -> byVote.add(new ArrayList<>()));
    for (int[] ballot : tuples(talks, 4)) {
      if (isSinglePeaked(ballot)) {
        String first = new Mechanism(slots, 1).onScores(ballot).report().windows().get(0).get(0);
        byVote.get(Integer.parseInt(first.substring(1))).add(ballot);
      }
    }
    assertThat(byVote).noneMatch(List::isEmpty);
    return byVote;
  }

  private static boolean isSinglePeaked(int[] ballot) {
    return IntStream.range(1, ballot.length)
        .dropWhile(i -> ballot[i] >= ballot[i - 1])
        .allMatch(i -> ballot[i] <= ballot[i - 1]);
  }

  private static int[][] approving(List<Integer> windows, int talks, int slots) {
    int[][] table = new int[windows.size()][talks];
    for (int row = 0; row < table.length; row++) {
      Arrays.fill(table[row], windows.get(row), windows.get(row) + slots, 1);
    }
    return table;
  }

  private static List<Integer> sorted(int... votes) {
    return Arrays.stream(votes).sorted().boxed().toList();
  }

  private static List<int[]> tuples(int length, int values) {
    var tuples = new ArrayList<int[]>();
    for (int code = 0; code < Math.pow(values, length); code++) {
      int[] tuple = new int[length];
      for (int i = 0, rest = code; i < length; i++, rest /= values) {
        tuple[i] = rest % values;
      }
      tuples.add(tuple);
    }
    return tuples;
  }
}

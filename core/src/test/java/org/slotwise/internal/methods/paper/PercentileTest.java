package org.slotwise.internal.methods.paper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.slotwise.model.Ballots;
import org.slotwise.model.Conference;
import org.slotwise.result.PercentileReport;
import org.slotwise.testing.StructuredConference;

class PercentileTest {
  @ParameterizedTest
  @CsvSource({
    "1, 0.5, t2",
    "2, 0 1, t1 t5",
    "2, '', t1 t4",
    "2, 0.3 0.300001, t1 t2",
    "1, 0.7, t2"
  })
  void selectsByExactFractions(int rooms, String percentiles, String expected) {
    int[][] votes = votesFor(7, 1, 1, 1, 2, 2, 2, 2, 4, 4, 5);

    var report = new Mechanism(1, rooms, percentiles, false).onScores(votes).report();

    assertThat(report.windows().stream().map(window -> window.get(0)))
        .containsExactly(expected.split(" ", -1));
    assertThat(report.truthful()).isTrue();
  }

  @Test
  void aWeightCountsAsThatManyVoters() {
    var ballots =
        Ballots.builder().add("a", 3, Map.of("t2", 1)).approve("b", "t0").approve("c", "t1");
    var conference =
        Conference.builder().talks(Mechanism.talksAt(0, 1, 2)).ballots(ballots.build());

    assertThat(new Mechanism(1, 1).on(conference).report().windows())
        .containsExactly(List.of("t2"));
  }

  @Test
  void everyoneVotesForTheirLeftmostBestWindow() {
    for (int seed = 0; seed < 500; seed++) {
      var random = new SplittableRandom(seed);
      int[] scores = StructuredConference.singlePeaked(1, 8, random)[0];
      int slots = 1 + random.nextInt(4);
      int[] sums = windowSums(scores, slots);
      int best =
          Arrays.stream(sums).boxed().toList().indexOf(Arrays.stream(sums).max().orElseThrow());

      var windows = new Mechanism(slots, 1).onScores(scores).report().windows();

      assertThat(windows.get(0)).as("seed %s", seed).hasSize(slots).startsWith("t" + best);
    }
  }

  @Test
  void lemma1WindowsInheritASinglePeak() {
    for (int seed = 0; seed < 2000; seed++) {
      var random = new SplittableRandom(seed);
      int[] sums =
          windowSums(StructuredConference.singlePeaked(1, 12, random)[0], 1 + random.nextInt(6));

      var steps = IntStream.range(1, sums.length).map(i -> Integer.signum(sums[i - 1] - sums[i]));

      assertThat(steps.filter(step -> step != 0).toArray()).as("seed %s", seed).isSorted();
    }
  }

  @Test
  void positionsVoteAsTheirScoresDo() {
    for (int seed = 0; seed < 500; seed++) {
      var random = new SplittableRandom(seed);
      int span = 2 + random.nextInt(12);
      int[] talks = random.ints(9, 0, span + 1).sorted().toArray();
      int[] attendees = random.ints(1 + random.nextInt(8), 0, span + 1).toArray();
      int[][] table =
          Arrays.stream(attendees)
              .mapToObj(
                  at -> Arrays.stream(talks).map(talk -> span - Math.abs(talk - at)).toArray())
              .toArray(int[][]::new);
      var mechanism = new Mechanism(1 + random.nextInt(3), 1 + random.nextInt(2));

      PercentileReport placed = mechanism.onLine(span, talks, attendees).report();
      PercentileReport scored = mechanism.onScores(table).report();

      assertThat(placed.windows()).as("seed %s", seed).isEqualTo(scored.windows());
      assertThat(placed.reachedRatio()).isCloseTo(scored.reachedRatio(), within(1e-12));
      assertThat(scored.guaranteedRatio()).isEmpty();
    }
  }

  @Test
  void roomsStayEmptyUnlessFilled() {
    int[][] votes = votesFor(5, 0, 3, 3, 3, 3);

    assertThat(new Mechanism(1, 3).onScores(votes).program().get(0)).containsExactly(0, 3);
    var filled = new Mechanism(1, 3, "", true).onScores(votes);
    assertThat(filled.program().get(0)).hasSize(3).contains(0, 3);
    assertThat(filled.report().truthful()).isFalse();
  }

  @Test
  void allTalksAreDealtWhenTheyFit() {
    var run = new Mechanism(2, 2).onScores(votesFor(3, 0, 0));

    assertThat(run.program()).containsExactly(new int[] {0, 2}, new int[] {1});
    assertThat(run.report().reachedRatio()).isEqualTo(1);
  }

  @Test
  void anAxisThatTheVotesMayHaveSetVoidsTheClaim() {
    PercentileReport inferred = new Mechanism(1, 1).onScores(new int[] {2, 0, 1}).report();
    PercentileReport unlisted =
        new Mechanism(1, 1).on(StructuredConference.of(new int[] {2, 1, 0})).report();

    assertThat(inferred.truthful()).isFalse();
    assertThat(inferred.guarantee()).contains("inferred from the ballots");
    assertThat(unlisted.truthful()).isFalse();
  }

  @ParameterizedTest
  @CsvSource({
    "1, 1, 5, '', 1/3 of the optimum (Lemma 3)",
    "2, 1, 5, 0.50, 1/3 of the optimum (Lemma 4)",
    "2, 3, 6, '', 3/5 of the optimum (Theorem 3)",
    "1, 2, 4, 0.25 0.75, 1/3 of the optimum (Theorem 3)",
    "1, 3, 7, '', 12/32 of the optimum (Theorem 4)",
    "1, 2, 5, '', not positive",
    "1, 3, 2, '', more attendees than rooms",
    "1, 2, 4, 0 1, need the default percentiles"
  })
  void namesTheGuaranteeThatApplies(
      int slots, int rooms, int attendees, String percentiles, String text) {
    var mechanism = new Mechanism(slots, rooms, percentiles, false);

    var report =
        mechanism
            .onLine(9, IntStream.range(0, 9).toArray(), IntStream.range(0, attendees).toArray())
            .report();

    assertThat(report.guarantee()).contains(text);
    assertThat(report.guaranteedRatio().isPresent()).isEqualTo(text.contains("optimum"));
  }

  @Test
  void unequalWeightsHaveNoRatio() {
    var ballots = Ballots.onLine(2).add("a", 2, 0).add("b", 1).build();
    var conference = Conference.builder().talks(Mechanism.talksAt(0, 1, 2)).ballots(ballots);

    assertThat(new Mechanism(1, 1).on(conference).report().guaranteedRatio()).isEmpty();
  }

  private static int[][] votesFor(int talks, int... favourites) {
    int[][] table = new int[favourites.length][talks];
    IntStream.range(0, favourites.length).forEach(row -> table[row][favourites[row]] = 1);
    return table;
  }

  private static int[] windowSums(int[] scores, int width) {
    return IntStream.rangeClosed(0, scores.length - width)
        .map(first -> Arrays.stream(scores, first, first + width).sum())
        .toArray();
  }
}

package org.slotwise.internal.reports.analyze;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;
import static org.assertj.core.api.Assertions.tuple;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.slotwise.Slotwise;
import org.slotwise.model.Ballots;
import org.slotwise.model.Conference;
import org.slotwise.model.Rule;
import org.slotwise.model.Talk;
import org.slotwise.result.Analysis;
import org.slotwise.testing.RandomConference;
import org.slotwise.testing.StructuredConference;

class AnalyzerTest {
  private static final List<String> TALKS = List.of("x", "y", "z", "unloved", "gone");

  @Test
  void countsBallotsAndIgnoresWithdrawnTalks() {
    var ballots =
        Ballots.builder(TALKS)
            .add("Ada", 2, Map.of("x", 3, "y", 2, "gone", 9))
            .add("Bo", Map.of("x", 3, "y", 2))
            .approve("Cy", "y", "z")
            .approve("Di");
    var conference =
        Conference.builder().ballots(ballots.build()).rule(Rule.of(Rule.Kind.WITHDRAWN, "gone"));

    Analysis analysis = Slotwise.analyze(conference.build());

    assertThat(analysis.votes()).isEqualTo(6);
    assertThat(analysis.distinctBallots()).isEqualTo(3);
    assertThat(analysis.ballotLengths()).containsExactly(entry(0, 1), entry(2, 3));
    assertThat(analysis.talksWithoutVotes()).containsExactly("unloved");
    assertThat(analysis.axis()).containsExactly("x", "y", "z", "unloved");
    assertThat(analysis.wantedTogether())
        .extracting(
            Analysis.Pair::first,
            Analysis.Pair::second,
            Analysis.Pair::attendees,
            pair -> pair.loss().intValue())
        .containsExactly(tuple("x", "y", 2, 6), tuple("y", "z", 1, 1));
  }

  @Test
  void saysWhenOnlyAnEmptyBallotBreaksTheOrder() {
    int[][] table = {{3, 2, 1}, {3, 1, 2}, {0, 0, 0}};

    Analysis analysis = Slotwise.analyze(StructuredConference.of(table).build());

    assertThat(analysis.whyNotSingleCrossing().orElseThrow().message())
        .endsWith("all that the methods need.");
  }

  @Test
  void worksOnTalksAlone() {
    Analysis analysis =
        Slotwise.analyze(Conference.builder().talks(TALKS.stream().map(Talk::of).toList()).build());

    assertThat(analysis.attendees()).isZero();
    assertThat(analysis.talksWithoutVotes()).isEqualTo(TALKS);
    assertThat(analysis.axis()).isEqualTo(TALKS);
    assertThat(analysis.singleCrossing()).isTrue();
    assertThat(analysis.wantedTogether()).isEmpty();
  }

  @Test
  void theWorstPairsEqualACountOfAllPairs() {
    for (int seed = 0; seed < 60; seed++) {
      Conference conference = RandomConference.seeded(seed).talks(4 + seed % 20).build();
      if (seed % 2 == 0) {
        conference = StructuredConference.onLine(conference, new SplittableRandom(seed));
      }

      assertThat(
              Slotwise.analyze(conference).wantedTogether().stream()
                  .map(Analysis.Pair::loss)
                  .toList())
          .as("seed %s", seed)
          .usingElementComparator(BigDecimal::compareTo)
          .isEqualTo(largestLosses(conference.ballots()));
    }
  }

  private static List<BigDecimal> largestLosses(Ballots ballots) {
    var losses = new ArrayList<BigDecimal>();
    List<String> talks = ballots.talks();
    for (int i = 0; i < talks.size(); i++) {
      for (String other : talks.subList(0, i)) {
        var loss = BigDecimal.ZERO;
        for (int attendee = 0; attendee < ballots.size(); attendee++) {
          var scores = ballots.scores(attendee);
          var lower =
              scores
                  .getOrDefault(talks.get(i), BigDecimal.ZERO)
                  .min(scores.getOrDefault(other, BigDecimal.ZERO));
          loss = loss.add(lower.multiply(ballots.weight(attendee)));
        }
        losses.add(loss);
      }
    }
    return losses.stream()
        .filter(loss -> loss.signum() > 0)
        .sorted(Comparator.reverseOrder())
        .limit(10)
        .toList();
  }
}

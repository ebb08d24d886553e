package org.slotwise.internal.methods.scoring;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.slotwise.Slotwise;
import org.slotwise.internal.input.problem.Problem;
import org.slotwise.options.GenerateOptions;
import org.slotwise.testing.RandomConference;

class ScorerTest {
  private static final int OUT = -1;

  @ParameterizedTest
  @EnumSource(ScorerKind.class)
  void incrementalScoresEqualAFreshRecount(ScorerKind kind) {
    for (long seed = 0; seed < 30; seed++) {
      var random = RandomConference.seeded(seed).talks(14).attendees(1 + (int) seed * 3).ruled();
      var conference = kind == ScorerKind.LINE ? random.onLine().build() : random.build();
      walk(kind, Problem.of(conference), seed);
    }
  }

  @Test
  void eachShapeOfBallotGetsItsFastPath() {
    assertThat(fastestFor(RandomConference.seeded(1).talks(30).attendees(40).topScore(1)))
        .isEqualTo(ScorerKind.BIT_SET);
    assertThat(fastestFor(RandomConference.seeded(1).talks(30).attendees(3000).topScore(1)))
        .isEqualTo(ScorerKind.SPARSE);
    assertThat(fastestFor(RandomConference.seeded(1).talks(200).attendees(50).topScore(1000)))
        .isEqualTo(ScorerKind.DENSE);
    var large = GenerateOptions.builder(GenerateOptions.Kind.TOPICS).attendees(500).talks(6000);
    assertThat(ScorerKind.fastestFor(Problem.of(Slotwise.generate(large.build()))))
        .isEqualTo(ScorerKind.LEAN);
  }

  private static ScorerKind fastestFor(RandomConference conference) {
    return ScorerKind.fastestFor(Problem.of(conference.build()));
  }

  private static void walk(ScorerKind kind, Problem problem, long seed) {
    var random = new SplittableRandom(seed);
    var pieces = new Slices(problem);
    var scorer = kind.create(problem, pieces);
    int[] slotOf = new int[pieces.none()];
    Arrays.fill(slotOf, OUT);
    for (int step = 0; step < 100; step++) {
      int piece = random.nextInt(slotOf.length);
      int slot = slotOf[piece] == OUT ? random.nextInt(problem.slotCount()) : slotOf[piece];
      int[] present = IntStream.range(0, slotOf.length).filter(p -> slotOf[p] == slot).toArray();
      long value = recount(problem, pieces, present, pieces.none(), pieces.none());
      if (slotOf[piece] != OUT) {
        long without = recount(problem, pieces, present, piece, pieces.none());
        assertThat(scorer.held(piece)).as("seed %s", seed).isEqualTo(value - without);
        scorer.remove(slot, piece);
        slotOf[piece] = OUT;
        continue;
      }
      for (int leaving :
          IntStream.concat(IntStream.of(present), IntStream.of(pieces.none())).toArray()) {
        long with = recount(problem, pieces, present, leaving, piece);
        long without = recount(problem, pieces, present, leaving, pieces.none());
        assertThat(scorer.worth(slot, leaving, piece))
            .as("seed %s", seed)
            .isEqualTo(with - without);
      }
      assertFindsEverySwapThatLosesNothing(problem, scorer, slotOf, random.nextInt(14));
      if (IntStream.of(present).noneMatch(other -> pieces.talk(other) == pieces.talk(piece))) {
        scorer.add(slot, piece);
        slotOf[piece] = slot;
      }
    }
  }

  private static void assertFindsEverySwapThatLosesNothing(
      Problem problem, Scorer scorer, int[] slotOf, int talk) {
    for (int other = 0; other < problem.talkCount(); other++) {
      long gain = 0;
      for (int[] trade : new int[][] {{talk, other}, {other, talk}}) {
        if (slotOf[trade[0]] != OUT) {
          gain += scorer.worth(slotOf[trade[0]], trade[0], trade[1]) - scorer.held(trade[0]);
        }
      }
      boolean found = scorer.findSwap(talk, other, other + 1, new Tolerance()) == other;
      assertThat(found).isEqualTo(slotOf[talk] != slotOf[other] && gain >= 0);
    }
  }

  private static long recount(Problem problem, Slices pieces, int[] present, int out, int in) {
    int[] talks =
        IntStream.concat(IntStream.of(present), IntStream.of(in))
            .filter(piece -> piece != out && piece != pieces.none())
            .map(pieces::talk)
            .toArray();
    return problem
        .line()
        .map(line -> line.valueOf(talks))
        .orElseGet(() -> problem.scores().valueOf(talks));
  }
}

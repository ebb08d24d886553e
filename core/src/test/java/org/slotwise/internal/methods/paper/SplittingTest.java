package org.slotwise.internal.methods.paper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.slotwise.internal.methods.paper.Cases.ample;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.slotwise.internal.input.problem.Problem;
import org.slotwise.internal.methods.run.OrTools;
import org.slotwise.testing.StructuredConference;

/** The simplex mostly returns a whole optimum, so these fractional ones are made by hand. */
class SplittingTest {
  private static final int TALKS = 9;

  @Test
  void anAverageOfOptimaBecomesAWholeOptimum() {
    assertThat(OrTools.whyUnavailable()).isEmpty();
    int split = 0;
    for (int seed = 0; seed < 300; seed++) {
      var random = new SplittableRandom(seed);
      int[][] table = StructuredConference.singlePeaked(2 + random.nextInt(6), TALKS, random);
      var conference =
          StructuredConference.of(table).slots(1 + random.nextInt(2)).rooms(1 + random.nextInt(3));
      var items = new PaperForm(Problem.of(conference.build()));
      List<BitSet> optima = optima(items);
      double[] shares = new double[TALKS];
      int mixed = 2 + seed % 2;
      for (int i = 0; i < mixed; i++) {
        optima.get(random.nextInt(optima.size())).stream()
            .forEach(item -> shares[item] += 1.0 / mixed);
      }

      var splitting = new Splitting(items, shares);
      BitSet chosen = splitting.choose(ample()).orElseThrow();

      assertThat(chosen.cardinality()).isLessThanOrEqualTo(items.places());
      assertThat(value(items, chosen)).as("seed %s", seed).isEqualTo(value(items, optima.get(0)));
      long used = IntStream.range(0, TALKS).filter(item -> shares[item] > 0).count();
      split += splitting.pieceCount() > used ? 1 : 0;
    }
    assertThat(split).as("cases in which an item was cut").isGreaterThan(20);
  }

  private static List<BitSet> optima(PaperForm items) {
    var optima = new ArrayList<BitSet>();
    long best = -1;
    for (long mask = 0; mask < 1 << TALKS; mask++) {
      BitSet choice = BitSet.valueOf(new long[] {mask});
      long value = choice.cardinality() == items.places() ? value(items, choice) : -2;
      if (value > best) {
        best = value;
        optima.clear();
      }
      if (value == best) {
        optima.add(choice);
      }
    }
    return optima;
  }

  private static long value(PaperForm items, BitSet chosen) {
    return items.problem.valueOf(RoundRobin.deal(items, chosen));
  }
}

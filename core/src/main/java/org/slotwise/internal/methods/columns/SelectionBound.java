package org.slotwise.internal.methods.columns;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.slotwise.internal.methods.oneslot.Lagrangian;
import org.slotwise.internal.methods.oneslot.Meter;
import org.slotwise.internal.methods.oneslot.ScaledScores;

/**
 * The {@link Lagrangian} bound of a whole conference, which asks which talks run but not when. It
 * is cheap, and its prices are where column generation starts.
 */
final class SelectionBound {
  private static final int STEPS = 100;
  private static final int MOST_RUNS = 20;

  /** A run that closes less of the gap than this is the last. */
  private static final double LEAST_PROGRESS = 0.02;

  private SelectionBound() {}

  /** Offers the bound to the incumbent too. */
  static Prices find(Workspace work, Meter meter) {
    ScaledScores scores = work.scores();
    int slots = work.problem().slotCount();
    int[] copies = IntStream.range(0, scores.talkCount()).map(work.rules()::most).toArray();
    var choice =
        new Lagrangian.Choice(
            IntStream.range(0, copies.length).toArray(),
            work.problem().rules().openPlaceCount(),
            new long[copies.length],
            new long[scores.ballotCount()]);
    // These levels give the bound per attendee.
    long[] levels = new long[scores.ballotCount()];
    Arrays.setAll(levels, b -> scores.scores(b).length > slots ? scores.scores(b)[slots] : 0);
    var lagrangian = new Lagrangian(scores, slots, copies);
    long bound = Long.MAX_VALUE;
    for (int run = 0; run < MOST_RUNS; run++) {
      long previous = bound;
      long target = Math.max(work.scaledToBeat() - 1, scores.scale(work.incumbent().bound()) / 2);
      bound = lagrangian.minimise(choice, levels, target, STEPS, meter);
      work.offerBound(bound);
      if (meter.isOver()
          || bound <= target
          || previous - bound < LEAST_PROGRESS * (bound - target)) {
        break;
      }
    }
    long[] prices = lagrangian.selection().gains().clone();
    long perPlace = lagrangian.selection().lastTaken();
    Arrays.setAll(prices, talk -> Math.max(0, prices[talk] - perPlace));
    return new Prices(prices, bound);
  }
}

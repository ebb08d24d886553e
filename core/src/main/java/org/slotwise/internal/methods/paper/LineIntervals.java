package org.slotwise.internal.methods.paper;

import java.util.Arrays;
import org.slotwise.internal.input.problem.Line;

/**
 * The intervals of ballots on a line, never stored. The weight of all intervals that hold two items
 * is their {@linkplain Line#overlap overlap}, and every sum needed is a difference of those.
 */
final class LineIntervals implements Intervals {
  /** The steps of one search among the attendees. */
  private static final int SEARCH = 20;

  private final Line line;
  private final long[] points;

  /** For each node, the weight of all intervals that end there less those that start there. */
  private final long[] balance;

  LineIntervals(Line line, int[] talks) {
    this.line = line;
    points = Arrays.stream(talks).mapToLong(line::talkPosition).toArray();
    balance = new long[points.length + 1];
    Arrays.setAll(balance, node -> holding(node - 1, node - 1) - holding(node, node));
  }

  @Override
  public long describe(int[] chosenBefore, int slots, MinCut network) {
    long searches = 0;
    int firstFull = 0;
    int lastFull = -1;
    for (int node = 0; node <= points.length; node++) {
      // From here to `firstFull`, and from `lastFull` to here, are the shortest full intervals.
      int full = chosenBefore[node] + slots;
      while (firstFull <= points.length && chosenBefore[firstFull] < full) {
        firstFull++;
      }
      while (chosenBefore[lastFull + 1] <= chosenBefore[node] - slots) {
        lastFull++;
      }
      long reaching = startingAt(node, firstFull);
      network.supply[node] += balance[node] + reaching - endingAt(node, lastFull);
      for (int end = firstFull; end <= points.length && chosenBefore[end] == full; end++) {
        long beyond = startingAt(node, end + 1);
        if (reaching > beyond) {
          network.addArc(node, end, reaching - beyond);
        }
        reaching = beyond;
        searches += 2;
      }
      searches += 4;
    }
    return SEARCH * searches;
  }

  /** The weight of the intervals that start at one node, and end at another or later. */
  private long startingAt(int start, int end) {
    return holding(start, end - 1) - holding(start - 1, end - 1);
  }

  /** The weight of the intervals that end at one node, and start at another or earlier. */
  private long endingAt(int end, int start) {
    return holding(start, end - 1) - holding(start, end);
  }

  private long holding(int firstItem, int lastItem) {
    return firstItem < 0 || lastItem >= points.length
        ? 0
        : line.overlap(points[firstItem], points[lastItem]);
  }
}

package org.slotwise.internal.methods.paper;

import java.util.Arrays;
import org.slotwise.internal.input.problem.Scores;

/** The distinct intervals of scored ballots, by start and then by end. Takes O(votes) to build. */
final class ScoredIntervals implements Intervals {
  private interface Visitor {
    void accept(int start, int end, long weight);
  }

  private final int[][] ends;
  private final long[][] weights;

  ScoredIntervals(Scores scores, int[] talks) {
    int[] counts = new int[talks.length];
    forEachLevel(scores, talks, (start, end, weight) -> counts[start]++);
    ends = Arrays.stream(counts).mapToObj(int[]::new).toArray(int[][]::new);
    weights = Arrays.stream(counts).mapToObj(long[]::new).toArray(long[][]::new);
    forEachLevel(
        scores,
        talks,
        (start, end, weight) -> {
          ends[start][--counts[start]] = end;
          weights[start][counts[start]] = weight;
        });
    long[] byEnd = new long[talks.length + 1];
    for (int start = 0; start < talks.length; start++) {
      mergeEqual(start, byEnd);
    }
  }

  private static void forEachLevel(Scores scores, int[] talks, Visitor visitor) {
    int[] startOf = new int[scores.talkCount()];
    int[] endOf = new int[scores.talkCount()];
    Arrays.fill(startOf, talks.length);
    for (int item = 0; item < talks.length; item++) {
      startOf[talks[item]] = Math.min(startOf[talks[item]], item);
      endOf[talks[item]] = item + 1;
    }
    for (int ballot = 0; ballot < scores.ballotCount(); ballot++) {
      int[] ranked = scores.talks(ballot);
      long[] own = scores.scores(ballot);
      int start = talks.length;
      int end = 0;
      for (int vote = 0; vote < ranked.length; vote++) {
        start = Math.min(start, startOf[ranked[vote]]);
        end = Math.max(end, endOf[ranked[vote]]);
        long step = own[vote] - (vote + 1 < own.length ? own[vote + 1] : 0);
        if (step > 0 && start < end) {
          visitor.accept(start, end, step * scores.weight(ballot));
        }
      }
    }
  }

  private void mergeEqual(int start, long[] byEnd) {
    int[] row = ends[start];
    int distinct = 0;
    for (int i = 0; i < row.length; i++) {
      int end = row[i];
      if (byEnd[end] == 0) {
        row[distinct++] = end;
      }
      byEnd[end] += weights[start][i];
    }
    ends[start] = Arrays.copyOf(row, distinct);
    Arrays.sort(ends[start]);
    weights[start] = new long[distinct];
    for (int i = 0; i < distinct; i++) {
      weights[start][i] = byEnd[ends[start][i]];
      byEnd[ends[start][i]] = 0;
    }
  }

  @Override
  public long describe(int[] chosenBefore, int slots, MinCut network) {
    long steps = 0;
    for (int start = 0; start < ends.length; start++) {
      int full = chosenBefore[start] + slots;
      for (int i = 0; i < ends[start].length && chosenBefore[ends[start][i]] <= full; i++) {
        int end = ends[start][i];
        if (chosenBefore[end] == full) {
          network.addArc(start, end, weights[start][i]);
        } else {
          network.supply[start] -= weights[start][i];
          network.supply[end] += weights[start][i];
        }
        steps++;
      }
    }
    return steps;
  }
}

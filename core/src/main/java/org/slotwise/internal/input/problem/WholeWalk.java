package org.slotwise.internal.input.problem;

import java.util.Arrays;
import org.slotwise.internal.input.rules.Assignment;

/**
 * Walks one ballot through a valid program with free start times: the whole talks that are worth
 * most without overlapping, by weighted interval scheduling, and the fewest hops that they allow.
 * Takes O(k log k) for k votes. Not safe to share between threads.
 */
public final class WholeWalk {
  private final Scores scores;
  private final Grid grid;
  private final Lengths lengths;

  /** The wanted talks by their ends: the end in the high half, the vote in the low. */
  private final long[] byEnd;

  // The best of the first so many of them.
  private final long[] values;
  private final int[] hops;

  // The best walk of the current block that ends in each room.
  private final long[] roomValues;
  private final int[] roomHops;
  private int count;

  public WholeWalk(Problem problem) {
    scores = problem.scores();
    grid = problem.grid();
    lengths = problem.lengths();
    byEnd = new long[problem.talkCount()];
    values = new long[byEnd.length + 1];
    hops = new int[byEnd.length + 1];
    roomValues = new long[grid.roomCount()];
    roomHops = new int[grid.roomCount()];
  }

  /** The value of the whole program. */
  long valueOf(Assignment program) {
    long value = 0;
    for (int ballot = 0; ballot < scores.ballotCount(); ballot++) {
      walk(ballot, program, 0, grid.slotCount());
      value += scores.weight(ballot) * values[count];
    }
    return value;
  }

  /** The ballot's hops, not weighted, among the talks that start in this range of whole blocks. */
  public int hops(int ballot, Assignment program, int from, int to) {
    walk(ballot, program, from, to);
    return hops[count];
  }

  private void walk(int ballot, Assignment program, int from, int to) {
    int[] talks = scores.talks(ballot);
    count = 0;
    for (int vote = 0; vote < talks.length; vote++) {
      int start = program.start(talks[vote]);
      if (start >= from && start < to) {
        byEnd[count++] = (long) (start + lengths.taught(talks[vote], start)) << 32 | vote;
        roomValues[program.room(talks[vote])] = 0;
      }
    }
    Arrays.sort(byEnd, 0, count);
    int beforeBlock = 0;
    int block = -1;
    for (int i = 0; i < count; i++) {
      int vote = (int) byEnd[i];
      int start = program.start(talks[vote]);
      int room = program.room(talks[vote]);
      if (grid.block(start) != block) {
        block = grid.block(start);
        beforeBlock = i;
      }
      int over = i;
      while (over > 0 && byEnd[over - 1] >>> 32 > start) {
        over--;
      }
      // No walk that is over by now is worth more than this one, but staying may be worth as much.
      long value = values[over];
      int hopped = over <= beforeBlock ? hops[over] : hops[over] + 1;
      if (over > beforeBlock && roomValues[room] == value) {
        hopped = Math.min(hopped, roomHops[room]);
      }
      value += scores.scores(ballot)[vote];
      if (value > roomValues[room] || (value == roomValues[room] && hopped < roomHops[room])) {
        roomValues[room] = value;
        roomHops[room] = hopped;
      }
      boolean better = value > values[i] || (value == values[i] && hopped < hops[i]);
      values[i + 1] = better ? value : values[i];
      hops[i + 1] = better ? hopped : hops[i];
    }
  }
}

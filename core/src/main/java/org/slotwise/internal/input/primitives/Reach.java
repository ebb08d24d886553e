package org.slotwise.internal.input.primitives;

import java.util.BitSet;
import java.util.function.IntToLongFunction;
import org.jspecify.annotations.Nullable;
import org.slotwise.internal.input.problem.Grid;
import org.slotwise.internal.input.problem.Lengths;

/** How far in time a talk keeps others away. */
public final class Reach {
  private final Lengths lengths;
  private final int @Nullable [][] ends;
  private boolean coversSlots = true;

  /** To the end of the slots that it takes, which include its changeover. */
  public Reach(Lengths lengths) {
    this.lengths = lengths;
    ends = null;
  }

  /** For these talks, to so many seconds after their true end. */
  public Reach(Grid grid, Lengths lengths, BitSet talks, long seconds) {
    this(grid, lengths, talks, talk -> seconds);
  }

  /** The same, with each talk's own seconds. */
  public Reach(Grid grid, Lengths lengths, BitSet talks, IntToLongFunction seconds) {
    this.lengths = lengths;
    if (!grid.isStepped() && talks.stream().allMatch(talk -> seconds.applyAsLong(talk) == 0)) {
      ends = null;
      return;
    }
    ends = new int[talks.length()][];
    for (int talk : talks.stream().toArray()) {
      ends[talk] = new int[grid.slotCount()];
      for (int start = 0; start < grid.slotCount(); start++) {
        int end = start + 1;
        long until = lengths.endSecond(talk, start) + seconds.applyAsLong(talk);
        while (end < grid.slotCount() && grid.startSecond(end) < until) {
          end++;
        }
        ends[talk][start] = end;
        coversSlots &= end >= start + lengths.at(talk, start);
      }
    }
  }

  /** The first slot in which another talk may start. */
  public int end(int talk, int start) {
    return ends == null ? start + lengths.at(talk, start) : ends[talk][start];
  }

  /** Whether talks that keep out of each other's reach never share a slot. */
  public boolean coversSlots() {
    return coversSlots;
  }

  /** Whether it is those slots, and no more. */
  public boolean isSlots() {
    return ends == null;
  }
}

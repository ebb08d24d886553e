package org.slotwise.internal.methods.scoring;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.slotwise.internal.input.problem.Lengths;
import org.slotwise.internal.input.problem.Problem;
import org.slotwise.internal.input.problem.Scores;
import org.slotwise.internal.input.rules.Assignment;

/**
 * Keeps the whole-talk value while talks move. Not safe to share between threads.
 *
 * <p>It holds what each ballot's best choice of talks gains at each slot's end: the most that a
 * talk which ends there scores above the gains that it overlaps. A move changes these from the ends
 * that it touches onward, and the ripple dies out within a few talks.
 */
public abstract class WholeTalks {
  /** A rough cost in nanoseconds of looking at one end. */
  private static final long WORK_PER_END = 12;

  final Scores scores;

  /** By end, which is one past the last slot that they teach in: the talks. */
  final SlotMembers ending;

  final int ends;
  final int[] startOf;
  long work;

  private final Lengths lengths;
  private final int longest;
  private final BitSet touchedEnds = new BitSet();

  // The moves since the last keep or undo: each talk, and where it started before.
  private final int[] moved;
  private final int[] movedFrom;
  private int movedCount;

  WholeTalks(Problem problem) {
    scores = problem.scores();
    lengths = problem.lengths();
    ends = problem.slotCount() + 1;
    ending = new SlotMembers(ends);
    startOf = new int[problem.talkCount()];
    Arrays.fill(startOf, Assignment.NONE);
    // A checked program may start a talk where it does not fit.
    longest = IntStream.range(0, startOf.length).map(lengths::mostTaught).max().orElse(1);
    moved = new int[startOf.length];
    movedFrom = new int[startOf.length];
  }

  /** The faster kind for these ballots, with every talk left out. */
  public static WholeTalks of(Problem problem) {
    return WholeApprovals.suits(problem) ? new WholeApprovals(problem) : new WholeScores(problem);
  }

  /** Gives a talk another start, or none. At most once for each talk until it is kept or undone. */
  public final void move(int talk, int start) {
    if (start == startOf[talk] || scores.total(talk) == 0) {
      return;
    }
    moved[movedCount] = talk;
    movedFrom[movedCount++] = startOf[talk];
    touch(talk);
    place(talk, start);
    touch(talk);
    noteMoved(talk);
  }

  /** What the moves add to the value. Ask once, and then keep or undo them. */
  public final long settle() {
    long change = 0;
    int lastChanged = -longest;
    for (int end = touchedEnds.nextSetBit(0); end >= 0 && end < ends; ) {
      work += WORK_PER_END;
      if (touchedEnds.get(end) || startsBefore(end, lastChanged)) {
        int logged = logSize();
        change += recount(end);
        lastChanged = logSize() > logged ? end : lastChanged;
      }
      end = end + 1 < lastChanged + longest ? end + 1 : touchedEnds.nextSetBit(end + 1);
    }
    touchedEnds.clear();
    return change;
  }

  public final void keep() {
    movedCount = 0;
    closeLog(false);
  }

  public final void undo() {
    while (movedCount > 0) {
      movedCount--;
      place(moved[movedCount], movedFrom[movedCount]);
    }
    closeLog(true);
  }

  /** About the nanoseconds that all calls so far have cost, counted and not timed. */
  public final long work() {
    return work;
  }

  void noteMoved(int talk) {}

  /**
   * Brings the gains at one end up to date, logs those that change, and returns the value added.
   */
  abstract long recount(int end);

  abstract int logSize();

  abstract void closeLog(boolean restore);

  private boolean startsBefore(int end, int slot) {
    for (int i = 0; i < ending.size(end); i++) {
      if (startOf[ending.get(end, i)] < slot) {
        return true;
      }
    }
    return false;
  }

  private void touch(int talk) {
    if (startOf[talk] != Assignment.NONE) {
      touchedEnds.set(endOf(talk));
    }
  }

  private int endOf(int talk) {
    return startOf[talk] + lengths.taught(talk, startOf[talk]);
  }

  private void place(int talk, int start) {
    if (startOf[talk] != Assignment.NONE) {
      ending.remove(endOf(talk), talk);
    }
    startOf[talk] = start;
    if (start != Assignment.NONE) {
      ending.add(endOf(talk), talk);
    }
    work += WORK_PER_END;
  }
}

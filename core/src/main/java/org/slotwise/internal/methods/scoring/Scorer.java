package org.slotwise.internal.methods.scoring;

import java.util.Arrays;

/**
 * Keeps track of what {@linkplain Slices pieces} are worth while they enter and leave slots. It
 * knows nothing of rooms or rules. Not safe to share between threads.
 */
public abstract class Scorer {
  final Slices pieces;

  /** The slot of a piece that is in none: one past the last. */
  final int outside;

  final int[] slotOf;
  final long[] held;

  /** About the nanoseconds that all calls so far have cost, counted and not timed. */
  long work;

  Scorer(Slices pieces, int slotCount) {
    this.pieces = pieces;
    outside = slotCount;
    slotOf = new int[pieces.none() + 1];
    Arrays.fill(slotOf, outside);
    held = new long[pieces.none() + 1];
  }

  public final Slices pieces() {
    return pieces;
  }

  /** What the piece's slot would lose without it; 0 if it is in none. */
  public long held(int piece) {
    return held[piece];
  }

  /**
   * What {@code entering} would add to the slot once {@code leaving} has left it. Either may be
   * {@link Slices#none}.
   */
  public abstract long worth(int slot, int leaving, int entering);

  /** The piece must be in no slot, and no other piece of its talk in this one. */
  public final void add(int slot, int piece) {
    slotOf[piece] = slot;
    enter(slot, piece);
  }

  public final void remove(int slot, int piece) {
    slotOf[piece] = outside;
    leave(slot, piece);
  }

  abstract void enter(int slot, int piece);

  abstract void leave(int slot, int piece);

  /**
   * Finds the first talk in a range whose first piece can trade slots with this talk's for a loss
   * that the tolerance allows. One of the two may be in no slot.
   *
   * @return {@code to} if there is none
   */
  public int findSwap(int talk, int from, int to, Tolerance tolerance) {
    for (int other = from; other < to; other++) {
      if (slotOf[other] != slotOf[talk] && tolerance.allows(swapGain(talk, other), other)) {
        work += (other - from) * workPerSwap();
        return other;
      }
    }
    work += (to - from) * workPerSwap();
    return to;
  }

  /** What two pieces in different slots, or one of them in none, gain by trading them. */
  public final long swapGain(int piece, int other) {
    return (slotOf[piece] == outside ? 0 : worth(slotOf[piece], piece, other) - held(piece))
        + (slotOf[other] == outside ? 0 : worth(slotOf[other], other, piece) - held(other));
  }

  /** About the nanoseconds that {@link #findSwap} takes for each talk. */
  public abstract long workPerSwap();

  public final long work() {
    return work;
  }
}

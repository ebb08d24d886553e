package org.slotwise.internal.scoring;

/**
 * Keeps track of what {@linkplain Pieces pieces} are worth while they enter and leave slots. It
 * knows nothing of rooms or rules. Not safe to share between threads.
 */
public interface Scorer {
  /** What the piece's slot would lose without it. {@link Pieces#none} holds 0. */
  long held(int piece);

  /**
   * What {@code entering} would add to the slot once {@code leaving} has left it. Either may be
   * {@link Pieces#none}; the entering piece is not in this slot.
   */
  long worth(int slot, int leaving, int entering);

  /** The piece must be in no slot, and no other piece of its talk in this one. */
  void add(int slot, int piece);

  void remove(int slot, int piece);

  /** About the nanoseconds that one {@link #worth} costs. */
  long workPerQuestion();

  /** About the nanoseconds that all changes so far have cost, counted and not timed. */
  long workOfChanges();
}

package org.slotwise.internal.methods.oneslot;

import java.util.BitSet;

/**
 * What a slot can hold. Slots of one kind are interchangeable. Bit sets are shared: do not change
 * them.
 *
 * @param capacity the most talks at once
 * @param forced the talks that every valid program has here
 * @param optional the other talks that may be here; none of them clashes with a forced one
 */
public record SlotKind(int capacity, BitSet forced, BitSet optional) {
  /** The same, closed to these talks unless they are forced. */
  public SlotKind without(BitSet talks) {
    var rest = (BitSet) optional.clone();
    rest.andNot(talks);
    return new SlotKind(capacity, forced, rest);
  }

  public boolean admits(int talk) {
    return optional.get(talk) || forced.get(talk);
  }

  /** The places that the forced talks leave. */
  public int freePlaces() {
    return capacity - forced.cardinality();
  }
}

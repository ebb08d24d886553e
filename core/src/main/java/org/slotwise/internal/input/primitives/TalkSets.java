package org.slotwise.internal.input.primitives;

import java.util.BitSet;
import java.util.stream.IntStream;

/** Makes sets of indices: of talks, and of rooms or slots alike. */
public final class TalkSets {
  private TalkSets() {}

  public static BitSet of(IntStream indices) {
    return indices.collect(BitSet::new, BitSet::set, BitSet::or);
  }

  public static BitSet all(int count) {
    return allBut(count, new BitSet());
  }

  public static BitSet allBut(int count, BitSet excepted) {
    var rest = (BitSet) excepted.clone();
    rest.flip(0, count);
    return rest;
  }
}

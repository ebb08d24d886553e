package org.slotwise.internal.input.primitives;

import java.util.BitSet;
import org.slotwise.internal.input.problem.Lengths;

/** Some of the slots that a talk could start in. Talks of equal length get equal answers. */
@FunctionalInterface
public interface Starts {
  Starts ALL = (talk, start) -> true;

  boolean include(int talk, int start);

  /** Those from which a talk covers one of the slots. For every talk, that closes those places. */
  record Covering(BitSet slots, Lengths lengths) implements Starts {
    @Override
    public boolean include(int talk, int start) {
      int next = slots.nextSetBit(start);
      return next >= 0 && next < start + lengths.at(talk, start);
    }
  }
}

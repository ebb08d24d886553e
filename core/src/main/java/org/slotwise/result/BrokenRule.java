package org.slotwise.result;

import java.math.BigDecimal;

/** A soft rule that a program breaks. */
public interface BrokenRule extends Violation {
  /** The price of all its breaches together, in the votes' own units. */
  BigDecimal cost();
}

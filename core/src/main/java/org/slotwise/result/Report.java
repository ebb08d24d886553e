package org.slotwise.result;

import java.math.BigDecimal;

/** How a program serves those who voted. */
public interface Report {
  /** The sum of all scores. */
  BigDecimal wishes();

  /** The sum of all scores, less the value. */
  BigDecimal missed();
}

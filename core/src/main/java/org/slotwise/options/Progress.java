package org.slotwise.options;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.Optional;

/** How far a solve has come. Not for callers to implement: it may gain methods. */
public interface Progress {
  Duration elapsed();

  /** The value of the best valid program so far, once there is one. */
  Optional<BigDecimal> value();

  /** No valid program is worth more. */
  BigDecimal bound();
}

package org.slotwise.web.internal;

import java.time.Duration;
import java.util.function.BooleanSupplier;
import org.openqa.selenium.support.ui.FluentWait;

/** Waits for something that another thread or process will do. */
final class Patience {
  /** Only keeps a broken test from hanging. */
  static final Duration LIMIT = Duration.ofSeconds(Long.getLong("patience", 90));

  private Patience() {}

  static void until(BooleanSupplier condition) {
    new FluentWait<>(condition)
        .withTimeout(LIMIT)
        .pollingEvery(Duration.ofMillis(25))
        .until(BooleanSupplier::getAsBoolean);
  }
}

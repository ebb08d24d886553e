package org.slotwise.internal.generate;

import org.slotwise.model.Conference;
import org.slotwise.options.GenerateOptions;

/** Makes synthetic conferences. */
public final class Generator {
  private Generator() {}

  public static Conference generate(GenerateOptions options) {
    throw new UnsupportedOperationException();
  }
}

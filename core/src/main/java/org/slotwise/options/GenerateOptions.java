package org.slotwise.options;

/** What synthetic conference to make. */
public final class GenerateOptions {
  private GenerateOptions() {}
}

package org.slotwise.options;

import java.util.Locale;

/** Whom a program is for. */
public enum Aim {
  /** The most value for those who voted. */
  VOTERS,
  /** Also serves those who did not vote, and makes sessions that hold together. */
  EVERYONE;

  /** The name used on the command line and in JSON. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}

package org.slotwise.formats.internal.read.cell;

import java.util.List;
import java.util.Locale;
import org.slotwise.formats.internal.read.text.Vocabulary;

/** Where a proposal stands. */
public enum State {
  ACCEPTED,
  /** Not yet decided. */
  OPEN,
  /** Turned down, withdrawn or deleted. */
  GONE,
  UNKNOWN;

  private static final int LONGEST = 60;

  /**
   * Knows whole phrases only, since "accept if shortened" promises nothing. A refusal may give its
   * reason.
   */
  public static State of(String cell) {
    if (cell.isEmpty() || cell.length() > LONGEST || Character.isDigit(cell.charAt(0))) {
      return UNKNOWN;
    }
    for (State state : List.of(ACCEPTED, OPEN, GONE)) {
      if (Vocabulary.has("state." + state.name().toLowerCase(Locale.ROOT), cell)) {
        return cell.endsWith("?") ? OPEN : state;
      }
    }
    int reason = cell.replace(':', '-').replace(',', '-').indexOf('-');
    return reason > 0 && of(cell.substring(0, reason)) == GONE ? GONE : UNKNOWN;
  }

  public boolean isDecided() {
    return this == ACCEPTED || this == GONE;
  }
}

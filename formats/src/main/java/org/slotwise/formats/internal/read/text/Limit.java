package org.slotwise.formats.internal.read.text;

import java.util.Locale;
import org.slotwise.model.InvalidInputException;

/** The sizes past which input is refused, so that no file can exhaust time or memory. */
public enum Limit {
  FILE_BYTES(256 << 20, "bytes"),
  INFLATED_BYTES(512 << 20, "bytes once unpacked"),
  /** All of a workbook but its sheets and pictures. */
  SHARED_BYTES(128 << 20, "bytes of texts and styles once unpacked"),
  SHEET_CELLS(200_000_000, "cells"),
  ATTENDEES(2_000_000, "attendees"),
  TALKS(50_000, "talks"),
  VOTES(20_000_000, "votes"),
  /** Counting a PrefLib line once for each of its voters. */
  REPEATED_VOTES(500_000_000, "votes, counting repeats"),
  /** Of any table but the votes. */
  ROWS(1_000_000, "rows"),
  COLUMNS(60_000, "cells in one row"),
  ROW_CHARACTERS(8 << 20, "characters in one row or text"),
  NESTING(64, "levels of nesting"),
  /** Of one JSON or XML document. */
  NODES(8_000_000, "values or elements");

  private final int most;
  private final String what;

  Limit(int most, String what) {
    this.most = most;
    this.what = what;
  }

  public int most() {
    return most;
  }

  public void check(long amount, String file) {
    if (amount > most) {
      throw exceededBy(file);
    }
  }

  public InvalidInputException exceededBy(String file) {
    return Faults.in(
        file,
        String.format(Locale.ROOT, "It is past the limit of %,d %s.", most, what),
        "the file is damaged, or holds more than one conference's data.");
  }
}

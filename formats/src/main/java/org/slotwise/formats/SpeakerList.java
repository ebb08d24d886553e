package org.slotwise.formats;

import java.util.List;
import org.slotwise.formats.internal.read.cell.SpeakerCell;

/** Reads speakers as people type them. */
public final class SpeakerList {
  private SpeakerList() {}

  /**
   * Splits at commas, bars, slashes, "and" and the like, but keeps "Doe, Jane" whole. A text with
   * semicolons is split only at those and at line breaks.
   */
  public static List<String> split(String text) {
    return List.copyOf(SpeakerCell.split(text));
  }

  /** A text that {@link #split} takes apart into these names again, if none holds a semicolon. */
  public static String join(List<String> names) {
    String text = String.join("; ", names);
    return names.size() == 1 && (text.contains(",") || !split(text).equals(names))
        ? text + ";"
        : text;
  }
}

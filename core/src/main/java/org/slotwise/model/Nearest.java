package org.slotwise.model;

import java.util.Locale;
import java.util.Optional;

/**
 * Finds what a mistyped name probably meant.
 *
 * @hidden shared by Slotwise's own modules, and not part of the library's API
 */
@SuppressWarnings("InvalidBlockTag") // Error Prone does not know @hidden.
public final class Nearest {
  /** Longer names are compared by their start, which keeps the search quick. */
  private static final int COMPARED_LENGTH = 80;

  private Nearest() {}

  /**
   * The first candidate with the least edit distance, ignoring letter case, if that is close: a
   * third of the longer name or less.
   */
  public static Optional<String> to(String name, Iterable<String> candidates) {
    String typed = comparable(name);
    Optional<String> nearest = Optional.empty();
    int least = Integer.MAX_VALUE;
    for (String candidate : candidates) {
      int distance = editDistance(typed, comparable(candidate));
      if (distance < least && isClose(typed, comparable(candidate), distance)) {
        least = distance;
        nearest = Optional.of(candidate);
      }
    }
    return nearest;
  }

  /** A second line for an error message, or nothing when no candidate is close. */
  public static String hint(String name, Iterable<String> candidates) {
    return to(name, candidates).map("\nMaybe correct it to \"%s\"."::formatted).orElse("");
  }

  /** One slip is always close, and so is a name that was cut short or went on. */
  private static boolean isClose(String typed, String candidate, int distance) {
    boolean isPart =
        Math.min(typed.length(), candidate.length()) > 3
            && (candidate.contains(typed) || typed.contains(candidate));
    return isPart || distance <= Math.max(1, Math.max(typed.length(), candidate.length()) / 3);
  }

  private static String comparable(String name) {
    return name.substring(0, Math.min(name.length(), COMPARED_LENGTH)).toLowerCase(Locale.ROOT);
  }

  private static int editDistance(String from, String to) {
    int[] row = new int[to.length() + 1];
    for (int j = 0; j < row.length; j++) {
      row[j] = j;
    }
    for (int i = 0; i < from.length(); i++) {
      int diagonal = row[0]++;
      for (int j = 1; j < row.length; j++) {
        int replaced = diagonal + (from.charAt(i) == to.charAt(j - 1) ? 0 : 1);
        diagonal = row[j];
        row[j] = Math.min(replaced, Math.min(row[j], row[j - 1]) + 1);
      }
    }
    return row[to.length()];
  }
}

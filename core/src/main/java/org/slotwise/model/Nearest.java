package org.slotwise.model;

import java.util.Locale;
import java.util.Optional;

/** Finds what a mistyped name probably meant. */
public final class Nearest {
  /** Longer names are compared by their start, which keeps the search quick. */
  private static final int COMPARED_LENGTH = 80;

  private Nearest() {}

  /** The first candidate with the least edit distance, ignoring letter case. */
  public static Optional<String> to(String name, Iterable<String> candidates) {
    String typed = comparable(name);
    Optional<String> nearest = Optional.empty();
    int least = Integer.MAX_VALUE;
    for (String candidate : candidates) {
      int distance = editDistance(typed, comparable(candidate));
      if (distance < least) {
        least = distance;
        nearest = Optional.of(candidate);
      }
    }
    return nearest;
  }

  /** A second line for an error message, or nothing when there are no candidates. */
  public static String hint(String name, Iterable<String> candidates) {
    return to(name, candidates).map("\nMaybe correct it to \"%s\"."::formatted).orElse("");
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

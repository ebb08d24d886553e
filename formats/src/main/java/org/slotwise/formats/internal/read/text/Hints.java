package org.slotwise.formats.internal.read.text;

import java.util.Arrays;
import java.util.Collection;
import java.util.Optional;
import java.util.stream.IntStream;
import org.slotwise.model.Nearest;
import org.slotwise.text.Words;

/** Pieces of the advice that ends an error. */
public final class Hints {
  private Hints() {}

  /** A value as one argument of a command line, in quotes that keep a shell from acting on it. */
  public static String argument(String value) {
    String line = Words.shown(value, Integer.MAX_VALUE);
    return line.chars().anyMatch(c -> "\"$`\\!".indexOf(c) >= 0)
        ? "'" + line.replace("'", "'\\''") + "'"
        : '"' + line + '"';
  }

  /**
   * The word that a slip of the hand would explain: one edit away, or more in a long word. Stricter
   * than {@link Nearest}, which would turn "different-room" into "room".
   */
  public static Optional<String> closest(String typed, Collection<String> words) {
    String key = Text.letters(typed);
    int most = key.length() > 20 ? 3 : key.length() > 7 ? 2 : 1;
    return IntStream.rangeClosed(0, most)
        .boxed()
        .flatMap(
            edits -> words.stream().filter(word -> withinEdits(key, Text.letters(word), edits)))
        .findFirst();
  }

  private static boolean withinEdits(String one, String other, int edits) {
    int same = Arrays.mismatch(one.toCharArray(), other.toCharArray());
    if (same < 0 || edits == 0) {
      return same < 0;
    }
    String first = one.substring(same);
    String second = other.substring(same);
    if (first.isEmpty() || second.isEmpty()) {
      return first.length() + second.length() <= edits;
    }
    boolean swapped =
        first.length() > 1 && second.startsWith("" + first.charAt(1) + first.charAt(0));
    return (swapped && withinEdits(first.substring(2), second.substring(2), edits - 1))
        || withinEdits(first.substring(1), second.substring(1), edits - 1)
        || withinEdits(first.substring(1), second, edits - 1)
        || withinEdits(first, second.substring(1), edits - 1);
  }
}

package org.slotwise.formats.internal.write;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.slotwise.text.Words;

/** Passes text into a file, and remembers what the file could not hold. */
public final class Warnings {
  private static final int REPLACEMENT = 0xFFFD;
  private static final int EXCERPT_LENGTH = 40;
  private static final int CHARACTERS_LISTED = 5;

  private final String extension;
  private final Set<String> messages = new LinkedHashSet<>();
  private final Set<Integer> replaced = new TreeSet<>();
  private String firstAffected = "";

  public Warnings(String extension) {
    this.extension = extension;
  }

  /** For formats that can quote or escape any character but half of a surrogate pair. */
  String unicode(String text) {
    return replace(text, c -> c == 0 || isSurrogate(c));
  }

  /** For formats that hold no control characters beyond tabs and line ends. */
  String printable(String text) {
    return replace(
        text,
        c ->
            (c < ' ' && c != '\t' && c != '\n' && c != '\r')
                || c == 0x7F
                || c == 0xFFFE
                || c == 0xFFFF
                || isSurrogate(c));
  }

  /** Says each thing once, however often it is added. */
  public void add(String message) {
    messages.add(message);
  }

  public List<String> toList() {
    if (replaced.isEmpty()) {
      return List.copyOf(messages);
    }
    String codes =
        replaced.stream()
            .limit(CHARACTERS_LISTED)
            .map("U+%04X"::formatted)
            .collect(Collectors.joining(", "));
    String message =
        "The .%s format cannot hold the character%s %s%s, replaced with U+FFFD, first in \"%s\"."
            .formatted(
                extension,
                replaced.size() == 1 ? "" : "s",
                codes,
                replaced.size() > CHARACTERS_LISTED ? " and others" : "",
                firstAffected);
    return Stream.concat(messages.stream(), Stream.of(message)).toList();
  }

  /** The start of a text, fit to be quoted on one line of a terminal. */
  static String excerpt(String text) {
    return Words.shown(text, EXCERPT_LENGTH);
  }

  private String replace(String text, IntPredicate forbidden) {
    int at = 0;
    while (at < text.length() && !forbidden.test(text.codePointAt(at))) {
      at += Character.charCount(text.codePointAt(at));
    }
    if (at == text.length()) {
      return text;
    }
    var clean = new StringBuilder();
    text.codePoints().forEach(c -> clean.appendCodePoint(forbidden.test(c) ? REPLACEMENT : c));
    if (replaced.isEmpty()) {
      // In a whole page, the text at fault starts after a tag.
      int from = Math.max(text.lastIndexOf('>', at) + 1, at - EXCERPT_LENGTH / 2);
      firstAffected = excerpt(clean.substring(from));
    }
    text.codePoints().filter(forbidden).forEach(replaced::add);
    return clean.toString();
  }

  private static boolean isSurrogate(int codePoint) {
    return codePoint >= Character.MIN_SURROGATE && codePoint <= Character.MAX_SURROGATE;
  }
}

package org.slotwise.formats.internal.read.text;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Evens out the ways in which the same text gets saved. */
public final class Text {
  private Text() {}

  /** Trimmed, with accents composed and with one kind of space and of line break. */
  public static String clean(String text) {
    if (isPlain(text)) {
      return text;
    }
    int start = 0;
    int end = text.length();
    while (start < end && isPadding(text.charAt(start))) {
      start++;
    }
    while (end > start && isPadding(text.charAt(end - 1))) {
      end--;
    }
    String trimmed = text.substring(start, end);
    return Normalizer.normalize(trimmed, Normalizer.Form.NFC)
        .replace('\u00A0', ' ')
        .replace("\r\n", "\n")
        .replace('\r', '\n');
  }

  /** Equal for texts that differ only in letter case, spacing or the style of quotes and dashes. */
  public static String folded(String text) {
    if (isPlain(text) && !text.contains("  ")) {
      return text.toLowerCase(Locale.ROOT);
    }
    var folded = new StringBuilder();
    String lower = Normalizer.normalize(text, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
    for (int i = 0; i < lower.length(); i++) {
      char c = lower.charAt(i);
      if (!isPadding(c)) {
        folded.append(plainPunctuation(c));
      } else if (i > 0 && !isPadding(lower.charAt(i - 1))) {
        folded.append(' ');
      }
    }
    return folded.toString().strip();
  }

  /** Just the letters and digits, in lower case and without accents, and any + or #. */
  public static String letters(String text) {
    String split = isPlain(text) ? text : Normalizer.normalize(text, Normalizer.Form.NFKD);
    var letters = new StringBuilder();
    for (int i = 0; i < split.length(); i++) {
      char c = split.charAt(i);
      if (Character.isLetterOrDigit(c) || c == '+' || c == '#') {
        letters.append(Character.toLowerCase(c));
      }
    }
    return letters.toString();
  }

  /** The parts between any of the separators, cleaned, without the empty ones. */
  public static List<String> split(String text, String separators) {
    var parts = new ArrayList<String>();
    int start = 0;
    for (int end = 0; end <= text.length(); end++) {
      if (end == text.length() || separators.indexOf(text.charAt(end)) >= 0) {
        String part = clean(text.substring(start, end));
        if (!part.isEmpty()) {
          parts.add(part);
        }
        start = end + 1;
      }
    }
    return parts;
  }

  /** The items of a list in one cell. */
  public static List<String> items(String cell) {
    return split(cell, ";\n");
  }

  /** The items of a cell that a script wrote as ["a", "b"]. Empty for any other cell. */
  public static Optional<List<String>> scriptedList(String cell) {
    return cell.startsWith("[") && cell.matches("(?s)\\[([\"'].*[\"'])?]")
        ? Optional.of(split(cell.replaceAll("^\\[[\"']?|[\"']?]$|[\"'], ?[\"']", "\n"), "\n"))
        : Optional.empty();
  }

  /** The items of a list that is written out in the source code. */
  public static List<String> words(String text) {
    return split(text, " \n");
  }

  public static boolean isDigits(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) < '0' || text.charAt(i) > '9') {
        return false;
      }
    }
    return !text.isEmpty();
  }

  private static boolean isPlain(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) < ' ' || text.charAt(i) > '~') {
        return false;
      }
    }
    return text.isEmpty() || (text.charAt(0) != ' ' && text.charAt(text.length() - 1) != ' ');
  }

  private static boolean isPadding(char c) {
    return Character.isWhitespace(c)
        || Character.isSpaceChar(c)
        || c == 0
        || c == '\u200B'
        || c == '\uFEFF';
  }

  private static char plainPunctuation(char c) {
    return switch (c) {
      case '‘', '’' -> '\'';
      case '“', '”', '„' -> '"';
      case '‐', '–', '—' -> '-';
      default -> c;
    };
  }
}

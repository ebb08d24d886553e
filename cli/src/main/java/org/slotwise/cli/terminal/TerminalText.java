package org.slotwise.cli.terminal;

import java.lang.Character.UnicodeScript;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Measures, wraps and disarms text for a terminal. */
public final class TerminalText {
  private static final Pattern BREAKS = Pattern.compile("[\\t\\n\\r\\u2028\\u2029]+");
  private static final int REPLACEMENT = 0xFFFD;

  private TerminalText() {}

  /** Puts text on one line, with a visible mark for each character that a terminal would obey. */
  public static String harmless(String text) {
    if (text.chars().noneMatch(TerminalText::isControl)) {
      return text;
    }
    var safe = new StringBuilder();
    BREAKS
        .matcher(text)
        .replaceAll(" ")
        .codePoints()
        .forEach(c -> safe.appendCodePoint(isControl(c) ? REPLACEMENT : c));
    return safe.toString();
  }

  /** Whether a character moves the cursor, starts an escape or reverses the text after it. */
  public static boolean isControl(int c) {
    return Character.isISOControl(c)
        || (c >= 0x2028 && c <= 0x202E)
        || (c >= 0x2066 && c <= 0x2069);
  }

  static int width(String text) {
    int width = 0;
    for (int i = 0; i < text.length(); i = text.offsetByCodePoints(i, 1)) {
      width += width(text.codePointAt(i));
    }
    return width;
  }

  private static int width(int c) {
    if (c < 0x300) {
      return 1;
    }
    return switch (Character.getType(c)) {
      case Character.NON_SPACING_MARK, Character.ENCLOSING_MARK, Character.FORMAT -> 0;
      default -> isWide(c) ? 2 : 1;
    };
  }

  private static boolean isWide(int c) {
    boolean emoji = c >= 0x1F300 && c <= 0x1FAFF;
    boolean eastAsianSymbol = (c >= 0x3000 && c <= 0x30FF) || (c >= 0xFF01 && c <= 0xFF60);
    UnicodeScript script = UnicodeScript.of(c);
    return emoji
        || eastAsianSymbol
        || script == UnicodeScript.HAN
        || script == UnicodeScript.HANGUL;
  }

  static String pad(String text, int width) {
    return text + " ".repeat(Math.max(0, width - width(text)));
  }

  /** Cuts text to a width, ending it with an ellipsis if anything was lost. */
  static String cut(String text, int width) {
    return width(text) <= width ? text : head(text, width - 1).stripTrailing() + "…";
  }

  /** Breaks text at spaces. A word wider than the line stays whole, so that links survive. */
  static List<String> wrap(String text, int width) {
    var lines = new ArrayList<String>();
    var line = new StringBuilder();
    int used = 0;
    for (String word : text.split(" ", -1)) {
      if (used > 0 && used + 1 + width(word) > width) {
        lines.add(line.toString());
        line.setLength(0);
        used = 0;
      }
      if (used > 0) {
        line.append(' ');
        used++;
      }
      line.append(word);
      used += width(word);
    }
    lines.add(line.toString());
    return lines;
  }

  /** Breaks text so that no line is wider than {@code width}, inside a word if it must. */
  static List<String> wrapTightly(String text, int width) {
    var lines = new ArrayList<String>();
    for (String line : wrap(text, width)) {
      String rest = line;
      do {
        String head = head(rest, Math.max(2, width));
        lines.add(head);
        rest = rest.substring(head.length());
      } while (!rest.isEmpty());
    }
    return lines;
  }

  private static String head(String text, int width) {
    int end = 0;
    int used = 0;
    while (end < text.length() && used + width(text.codePointAt(end)) <= width) {
      used += width(text.codePointAt(end));
      end = text.offsetByCodePoints(end, 1);
    }
    return text.substring(0, end);
  }
}

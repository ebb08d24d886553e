package org.slotwise.formats.internal.write;

import java.text.Bidi;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Keeps right-to-left text in its own order where no markup can, as in the middle of a sentence.
 */
public final class Direction {
  private static final char FIRST_STRONG_ISOLATE = 0x2068;
  private static final char POP_ISOLATE = 0x2069;
  private static final Pattern QUOTED = Pattern.compile("\"([^\"]*)\"");

  private Direction() {}

  /** Other text stays as it is. */
  static String isolated(String text) {
    return Bidi.requiresBidi(text.toCharArray(), 0, text.length())
        ? FIRST_STRONG_ISOLATE + text + POP_ISOLATE
        : text;
  }

  /** For a message of the core, which puts titles and names in quotes. */
  public static String withQuotesIsolated(String message) {
    return QUOTED
        .matcher(message)
        .replaceAll(quote -> Matcher.quoteReplacement('"' + isolated(quote.group(1)) + '"'));
  }
}

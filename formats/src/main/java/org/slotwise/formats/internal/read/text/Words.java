package org.slotwise.formats.internal.read.text;

import java.util.Collection;
import java.util.StringJoiner;

/** Puts values and counts into messages. */
public final class Words {
  private static final int QUOTED_LENGTH = 120;
  private static final int LISTED = 8;

  private Words() {}

  public static String quote(String value) {
    return '"' + shown(value, QUOTED_LENGTH) + '"';
  }

  /** The first few values, quoted, and how many more there are. */
  public static String quoteAll(Collection<String> values) {
    var listed = new StringJoiner(", ");
    values.stream().limit(LISTED).forEach(value -> listed.add(quote(value)));
    return listed + (values.size() > LISTED ? " and " + (values.size() - LISTED) + " more" : "");
  }

  public static String count(long number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }

  /** The text on one line, cut short, with nothing in it that a terminal would obey. */
  public static String shown(String text, int length) {
    var shown = new StringBuilder();
    text.codePoints()
        .limit(length)
        .forEach(c -> shown.appendCodePoint(Character.isISOControl(c) ? ' ' : c));
    return shown + (shown.length() < text.length() ? "..." : "");
  }
}

package org.slotwise.web.internal.view;

import static java.util.stream.Collectors.joining;

import java.text.Bidi;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.slotwise.web.internal.store.Outline;

/** Wording that only the pages need. */
public final class Phrases {
  private static final Pattern QUOTED = Pattern.compile("([\"“])([^\"”]*)([\"”])");

  private Phrases() {}

  /** A talk's title in quotes, for a sentence. */
  public static String title(Outline outline, String talk) {
    return "“" + isolated(outline.titleOf(talk)) + "”";
  }

  /** The first few titles, and how many more there are. */
  public static String titles(Outline outline, List<String> talks, int most) {
    return talks.stream().limit(most).map(talk -> title(outline, talk)).collect(joining(", "))
        + (talks.size() > most ? " and " + (talks.size() - most) + " more" : "");
  }

  /** Keeps right-to-left text from reordering the sentence around it. */
  public static String isolated(String text) {
    boolean needed =
        Bidi.requiresBidi(text.toCharArray(), 0, text.length()) && !text.startsWith("\u2068");
    return needed ? "\u2068" + text + "\u2069" : text;
  }

  /** A sentence of the core's, with whatever it quotes isolated. */
  public static String sentence(String text) {
    return QUOTED
        .matcher(text)
        .replaceAll(
            quoted ->
                Matcher.quoteReplacement(
                    quoted.group(1) + isolated(quoted.group(2)) + quoted.group(3)));
  }
}

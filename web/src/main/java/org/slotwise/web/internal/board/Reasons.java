package org.slotwise.web.internal.board;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.slotwise.result.Violation;
import org.slotwise.web.internal.store.Outline;
import org.slotwise.web.internal.view.Phrases;

/** The core's messages as the board words them. */
public final class Reasons {
  /** A title in quotes, and the id that follows it. */
  private static final Pattern TALK = Pattern.compile("(Talk )?\"([^\"]*)\"(?: \\(([^()]*)\\))?");

  /** All of a speaker's talks, which come before the ones that clash. */
  private static final Pattern SPEAKER =
      Pattern.compile("^Speaker (\"[^\"]*\") gives .*, which must not overlap(.*?), but ");

  private static final Pattern LEFT_OUT =
      Pattern.compile("^Talk .* is required(, as there are places for all)?, but .* is left out");

  /** Where the talks are, before or after the reason. */
  private static final Pattern PLACES =
      Pattern.compile("^It is in room .*?, (but|when) |(, but|:) (this talk|it|“[^”]*”) is .*");

  private static final int LISTED_LENGTH = 48;
  private static final int BRIEF_LENGTH = 16;

  private Reasons() {}

  /** With titles alone, since a card shows no id. */
  public static String of(Outline outline, Violation violation) {
    return worded(outline, violation, "", LISTED_LENGTH);
  }

  /** For one talk, which goes by "it". */
  static String about(Outline outline, Violation violation, String talk) {
    return worded(outline, violation, talk, LISTED_LENGTH);
  }

  /** For a card, where whole titles and places would push the reason out of sight. */
  static String brief(Outline outline, Violation violation, String talk) {
    if (LEFT_OUT.matcher(violation.message()).lookingAt()) {
      return violation.talks().contains(talk) ? "It must run" : "Leaves out a talk that must run";
    }
    String reason = PLACES.matcher(worded(outline, violation, talk, BRIEF_LENGTH)).replaceAll("");
    return Character.toUpperCase(reason.charAt(0)) + reason.substring(1);
  }

  private static String worded(Outline outline, Violation violation, String own, int length) {
    String message = violation.message();
    for (String talk : violation.talks()) {
      String title = outline.titleOf(talk);
      message = message.replace('"' + title + '"', '"' + quotable(title) + '"');
    }
    return TALK.matcher(SPEAKER.matcher(message).replaceFirst("Double booking of $1$2: "))
        .replaceAll(
            named -> {
              String id = named.group(3);
              boolean marked = id != null && outline.talk(id).isPresent();
              String rest = marked || id == null ? "" : " (" + id + ")";
              boolean isOwn =
                  marked
                      ? id.equals(own)
                      : !own.isEmpty() && named.group(2).equals(quotable(outline.titleOf(own)));
              String title = "“" + Phrases.isolated(shortened(named.group(2), length)) + "”";
              String name = !isOwn ? title : named.start() == 0 ? "It" : "this talk";
              return Matcher.quoteReplacement(name + rest);
            });
  }

  /** Quotes within a title would seem to end it. */
  private static String quotable(String title) {
    return title.replace('"', '\'').replace('“', '‘').replace('”', '’');
  }

  private static String shortened(String title, int length) {
    return title.codePointCount(0, title.length()) <= length + 1
        ? title
        : title.substring(0, title.offsetByCodePoints(0, length)).strip() + "…";
  }
}

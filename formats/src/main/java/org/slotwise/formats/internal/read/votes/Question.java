package org.slotwise.formats.internal.read.votes;

import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.slotwise.formats.internal.read.table.Meaning;
import org.slotwise.formats.internal.read.text.Text;

/**
 * Columns of a row per attendee that belong together, and could be the votes.
 *
 * @param name what {@code --column} calls it
 * @param labels for each column, the talk that it marks or the place that it stands for
 * @param likely whether it plainly is about talks
 */
record Question(
    Kind kind, String name, List<Integer> columns, List<String> labels, boolean likely) {
  enum Kind {
    /** A column per talk. */
    GRID,
    /** One column whose cells list talks. */
    LIST,
    /** Columns for the first choice, the second choice and so on. */
    CHOICES;

    Meaning meaning() {
      return switch (this) {
        case GRID -> Meaning.TALK_SCORE;
        case LIST -> Meaning.TALK_LIST;
        case CHOICES -> Meaning.CHOICE;
      };
    }
  }

  private static final List<String> PLACES =
      Text.words("first second third fourth fifth sixth seventh eighth ninth tenth");
  private static final List<String> CHOICE_WORDS =
      Text.words("choice preference priority pick wish wahl wunsch choix voeu");

  /** The place in a heading such as "2nd choice", "Second preference" or "Choice 2". */
  static OptionalInt placeIn(String heading) {
    String text = heading.toLowerCase(Locale.ROOT);
    for (String word : CHOICE_WORDS) {
      if (text.contains(word)) {
        String ordinal =
            "\\b(?:(\\d{1,2})(?:st|nd|rd|th|er|e|\\.)|(" + String.join("|", PLACES) + "))";
        Matcher place =
            Pattern.compile(ordinal + "[ _-]?" + word + "|\\b" + word + "[ _#-]*(\\d{1,2})\\b")
                .matcher(text);
        if (place.find()) {
          return OptionalInt.of(
              place.group(2) != null
                  ? PLACES.indexOf(place.group(2)) + 1
                  : Integer.parseInt(place.group(place.group(1) != null ? 1 : 3)));
        }
      }
    }
    return OptionalInt.empty();
  }

  boolean speaksOfRanks() {
    return name.toLowerCase(Locale.ROOT).matches("(?s).*\\b(rank(ing|ed)?|in order of)\\b.*");
  }
}

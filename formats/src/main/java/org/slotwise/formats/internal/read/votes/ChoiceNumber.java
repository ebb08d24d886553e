package org.slotwise.formats.internal.read.votes;

import static java.util.stream.Collectors.joining;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.slotwise.formats.internal.read.text.Text;
import org.slotwise.formats.internal.read.text.Vocabulary;

/**
 * The place in a heading such as "2nd choice", "Zweitwunsch" or "pref2".
 *
 * @param rest what else the heading says, as "comment" in "2nd choice comment"
 * @param isSure false for words such as "option", which may as well number talks
 */
record ChoiceNumber(int place, String rest, boolean isSure) {
  private static final int LONGEST = 300;

  /** Compiled on first use, since most tables have no such heading. */
  private static final class Spelling {
    static final String WORD =
        "("
            + Stream.concat(
                    Vocabulary.list("word.choice").stream(),
                    Vocabulary.list("word.option").stream())
                .collect(joining("|"))
            + ")";
    static final Pattern PLACE_FIRST =
        Pattern.compile(
            "(?<![a-z\\d])(?:(\\d{1,2})(?:st|nd|rd|th|er|re|eme|de|[aeo.])?|("
                + String.join("|", Vocabulary.list("word.place"))
                + ")(?:er?)?)[ _-]?"
                + WORD);
    static final Pattern PLACE_LAST =
        Pattern.compile("(?<![a-z])" + WORD + "[sx]?(?:[ _#.-]|n[or°])*(\\d{1,2})(?![a-z\\d])");
  }

  static Optional<ChoiceNumber> in(String heading) {
    String key = heading.length() > LONGEST ? "" : Text.letters(heading);
    if (key.length() < 3 || !(mentions(key, "word.choice") || mentions(key, "word.option"))) {
      return Optional.empty();
    }
    String text =
        Normalizer.normalize(heading, Normalizer.Form.NFKD)
            .replaceAll("\\p{M}", "")
            .toLowerCase(Locale.ROOT);
    Matcher found = Spelling.PLACE_FIRST.matcher(text);
    if (found.find()) {
      return Optional.of(
          of(
              found.group(1) == null ? placeOf(found.group(2)) : Integer.parseInt(found.group(1)),
              found.group(3),
              found));
    }
    found = Spelling.PLACE_LAST.matcher(text);
    return found.find()
        ? Optional.of(of(Integer.parseInt(found.group(2)), found.group(1), found))
        : Optional.empty();
  }

  private static boolean mentions(String key, String list) {
    for (String word : Vocabulary.list(list)) {
      if (key.contains(word)) {
        return true;
      }
    }
    return false;
  }

  private static ChoiceNumber of(int place, String word, Matcher found) {
    return new ChoiceNumber(
        place, Text.letters(found.replaceFirst("")), Vocabulary.list("word.choice").contains(word));
  }

  private static int placeOf(String word) {
    return Vocabulary.lines("word.place").stream()
        .mapToInt(line -> line.indexOf(word) + 1)
        .max()
        .orElse(0);
  }
}

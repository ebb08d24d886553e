package org.slotwise.likeness;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * Tells English from other languages, by the share of longer words that the model's vocabulary
 * holds whole. A title has too few words to judge alone, so short texts in Latin letters share one
 * verdict.
 */
final class English {
  private static final int SHORTEST_WORD = 4;
  private static final int WORDS_TO_JUDGE = 20;
  private static final double KNOWN_SHARE = 0.5;

  private English() {}

  /** Which of the texts, each a list of words, are English. */
  static BitSet among(List<List<String>> texts, WordPieces vocabulary) {
    var english = new BitSet();
    var brief = new BitSet();
    var pooled = new ArrayList<String>();
    for (int text = 0; text < texts.size(); text++) {
      if (!isInLatinLetters(texts.get(text))) {
        continue;
      }
      var words =
          texts.get(text).stream()
              .filter(
                  word ->
                      word.length() >= SHORTEST_WORD && word.chars().allMatch(Character::isLetter))
              .toList();
      if (words.size() >= WORDS_TO_JUDGE) {
        english.set(text, areKnown(words, vocabulary));
      } else {
        brief.set(text);
        pooled.addAll(words);
      }
    }
    if (areKnown(pooled, vocabulary)) {
      english.or(brief);
    }
    return english;
  }

  private static boolean isInLatinLetters(List<String> words) {
    return words.stream()
            .flatMapToInt(String::codePoints)
            .filter(Character::isLetter)
            // A character of another script often says as much as a few letters.
            .map(
                c ->
                    c < 128 || Character.UnicodeScript.of(c) == Character.UnicodeScript.LATIN
                        ? 1
                        : -3)
            .sum()
        > 0;
  }

  private static boolean areKnown(List<String> words, WordPieces vocabulary) {
    return words.stream().filter(vocabulary::knowsWhole).count() >= KNOWN_SHARE * words.size();
  }
}

package org.slotwise.model.internal;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/**
 * A word of a talk's text, in any language. A script without spaces gives overlapping pairs of
 * characters instead.
 *
 * @param written as it stands in the text
 * @param stem what the forms of one word share; empty for a word that says nothing of a topic
 * @param follows whether only a space or a hyphen parts it from the word before
 */
public record Token(String written, String stem, boolean follows, boolean hyphenated) {
  /** Cutting words short joins their forms in most languages, and needs no grammar. */
  private static final int STEM_LETTERS = 8;

  private static final Set<Character.UnicodeScript> UNSPACED =
      EnumSet.of(
          Character.UnicodeScript.HAN,
          Character.UnicodeScript.HIRAGANA,
          Character.UnicodeScript.KATAKANA,
          Character.UnicodeScript.THAI,
          Character.UnicodeScript.LAO,
          Character.UnicodeScript.KHMER,
          Character.UnicodeScript.MYANMAR,
          Character.UnicodeScript.TIBETAN);

  public static List<Token> split(String raw) {
    String text = Normalizer.normalize(raw, Normalizer.Form.NFKC);
    var tokens = new ArrayList<Token>();
    int end = 0;
    for (int start = 0; start < text.length(); ) {
      int first = text.codePointAt(start);
      if (!Character.isLetterOrDigit(first)) {
        start += Character.charCount(first);
        continue;
      }
      String gap = text.substring(end, start);
      boolean unspaced = isUnspaced(first);
      end = endOfWord(text, start, unspaced);
      String word = text.substring(start, end);
      if (unspaced) {
        addPairs(word, tokens);
      } else {
        boolean hyphen = gap.equals("-") || gap.equals("\u2010");
        tokens.add(new Token(word, stem(word), hyphen || gap.equals(" "), hyphen));
      }
      start = end;
    }
    return tokens;
  }

  /** Whether it is a pair of characters, of which the first also ends the token before. */
  public boolean isPair() {
    return isUnspaced(written.codePointAt(0));
  }

  private static int endOfWord(String text, int start, boolean unspaced) {
    int end = start;
    while (end < text.length()) {
      int letter = text.codePointAt(end);
      boolean goesOn =
          Character.isLetterOrDigit(letter) ? isUnspaced(letter) == unspaced : isMark(letter);
      if (!goesOn) {
        break;
      }
      end += Character.charCount(letter);
    }
    return end;
  }

  private static boolean isMark(int letter) {
    int type = Character.getType(letter);
    return type == Character.NON_SPACING_MARK || type == Character.COMBINING_SPACING_MARK;
  }

  private static boolean isUnspaced(int letter) {
    return letter >= 0xE00
        && (letter == 'ー' || UNSPACED.contains(Character.UnicodeScript.of(letter)));
  }

  /** Hiragana spell the grammar of Japanese, and other scripts its topics. */
  private static void addPairs(String run, List<Token> tokens) {
    int[] letters = run.codePoints().toArray();
    for (int i = 0; i + 1 < letters.length; i++) {
      String pair = new String(letters, i, 2);
      boolean grammar =
          pair.codePoints()
              .anyMatch(
                  c ->
                      c == '的'
                          || Character.UnicodeScript.of(c) == Character.UnicodeScript.HIRAGANA);
      tokens.add(new Token(pair, grammar ? "" : pair, i > 0, false));
    }
  }

  private static String stem(String word) {
    String lower = word.toLowerCase(Locale.ROOT);
    if (lower.length() < 2
        || StopWords.contains(lower)
        || lower.chars().allMatch(Character::isDigit)) {
      return "";
    }
    if (lower.length() > 4 && lower.endsWith("ies")) {
      lower = lower.substring(0, lower.length() - 3) + "y";
    } else if (lower.length() > 3 && lower.endsWith("s") && !lower.endsWith("ss")) {
      lower = lower.substring(0, lower.length() - 1);
    }
    return lower.length() > STEM_LETTERS ? lower.substring(0, STEM_LETTERS) : lower;
  }
}

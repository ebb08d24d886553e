package org.slotwise.likeness;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Cuts text into the pieces of the model's vocabulary, as BERT's uncased tokenizer does. */
final class WordPieces {
  private static final String VOCABULARY = "all-minilm-l6-v2-q-tokenizer.json";
  private static final int UNKNOWN = 100;
  private static final int OPENING = 101;
  private static final int CLOSING = 102;
  private static final int LONGEST_WORD = 100;

  private static final Pattern DROPPED = Pattern.compile("[\\p{Mn}\\p{C}\\uFFFD&&[^\\t\\n\\r]]");
  private static final String ALONE = "\\p{P}\\p{Punct}\\p{IsHan}";
  private static final Pattern WORD = Pattern.compile("[" + ALONE + "]|[^" + ALONE + "\\s\\p{Z}]+");

  private final Map<String, Integer> ids = new HashMap<>();

  WordPieces() throws IOException {
    try (var json = new JsonFactory().createParser(Encoder.resource(VOCABULARY))) {
      for (var token = json.nextToken(); token != null; token = json.nextToken()) {
        if (token == JsonToken.START_OBJECT && "vocab".equals(json.currentName())) {
          for (String piece = json.nextFieldName(); piece != null; piece = json.nextFieldName()) {
            ids.put(piece, json.nextIntValue(UNKNOWN));
          }
        }
      }
    }
  }

  /** In lower case and without accents. Each mark of punctuation is a word. */
  static List<String> words(String text) {
    String plain = Normalizer.normalize(text.toLowerCase(Locale.ROOT), Normalizer.Form.NFD);
    return WORD.matcher(DROPPED.matcher(plain).replaceAll(""))
        .results()
        .map(word -> word.group())
        .toList();
  }

  boolean knowsWhole(String word) {
    return ids.containsKey(word);
  }

  /** At most {@code limit} ids, with the two that open and close a text. */
  long[] encode(List<String> words, int limit) {
    var pieces = new ArrayList<>(List.of(OPENING));
    for (int i = 0; i < words.size() && pieces.size() < limit; i++) {
      pieces.addAll(cut(words.get(i)));
    }
    return Stream.concat(pieces.stream().limit(limit - 1), Stream.of(CLOSING))
        .mapToLong(id -> id)
        .toArray();
  }

  /** Takes the longest known piece each time. */
  private List<Integer> cut(String word) {
    var pieces = new ArrayList<Integer>();
    int start = 0;
    for (int end = word.length(); end > start && word.length() <= LONGEST_WORD; end--) {
      Integer id = ids.get((start == 0 ? "" : "##") + word.substring(start, end));
      if (id != null) {
        pieces.add(id);
        start = end;
        end = word.length() + 1;
      }
    }
    return start == word.length() ? pieces : List.of(UNKNOWN);
  }
}

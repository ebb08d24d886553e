package org.slotwise.formats.internal.read.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** The words that readers know, from a file for each language. All are held as {@link #key}s. */
public final class Vocabulary {
  /** English comes first, so that its words outrank the others. */
  private static final List<String> LANGUAGES = Text.words("en de fr es pt it nl pl ru ja zh");

  private static final List<String> ID_ENDINGS = List.of("id", "code", "number", "no", "nr");
  private static final Map<String, List<List<String>>> LINES = load();
  private static final Map<String, Set<String>> SETS = new ConcurrentHashMap<>();

  private Vocabulary() {}

  /** A text without case, spacing, accents or a closing remark in brackets. */
  public static String key(String text) {
    int bracket = text.endsWith(")") ? text.lastIndexOf('(') : -1;
    return Text.letters(bracket > 0 ? text.substring(0, bracket) : text).replace("#", "id");
  }

  /** The keys of the words of a text, in order. */
  public static List<String> keysIn(String text) {
    var keys = new ArrayList<String>();
    int start = 0;
    for (int end = 0; end <= text.length(); end++) {
      if (end == text.length() || " \n_-/:.,'’()[]?".indexOf(text.charAt(end)) >= 0) {
        keys.add(key(text.substring(start, end)));
        start = end + 1;
      }
    }
    keys.removeIf(String::isEmpty);
    return keys;
  }

  /** One list in all languages, the most telling word first. */
  public static Set<String> list(String name) {
    return SETS.computeIfAbsent(name, Vocabulary::expand);
  }

  /** One list, apart for each language, for words whose position matters. */
  public static List<List<String>> lines(String name) {
    return LINES.getOrDefault(name, List.of()).stream()
        .map(line -> line.stream().map(Vocabulary::key).toList())
        .toList();
  }

  public static boolean has(String list, String text) {
    return list(list).contains(key(text));
  }

  /** Whether any word of the text is in the list. */
  public static boolean occursIn(String list, String text) {
    return keysIn(text).stream().anyMatch(list(list)::contains);
  }

  private static Set<String> expand(String name) {
    var keys = new LinkedHashSet<String>();
    var bare = new ArrayList<String>();
    for (List<String> line : LINES.getOrDefault(name, List.of())) {
      for (String word : line) {
        if (word.endsWith("*")) {
          ID_ENDINGS.forEach(ending -> keys.add(key(word).concat(ending)));
        }
        bare.add(key(word));
      }
    }
    keys.addAll(bare);
    return keys;
  }

  private static Map<String, List<List<String>>> load() {
    var lines = new HashMap<String, List<List<String>>>();
    for (String language : LANGUAGES) {
      try (InputStream file =
          Objects.requireNonNull(Vocabulary.class.getResourceAsStream(language + ".txt"))) {
        for (String line : new String(file.readAllBytes(), UTF_8).lines().toList()) {
          int colon = line.indexOf(':');
          if (colon > 0 && !line.startsWith("#")) {
            lines
                .computeIfAbsent(line.substring(0, colon), unused -> new ArrayList<>())
                .add(Text.split(line.substring(colon + 1), ","));
          }
        }
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    return lines;
  }
}

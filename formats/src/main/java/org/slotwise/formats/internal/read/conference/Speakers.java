package org.slotwise.formats.internal.read.conference;

import static java.util.stream.Collectors.joining;
import static org.slotwise.text.Words.quote;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.slotwise.formats.internal.read.text.Reading;
import org.slotwise.formats.internal.read.text.Text;
import org.slotwise.formats.internal.read.text.Vocabulary;

/** Names speakers so that one person has one name, and two people never share one. */
public final class Speakers {
  /** The note for talks that have none. */
  public static final String NONE =
      "No talk has speakers, so nobody can be seen to be booked twice.";

  private static final int MOST_WORDS = 5;
  private static final int MOST_PAIRS = 5;

  private final Map<String, String> nameById = new LinkedHashMap<>();
  private final Set<String> taken = new HashSet<>();

  /**
   * Points out names that may hide one person: those alike but for accents, and those that hold
   * another, as with an affiliation or a word for "and" that is not known.
   */
  static void noteLookalikes(Collection<String> names, String file, Reading reading) {
    var sorted = new TreeSet<>(names);
    var byWords = new HashMap<List<String>, String>();
    sorted.forEach(name -> byWords.putIfAbsent(words(name), name));
    var pairs = new LinkedHashSet<String>();
    for (String name : sorted) {
      List<String> words = words(name);
      for (int from = 0; from < words.size(); from++) {
        for (int to = Math.min(from + 2, words.size());
            to <= Math.min(words.size(), from + MOST_WORDS);
            to++) {
          String other = byWords.getOrDefault(words.subList(from, to), name);
          if (!other.equals(name) && (to - from > 1 || from == 0)) {
            pairs.add(quote(other) + " and " + quote(name));
          }
        }
      }
    }
    if (!pairs.isEmpty()) {
      reading.note(
          file,
          "Took %s for two people%s. If they are one, spell them alike, and put \";\" between speakers."
              .formatted(
                  pairs.stream().limit(MOST_PAIRS).collect(joining(", ")),
                  pairs.size() > MOST_PAIRS
                      ? ", and likewise %s more".formatted(pairs.size() - MOST_PAIRS)
                      : ""));
    }
  }

  private static List<String> words(String name) {
    return Vocabulary.keysIn(name.replaceFirst("(?s)(?<=.)[(<\\[].*", ""));
  }

  /** The names given so far, by id. */
  Map<String, String> byId() {
    return nameById;
  }

  /** A namesake gets their id after their name. Either argument may be empty. */
  public String name(String id, String name) {
    if (id.isEmpty() || name.isEmpty()) {
      return name.isEmpty() ? nameById.getOrDefault(id, id) : name;
    }
    return nameById.computeIfAbsent(
        id, unused -> taken.add(Text.folded(name)) ? name : "%s (%s)".formatted(name, id));
  }
}

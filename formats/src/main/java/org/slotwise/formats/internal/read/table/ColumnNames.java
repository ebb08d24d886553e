package org.slotwise.formats.internal.read.table;

import java.util.Collection;
import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.slotwise.formats.internal.read.cell.Answer;
import org.slotwise.formats.internal.read.cell.State;
import org.slotwise.formats.internal.read.text.Text;
import org.slotwise.formats.internal.read.text.Vocabulary;

/** What a heading says about its column, before any value is looked at. */
final class ColumnNames {
  /** Names that are pieced together from words rank after all that are listed whole. */
  static final int PIECED = 1000;

  private static final int MOST_WORDS = 7;
  private static final int LONGEST = 60;
  private static final int SHORTEST_STEM = 5;
  private static final char FIRST_KANA = 'ぁ';
  private static final Map<String, Map<Meaning, Integer>> RANKS = new HashMap<>();

  /** What "of the talk" may be added to. */
  private static final Set<Meaning> OF_A_TALK =
      EnumSet.of(
          Meaning.TITLE,
          Meaning.SPEAKERS,
          Meaning.TRACK,
          Meaning.TYPE,
          Meaning.TAGS,
          Meaning.KEYWORDS,
          Meaning.MINUTES,
          Meaning.DESCRIPTION,
          Meaning.STATE,
          Meaning.START,
          Meaning.END,
          Meaning.TIME,
          Meaning.DATE,
          Meaning.ROOM,
          Meaning.CAPACITY);

  /** What "name of" may be added to. */
  private static final Set<Meaning> NAMED =
      EnumSet.of(Meaning.SPEAKERS, Meaning.ROOM, Meaning.TRACK, Meaning.TITLE);

  /**
   * The names that make a header on their own. Others could as well be talks in a line of votes.
   */
  private static final Set<Meaning> TELLING_ALONE =
      EnumSet.of(
          Meaning.ATTENDEE,
          Meaning.EMAIL,
          Meaning.ATTENDEE_NAME,
          Meaning.NAME,
          Meaning.GIVEN_NAME,
          Meaning.FAMILY_NAME,
          Meaning.TIMESTAMP,
          Meaning.ID,
          Meaning.TALK,
          Meaning.TALK_LIST,
          Meaning.TITLE,
          Meaning.SLOT,
          Meaning.START,
          Meaning.TIME,
          Meaning.ROOM,
          Meaning.ROOMS);

  private static final Set<String> ALSO_TALKS =
      Set.of("workshop", "lecture", "presentation", "course", "project", "event");

  private static final Set<String> GENDER_ENDINGS =
      Set.of("", "in", "innen", "e", "es", "rice", "rices", "trice", "trices", "a", "as");

  static {
    for (Meaning meaning : Meaning.values()) {
      int rank = 0;
      for (String key : Vocabulary.list(meaning.word())) {
        RANKS.computeIfAbsent(key, unused -> new EnumMap<>(Meaning.class)).put(meaning, rank++);
      }
    }
  }

  private ColumnNames() {}

  /** Each meaning that a key has, with its rank among that meaning's names. */
  static Map<Meaning, Integer> exact(String key) {
    return RANKS.getOrDefault(key, Map.of());
  }

  /** Also understands names such as "Title of your session" and "Name of the presenter". */
  static Map<Meaning, Integer> of(String heading) {
    // Further lines of a heading explain it.
    if (heading.indexOf('\n') > 0
        && exact(Vocabulary.key(heading)).isEmpty()
        && !heading.endsWith("]")) {
      return piecedRanks(
          exact(Vocabulary.key(heading.substring(0, heading.indexOf('\n')))).keySet().stream()
              .filter(OF_A_TALK::contains)
              .toList());
    }
    if (heading.isEmpty() || heading.length() > 2 * LONGEST) {
      return Map.of();
    }
    Map<Meaning, Integer> exact = exact(Vocabulary.key(heading));
    if (!exact.isEmpty() || heading.length() > LONGEST || heading.endsWith("]")) {
      return exact;
    }
    return piecedRanks(pieced(heading));
  }

  private static Map<Meaning, Integer> piecedRanks(Collection<Meaning> meanings) {
    var ranks = new EnumMap<Meaning, Integer>(Meaning.class);
    meanings.forEach(meaning -> ranks.put(meaning, PIECED));
    return ranks;
  }

  /** How many cells are names that some column goes by. */
  static int count(Row row, ColumnMap map) {
    var known = new HashSet<String>();
    boolean telling = false;
    for (String cell : row.cells()) {
      if (!cell.isEmpty() && map.names(cell)) {
        known.add(cell);
        telling = true;
      } else if (couldBeAName(cell) && !of(cell).isEmpty()) {
        String key = Vocabulary.key(cell);
        known.add(key);
        telling |=
            !Collections.disjoint(exact(key).keySet(), TELLING_ALONE) && !ALSO_TALKS.contains(key);
      }
    }
    return known.size() == 1 && !telling ? 0 : known.size();
  }

  /** "No" is far more often an answer than the name of a column, and "accepted" a state. */
  private static boolean couldBeAName(String cell) {
    return !cell.isEmpty()
        && cell.length() <= 2 * LONGEST
        && !Character.isDigit(cell.charAt(0))
        && Answer.of(cell).isEmpty()
        && State.of(cell) == State.UNKNOWN;
  }

  private static Set<Meaning> pieced(String heading) {
    int bracket = heading.endsWith(")") ? heading.lastIndexOf('(') : -1;
    List<String> words = Vocabulary.keysIn(bracket > 0 ? heading.substring(0, bracket) : heading);
    if (words.size() > MOST_WORDS) {
      return Set.of();
    }
    words.removeAll(Vocabulary.list("word.filler"));
    withoutGenderEndings(words);
    boolean ofATalk = words.removeAll(Vocabulary.list("word.talk"));
    boolean name = words.removeAll(Vocabulary.list("word.name"));
    boolean id = words.removeAll(Vocabulary.list("word.id"));
    if (words.isEmpty()) {
      if (!ofATalk) {
        return Set.of();
      }
      return id ? Set.of(Meaning.TALK) : name ? Set.of(Meaning.TITLE) : abstractIn(heading);
    }
    var meanings = EnumSet.noneOf(Meaning.class);
    if (words.size() > 1 && !id && words.removeAll(Vocabulary.list("speakers"))) {
      // As in "Speaker 2 first name".
      words.removeIf(word -> Text.isDigits(word) || word.equals("co"));
      meanings.addAll(exact(String.join("", words)).keySet());
      meanings.retainAll(Set.of(Meaning.GIVEN_NAME, Meaning.FAMILY_NAME));
      return meanings;
    }
    meanings.addAll(exact(lastWord(withoutTalkStem(String.join("", words)))).keySet());
    if (id) {
      return meanings.contains(Meaning.SPEAKERS) ? Set.of(Meaning.SPEAKER_IDS) : Set.of();
    }
    meanings.retainAll(name ? NAMED : OF_A_TALK);
    return meanings;
  }

  /** Turns "Referent*innen" and "intervenant(e)s" into the plain word for a speaker. */
  private static void withoutGenderEndings(List<String> words) {
    for (int i = 0; i < words.size(); i++) {
      for (String speaker : Vocabulary.list("speakers")) {
        if (words.get(i).startsWith(speaker)
            && GENDER_ENDINGS.contains(words.get(i).substring(speaker.length()))) {
          words.set(i, speaker);
          words.subList(i + 1, words.size()).removeAll(GENDER_ENDINGS);
          return;
        }
      }
    }
  }

  private static Set<Meaning> abstractIn(String heading) {
    return Vocabulary.keysIn(heading).contains("abstract") ? Set.of(Meaning.DESCRIPTION) : Set.of();
  }

  /** Japanese and Chinese put no spaces between words, and the telling one last. */
  private static String lastWord(String key) {
    for (int start = 0; start < key.length() - 1; start++) {
      if (key.charAt(start) >= FIRST_KANA && RANKS.containsKey(key.substring(start))) {
        return key.substring(start);
      }
    }
    return key;
  }

  /** German and Dutch join their words, as in "Vortragstitel", and so do programmers. */
  private static String withoutTalkStem(String key) {
    for (String stem : Vocabulary.list("word.talk")) {
      if (!RANKS.containsKey(key)
          && stem.length() >= SHORTEST_STEM
          && key.startsWith(stem)
          && RANKS.containsKey(key.substring(stem.length()))) {
        return key.substring(stem.length());
      }
    }
    return key;
  }
}

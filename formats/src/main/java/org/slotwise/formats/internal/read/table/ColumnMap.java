package org.slotwise.formats.internal.read.table;

import static org.slotwise.text.Words.quote;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.slotwise.formats.internal.read.text.Faults;
import org.slotwise.formats.internal.read.text.Hints;
import org.slotwise.formats.internal.read.text.Text;
import org.slotwise.formats.internal.read.text.Vocabulary;

/** The meanings that the user gave to columns, by their heading or their number. */
public final class ColumnMap {
  public static final ColumnMap NONE = new ColumnMap(List.of(), new HashSet<>());

  private static final Set<String> TABLES =
      Set.of("votes", "talks", "slots", "rooms", "rules", "program");

  /** A heading may start with the one table that it holds for, as in {@code talks:Name}. */
  private record Entry(String heading, Set<Meaning> meanings, String name) {
    String table() {
      String prefix = Text.folded(heading.substring(0, Math.max(0, heading.indexOf(':'))));
      return TABLES.contains(prefix) ? prefix : "";
    }

    boolean names(String cell) {
      String own = table().isEmpty() ? heading : heading.substring(heading.indexOf(':') + 1);
      return Text.folded(own).equals(Text.folded(cell))
          || Text.folded(heading).equals(Text.folded(cell));
    }
  }

  /** What a column was said to hold, and the name that it now goes by. */
  record Given(String key, Set<Meaning> meanings) {}

  private final List<Entry> entries;
  private final Set<String> matched;

  private ColumnMap(List<Entry> entries, Set<String> matched) {
    this.entries = entries;
    this.matched = matched;
  }

  /** From meanings by heading. Of two entries for one column, the later counts. */
  public static ColumnMap of(Map<String, String> meanings) {
    var entries = new ArrayList<Entry>();
    meanings.forEach(
        (heading, word) -> entries.add(0, new Entry(heading, meaningsOf(heading, word), word)));
    return new ColumnMap(entries, new HashSet<>());
  }

  /** The words that a map may use. */
  public static List<String> words() {
    return Stream.of(Meaning.values())
        .filter(meaning -> meaning != Meaning.SETTING)
        .map(Meaning::word)
        .toList();
  }

  /** An option to paste into a command line, in which the heading stays plain text. */
  public static String hint(String heading, String meaning) {
    return "--map " + Hints.argument(heading + "=" + meaning);
  }

  /**
   * Only the entries that make sense in one table, so that "Name=speakers" leaves the rooms alone.
   */
  public ColumnMap within(String table, Set<Meaning> possible) {
    return new ColumnMap(
        entries.stream()
            .filter(
                entry ->
                    entry.table().isEmpty()
                        ? entry.meanings().contains(Meaning.IGNORE)
                            || !Collections.disjoint(entry.meanings(), possible)
                        : entry.table().equals(table))
            .toList(),
        matched);
  }

  /** Whether the entry for this heading has met its column in any table. */
  public boolean wasUsed(String heading) {
    return matched.contains(heading);
  }

  boolean names(String cell) {
    return !entries.isEmpty() && entries.stream().anyMatch(entry -> entry.names(cell));
  }

  /** A column also goes by its number, as in {@code #3}. */
  Optional<Given> find(String heading, int column) {
    Optional<Given> found = Optional.empty();
    for (Entry entry : entries) {
      if (entry.names(heading) || entry.names("#" + (column + 1))) {
        matched.add(entry.heading());
        found =
            found.or(() -> Optional.of(new Given(Vocabulary.key(entry.name()), entry.meanings())));
      }
    }
    return found;
  }

  private static Set<Meaning> meaningsOf(String heading, String word) {
    String key = Vocabulary.key(word);
    for (Meaning meaning : Meaning.values()) {
      if (Vocabulary.key(meaning.word()).equals(key)) {
        // A table of votes tells by its values whether "votes" are a list or a total.
        return meaning == Meaning.VOTES ? Set.of(meaning, Meaning.TALK_LIST) : Set.of(meaning);
      }
    }
    Set<Meaning> meanings =
        Set.of("", "none", "ignored", "skip").contains(key)
            ? Set.of(Meaning.IGNORE)
            : ColumnNames.exact(key).keySet();
    if (meanings.isEmpty()) {
      throw Faults.in(
          hint(heading, word),
          "%s is no meaning of a column. The meanings are %s."
              .formatted(quote(word), String.join(", ", words())),
          Hints.closest(word, words())
              .map(near -> "correct it to %s.".formatted(quote(near)))
              .orElse("write the column's heading first, and one of those after the \"=\"."));
    }
    // As a meaning, "abstract" is the text and never the talk's id.
    return meanings.contains(Meaning.DESCRIPTION) ? Set.of(Meaning.DESCRIPTION) : meanings;
  }
}

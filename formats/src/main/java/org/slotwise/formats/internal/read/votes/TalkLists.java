package org.slotwise.formats.internal.read.votes;

import static org.slotwise.text.Words.quote;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.slotwise.formats.internal.read.cell.Spellings;
import org.slotwise.formats.internal.read.text.Faults;
import org.slotwise.formats.internal.read.text.Reading;
import org.slotwise.formats.internal.read.text.Text;

/**
 * Splits cells that list talks. Forms join ticks with semicolons or commas, and escape neither
 * inside a title, so known titles are matched longest first.
 */
final class TalkLists {
  /** Two parts that are inseparable this often are more likely one title than two talks. */
  private static final int TELLING_COINCIDENCES = 4;

  private final TalkIndex talks;
  private final Spellings withSemicolons;
  private final int mostParts;

  private TalkLists(TalkIndex talks) {
    this.talks = talks;
    this.withSemicolons =
        Spellings.ofTalks(
            talks.table().stream()
                .filter(talk -> Text.items(talk.id() + talk.title()).size() > 1)
                .toList());
    this.mostParts =
        talks.table().stream()
            .mapToInt(
                talk ->
                    Text.split(talk.id() + talk.title() + String.join(",", talk.speakers()), ",;\n")
                        .size())
            .max()
            .orElse(1);
  }

  /** The talks in each cell of a column. {@code commasSeparate} is false if they never could. */
  static List<List<String>> split(
      List<String> cells, boolean commasSeparate, TalkIndex talks, String file, Reading reading) {
    if (talks.hasTable()) {
      return cells.stream().map(new TalkLists(talks)::splitByKnownTitles).toList();
    }
    if (!commasSeparate || cells.stream().anyMatch(cell -> cell.contains(";"))) {
      return cells.stream().map(cell -> Text.split(cell, ";")).toList();
    }
    if (cells.stream()
        .allMatch(cell -> Text.split(cell, ", \n").stream().allMatch(Text::isDigits))) {
      return cells.stream().map(cell -> Text.split(cell, ", \n")).toList();
    }
    var lists = cells.stream().map(cell -> Text.split(cell, ",\n")).toList();
    return cells.stream().anyMatch(cell -> cell.contains(", "))
        ? rejoinTitles(lists, file, reading)
        : lists;
  }

  static boolean mostlyNameTalks(List<String> cells, TalkIndex talks) {
    var lists = new TalkLists(talks);
    long naming =
        cells.stream()
            .filter(cell -> lists.splitByKnownTitles(cell).stream().anyMatch(talks::knows))
            .count();
    return naming > 0 && naming * 2 >= cells.size();
  }

  /** Whether some cell has several parts, and parts recur as options do and free text does not. */
  static boolean lookLikeTicks(List<String> cells) {
    var parts = cells.stream().flatMap(cell -> Text.split(cell, ";,\n").stream()).toList();
    boolean recur = new HashSet<>(parts).size() < parts.size();
    return parts.size() > cells.size()
        && (recur || cells.stream().allMatch(cell -> cell.contains(";")));
  }

  private List<String> splitByKnownTitles(String cell) {
    var list = new ArrayList<String>();
    for (String item :
        join(Text.items(cell), "; ", text -> !withSemicolons.matches(text).isEmpty())) {
      for (String part :
          talks.knows(item) ? List.of(item) : join(Text.split(item, ","), ", ", talks::knows)) {
        List<String> words = Text.words(part);
        boolean spaced =
            words.size() > 1
                && !talks.knows(part)
                && words.stream().allMatch(word -> talks.knows(word) || Text.isDigits(word));
        list.addAll(spaced ? words : List.of(part));
      }
    }
    if (list.stream().allMatch(talks::knows)) {
      return list;
    }
    // A title with a semicolon in it may stand between commas.
    List<String> mixed = join(Text.split(cell, ",;\n"), ", ", talks::knows);
    return mixed.stream().allMatch(talks::knows) ? mixed : list;
  }

  /** Joins neighbours into titles so that the fewest parts are left unknown, longest first. */
  private List<String> join(List<String> parts, String glue, Predicate<String> isTitle) {
    int count = parts.size();
    int[] unknownFrom = new int[count + 1];
    int[] next = new int[count];
    for (int start = count - 1; start >= 0; start--) {
      next[start] = start + 1;
      unknownFrom[start] = unknownFrom[start + 1] + (talks.knows(parts.get(start)) ? 0 : 1);
      for (int end = start + 2; end <= Math.min(count, start + mostParts); end++) {
        if (unknownFrom[end] <= unknownFrom[start]
            && isTitle.test(String.join(glue, parts.subList(start, end)))) {
          next[start] = end;
          unknownFrom[start] = unknownFrom[end];
        }
      }
    }
    var joined = new ArrayList<String>();
    for (int start = 0; start < count; start = next[start]) {
      joined.add(String.join(glue, parts.subList(start, next[start])));
    }
    return joined;
  }

  /** With no titles to go by, a part in lower case that only ever follows another continues it. */
  private static List<List<String>> rejoinTitles(
      List<List<String>> lists, String file, Reading reading) {
    var counts = new HashMap<String, Integer>();
    var pairs = new LinkedHashMap<List<String>, Integer>();
    for (List<String> list : lists) {
      for (int i = 0; i < list.size(); i++) {
        counts.merge(list.get(i), 1, Integer::sum);
        if (i > 0) {
          pairs.merge(List.of(list.get(i - 1), list.get(i)), 1, Integer::sum);
        }
      }
    }
    boolean capitals =
        lists.stream().noneMatch(list -> !list.isEmpty() && startsSmall(list.get(0)));
    var continuing = new HashSet<String>();
    pairs.forEach(
        (pair, times) -> {
          boolean onlyFollows = times.equals(counts.get(pair.get(1)));
          if (onlyFollows && capitals && startsSmall(pair.get(1))) {
            continuing.add(pair.get(1));
          } else if (onlyFollows
              && times.equals(counts.get(pair.get(0)))
              && times >= TELLING_COINCIDENCES) {
            throw Faults.in(
                file,
                "%s could be one talk or two.".formatted(quote(String.join(", ", pair))),
                "list the talks in a table, and pass it with --talks.");
          }
        });
    reading.note(
        file,
        "Split the lists of talks at commas. If titles hold commas, list the talks with --talks.");
    return lists.stream().map(list -> rejoin(list, continuing)).toList();
  }

  private static List<String> rejoin(List<String> parts, Set<String> continuing) {
    var joined = new ArrayList<String>();
    for (String part : parts) {
      joined.add(continuing.contains(part) ? joined.remove(joined.size() - 1) + ", " + part : part);
    }
    return joined;
  }

  private static boolean startsSmall(String text) {
    return Character.isLowerCase(text.charAt(0));
  }
}

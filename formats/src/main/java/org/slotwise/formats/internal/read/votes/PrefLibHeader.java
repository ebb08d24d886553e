package org.slotwise.formats.internal.read.votes;

import static org.slotwise.text.Words.quote;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.slotwise.formats.internal.read.text.Faults;
import org.slotwise.formats.internal.read.text.Limit;
import org.slotwise.formats.internal.read.text.Text;
import org.slotwise.formats.internal.read.text.TextFile;
import org.slotwise.model.Source;

/** What a PrefLib file says before its ballots, in the current format or the one before 2022. */
final class PrefLibHeader {
  private static final String ALTERNATIVE = "ALTERNATIVE NAME ";
  private static final String CATEGORY = "CATEGORY NAME ";

  private final TextFile file;
  private final Map<Integer, String> names = new TreeMap<>();
  private final Map<Integer, String> categoryNames = new HashMap<>();
  private String type;
  private int alternatives;
  private int categories;
  private OptionalInt voters = OptionalInt.empty();
  private boolean isOld;
  private int lines;

  PrefLibHeader(TextFile file) {
    this.file = file;
    this.type = file.extension();
  }

  /** Takes in a line, unless it is a ballot. */
  boolean absorbs(String line, Source source) {
    if (line.startsWith("#")) {
      int colon = line.indexOf(':');
      if (colon > 0) {
        set(
            Text.clean(line.substring(1, colon)).toUpperCase(Locale.ROOT),
            Text.clean(line.substring(colon + 1)),
            source);
      }
      return true;
    }
    isOld |= ++lines == 1 && Text.isDigits(line);
    if (!isOld || lines > alternatives + 2) {
      return false;
    }
    int comma = line.contains(",") ? line.indexOf(',') : line.length();
    String first = line.substring(0, comma).strip();
    if (lines == 1) {
      alternatives = number(first, Limit.TALKS, source);
    } else if (lines <= alternatives + 1) {
      set(
          ALTERNATIVE + first,
          Text.clean(line.substring(Math.min(comma + 1, line.length()))),
          source);
    } else {
      voters = OptionalInt.of(number(first, Limit.ATTENDEES, source));
    }
    return true;
  }

  static int number(String text, Limit limit, Source source) {
    if (!Text.isDigits(text)) {
      throw Faults.at(
          source,
          "Expected a whole number, but found %s.".formatted(quote(text)),
          "the line is damaged: correct it.");
    }
    limit.check(text.length() > 18 ? Long.MAX_VALUE : Long.parseLong(text), source.toString());
    return Integer.parseInt(text);
  }

  /** What stands between a ballot's count and its talks. */
  char countEnd() {
    return isOld ? ',' : ':';
  }

  OptionalInt voters() {
    return voters;
  }

  /** Each talk's name by its number, which counts from 1 unless the names say otherwise. */
  Map<Integer, String> alternatives() {
    var all = new TreeMap<>(names);
    for (int number = 1; all.size() < alternatives; number++) {
      all.putIfAbsent(number, "");
    }
    if (all.isEmpty()) {
      throw Faults.in(
          file.name(),
          "The header lists no alternatives.",
          "add a line such as \"# NUMBER ALTERNATIVES: 12\".");
    }
    return all;
  }

  /** Empty when the ballots are rankings. */
  List<String> categories() {
    int count = Math.max(categories, categoryNames.size());
    if (count == 0 && type.equals("cat")) {
      throw Faults.in(
          file.name(),
          "The header lists no categories.",
          "add a line such as \"# NUMBER CATEGORIES: 3\".");
    }
    return IntStream.rangeClosed(1, count)
        .mapToObj(number -> categoryNames.getOrDefault(number, "category " + number))
        .toList();
  }

  private void set(String key, String value, Source source) {
    if (key.startsWith(ALTERNATIVE)) {
      names.put(number(key.substring(ALTERNATIVE.length()), Limit.VOTES, source), value);
      Limit.TALKS.check(names.size(), file.name());
    } else if (key.startsWith(CATEGORY)) {
      categoryNames.put(number(key.substring(CATEGORY.length()), Limit.COLUMNS, source), value);
    } else if (!value.isEmpty()) {
      switch (key) {
        case "NUMBER ALTERNATIVES" -> alternatives = number(value, Limit.TALKS, source);
        case "NUMBER VOTERS" -> voters = OptionalInt.of(number(value, Limit.ATTENDEES, source));
        case "NUMBER CATEGORIES" -> categories = number(value, Limit.COLUMNS, source);
        case "DATA TYPE" -> type = requireBallots(value.toLowerCase(Locale.ROOT), source);
        default -> {}
      }
    }
  }

  private static String requireBallots(String type, Source source) {
    if (!PrefLibVotes.TYPES.contains(type)) {
      throw Faults.at(
          source,
          "PrefLib data of type %s holds no ballots.".formatted(quote(type)),
          "use a soc, soi, toc, toi or cat file.");
    }
    return type;
  }
}

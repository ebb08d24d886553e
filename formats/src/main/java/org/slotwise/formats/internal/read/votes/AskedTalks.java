package org.slotwise.formats.internal.read.votes;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import org.slotwise.formats.internal.read.table.Header;
import org.slotwise.formats.internal.read.text.Text;

/** Makes one grid of questions such as "Do you want to attend X?" that differ only in the talk. */
final class AskedTalks {
  private static final int SHARED_WORDS = 3;

  private AskedTalks() {}

  /** The columns' headings all end in a question mark. */
  static List<Question> among(List<Integer> columns, Header header) {
    var byStart = new LinkedHashMap<String, List<Integer>>();
    columns.forEach(
        column ->
            byStart
                .computeIfAbsent(
                    startOf(header.name(column), SHARED_WORDS), unused -> new ArrayList<>())
                .add(column));
    byStart.remove("");
    return byStart.values().stream()
        .filter(group -> group.size() > 1)
        .map(group -> grid(group, header))
        .toList();
  }

  private static Question grid(List<Integer> group, Header header) {
    var headings = group.stream().map(header::name).toList();
    int words = SHARED_WORDS;
    while (shareStart(headings, words + 1)) {
      words++;
    }
    String start = startOf(headings.get(0), words);
    var talks =
        headings.stream()
            .map(heading -> Text.clean(heading.substring(start.length(), heading.length() - 1)))
            .toList();
    return new Question(Question.Kind.GRID, start.strip(), group, talks, /* likely= */ true);
  }

  /** "Talk 1" and "Talk 2" keep their first word, since a bare number would say too little. */
  private static boolean shareStart(List<String> headings, int words) {
    String start = startOf(headings.get(0), words);
    return !start.isEmpty()
        && headings.stream()
            .allMatch(
                heading ->
                    heading.startsWith(start)
                        && !Character.isDigit(heading.charAt(start.length())));
  }

  /** The first words of a heading and the space after them; empty unless more follow. */
  private static String startOf(String heading, int words) {
    int end = 0;
    for (int word = 0; word < words; word++) {
      end = heading.indexOf(' ', end) + 1;
      if (end == 0) {
        return "";
      }
    }
    return heading.substring(0, end);
  }
}

package org.slotwise.formats.internal.read.votes;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.slotwise.formats.internal.read.table.Meaning;

/**
 * Columns of a row per attendee that belong together, and could be the votes.
 *
 * @param name what {@code --column} calls it
 * @param labels for each column, the talk that it marks or the place that it stands for
 * @param likely whether it plainly is about talks
 */
record Question(
    Kind kind, String name, List<Integer> columns, List<String> labels, boolean likely) {
  enum Kind {
    /** A column per talk. */
    GRID,
    /** One column whose cells list talks. */
    LIST,
    /** Columns for the first choice, the second choice and so on. */
    CHOICES;

    Meaning meaning() {
      return switch (this) {
        case GRID -> Meaning.TALK_SCORE;
        case LIST -> Meaning.TALK_LIST;
        case CHOICES -> Meaning.CHOICE;
      };
    }
  }

  /** The same question, with only some of its columns. */
  Question only(Collection<Integer> kept) {
    var places =
        IntStream.range(0, columns.size())
            .filter(i -> kept.contains(columns.get(i)))
            .boxed()
            .toList();
    return new Question(
        kind,
        name,
        places.stream().map(columns::get).toList(),
        places.stream().map(labels::get).toList(),
        likely);
  }

  boolean speaksOfRanks() {
    return name.toLowerCase(Locale.ROOT).matches("(?s).*\\b(rank(ing|ed)?|in order of)\\b.*");
  }
}

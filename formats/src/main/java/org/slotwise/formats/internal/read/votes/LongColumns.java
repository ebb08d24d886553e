package org.slotwise.formats.internal.read.votes;

import static org.slotwise.text.Words.quote;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.slotwise.formats.ReadOptions;
import org.slotwise.formats.ReadOptions.Cells;
import org.slotwise.formats.internal.read.table.Header;
import org.slotwise.formats.internal.read.table.Meaning;
import org.slotwise.formats.internal.read.table.Row;
import org.slotwise.formats.internal.read.text.Faults;
import org.slotwise.formats.internal.read.text.Reading;
import org.slotwise.formats.internal.read.text.Text;

/**
 * Where a long table keeps what. Any but the talk may be {@link Header#ABSENT}.
 *
 * @param names the columns that together name the attendee; none in one reviewer's own file
 */
record LongColumns(
    List<Integer> names,
    int talk,
    int title,
    int score,
    int weight,
    int conflict,
    Marks.Meaning meaning,
    boolean isHotCrp) {

  private static final List<String> SCORE_WORDS =
      List.of("score", "rating", "points", "stars", "interest");

  static boolean isHotCrp(Header header) {
    return header.hasName("paper")
        && header.hasName("preference")
        && (header.width() == 2 || header.has(Meaning.TITLE, Meaning.EMAIL, Meaning.CONFLICT));
  }

  /** Empty when the table names no attendees or no talks. */
  static Optional<LongColumns> take(Header header, Reading reading) {
    boolean hotCrp = isHotCrp(header);
    int talk = header.take(Meaning.TALK);
    List<Integer> names = takeNames(header);
    talk =
        talk == Header.ABSENT && !names.isEmpty()
            ? header.take(Meaning.ID, Meaning.TITLE, Meaning.TALK_LIST)
            : talk;
    int score = takeScore(header, talk, reading.options());
    if (names.isEmpty() && !hotCrp) {
      int guess =
          header.has(Meaning.ID)
              ? header.take(Meaning.ID)
              : takeLeftOver(header, Meaning.ATTENDEE, reading);
      names = guess == Header.ABSENT ? names : List.of(guess);
    }
    talk = talk == Header.ABSENT ? takeLeftOver(header, Meaning.TALK, reading) : talk;
    if (talk == Header.ABSENT || (names.isEmpty() && !hotCrp)) {
      return Optional.empty();
    }
    var columns =
        new LongColumns(
            names,
            talk,
            header.take(Meaning.TITLE),
            score,
            header.take(Meaning.WEIGHT),
            hotCrp ? header.take(Meaning.CONFLICT, Meaning.REMARK) : Header.ABSENT,
            hotCrp ? Marks.Meaning.SCORES : meaningOf(header, score),
            hotCrp);
    if (score == Header.ABSENT && reading.options().column().isEmpty()) {
      columns.requireNoOtherScores(header, reading.options());
    }
    return Optional.of(columns);
  }

  /** The columns that could be what a header leaves unnamed. */
  static List<Integer> leftOver(Header header) {
    return header.unused().stream()
        .filter(
            column ->
                !header.is(
                    column, Meaning.WEIGHT, Meaning.TIMESTAMP, Meaning.REMARK, Meaning.TITLE))
        .toList();
  }

  String attendee(Row row) {
    return names.isEmpty() ? "reviewer" : row.joined(names);
  }

  private static List<Integer> takeNames(Header header) {
    int column = header.take(Meaning.ATTENDEE, Meaning.EMAIL, Meaning.ATTENDEE_NAME);
    List<Integer> fullName = column == Header.ABSENT ? header.takeFullName() : List.of();
    if (!fullName.isEmpty()) {
      return fullName;
    }
    column =
        column == Header.ABSENT
            ? header.take(Meaning.NAME, Meaning.FAMILY_NAME, Meaning.GIVEN_NAME)
            : column;
    return column == Header.ABSENT ? List.of() : List.of(column);
  }

  private static int takeScore(Header header, int talk, ReadOptions options) {
    if (options.column().isPresent()) {
      var names = IntStream.range(0, header.width()).mapToObj(header::name).toList();
      int column = ColumnChoice.find(options.column().get(), names, header.source());
      header.use(column, column == talk ? Meaning.TALK : Meaning.SCORE);
      return column == talk ? Header.ABSENT : column;
    }
    int column =
        options.cells().equals(Optional.of(Cells.RANKS))
            ? header.take(Meaning.RANK, Meaning.PREFERENCE, Meaning.SCORE)
            : header.take(Meaning.SCORE, Meaning.RANK, Meaning.PREFERENCE);
    if (column != Header.ABSENT) {
      return column;
    }
    var worded =
        header.unused().stream()
            .filter(
                other -> SCORE_WORDS.stream().anyMatch(Text.letters(header.name(other))::contains))
            .filter(
                other ->
                    header.sample(other).stream().anyMatch(cell -> Marks.isMark(cell, options)))
            .toList();
    if (worded.size() != 1) {
      return Header.ABSENT;
    }
    header.use(worded.get(0), Meaning.SCORE);
    return worded.get(0);
  }

  private static int takeLeftOver(Header header, Meaning what, Reading reading) {
    List<Integer> leftOver = leftOver(header);
    if (leftOver.size() != 1) {
      return Header.ABSENT;
    }
    int column = leftOver.get(0);
    header.use(column, what);
    reading.note(
        header.table().name(),
        "Took the column %s for the %ss.".formatted(quote(header.name(column)), what.word()));
    return column;
  }

  private static Marks.Meaning meaningOf(Header header, int score) {
    if (header.is(score, Meaning.RANK)) {
      return Marks.Meaning.RANKS;
    }
    String name = Text.letters(header.name(score));
    if (name.contains("rank") || name.contains("priority") || name.contains("choice")) {
      return Marks.Meaning.DOUBTFUL;
    }
    return header.is(score, Meaning.SCORE) ? Marks.Meaning.SCORES : Marks.Meaning.UNSTATED;
  }

  /** Scores under a name that is not known must not be dropped as if every row were a tick. */
  private void requireNoOtherScores(Header header, ReadOptions options) {
    for (int column = 0; column < header.width(); column++) {
      List<String> cells = header.sample(column);
      if (!header.isUsed(column)
          && !header.is(column, Meaning.ID, Meaning.TIMESTAMP, Meaning.DATE, Meaning.REMARK)
          && !(column == 0 && header.name(column).isEmpty())
          && cells.stream().allMatch(cell -> Marks.isMark(cell, options))
          && varies(header, column)) {
        throw Faults.at(
            header.source(),
            "The column %s could hold scores.".formatted(quote(header.name(column))),
            "pass %s, or --column with its name. To count every row as 1, pass %s."
                .formatted(
                    header.hint(column, Meaning.SCORE), header.hint(column, Meaning.IGNORE)));
      }
    }
  }

  /** False for a row number, and for a fact about the attendee or the talk. */
  private boolean varies(Header header, int column) {
    List<String> cells = header.sample(column);
    boolean counts =
        IntStream.range(0, cells.size())
            .allMatch(i -> cells.get(i).equals(Integer.toString(i + 1)));
    return !counts
        && new HashSet<>(cells).size() > 1
        && !isFixedBy(header, column, this::attendee)
        && !isFixedBy(header, column, row -> row.get(talk));
  }

  private static boolean isFixedBy(Header header, int column, Function<Row, String> owner) {
    var values = new HashMap<String, String>();
    return header.sample().stream()
            .allMatch(
                row ->
                    values
                        .computeIfAbsent(owner.apply(row), unused -> row.get(column))
                        .equals(row.get(column)))
        && values.size() < header.sample().size();
  }
}

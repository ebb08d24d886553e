package org.slotwise.formats.internal.read.votes;

import static java.util.stream.Collectors.joining;
import static org.slotwise.text.Words.quote;
import static org.slotwise.text.Words.quoteAll;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.stream.Stream;
import org.slotwise.formats.ReadOptions;
import org.slotwise.formats.ReadOptions.Layout;
import org.slotwise.formats.internal.read.cell.Dates;
import org.slotwise.formats.internal.read.cell.Looks;
import org.slotwise.formats.internal.read.table.Header;
import org.slotwise.formats.internal.read.table.Meaning;
import org.slotwise.formats.internal.read.text.Faults;
import org.slotwise.formats.internal.read.text.Hints;
import org.slotwise.formats.internal.read.text.Reading;
import org.slotwise.formats.internal.read.text.Text;

/** Picks the question that holds the votes, and asks where none, or more than one, plainly does. */
final class QuestionChoice {
  private static final int TELLING_CELLS = 3;

  private final Header header;
  private final List<Question> possible;
  private final TalkIndex talks;
  private final Reading reading;
  private final ReadOptions options;

  QuestionChoice(Header header, List<Question> found, TalkIndex talks, Reading reading) {
    this.header = header;
    this.talks = talks;
    this.reading = reading;
    options = reading.options();
    possible =
        found.stream()
            .filter(
                question ->
                    options
                        .layout()
                        .map(
                            layout ->
                                (layout == Layout.LISTS) == (question.kind() == Question.Kind.LIST))
                        .orElse(true))
            .toList();
  }

  /** One question, unless the options name several. */
  List<Question> choose(boolean isForm) {
    if (possible.isEmpty()) {
      throw Faults.at(
          header.source(),
          "No column holds votes.",
          "add a column for each talk, or one that lists talks. If the rows are talks, pass --map \"HEADING=title\".");
    }
    if (options.column().isPresent()) {
      return named(options.column().get());
    }
    var mapped =
        possible.stream()
            .filter(question -> question.columns().stream().anyMatch(header::isMapped))
            .toList();
    if (!mapped.isEmpty()) {
      return mapped;
    }
    var likely = possible.stream().filter(Question::likely).toList();
    var candidates = likely.isEmpty() ? possible : likely;
    var worded =
        sharingWords(candidates.stream().flatMap(question -> question.columns().stream()).toList());
    if (candidates.stream().noneMatch(question -> question.kind() == Question.Kind.CHOICES)
        && couldBeChoices(worded)) {
      throw Faults.at(
          header.source(),
          "The columns %s share their words, as choices of talks do."
              .formatted(quoteAll(worded.stream().map(header::name).toList())),
          "pass %s if they rank talks, or --column %s if all count alike. If the words are answers, list them from best to worst with --categories."
              .formatted(
                  worded.stream()
                      .map(column -> header.hint(column, Meaning.CHOICE))
                      .collect(joining(" ")),
                  Hints.argument(worded.stream().map(header::name).collect(joining(";")))));
    }
    if (candidates.size() > 1) {
      throw Faults.at(
          header.source(),
          "The votes could be in any of %s.".formatted(quoteAll(namesOf(candidates))),
          "pick one with --column, or several joined by \";\". If the rows are talks, pass --map \"HEADING=title\".");
    }
    vouchFor(candidates.get(0), isForm);
    return candidates;
  }

  /** Whole questions or, failing that, single columns of a grid. */
  private List<Question> named(String wanted) {
    List<String> names = namesOf(possible);
    if (ColumnChoice.fitsAll(wanted, names)) {
      return ColumnChoice.findAll(wanted, names, header.source()).stream()
          .map(possible::get)
          .toList();
    }
    var grids =
        possible.stream().filter(question -> question.kind() == Question.Kind.GRID).toList();
    var columns = grids.stream().flatMap(question -> question.columns().stream()).toList();
    List<String> headings = columns.stream().map(header::name).toList();
    var picked = new HashSet<Integer>();
    for (String name :
        ColumnChoice.fits(wanted, headings).isEmpty() ? Text.items(wanted) : List.of(wanted)) {
      List<Integer> fits = ColumnChoice.fits(name, headings);
      if (fits.isEmpty()) {
        throw ColumnChoice.unclear(
            name,
            fits,
            Stream.concat(names.stream(), headings.stream()).distinct().toList(),
            header.source());
      }
      fits.forEach(fit -> picked.add(columns.get(fit)));
    }
    var chosen =
        grids.stream()
            .map(question -> question.only(picked))
            .filter(question -> !question.columns().isEmpty())
            .toList();
    chosen.forEach(this::listTalks);
    return chosen;
  }

  private List<Integer> sharingWords(List<Integer> columns) {
    var columnsByWord = new HashMap<String, Integer>();
    columns.forEach(
        column ->
            new HashSet<>(header.sample(column))
                .forEach(word -> columnsByWord.merge(word, 1, Integer::sum)));
    return columns.stream()
        .filter(
            column ->
                header.sample(column).stream()
                    .anyMatch(word -> columnsByWord.getOrDefault(word, 0) > 1))
        .toList();
  }

  /** Words that pass from column to column, and that nobody gives twice, are talks and no scale. */
  private boolean couldBeChoices(List<Integer> columns) {
    var rows =
        header.sample().stream()
            .map(row -> columns.stream().map(row::get).filter(cell -> !cell.isEmpty()).toList())
            .toList();
    var all = rows.stream().flatMap(List::stream).toList();

    return columns.size() > 1
        && options.layout().isEmpty()
        && all.stream().noneMatch(cell -> Marks.isMark(cell, options) || cell.contains(";"))
        && rows.stream().filter(row -> Looks.repeats(row) > 0).count() * 5 <= rows.size();
  }

  private void vouchFor(Question question, boolean isForm) {
    boolean guessed = !question.likely() && options.layout().isEmpty() && !talks.hasTable();
    int first = question.columns().get(0);
    if (guessed && question.kind() == Question.Kind.LIST) {
      List<String> cells = header.sample(first);
      var parts = cells.stream().flatMap(cell -> Text.split(cell, ";,\n").stream()).toList();
      if (cells.size() >= TELLING_CELLS
          && Looks.repeats(parts) < 0.1
          && !Looks.most(parts, part -> part.matches("\\p{L}{0,3}\\d+"))) {
        throw Faults.at(
            header.source(),
            "Only %s could hold votes, but hardly two rows name the same talk in it."
                .formatted(quote(question.name())),
            "pass %s if each row is a talk, or %s if these are votes."
                .formatted(
                    header.hint(first, Meaning.TITLE), header.hint(first, Meaning.TALK_LIST)));
      }
    }
    long details =
        question.columns().stream()
            .filter(
                column ->
                    header.is(
                        column,
                        Meaning.MINUTES,
                        Meaning.CAPACITY,
                        Meaning.VOTES,
                        Meaning.SCORE,
                        Meaning.RANK,
                        Meaning.POSITION,
                        Meaning.ROOM,
                        Meaning.DATE,
                        Meaning.SLOT))
            .count();
    if (question.kind() == Question.Kind.GRID
        && !talks.hasTable()
        && options.layout().isEmpty()
        && details * 2 > question.columns().size()) {
      throw Faults.at(
          header.source(),
          "As votes, this would be for the talks %s, which sound like details of a talk."
              .formatted(quoteAll(question.labels())),
          "pass %s if each row is a talk, or --layout wide if each is an attendee."
              .formatted(
                  question.columns().contains(0)
                      ? "--map \"HEADING=title\""
                      : header.hint(0, Meaning.TITLE)));
    }
    if (question.name().equals(Questions.PLAIN_COLUMNS)
        && question.columns().size() < TELLING_CELLS
        && !talks.hasTable()
        && options.layout().isEmpty()) {
      requireNoTitles(question);
    }
    boolean amongOthers = header.unused().size() > question.columns().size();
    boolean asks =
        question.columns().stream().anyMatch(column -> header.name(column).endsWith("?"));
    if (question.kind() == Question.Kind.GRID
        && !talks.hasTable()
        && (asks
            || (question.name().equals(Questions.PLAIN_COLUMNS)
                && (amongOthers || hasOutlier(question))))) {
      listTalks(question);
    } else if (guessed || (isForm && possible.size() > 1)) {
      reading.note(
          header.table().name(),
          "Took the votes from %s. To pick another question, pass --column."
              .formatted(
                  question.name().equals(Questions.PLAIN_COLUMNS)
                          || question.kind() == Question.Kind.CHOICES
                      ? quoteAll(question.labels())
                      : quote(question.name())));
    }
  }

  /** A column such as "age" holds nothing but numbers that are above the scores beside it. */
  private boolean hasOutlier(Question grid) {
    var ranges =
        grid.columns().stream()
            .map(
                column ->
                    header.sample(column).stream()
                        .mapToInt(cell -> cell.matches("\\d{1,9}") ? Integer.parseInt(cell) : 1)
                        .summaryStatistics())
            .toList();
    int[] highest =
        ranges.stream().mapToInt(range -> Math.max(1, range.getMax())).sorted().toArray();
    return ranges.stream()
        .anyMatch(
            range ->
                range.getCount() >= TELLING_CELLS
                    && range.getMin() > highest[(highest.length - 1) / 2]);
  }

  /** One or two columns of numbers beside a text for each row may be a talk's number and length. */
  private void requireNoTitles(Question grid) {
    for (int column : header.unused()) {
      List<String> cells = header.sample(column);
      if (!grid.columns().contains(column)
          && !header.is(column, Meaning.REMARK)
          && cells.size() >= Math.max(TELLING_CELLS, header.sample().size())
          && Looks.repeats(cells) == 0
          && !Looks.most(cells, cell -> Looks.isAddress(cell) || Dates.isMoment(cell))) {
        throw Faults.at(
            header.source(),
            "This could be votes for just %s, or a list of talks."
                .formatted(quoteAll(grid.labels())),
            "pass %s if that column holds each talk's title, or --layout wide if each row is an attendee."
                .formatted(header.hint(column, Meaning.TITLE)));
      }
    }
  }

  private void listTalks(Question grid) {
    reading.note(
        header.table().name(),
        "Took the columns %s for talks. To pick others, pass --column with their names, joined by \";\"."
            .formatted(quoteAll(grid.columns().stream().map(header::name).toList())));
  }

  private static List<String> namesOf(List<Question> questions) {
    return questions.stream().map(Question::name).toList();
  }
}

package org.slotwise.formats.internal.read.votes;

import static org.slotwise.text.Words.quoteAll;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import org.slotwise.formats.ReadOptions.Layout;
import org.slotwise.formats.internal.read.cell.Answer;
import org.slotwise.formats.internal.read.table.Header;
import org.slotwise.formats.internal.read.table.Meaning;
import org.slotwise.formats.internal.read.text.Faults;
import org.slotwise.formats.internal.read.text.Reading;
import org.slotwise.formats.internal.read.text.Text;

/**
 * Groups the columns of a wide table or a form into questions, and picks the one with the votes.
 */
final class Questions {
  private static final String PLAIN_COLUMNS = "the columns named after talks";

  private final Header header;
  private final boolean isForm;
  private final TalkIndex talks;
  private final Reading reading;
  private final ColumnCensus census;
  private final List<Question> found = new ArrayList<>();

  private Questions(Header header, boolean isForm, TalkIndex talks, Reading reading) {
    this.header = header;
    this.isForm = isForm;
    this.talks = talks;
    this.reading = reading;
    this.census = new ColumnCensus(header, reading.options());
  }

  /** One question, unless {@code --column} names several. Their columns are marked as used. */
  static List<Question> take(Header header, boolean isForm, TalkIndex talks, Reading reading) {
    var questions = new Questions(header, isForm, talks, reading);
    List<Integer> rest = questions.findGrids(questions.findChoices(header.unused()));
    questions.findPlain(rest);
    List<Question> chosen = questions.choose();
    chosen.forEach(
        question ->
            question.columns().forEach(column -> header.use(column, question.kind().meaning())));
    questions.requireNamedColumns(chosen);
    return chosen;
  }

  private List<Integer> findChoices(List<Integer> columns) {
    var byPlace = new TreeMap<Integer, Integer>();
    var repeated = new ArrayList<Integer>();
    for (int column : columns) {
      OptionalInt place = Question.placeIn(header.name(column));
      if (place.isPresent()
          && !talks.knows(header.name(column))
          && byPlace.putIfAbsent(place.getAsInt(), column) != null) {
        repeated.add(column);
      }
    }
    if (byPlace.size() < 2 || !repeated.isEmpty()) {
      return columns;
    }
    var places = byPlace.keySet().stream().map(String::valueOf).toList();
    var ranked = List.copyOf(byPlace.values());
    boolean likely =
        !talks.hasTable() || header.sample(ranked.get(0)).stream().anyMatch(talks::knows);
    found.add(
        new Question(Question.Kind.CHOICES, header.name(ranked.get(0)), ranked, places, likely));
    return columns.stream().filter(column -> !ranked.contains(column)).toList();
  }

  /** Google Forms heads a grid's columns "Question [Talk]". */
  private List<Integer> findGrids(List<Integer> columns) {
    var byQuestion = new LinkedHashMap<String, List<Integer>>();
    for (int column : columns) {
      String name = header.name(column);
      if (name.endsWith("]") && name.contains("[") && !talks.knows(name)) {
        byQuestion
            .computeIfAbsent(name.substring(0, name.indexOf('[')), unused -> new ArrayList<>())
            .add(column);
      }
    }
    var rest = new LinkedHashSet<>(columns);
    byQuestion.forEach(
        (start, members) -> {
          if (members.size() > 1 || isForm) {
            addGrid(start, members);
            members.forEach(rest::remove);
          }
        });
    return List.copyOf(rest);
  }

  private void addGrid(String start, List<Integer> columns) {
    // The question may hold brackets of its own, which all its columns then share.
    String first = header.name(columns.get(0));
    int bracket = start.length();
    for (int next = first.indexOf('[', bracket + 1);
        next > 0;
        next = first.indexOf('[', next + 1)) {
      String shared = first.substring(0, next + 1);
      boolean closed = shared.indexOf(']', bracket) > 0;
      bracket =
          closed && columns.stream().map(header::name).allMatch(name -> name.startsWith(shared))
              ? next
              : bracket;
    }
    var labels = new ArrayList<String>();
    for (int column : columns) {
      String name = header.name(column);
      String label = Text.clean(name.substring(bracket + 1, name.length() - 1));
      labels.add(label.isEmpty() ? name : label);
    }
    boolean likely = !talks.hasTable() || labels.stream().anyMatch(talks::knows);
    found.add(
        new Question(
            Question.Kind.GRID, Text.clean(first.substring(0, bracket)), columns, labels, likely));
  }

  private void findPlain(List<Integer> columns) {
    var marked = new ArrayList<Integer>();
    var written = new ArrayList<Integer>();
    var relevant = columns.stream().filter(column -> isTalk(column) || !isAside(column)).toList();
    for (int column : relevant) {
      boolean isOnlyColumn = relevant.size() == 1 && found.isEmpty();
      (isTalk(column) || holdsMarks(column, isOnlyColumn) ? marked : written).add(column);
    }
    boolean anyMarks = marked.stream().anyMatch(column -> census.filled(column) > 0);
    for (int column : written) {
      Question list = listIn(column);
      // In a table of scores, a column with one stray word is a talk with a mistake in it.
      boolean mistaken =
          anyMarks && (census.marks(column) > 0 || (!isForm && census.filled(column) == 1));
      if (!list.likely()
          && (mistaken || (!talks.hasTable() && !isForm && census.sharesItsWords(column)))) {
        marked.add(column);
      } else {
        found.add(list);
      }
    }
    if (!marked.isEmpty()) {
      Collections.sort(marked);
      var labels = marked.stream().map(header::name).toList();
      boolean likely =
          talks.hasTable()
              ? labels.stream().anyMatch(talks::knows)
              : anyMarks && (marked.size() > 1 || !isForm);
      found.add(new Question(Question.Kind.GRID, PLAIN_COLUMNS, marked, labels, likely));
    }
  }

  private boolean isTalk(int column) {
    return talks.knows(header.name(column));
  }

  private boolean isAside(int column) {
    String name = Text.folded(header.name(column));
    boolean asksSomethingElse =
        isForm
            && name.endsWith("?")
            && census.marks(column) > census.texts(column).size()
            && (talks.hasTable() || name.matches(".*\\byour?\\b.*"));
    return asksSomethingElse
        || header.is(column, Meaning.REMARK, Meaning.TIMESTAMP)
        || (header.is(column, Meaning.EMAIL) && census.marks(column) == 0)
        || (isForm
            && (header.is(column, Meaning.START, Meaning.NAME)
                || name.equals("score")
                || name.startsWith("points - ")
                || name.startsWith("feedback - ")));
  }

  private boolean holdsMarks(int column, boolean isOnlyColumn) {
    Optional<Layout> layout = reading.options().layout();
    if (layout.equals(Optional.of(Layout.LISTS))) {
      return false;
    }
    // Under a heading such as "talks", 7 and "7,9" are ids.
    boolean listsIds =
        header.is(column, Meaning.TALK_LIST) || (isOnlyColumn && isMoreThanOneTalk(column));
    return (layout.isPresent() || !listsIds) && census.marks(column) >= census.texts(column).size();
  }

  /** A table with one column of votes seldom has a single talk. */
  private boolean isMoreThanOneTalk(int column) {
    boolean calledLikeAnId = header.name(column).chars().anyMatch(Character::isDigit);
    return !calledLikeAnId
        && header.sample(column).stream()
            .anyMatch(cell -> !cell.equals("0") && !cell.equals("1") && Answer.of(cell).isEmpty());
  }

  private Question listIn(int column) {
    List<String> cells =
        census.texts(column).isEmpty() ? header.sample(column) : census.texts(column);
    boolean likely =
        talks.hasTable()
            ? TalkLists.mostlyNameTalks(cells, talks)
            : header.is(column, Meaning.TALK_LIST, Meaning.TALK) || TalkLists.lookLikeTicks(cells);
    return new Question(
        Question.Kind.LIST, header.name(column), List.of(column), List.of(), likely);
  }

  private List<Question> choose() {
    Optional<Layout> layout = reading.options().layout();
    var possible =
        found.stream()
            .filter(
                question ->
                    layout.isEmpty()
                        || (layout.get() == Layout.LISTS)
                            == (question.kind() == Question.Kind.LIST))
            .toList();
    if (possible.isEmpty()) {
      throw Faults.at(
          header.source(),
          "No column holds votes.",
          "add a column for each talk, or one that lists talks.");
    }
    if (reading.options().column().isPresent()) {
      return ColumnChoice.findAll(
              reading.options().column().get(), namesOf(possible), header.source())
          .stream()
          .map(possible::get)
          .toList();
    }
    var likely = possible.stream().filter(Question::likely).toList();
    var candidates = likely.isEmpty() ? possible : likely;
    if (candidates.size() > 1) {
      throw Faults.at(
          header.source(),
          "The votes could be in any of %s.".formatted(quoteAll(namesOf(candidates))),
          "pick one with --column, or several joined by \";\".");
    }
    if (isForm && possible.size() > 1) {
      reading.note(
          header.table().name(),
          "Took the votes from %s. To pick another question, pass --column."
              .formatted(quoteAll(namesOf(candidates))));
    }
    return candidates;
  }

  private void requireNamedColumns(List<Question> chosen) {
    boolean grid = chosen.stream().anyMatch(question -> question.kind() == Question.Kind.GRID);
    for (int column = 1; grid && column < header.width(); column++) {
      if (header.name(column).isEmpty() && census.marks(column) > census.texts(column).size()) {
        throw Faults.at(
            header.source(),
            "Column %s holds votes but has no name.".formatted(column + 1),
            "head it with its talk, or remove it.");
      }
    }
  }

  private static List<String> namesOf(List<Question> questions) {
    return questions.stream().map(Question::name).toList();
  }
}

package org.slotwise.formats.internal.read.votes;

import static org.slotwise.text.Words.quoteAll;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import org.slotwise.formats.ReadOptions.Layout;
import org.slotwise.formats.internal.read.cell.Answer;
import org.slotwise.formats.internal.read.table.Header;
import org.slotwise.formats.internal.read.table.Meaning;
import org.slotwise.formats.internal.read.text.Faults;
import org.slotwise.formats.internal.read.text.Reading;
import org.slotwise.formats.internal.read.text.Text;
import org.slotwise.formats.internal.read.text.Vocabulary;

/** Groups the columns of a wide table or a form into questions, of which one holds the votes. */
final class Questions {
  static final String PLAIN_COLUMNS = "the columns named after talks";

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
    questions.findPlain(questions.findInvitations(rest));
    List<Question> chosen =
        new QuestionChoice(header, questions.found, talks, reading).choose(isForm);
    chosen.forEach(
        question ->
            question.columns().forEach(column -> header.use(column, question.kind().meaning())));
    questions.requireOneHeader(chosen);
    questions.requireNamedColumns(chosen);
    return chosen;
  }

  private List<Integer> findChoices(List<Integer> columns) {
    var numbered = new LinkedHashMap<Integer, ChoiceNumber>();
    for (int column : columns) {
      ChoiceNumber.in(header.name(column))
          .filter(
              choice ->
                  !isTalk(column)
                      && !header.isMapped(column)
                      && (choice.isSure() || census.marks(column) < census.texts(column).size()))
          .ifPresent(choice -> numbered.put(column, choice));
    }
    // Where places repeat, the other words tell "1st choice" from "1st choice comment".
    boolean several =
        numbered.values().stream().map(ChoiceNumber::place).distinct().count() < numbered.size();
    var groups = new LinkedHashMap<String, List<Integer>>();
    numbered.entrySet().stream()
        .sorted(Comparator.comparingInt(entry -> entry.getValue().place()))
        .forEach(
            entry ->
                groups
                    .computeIfAbsent(
                        several ? entry.getValue().rest() : "", unused -> new ArrayList<>())
                    .add(entry.getKey()));
    var rest = new ArrayList<>(columns);
    for (List<Integer> group : groups.values()) {
      if (group.size() > 1) {
        boolean likely =
            talks.hasTable()
                ? header.sample(group.get(0)).stream().anyMatch(talks::knows)
                : !several
                    || (!Vocabulary.occursIn("remark", header.name(group.get(0)))
                        && (group.equals(groups.get(""))
                            || group.stream().anyMatch(census::sharesItsWords)));
        addChoices(group, likely, rest);
      }
    }
    if (header.has(Meaning.CHOICE)) {
      addChoices(
          header.all(Meaning.CHOICE).stream()
              .sorted(Comparator.comparingInt(this::numberIn))
              .toList(),
          /* likely= */ true,
          rest);
    }
    return rest;
  }

  private void addChoices(List<Integer> ranked, boolean likely, List<Integer> rest) {
    found.add(
        new Question(
            Question.Kind.CHOICES,
            header.name(ranked.get(0)),
            ranked,
            ranked.stream().map(header::name).toList(),
            likely));
    rest.removeAll(ranked);
  }

  private int numberIn(int column) {
    String digits = header.name(column).replaceAll("\\D", "");
    return digits.isEmpty() || digits.length() > 2 ? 0 : Integer.parseInt(digits);
  }

  /**
   * Where some questions invite to talks, those that ask the person anything else hold no votes.
   */
  private List<Integer> findInvitations(List<Integer> columns) {
    var asking =
        columns.stream().filter(column -> !isTalk(column) && asksThePerson(column)).toList();
    boolean otherVotes =
        !found.isEmpty()
            || columns.stream()
                .anyMatch(
                    column ->
                        !asking.contains(column) && !isAside(column) && census.marks(column) > 0);
    var grids =
        AskedTalks.among(asking, header).stream()
            .filter(
                grid ->
                    talks.hasTable() ? grid.labels().stream().anyMatch(talks::knows) : !otherVotes)
            .toList();
    found.addAll(grids);
    return grids.isEmpty()
        ? columns
        : columns.stream().filter(column -> !asking.contains(column)).toList();
  }

  private boolean asksThePerson(int column) {
    return header.name(column).endsWith("?")
        && census.marks(column) > census.texts(column).size()
        && Vocabulary.occursIn("word.you", header.name(column));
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
    var relevant =
        columns.stream()
            .filter(
                column ->
                    isTalk(column)
                        || header.is(column, Meaning.TALK_LIST)
                        || !(header.isMapped(column) || isAside(column)))
            .toList();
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
          && (mistaken
              || (!talks.hasTable()
                  && !isForm
                  && reading.options().column().isEmpty()
                  && census.sharesItsWords(column)))) {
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
    return header.is(column, Meaning.TALK_SCORE)
        || (talks.knows(header.name(column)) && !header.isMapped(column));
  }

  private boolean isAside(int column) {
    String name = Text.folded(header.name(column));
    boolean asksSomethingElse =
        isForm
            && name.endsWith("?")
            && census.marks(column) > census.texts(column).size()
            && (talks.hasTable() || asksThePerson(column));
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
    return !header.isMapped(column)
        && (layout.isPresent() || !listsIds)
        && census.marks(column) >= census.texts(column).size();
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
            ? header.isMapped(column) || TalkLists.mostlyNameTalks(cells, talks)
            : header.is(column, Meaning.TALK_LIST, Meaning.TALK) || TalkLists.lookLikeTicks(cells);
    return new Question(
        Question.Kind.LIST, header.name(column), List.of(column), List.of(), likely);
  }

  /** A row of owners or of counts between the header and the votes is no attendee. */
  private void requireOneHeader(List<Question> chosen) {
    var grid =
        chosen.stream()
            .filter(question -> question.kind() == Question.Kind.GRID)
            .flatMap(question -> question.columns().stream())
            .toList();
    var strays =
        header.sample().stream()
            .takeWhile(
                row -> {
                  var cells = grid.stream().map(row::get).filter(cell -> !cell.isEmpty()).toList();
                  return cells.size() > 1
                      && (row.get(0).startsWith("# ")
                          || cells.stream()
                              .noneMatch(cell -> Marks.isMark(cell, reading.options())));
                })
            .toList();
    if (!strays.isEmpty()
        && grid.stream().allMatch(column -> census.marks(column) >= census.texts(column).size())) {
      throw Faults.at(
          header.table().source(strays.get(0)),
          "Below the header come more headings, not votes: %s, up to line %s."
              .formatted(
                  quoteAll(strays.stream().map(row -> row.filled().get(0)).toList()),
                  strays.get(strays.size() - 1).line()),
          "remove those rows.");
    }
  }

  private void requireNamedColumns(List<Question> chosen) {
    boolean grid = chosen.stream().anyMatch(question -> question.kind() == Question.Kind.GRID);
    for (int column = 1; grid && column < header.width(); column++) {
      if (header.name(column).isEmpty()
          && !header.isUsed(column)
          && census.marks(column) > census.texts(column).size()) {
        throw Faults.at(
            header.source(),
            "Column %s holds votes but has no name.".formatted(column + 1),
            "head it with its talk, or leave it out with %s."
                .formatted(header.hint(column, Meaning.IGNORE)));
      }
    }
  }
}

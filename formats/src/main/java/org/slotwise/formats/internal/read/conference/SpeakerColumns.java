package org.slotwise.formats.internal.read.conference;

import static java.util.stream.Collectors.joining;
import static org.slotwise.text.Words.quote;
import static org.slotwise.text.Words.quoteAll;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.slotwise.formats.internal.read.cell.Answer;
import org.slotwise.formats.internal.read.cell.Ids;
import org.slotwise.formats.internal.read.cell.Looks;
import org.slotwise.formats.internal.read.cell.SpeakerCell;
import org.slotwise.formats.internal.read.table.Header;
import org.slotwise.formats.internal.read.table.Meaning;
import org.slotwise.formats.internal.read.table.Row;
import org.slotwise.formats.internal.read.text.Reading;
import org.slotwise.formats.internal.read.text.Text;
import org.slotwise.formats.internal.read.text.Vocabulary;

/** Finds each talk's speakers. One who is missed could be put in two rooms at once. */
final class SpeakerColumns {
  private static final Set<String> FURTHER =
      Set.of(
          "co",
          "additional",
          "other",
          "further",
          "second",
          "third",
          "first",
          "nd",
          "rd",
          "st",
          "weitere");

  private final Header header;
  private final int names;
  private final int ids;
  private final List<Integer> fullName;

  /** Each is one column of names, or two for the parts of one name. */
  private final List<List<Integer>> further = new ArrayList<>();

  private final Speakers speakers = new Speakers();
  private final Map<String, String> firstSpellings = new HashMap<>();
  private final Set<String> plainNames = new HashSet<>();
  private final Set<String> keptWhole = new LinkedHashSet<>();
  private final Set<String> unlikeNames = new LinkedHashSet<>();

  /** The id and the title must have taken their columns, either of which may be called "name". */
  SpeakerColumns(Header header, List<Row> rows, Reading reading) {
    this.header = header;
    int named = header.take(Meaning.SPEAKERS);
    ids = header.take(Meaning.SPEAKER_IDS);
    fullName = named == Header.ABSENT ? header.takeFullName() : List.of();
    names = named == Header.ABSENT && fullName.isEmpty() ? takePeople(reading) : named;
    while (!fullName.isEmpty()
        && header.has(Meaning.GIVEN_NAME)
        && header.has(Meaning.FAMILY_NAME)) {
      further.add(header.takeFullName());
    }
    for (int column : header.unused()) {
      if (isFurther(column)) {
        header.use(column, Meaning.SPEAKERS);
        further.add(List.of(column));
      }
    }
    for (Row row : rows) {
      SpeakerCell.split(row.get(names)).stream()
          .filter(name -> !name.contains(","))
          .map(Ids::key)
          .forEach(plainNames::add);
    }
  }

  /** Whether co-speakers may come on rows of their own without a title, as from Sessionize. */
  boolean comeOnExtraRows() {
    return !fullName.isEmpty();
  }

  /** Rules may name a speaker by id, though the talks carry their name. */
  Map<String, String> namesById() {
    return speakers.byId();
  }

  /** The speakers in all the rows of one talk, each in the spelling in which they first came. */
  List<String> of(List<Row> rows) {
    var found = new ArrayList<String>();
    for (Row row : rows) {
      found.addAll(in(row));
      further.forEach(columns -> found.addAll(split(row.joined(columns))));
    }
    return found.stream()
        .map(name -> firstSpellings.computeIfAbsent(SpeakerCell.key(name), unused -> name))
        .toList();
  }

  /** Call after the last talk. */
  void report(Reading reading) {
    String file = header.table().name();
    if (!keptWhole.isEmpty()) {
      reading.note(
          file,
          "Took %s for one speaker each. If they are several people, put \";\" between them."
              .formatted(quoteAll(keptWhole)));
    }
    unlikeNames.removeAll(keptWhole);
    if (!unlikeNames.isEmpty()) {
      reading.note(
          file,
          "Took %s for speakers. If they are affiliations or roles, put them in brackets."
              .formatted(quoteAll(unlikeNames)));
    }
    if (ids == Header.ABSENT) {
      Speakers.noteLookalikes(firstSpellings.values(), file, reading);
    }
    var people = header.unused().stream().filter(this::looksLikePeople).toList();
    if (firstSpellings.isEmpty()) {
      reading.note(
          file,
          Speakers.NONE
              + people.stream()
                  .limit(3)
                  .map(
                      column ->
                          " If %s names them, pass %s."
                              .formatted(
                                  quote(header.name(column)),
                                  header.hint(column, Meaning.SPEAKERS)))
                  .collect(joining()));
    }
  }

  private boolean looksLikePeople(int column) {
    List<String> cells = header.sample(column);
    return !cells.isEmpty()
        && !header.is(column, Meaning.ROOM, Meaning.REMARK, Meaning.TITLE)
        && (header.is(
                column, Meaning.ATTENDEE, Meaning.ATTENDEE_NAME, Meaning.NAME, Meaning.GIVEN_NAME)
            || (Vocabulary.occursIn("speakers", header.name(column))
                && Looks.most(cells, cell -> Looks.isPeople(cell, 1) || cell.matches("[^ ./]+")))
            || Looks.most(cells, cell -> Looks.isPeople(cell, 2) || Looks.isAddress(cell)));
  }

  /** Beside a title, a column called "name" is the speaker's, if it holds names. */
  private int takePeople(Reading reading) {
    int column = header.peek(Meaning.ATTENDEE_NAME, Meaning.NAME, Meaning.FAMILY_NAME);
    if (!Looks.most(
        header.sample(column),
        cell -> Looks.isPeople(cell, 1) || cell.matches("\\p{L}+( \\p{L}+){1,2}"))) {
      return Header.ABSENT;
    }
    header.use(column, Meaning.SPEAKERS);
    reading.note(
        header.table().name(),
        "Took the column %s for the speakers.".formatted(quote(header.name(column))));
    return column;
  }

  /**
   * As "Speaker 2" and "Name of co-presenter" are. "Authors" beside "Presenter" need not attend.
   */
  private boolean isFurther(int column) {
    if (header.isMapped(column) || header.is(column, Meaning.SPEAKERS)) {
      return header.is(column, Meaning.SPEAKERS)
          && (header.isMapped(column) || header.name(column).equalsIgnoreCase(header.name(names)));
    }
    List<String> words = Vocabulary.keysIn(header.name(column).replaceAll("\\d+|#|\\(.*\\)", " "));
    words.removeAll(FURTHER);
    words.removeAll(Vocabulary.list("word.name"));
    words.removeAll(Vocabulary.list("word.filler"));
    return words.size() == 1
        && (Vocabulary.has("speakers", words.get(0))
            || Vocabulary.has("speakers", words.get(0).replaceFirst("^co|name$", "")))
        && !Looks.most(
            header.sample(column), cell -> Answer.of(cell).isPresent() || cell.matches("\\d"));
  }

  private List<String> in(Row row) {
    List<String> idList = Ids.restored(Text.split(row.get(ids), ";,|\n"));
    List<String> nameList =
        fullName.isEmpty()
            ? split(row.get(names), idList.size())
            : Text.items(row.joined(fullName));
    if (idList.isEmpty() || nameList.size() > idList.size()) {
      return nameList;
    }
    var named = new ArrayList<String>();
    for (int i = 0; i < idList.size(); i++) {
      named.add(
          speakers.name(idList.get(i), nameList.size() == idList.size() ? nameList.get(i) : ""));
    }
    return named;
  }

  /**
   * Where ids say how many speakers there are, the split that gives as many names is the right one.
   */
  private List<String> split(String cell, int expected) {
    // halfnarp joins nicknames with commas, and never puts the family name first.
    if (expected == 0) {
      return header.hasName("eventid") ? SpeakerCell.split(cell, name -> true) : split(cell);
    }
    return Stream.of(Text.items(cell), SpeakerCell.split(cell), Text.split(cell, ","))
        .filter(list -> list.size() == expected)
        .findFirst()
        .orElseGet(() -> SpeakerCell.split(cell));
  }

  private List<String> split(String cell) {
    List<String> list = SpeakerCell.split(cell, name -> plainNames.contains(Ids.key(name)));
    // A closing semicolon says that the cell is meant as it stands.
    if (!cell.endsWith(";")) {
      list.stream()
          .filter(
              name ->
                  cell.contains(";")
                      ? SpeakerCell.split(name).size() > 1
                      : name.replaceAll("\\(.*\\)", "").matches("[^,]+,[^,.]+"))
          .forEach(keptWhole::add);
    }
    // As in "Kim Lee, University of Oslo".
    if (list.size() > 1 && !cell.contains(";") && Looks.isPeople(list.get(0), 2)) {
      list.stream().filter(name -> !Looks.isPeople(name, 2)).forEach(unlikeNames::add);
    }
    if (!cell.endsWith(";")) {
      list.stream().filter(SpeakerColumns::saysMoreThanAName).forEach(unlikeNames::add);
    }
    return list;
  }

  /** "Host: Kim Lee" and "Kim Lee welcomes you to Oslo" would not clash with Kim Lee. */
  private static boolean saysMoreThanAName(String name) {
    String bare = name.replaceAll("\\(.*\\)|\\[.*]|<.*>", "");
    List<String> words = Text.words(bare);
    return bare.contains(": ")
        || bare.contains("：")
        || (words.size() > 4
            && !Looks.isPeople(bare, 2)
            && words.stream().anyMatch(word -> word.matches("\\p{Ll}{6,}")));
  }
}

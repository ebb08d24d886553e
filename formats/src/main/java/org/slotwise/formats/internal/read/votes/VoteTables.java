package org.slotwise.formats.internal.read.votes;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import org.slotwise.formats.ReadOptions;
import org.slotwise.formats.ReadOptions.Layout;
import org.slotwise.formats.internal.read.table.Header;
import org.slotwise.formats.internal.read.table.Meaning;
import org.slotwise.formats.internal.read.table.Table;
import org.slotwise.formats.internal.read.text.Reading;
import org.slotwise.formats.internal.read.text.Text;

/** Works out the layout of a table of votes, and reads it. */
public final class VoteTables {
  static final Meaning[] PEOPLE = {
    Meaning.ATTENDEE,
    Meaning.EMAIL,
    Meaning.ATTENDEE_NAME,
    Meaning.NAME,
    Meaning.FAMILY_NAME,
    Meaning.GIVEN_NAME,
    Meaning.ID
  };

  private VoteTables() {}

  public static Votes read(Table table, TalkIndex talks, Reading reading) {
    if (table.head().isEmpty()) {
      throw Header.missing(table, "attendee,talk,score");
    }
    Optional<Layout> layout = reading.options().layout();
    if (layout.equals(Optional.of(Layout.LINES))) {
      return LineVotes.read(table, talks, reading);
    }
    if (layout.equals(Optional.of(Layout.MATRIX))) {
      return RowVotes.read(
          UnnamedHeaders.ofMatrix(table, talks, reading.options()), talks, reading);
    }
    Optional<Header> named = Header.find(table).filter(header -> isAboutVotes(header, talks));
    if (named.isEmpty()) {
      return readUnnamed(table, talks, reading);
    }
    Header header = named.get();
    if (layout.isEmpty() && Totals.areIn(header)) {
      return Totals.read(header, talks, reading);
    }
    if (layout.isEmpty() && Totals.mightBeIn(header)) {
      return Totals.readIfPlain(header, talks, reading);
    }
    if (layout.isEmpty() && isOnALine(header, talks)) {
      return PositionVotes.read(header, talks, reading);
    }
    boolean isLong =
        layout.map(Layout.LONG::equals).orElseGet(() -> isLong(header, talks, reading.options()));
    return isLong ? LongVotes.read(header, talks, reading) : RowVotes.read(header, talks, reading);
  }

  /** Whether a table is one of HotCRP's, in which a single reviewer goes unnamed. */
  public static boolean isHotCrp(Header header) {
    return LongColumns.isHotCrp(header);
  }

  /** Whether it has columns such as "Choice 1" and "Choice 2", or the grid of a form. */
  public static boolean hasQuestions(Header header) {
    return header.unused().stream()
            .map(header::name)
            .filter(name -> ChoiceNumber.in(name).isPresent() || name.matches("(?s).+\\[.+]"))
            .count()
        > 1;
  }

  private static boolean isAboutVotes(Header header, TalkIndex talks) {
    boolean allTalks = header.unused().stream().map(header::name).allMatch(talks::knows);
    return !allTalks
        && (header.has(PEOPLE)
            || header.has(Meaning.CHOICE, Meaning.TALK_SCORE)
            || header.has(
                Meaning.TIMESTAMP, Meaning.TALK, Meaning.TALK_LIST, Meaning.TITLE, Meaning.SCORE));
  }

  private static Votes readUnnamed(Table table, TalkIndex talks, Reading reading) {
    ReadOptions options = reading.options();
    Layout layout = options.layout().orElse(null);
    if (layout == Layout.LONG) {
      return LongVotes.read(UnnamedHeaders.byPosition(table, talks, reading), talks, reading);
    }
    if (layout == Layout.LISTS) {
      return RowVotes.read(UnnamedHeaders.ofLists(table, talks), talks, reading);
    }
    Optional<Header> cornered = UnnamedHeaders.withEmptyCorner(table, options);
    Header header = cornered.orElseGet(() -> UnnamedHeaders.firstFull(table));
    boolean rows =
        layout == Layout.WIDE
            || cornered.isPresent()
            || RowVotes.startsWithTimestamps(header)
            || ChoiceNumber.in(header.name(1)).isPresent()
            || UnnamedHeaders.isWide(header, options);
    if (rows && layout == null) {
      UnnamedHeaders.requireNames(header, talks, options);
    }
    return rows ? RowVotes.read(header, talks, reading) : LineVotes.read(table, talks, reading);
  }

  private static boolean isOnALine(Header header, TalkIndex talks) {
    boolean placed = talks.table().stream().anyMatch(talk -> talk.position().isPresent());
    return header.has(Meaning.POSITION)
        && !header.has(Meaning.TALK)
        && (placed || others(header).size() == 1);
  }

  private static boolean isLong(Header header, TalkIndex talks, ReadOptions options) {
    if (header.has(Meaning.CHOICE, Meaning.TALK_SCORE)
        || header.isMapped(header.peek(Meaning.TALK_LIST))) {
      return false;
    }
    if (header.isMapped(header.peek(Meaning.TALK, Meaning.SCORE, Meaning.RANK))) {
      return true;
    }
    int talk = header.peek(Meaning.TALK, Meaning.TITLE);
    int score = header.peek(Meaning.SCORE, Meaning.RANK);
    List<Integer> others = others(header);
    boolean recurring = repeats(header.sample(header.has(PEOPLE) ? header.peek(PEOPLE) : 0));
    // A form that is set up as a quiz has a score of its own, ahead of the questions.
    boolean quiz = talk == Header.ABSENT && others.indexOf(score) == 0;
    boolean isForm =
        header.is(0, Meaning.TIMESTAMP)
            && !header.has(Meaning.ATTENDEE)
            && (score == Header.ABSENT || quiz);
    if (LongColumns.isHotCrp(header)
        || (header.hasName("code") && header.has(Meaning.ATTENDEE) && score != Header.ABSENT)) {
      return true;
    }
    if (isForm || header.hasName("completiontime")) {
      return false;
    }
    if (talk == Header.ABSENT) {
      return isLongWithoutTalkColumn(header, score, recurring, talks, options);
    }
    if (score != Header.ABSENT) {
      return true;
    }
    // A wide table may have a talk called "Workshop", or a column for people's titles.
    boolean plainlyTalks = Text.letters(header.name(talk)).matches("talk|.*id");
    boolean amongMarks =
        others.stream()
            .anyMatch(
                column ->
                    column != talk
                        && !header.is(
                            column, Meaning.DATE, Meaning.SLOT, Meaning.ROOM, Meaning.MINUTES)
                        && areMarks(header, column, options));
    if (!header.has(PEOPLE)) {
      return plainlyTalks ? header.width() > 1 : !amongMarks;
    }
    return recurring || !(listsTalks(header, talk, talks) || (amongMarks && !plainlyTalks));
  }

  /** The talks may be under a name that is not known, or be missing by mistake. */
  private static boolean isLongWithoutTalkColumn(
      Header header, int score, boolean recurring, TalkIndex talks, ReadOptions options) {
    List<Integer> rest = others(header).stream().filter(column -> column != score).toList();
    boolean scored = score != Header.ABSENT && areMarks(header, score, options);
    if (rest.size() > 1 && recurring && header.has(PEOPLE)) {
      // People who fill row after row cast one vote in each, whichever column names its talk.
      return scored
          || (!header.has(Meaning.TIMESTAMP)
              && !RowVotes.startsWithTimestamps(header)
              && !hasQuestions(header)
              && rest.stream().anyMatch(column -> !areMarks(header, column, options))
              && rest.stream().noneMatch(column -> listsTalks(header, column, talks)));
    }
    if (rest.size() != 1 || listsTalks(header, rest.get(0), talks)) {
      return scored && rest.isEmpty();
    }
    boolean named =
        header.is(rest.get(0), Meaning.TALK_LIST) || !areMarks(header, rest.get(0), options);
    return scored ? recurring || named : recurring && named && !header.has(Meaning.TIMESTAMP);
  }

  /** The columns that say nothing about the attendee or the row. */
  private static List<Integer> others(Header header) {
    return header.unused().stream()
        .filter(
            column ->
                !header.is(column, PEOPLE)
                    && !header.is(column, Meaning.WEIGHT, Meaning.TIMESTAMP, Meaning.REMARK))
        .toList();
  }

  private static boolean areMarks(Header header, int column, ReadOptions options) {
    List<String> cells = header.sample(column);
    return cells.stream().filter(cell -> Marks.isMark(cell, options)).count() * 2 >= cells.size();
  }

  private static boolean listsTalks(Header header, int column, TalkIndex talks) {
    return header.sample(column).stream()
        .filter(cell -> !talks.knows(cell))
        .anyMatch(
            cell -> {
              List<String> parts = Text.split(cell, ", ");
              return cell.contains(";")
                  || (parts.size() > 1
                      && parts.stream().allMatch(part -> talks.knows(part) || Text.isDigits(part)))
                  || (cell.contains(",") && !cell.contains(" "));
            });
  }

  private static boolean repeats(List<String> cells) {
    return (cells.size() - new HashSet<>(cells).size()) * 5 >= Math.max(1, cells.size());
  }
}

package org.slotwise.formats.internal.read.votes;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.slotwise.formats.ReadOptions;
import org.slotwise.formats.internal.read.cell.Looks;
import org.slotwise.formats.internal.read.cell.Numbers;
import org.slotwise.formats.internal.read.table.Header;
import org.slotwise.formats.internal.read.table.Meaning;
import org.slotwise.formats.internal.read.table.Row;
import org.slotwise.formats.internal.read.text.Text;

/** Says who wrote each row of a table that has a row per attendee. */
final class Respondents {
  private static final Set<String> ANONYMOUS =
      Set.of("anonymous", "anonym", "anonyme", "anónimo", "anonimo", "anoniem", "anon");

  private static final int TELLING_ROWS = 5;

  /** Ways to name the attendee, the surest first. Each is the columns that are joined for it. */
  private final List<List<Integer>> ways = new ArrayList<>();

  private Respondents() {}

  static Respondents take(Header header, boolean isForm, TalkIndex talks, ReadOptions options) {
    var respondents = new Respondents();
    Function<Meaning, Integer> take =
        kind ->
            isATalk(header, header.peek(kind), talks, options) ? Header.ABSENT : header.take(kind);
    int id = take.apply(Meaning.ID);
    respondents.add(take.apply(Meaning.ATTENDEE));
    // A form numbers its responses, not the people who send them.
    respondents.add(isForm ? Header.ABSENT : id);
    respondents.add(take.apply(Meaning.EMAIL));
    respondents.add(isForm ? takeAddresses(header) : Header.ABSENT);
    if (!isATalk(header, header.peek(Meaning.FAMILY_NAME, Meaning.GIVEN_NAME), talks, options)) {
      Optional.of(header.takeFullName())
          .filter(parts -> !parts.isEmpty())
          .ifPresent(respondents.ways::add);
    }
    respondents.add(take.apply(Meaning.ATTENDEE_NAME));
    respondents.add(take.apply(Meaning.NAME));
    if (respondents.ways.isEmpty() && !isForm && namesPeople(header, talks, options)) {
      header.use(0, Meaning.ATTENDEE);
      respondents.add(0);
    }
    return respondents;
  }

  /** Empty for someone anonymous. */
  String of(Row row) {
    for (List<Integer> way : ways) {
      String name = row.joined(way);
      if (!name.isEmpty() && !ANONYMOUS.contains(name.toLowerCase(Locale.ROOT))) {
        return name;
      }
    }
    return "";
  }

  boolean areNamed() {
    return !ways.isEmpty();
  }

  private void add(int column) {
    if (column != Header.ABSENT) {
      ways.add(List.of(column));
    }
  }

  /** A talk may be called "Code" or "Email". */
  private static boolean isATalk(Header header, int column, TalkIndex talks, ReadOptions options) {
    if (column < 1 || header.isMapped(column)) {
      return false;
    }
    List<String> cells = header.sample(column);
    boolean marks = cells.stream().allMatch(cell -> Marks.isMark(cell, options));
    boolean numbered =
        header.is(column, Meaning.ATTENDEE)
            || header.name(column).equalsIgnoreCase("id")
            || holdsSerialNumbers(header, column);
    return marks
        && (talks.knows(header.name(column))
            || (!talks.hasTable() && !cells.isEmpty() && !numbered));
  }

  /**
   * Whether a column holds a different whole number in each row, as ids do, and the scores beside
   * it are far smaller or take only a few values.
   */
  private static boolean holdsSerialNumbers(Header header, int column) {
    List<String> cells = header.sample(column);
    if (!cells.stream().allMatch(Text::isDigits) || new HashSet<>(cells).size() < cells.size()) {
      return false;
    }
    Set<String> scores =
        IntStream.range(0, header.width())
            .filter(other -> other != column && !header.is(other, VoteTables.PEOPLE))
            .mapToObj(header::sample)
            .flatMap(List::stream)
            .filter(Numbers::isNumber)
            .collect(Collectors.toSet());
    long longestScore =
        scores.stream()
            .mapToLong(cell -> cell.chars().takeWhile(Character::isDigit).count())
            .max()
            .orElse(0);
    return cells.stream().allMatch(cell -> cell.length() > longestScore + 1)
        || cells.size() >= Math.max(TELLING_ROWS, 2 * scores.size());
  }

  /** A question that asks for an e-mail address in its own words. */
  private static int takeAddresses(Header header) {
    for (int column : header.unused()) {
      List<String> cells = header.sample(column);
      if (!cells.isEmpty() && cells.stream().allMatch(Looks::isAddress)) {
        header.use(column, Meaning.EMAIL);
        return column;
      }
    }
    return Header.ABSENT;
  }

  /** Whether the first column, under a name that is not known, holds attendees and not votes. */
  private static boolean namesPeople(Header header, TalkIndex talks, ReadOptions options) {
    if (header.isUsed(0)
        || header.isMapped(0)
        || header.width() < 2
        || header.is(0, Meaning.TALK, Meaning.TALK_LIST)
        || talks.knows(header.name(0))) {
      return false;
    }
    List<String> cells = header.sample(0);
    long marks = cells.stream().filter(cell -> Marks.isMark(cell, options)).count();
    boolean distinct =
        cells.size() == header.sample().size() && new HashSet<>(cells).size() == cells.size();
    boolean counts =
        IntStream.range(0, cells.size())
            .allMatch(i -> cells.get(i).equals(Integer.toString(i + 1)));
    boolean calledId = Text.folded(header.name(0)).matches(".*[ _-](id|no|nr|number)|.*#");
    return header.name(0).isEmpty()
        || (marks * 2 < cells.size()
            && cells.stream().noneMatch(talks::knows)
            && ChoiceNumber.in(header.name(0)).isEmpty())
        || (distinct
            && (talks.hasTable()
                || calledId
                || holdsSerialNumbers(header, 0)
                || (counts && cells.size() > 3)));
  }
}

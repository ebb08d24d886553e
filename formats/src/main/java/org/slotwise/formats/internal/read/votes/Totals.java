package org.slotwise.formats.internal.read.votes;

import static org.slotwise.text.Words.quote;

import java.util.HashMap;
import java.util.List;
import java.util.stream.IntStream;
import org.slotwise.formats.internal.read.cell.Looks;
import org.slotwise.formats.internal.read.cell.Numbers;
import org.slotwise.formats.internal.read.table.Header;
import org.slotwise.formats.internal.read.table.Meaning;
import org.slotwise.formats.internal.read.table.Row;
import org.slotwise.formats.internal.read.table.Table;
import org.slotwise.formats.internal.read.text.Faults;
import org.slotwise.formats.internal.read.text.Reading;
import org.slotwise.model.Ballots;
import org.slotwise.model.Millionths;
import org.slotwise.model.Talk;

/**
 * Reads a total of votes or stars for each talk, which tells of popularity but holds no ballots.
 */
public final class Totals {
  private Totals() {}

  /** Whether each row names another talk and gives it one number, and nobody is named. */
  public static boolean areIn(Header header) {
    int talk = header.peek(Meaning.TALK, Meaning.TITLE, Meaning.ID);
    int total = column(header);
    if (talk == Header.ABSENT || total == Header.ABSENT) {
      return false;
    }
    // Under "id,votes" the ids could be attendees', each with one talk.
    boolean ofTalks = header.has(Meaning.TALK, Meaning.TITLE) || header.isMapped(total);
    return ofTalks
        && !header.has(Meaning.ATTENDEE, Meaning.EMAIL, Meaning.ATTENDEE_NAME, Meaning.TIMESTAMP)
        && (header.isMapped(total) || Looks.repeats(header.sample(talk)) == 0)
        && (header.is(total, Meaning.VOTES)
            || header.unused().stream()
                .allMatch(
                    column ->
                        column == total
                            || header.is(column, Meaning.TALK, Meaning.TITLE, Meaning.ID)));
  }

  /**
   * Whether it is one name and one number in each row, under headings that leave their meaning
   * open.
   */
  public static boolean mightBeIn(Header header) {
    int name = header.peek(Meaning.TALK, Meaning.ID);
    int number = numberBeside(header, name);
    return name != Header.ABSENT
        && header.unused().size() == 2
        && !areIn(header)
        && Looks.repeats(header.sample(name)) == 0
        && Looks.most(header.sample(number), Numbers::isNumber)
        && (header.is(name, Meaning.TALK)
            ? !header.is(number, Meaning.values())
            : number == column(header));
  }

  /** Ids that the talks table knows settle the doubt. */
  static Votes readIfPlain(Header header, TalkIndex talks, Reading reading) {
    int name = header.peek(Meaning.TALK, Meaning.ID);
    int number = numberBeside(header, name);
    if (number == column(header) && header.sample(name).stream().allMatch(talks::knows)) {
      return read(header, talks, reading);
    }
    throw Faults.at(
        header.source(),
        "The numbers under %s could be each talk's total of votes."
            .formatted(quote(header.name(number))),
        "pass %s if they are, or %s if %s."
            .formatted(
                header.hint(number, Meaning.VOTES),
                header.is(name, Meaning.TALK)
                    ? header.hint(number, Meaning.IGNORE)
                    : header.hint(name, Meaning.ATTENDEE),
                header.is(name, Meaning.TALK)
                    ? "this is a mere list of talks"
                    : "each row is an attendee"));
  }

  private static int numberBeside(Header header, int name) {
    return header.unused().stream()
        .filter(column -> column != name)
        .findFirst()
        .orElse(Header.ABSENT);
  }

  static Votes read(Header header, TalkIndex talks, Reading reading) {
    int total = column(header);
    header.use(total, Meaning.VOTES);
    int talk = header.take(Meaning.TALK, Meaning.ID, Meaning.TITLE);
    int title = header.take(Meaning.TITLE);
    Table table = header.table();
    Numbers numbers = table.numbers(reading);
    var totals = new HashMap<Integer, Long>();
    long dropped = 0;
    for (Row row : header.rows(reading)) {
      if (row.get(talk).isEmpty()) {
        throw Faults.at(
            table.source(row),
            "This total names no talk.",
            "fill in the empty cell, or remove the row.");
      }
      int index = talks.indexOf(row.get(talk), table.name(), row.line());
      long number = row.get(total).isEmpty() ? 0 : numbers.requireTotal(row.get(total), row.line());
      if (index == TalkIndex.DROPPED) {
        dropped += number / Millionths.ONE;
      } else if (totals.put(index, number) != null) {
        throw Faults.at(
            table.source(row),
            "%s has a second total.".formatted(quote(row.get(talk))),
            "add them up or, if each row is one person's vote, add a column attendee.");
      } else {
        talks.entitle(index, row.get(title));
      }
    }
    numbers.finish();
    talks.report(table.name(), dropped);
    header.report(reading);
    reading.note(
        table.name(),
        "These are totals: they tell how popular each talk is, but not which talks the same people want.");
    List<Talk> all = talks.talks();
    return new Votes(
        "totals",
        Ballots.builder().build(),
        IntStream.range(0, all.size())
            .mapToObj(
                index ->
                    all.get(index).toBuilder()
                        .votes(Millionths.toDecimal(totals.getOrDefault(index, 0L)))
                        .build())
            .toList());
  }

  private static int column(Header header) {
    int named = header.peek(Meaning.VOTES, Meaning.SCORE);
    return IntStream.concat(
            IntStream.of(named),
            header.unused().stream()
                .mapToInt(Integer::intValue)
                .filter(column -> header.name(column).matches("(?i)total|count|sum")))
        .filter(
            column ->
                column != Header.ABSENT && Looks.most(header.sample(column), Numbers::isNumber))
        .findFirst()
        .orElse(Header.ABSENT);
  }
}

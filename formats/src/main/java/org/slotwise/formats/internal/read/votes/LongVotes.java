package org.slotwise.formats.internal.read.votes;

import static org.slotwise.text.Words.count;
import static org.slotwise.text.Words.quote;
import static org.slotwise.text.Words.quoteAll;

import java.util.List;
import java.util.Optional;
import org.slotwise.formats.internal.read.cell.Answer;
import org.slotwise.formats.internal.read.cell.Looks;
import org.slotwise.formats.internal.read.cell.Numbers;
import org.slotwise.formats.internal.read.table.Header;
import org.slotwise.formats.internal.read.table.Meaning;
import org.slotwise.formats.internal.read.table.Row;
import org.slotwise.formats.internal.read.text.Faults;
import org.slotwise.formats.internal.read.text.Reading;
import org.slotwise.formats.internal.read.text.Text;
import org.slotwise.model.InvalidInputException;
import org.slotwise.model.Millionths;

/** Reads a row per attendee and talk, as pretalx, HotCRP and EasyChair also export. */
final class LongVotes {
  private static final String EXAMPLE = "attendee,talk,score";
  private static final String UNNAMED = "(unnamed)";

  private final Header header;
  private final TalkIndex talks;
  private final Reading reading;
  private final LongColumns columns;
  private final Marks marks;
  private final BallotCollector box;
  private String lastAttendee = "";
  private int lastBallot;
  private int negatives;

  private LongVotes(Header header, LongColumns columns, TalkIndex talks, Reading reading) {
    this.header = header;
    this.columns = columns;
    this.talks = talks;
    this.reading = reading;
    this.marks = new Marks(header.table(), reading);
    this.box =
        new BallotCollector(
            header.table().name(), talks, reading, Timestamps.take(header, reading));
  }

  static Votes read(Header header, TalkIndex talks, Reading reading) {
    requireNoTalkInEachRow(header);
    LongColumns columns = LongColumns.take(header, reading).orElseThrow(() -> lacking(header));
    return new LongVotes(header, columns, talks, reading).read();
  }

  /** A map could only misread such a table, so none is offered. */
  private static void requireNoTalkInEachRow(Header header) {
    List<String> talks = header.sample(header.peek(Meaning.TALK, Meaning.TITLE));
    var others =
        header.unused().stream().filter(column -> !header.is(column, Meaning.values())).toList();
    if (!header.has(VoteTables.PEOPLE)
        && !header.has(Meaning.SCORE, Meaning.RANK, Meaning.PREFERENCE)
        && talks.size() > 2
        && Looks.repeats(talks) == 0
        && others.size() > 1
        && others.stream()
            .allMatch(column -> header.sample(column).stream().allMatch(Looks::isMark))) {
      throw Faults.at(
          header.source(),
          "This seems to have a row for each talk, and columns for the attendees %s."
              .formatted(quoteAll(others.stream().map(header::name).toList())),
          "transpose it, so that each attendee has a row, and write attendee in its corner.");
    }
  }

  private static InvalidInputException lacking(Header header) {
    var candidates = LongColumns.leftOver(header).stream().map(header::name).toList();
    return candidates.isEmpty()
        ? Header.missing(header.table(), EXAMPLE)
        : Faults.at(
            header.source(),
            "Each row seems to be one vote, but the header lacks a column that is known to name the attendee or the talk. Not understood: %s."
                .formatted(quoteAll(candidates)),
            "say which is which, with --map \"HEADING=attendee\" and --map \"HEADING=talk\".");
  }

  private Votes read() {
    header.forEachRow(reading, this::add);
    header.report(reading);
    if (negatives > 0) {
      reading.note(
          header.table().name(),
          "Counted %s as 0.".formatted(count(negatives, "negative preference")));
    }
    return box.close(
        columns.isHotCrp() ? "HotCRP" : "long", marks.scale(columns.meaning(), box.ballots()));
  }

  private void add(Row row) {
    String attendee = columns.attendee(row);
    String talk = row.get(columns.talk());
    long mark = columns.score() == Header.ABSENT ? tickFor(talk) : mark(row);
    if (mark != Marks.NOTHING && (attendee.isEmpty() || talk.isEmpty())) {
      throw Faults.at(
          header.table().source(row),
          "This vote names no %s.".formatted(attendee.isEmpty() ? "attendee" : "talk"),
          "fill in the empty cell, or remove the row.");
    }
    if (attendee.isEmpty() && talk.isEmpty()) {
      return;
    }
    int ballot = ballotOf(attendee, row);
    weigh(ballot, row);
    if (!talk.isEmpty()) {
      int index = talks.indexOf(talk, header.table().name(), row.line());
      talks.entitle(index, row.get(columns.title()));
      box.vote(ballot, index, mark, row.line());
    }
  }

  private long tickFor(String talk) {
    return talk.isEmpty() ? Marks.NOTHING : marks.tick();
  }

  private int ballotOf(String attendee, Row row) {
    if (attendee.isEmpty()) {
      reading.note(
          header.table().name(),
          "Rows with a talk but no attendee or score count as one attendee with no votes.");
      return box.ballotOf(UNNAMED, row.line());
    }
    if (!attendee.equals(lastAttendee)) {
      lastAttendee = attendee;
      lastBallot = box.ballotOf(attendee, row.line());
    }
    return lastBallot;
  }

  private long mark(Row row) {
    String cell = row.get(columns.score());
    if (!columns.isHotCrp()) {
      return marks.read(cell, row.line());
    }
    // A preference may end in a letter for the reviewer's expertise.
    boolean rated = !cell.isEmpty() && "XYZxyz".indexOf(cell.charAt(cell.length() - 1)) >= 0;
    String preference = rated ? cell.substring(0, cell.length() - 1).strip() : cell;
    if (Numbers.isNumber(preference) && marks.numbers().parse(preference, row.line()) < 0) {
      negatives++;
      return Marks.NOTHING;
    }
    String conflict = Text.folded(row.get(columns.conflict()));
    boolean conflicted =
        conflict.equals("conflict") || Answer.of(conflict).equals(Optional.of(Answer.YES));
    return conflicted ? Marks.NOTHING : marks.read(preference, row.line());
  }

  private void weigh(int ballot, Row row) {
    String cell = row.get(columns.weight());
    if (cell.isEmpty()) {
      return;
    }
    long weight = marks.numbers().require(cell, row.line(), "weight");
    long first = box.weighOnce(ballot, weight);
    if (first != weight) {
      throw Faults.at(
          header.table().source(row),
          "%s has the weight %s here, which conflicts with %s above."
              .formatted(quote(columns.attendee(row)), quote(cell), Millionths.toDecimal(first)),
          "give each attendee one weight, or call the column score if it rates the talks.");
    }
  }
}

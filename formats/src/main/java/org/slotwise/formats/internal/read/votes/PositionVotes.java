package org.slotwise.formats.internal.read.votes;

import static org.slotwise.text.Words.quote;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.slotwise.formats.internal.read.table.Header;
import org.slotwise.formats.internal.read.table.Meaning;
import org.slotwise.formats.internal.read.table.Table;
import org.slotwise.formats.internal.read.text.Faults;
import org.slotwise.formats.internal.read.text.Limit;
import org.slotwise.formats.internal.read.text.Reading;
import org.slotwise.model.Ballots;
import org.slotwise.model.Millionths;
import org.slotwise.model.Source;

/** Reads attendees as points on a line. */
final class PositionVotes {
  private record Point(long position, long weight, int line) {}

  private PositionVotes() {}

  static Votes read(Header header, TalkIndex talks, Reading reading) {
    Table table = header.table();
    if (!talks.hasTable()) {
      throw Faults.in(
          table.name(),
          "The votes are positions on a line, so the talks need positions too.",
          "pass a table with the columns id,position as --talks.");
    }
    var respondents = Respondents.take(header, /* isForm= */ false, talks, reading.options());
    int position = header.take(Meaning.POSITION);
    int weight = header.take(Meaning.WEIGHT);
    long span = Millionths.of(reading.options().span(), "--span");
    var ballots = Ballots.onLine(reading.options().span());
    var numbers = table.numbers(reading);
    var attendees = new Attendees();
    var points = new ArrayList<Point>();
    header.forEachRow(
        reading,
        row -> {
          var point =
              new Point(
                  numbers.require(row.get(position), row.line(), "position"),
                  row.get(weight).isEmpty()
                      ? Millionths.ONE
                      : numbers.require(row.get(weight), row.line(), "weight"),
                  row.line());
          int number = attendees.numberOf(respondents.of(row));
          if (number == points.size()) {
            points.add(point);
            Limit.ATTENDEES.check(points.size(), table.name());
          }
          check(respondents.of(row), point, points.get(number), span, table);
        });
    List<String> names = attendees.restoredNames();
    for (int i = 0; i < points.size(); i++) {
      String name = names.get(i).isEmpty() ? attendees.unnamed(i + 1) : names.get(i);
      ballots.add(name, decimal(points.get(i).weight()), decimal(points.get(i).position()));
    }
    attendees.report(table.name(), reading);
    numbers.finish();
    header.report(reading);
    return new Votes("on a line", ballots.build(), talks.talks());
  }

  private static void check(String attendee, Point point, Point first, long span, Table table) {
    if (point.position() > span) {
      throw Faults.at(
          new Source(table.name(), point.line()),
          "%s is at %s, but the line ends at %s."
              .formatted(
                  quote(attendee),
                  Millionths.toDecimal(point.position()),
                  Millionths.toDecimal(span)),
          "give its real length with --span.");
    }
    if (point.position() != first.position() || point.weight() != first.weight()) {
      throw Faults.at(
          new Source(table.name(), point.line()),
          "%s has a duplicate row that conflicts with line %s."
              .formatted(quote(attendee), first.line()),
          "keep one of them.");
    }
  }

  private static BigDecimal decimal(long millionths) {
    return millionths == Millionths.ONE
        ? BigDecimal.ONE
        : BigDecimal.valueOf(millionths, Millionths.DECIMALS);
  }
}

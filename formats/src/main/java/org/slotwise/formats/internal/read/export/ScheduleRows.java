package org.slotwise.formats.internal.read.export;

import static org.slotwise.text.Words.quote;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.slotwise.formats.internal.read.cell.Dates;
import org.slotwise.formats.internal.read.cell.Looks;
import org.slotwise.formats.internal.read.cell.Moment;
import org.slotwise.formats.internal.read.cell.MomentSyntax;
import org.slotwise.formats.internal.read.conference.SameNames;
import org.slotwise.formats.internal.read.conference.TalkTable;
import org.slotwise.formats.internal.read.table.Header;
import org.slotwise.formats.internal.read.table.Meaning;
import org.slotwise.formats.internal.read.table.Row;
import org.slotwise.formats.internal.read.text.Reading;
import org.slotwise.formats.internal.read.text.Text;
import org.slotwise.formats.internal.read.text.Vocabulary;
import org.slotwise.model.Source;

/** Reads the times and rooms in a table with a row for each talk, such as pretalx's export. */
public final class ScheduleRows {
  private ScheduleRows() {}

  public static boolean hasTimes(Header header) {
    return header.sample(header.peek(Meaning.START, Meaning.TIME)).stream().anyMatch(Looks::isTime);
  }

  /** The listing's talks, with lengths from their times where they have none of their own. */
  public static Schedule read(Header header, TalkTable.Listing listing, Reading reading) {
    int start = header.peek(Meaning.START, Meaning.TIME);
    int end = header.peek(Meaning.END);
    int room = header.peek(Meaning.ROOM, Meaning.ROOMS, Meaning.ROOM_IDS);
    var rows =
        listing.entries().stream()
            .flatMap(entry -> entry.rows().stream())
            .sorted(Comparator.comparingInt(Row::line))
            .toList();
    int day = dayColumn(header, rows, start, reading);
    // A day is often written on its first row alone, or on a row above that.
    var dayFromLine = new TreeMap<Integer, String>();
    rows.stream()
        .filter(row -> !row.get(day).isEmpty())
        .forEach(row -> dayFromLine.put(row.line(), dayIn(row.get(day))));
    listing.days().forEach(row -> dayFromLine.put(row.line(), row.filled().get(0)));
    var times =
        new WrittenTimes(
            rows.stream().flatMap(row -> Stream.of(row.get(start), row.get(end))).toList(),
            List.copyOf(dayFromLine.values()),
            reading.options());
    dayFromLine.values().stream()
        .distinct()
        .sorted(WrittenTimes::compareDays)
        .forEach(times::dayCalled);
    var rooms = new SameNames();
    var events = new ArrayList<Schedule.Event>();
    for (TalkTable.Entry entry : listing.entries()) {
      var places = new HashSet<List<String>>();
      for (Row row : entry.rows()) {
        String own =
            Optional.ofNullable(dayFromLine.floorEntry(row.line()))
                .map(Map.Entry::getValue)
                .orElse("");
        boolean placed = !row.get(start).isEmpty();
        if (!places.add(List.of(own, row.get(start), row.get(room)))
            || (!placed && places.size() > 1)) {
          continue;
        }
        Source source = header.table().source(row);
        var talk = entry.talk().toBuilder().source(source);
        Optional<WrittenTimes.Span> span =
            placed
                ? Optional.of(
                    times.read(
                        row.get(start),
                        row.get(end),
                        times.date(own, source),
                        own.isEmpty() ? 0 : times.dayCalled(own),
                        source))
                : Optional.empty();
        if (entry.talk().minutes().isEmpty()) {
          span.ifPresent(found -> found.minutes().ifPresent(talk::minutes));
        }
        events.add(
            new Schedule.Event(
                talk.build(),
                "",
                "",
                rooms.first(row.get(room)),
                span.map(WrittenTimes.Span::start)));
      }
    }
    header.use(start, Meaning.START);
    header.use(end, Meaning.END);
    header.use(day, Meaning.DATE);
    header.use(room, Meaning.ROOM);
    String file = header.table().name();
    // "Coffee" may be a talk in a list, or beside an id, unless it stands out for having no
    // speakers.
    boolean hasBreaks =
        (room != Header.ABSENT && !listing.hasIds())
            || events.stream().anyMatch(event -> !event.talk().speakers().isEmpty());
    var breaks =
        events.stream()
            .filter(event -> Schedule.isBreak(event.talk()))
            .filter(
                event -> hasBreaks || Vocabulary.has("word.break", event.talk().type().orElse("")))
            .toList();
    events.removeAll(new HashSet<>(breaks));
    return room == Header.ABSENT
        ? new Schedule(file, "talks", "", Optional.empty(), List.of(), events, breaks)
        : Schedule.joined(file, "schedule", Optional.empty(), events, breaks, listing.hasIds());
  }

  /** Without their column, all days would fall on one. */
  private static int dayColumn(Header header, List<Row> rows, int start, Reading reading) {
    if (header.has(Meaning.DATE) || Looks.most(header.sample(start), ScheduleRows::hasDate)) {
      return header.peek(Meaning.DATE);
    }
    var found =
        IntStream.range(0, header.width())
            .filter(column -> !header.isUsed(column) && !header.isMapped(column))
            .filter(column -> areDays(filled(rows, column)))
            .boxed()
            .toList();
    String file = header.table().name();
    if (found.size() == 1 && header.name(found.get(0)).isEmpty()) {
      reading.note(
          file, "Took column %s, which has no heading, for the days.".formatted(found.get(0) + 1));
      return found.get(0);
    }
    // Under a heading, they may as well be the days on which the talks were submitted.
    for (int column : found) {
      reading.note(
          file,
          "Its times were read without days. If the column with %s holds them, pass %s."
              .formatted(
                  quote(dayIn(filled(rows, column).get(0))), header.hint(column, Meaning.DATE)));
    }
    return Header.ABSENT;
  }

  private static List<String> filled(List<Row> rows, int column) {
    return rows.stream().map(row -> row.get(column)).filter(cell -> !cell.isEmpty()).toList();
  }

  static boolean areDays(List<String> cells) {
    return Looks.most(cells, cell -> Looks.isDay(dayIn(cell)));
  }

  private static boolean hasDate(String time) {
    return MomentSyntax.inAnyOrder(Dates.ends(time).get(0)).flatMap(Moment::date).isPresent();
  }

  /** A cell may give a day's name on one line and its date on another. */
  static String dayIn(String cell) {
    return Text.split(cell, "\n").stream().filter(Looks::isDate).findFirst().orElse(cell);
  }
}

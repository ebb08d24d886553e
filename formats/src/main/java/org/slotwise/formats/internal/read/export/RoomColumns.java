package org.slotwise.formats.internal.read.export;

import static org.slotwise.text.Words.quote;
import static org.slotwise.text.Words.quoteAll;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.slotwise.formats.internal.read.cell.Answer;
import org.slotwise.formats.internal.read.cell.Dates;
import org.slotwise.formats.internal.read.cell.Looks;
import org.slotwise.formats.internal.read.cell.Moment;
import org.slotwise.formats.internal.read.cell.MomentSyntax;
import org.slotwise.formats.internal.read.cell.Numbers;
import org.slotwise.formats.internal.read.cell.SpeakerCell;
import org.slotwise.formats.internal.read.conference.TitleIds;
import org.slotwise.formats.internal.read.table.Header;
import org.slotwise.formats.internal.read.table.Meaning;
import org.slotwise.formats.internal.read.table.Row;
import org.slotwise.formats.internal.read.table.Table;
import org.slotwise.formats.internal.read.text.Faults;
import org.slotwise.formats.internal.read.text.Limit;
import org.slotwise.formats.internal.read.text.Reading;
import org.slotwise.formats.internal.read.text.Text;
import org.slotwise.formats.internal.read.text.Vocabulary;
import org.slotwise.model.Source;
import org.slotwise.model.Talk;

/** Reads a timetable as a chair draws it: a row for each time, and a column for each room. */
public final class RoomColumns {
  /** The columns for the day and the times come first. */
  private static final int MOST_LEADING = 4;

  private static final int MOST_CAPTIONS = 10;

  private final Header header;
  private final int start;
  private final int end;
  private final int day;
  private final List<Integer> rooms;

  private RoomColumns(Header header, List<Integer> timed) {
    this.header = header;
    start = timed.get(0);
    end = timed.size() > 1 ? timed.get(1) : Header.ABSENT;
    day =
        header.has(Meaning.DATE) && header.peek(Meaning.DATE) != start
            ? header.peek(Meaning.DATE)
            : unheadedDays(header, start);
    boolean timesAreLast =
        Math.max(start, end) == header.width() - 1 && header.is(start, Meaning.TIME);
    var mapped = header.all(Meaning.ROOM_COLUMN);
    rooms =
        header.unused().stream()
            .filter(
                column ->
                    mapped.contains(column)
                        || (mapped.isEmpty()
                            && (column > Math.max(start, end) || (timesAreLast && column < start))
                            && column != day
                            && !header.isMapped(column)
                            && !header.is(
                                column,
                                Meaning.REMARK,
                                Meaning.MINUTES,
                                Meaning.TYPE,
                                Meaning.TIME_ZONE,
                                Meaning.BLOCK,
                                Meaning.SLOT)))
            .toList();
  }

  private static int unheadedDays(Header header, int start) {
    return IntStream.range(0, start)
        .filter(column -> header.name(column).isEmpty() && !header.isMapped(column))
        .filter(column -> ScheduleRows.areDays(header.sample(column)))
        .findFirst()
        .orElse(Header.ABSENT);
  }

  /** Empty unless times run down the left, and no other column has a meaning of its own. */
  public static Optional<RoomColumns> find(Table table) {
    for (Row row : table.head().subList(0, Math.min(table.head().size(), MOST_CAPTIONS))) {
      if (row.cells().stream().limit(MOST_LEADING).anyMatch(Looks::isTime)) {
        break;
      }
      if (row.width() > 1
          && row.width() * 2 > table.head().stream().mapToInt(Row::width).max().orElse(0)) {
        var header = new Header(table, row);
        var timed =
            IntStream.range(0, Math.min(MOST_LEADING, row.width()))
                .filter(column -> Looks.most(header.sample(column), RoomColumns::isPlannedTime))
                .boxed()
                .toList();
        return Optional.of(timed)
            .filter(found -> !found.isEmpty())
            .map(found -> new RoomColumns(header, found))
            .filter(RoomColumns::isPlausible)
            // Captions above a list of talks may be as wide as a row of rooms.
            .filter(found -> Header.find(table).filter(RoomColumns::listsTalks).isEmpty());
      }
    }
    return Optional.empty();
  }

  private static boolean listsTalks(Header header) {
    return header.has(Meaning.TITLE)
        && ScheduleRows.hasTimes(header)
        && !header.has(Meaning.ROOM_COLUMN);
  }

  /** A form's timestamps have dates, and fall on any minute or second. */
  private static boolean isPlannedTime(String cell) {
    return cell.length() > 2
        && Looks.isTime(cell)
        && MomentSyntax.inAnyOrder(Dates.ends(cell).get(0))
            .filter(
                moment ->
                    moment.local().getSecond() == 0
                        && (moment.date().isEmpty() || moment.local().getMinute() % 5 == 0))
            .isPresent();
  }

  private boolean isPlausible() {
    if (header.has(Meaning.ROOM_COLUMN)) {
      return true;
    }
    long named =
        rooms.stream()
            .filter(column -> header.is(column, Meaning.ROOM, Meaning.TALK, Meaning.TRACK))
            .count();
    var cells = rooms.stream().flatMap(column -> header.sample(column).stream()).toList();
    return rooms.size() > 1
        && !(start > rooms.get(0) && header.has(Meaning.ID))
        && !header.has(
            Meaning.TITLE,
            Meaning.SPEAKERS,
            Meaning.DESCRIPTION,
            Meaning.ROOMS,
            Meaning.ROOM_IDS,
            Meaning.BREAK,
            Meaning.TIMESTAMP,
            Meaning.ATTENDEE,
            Meaning.ATTENDEE_NAME,
            Meaning.EMAIL,
            Meaning.NAME,
            Meaning.TALK_LIST)
        && !header.hasName("room")
        && !header.hasName("talk")
        && named < 2
        && rooms.stream()
            .noneMatch(
                column ->
                    Looks.most(
                        header.sample(column),
                        cell -> !Numbers.isNumber(cell) && Dates.isMoment(cell)))
        && !Looks.most(cells, cell -> Answer.of(cell).isPresent() || Looks.isAddress(cell))
        && Looks.repeats(
                cells.stream().filter(cell -> !Vocabulary.has("word.break", cell)).toList())
            < 0.7
        && Looks.repeats(
                header.sample().stream().map(row -> row.get(day) + row.get(start)).toList())
            < 0.8;
  }

  public Schedule read(Reading reading) {
    Table table = header.table();
    requireLikeColumns();
    var rows = new ArrayList<Row>();
    table.scan(
        row -> {
          Limit.ROWS.check(rows.size(), table.name());
          return rows.add(row);
        });
    var timed = rows.stream().filter(row -> Looks.isTime(row.get(start))).toList();
    var days =
        new DayCount(
            new WrittenTimes(
                timed.stream().flatMap(row -> Stream.of(row.get(start), row.get(end))).toList(),
                rows.stream().map(row -> ScheduleRows.dayIn(row.get(Math.max(day, 0)))).toList(),
                reading.options()));
    var titles = new TitleIds();
    var events = new ArrayList<Schedule.Event>();
    Row names =
        rows.stream().filter(row -> row.line() == header.source().line()).findFirst().orElseThrow();
    for (Row row : rows) {
      Source source = table.source(row);
      if (row.line() <= header.source().line() || !Looks.isTime(row.get(start))) {
        names = row.line() > header.source().line() && namesRooms(row, names, source) ? row : names;
        row.filled().stream().limit(1).forEach(cell -> days.enter(cell, source));
        continue;
      }
      days.enter(row.get(day), source);
      WrittenTimes.Span span = days.spanOf(row.get(start), row.get(end), source);
      // An entry across all rooms, such as a keynote in merged cells, is in the first.
      boolean across = rooms.stream().map(row::get).distinct().count() == 1;
      for (int column : across ? rooms.subList(0, 1) : rooms) {
        if (row.get(column).codePoints().anyMatch(Character::isLetterOrDigit)) {
          events.add(event(row.get(column), names.get(column), span, titles, source));
        }
      }
    }
    header.use(start, Meaning.START);
    header.use(end, Meaning.END);
    header.use(day, Meaning.DATE);
    rooms.forEach(column -> header.use(column, Meaning.ROOM_COLUMN));
    header.report(reading);
    reading.note(
        table.name(),
        "Read it as a timetable of the rooms %s."
            .formatted(quoteAll(rooms.stream().map(header::name).toList())));
    Schedule schedule = Schedule.written(table.name(), "timetable", Optional.empty(), events);
    TitleIds.report(
        schedule.events().stream().map(Schedule.Event::talk).toList(), table.name(), reading);
    return schedule;
  }

  /** Rooms hold the same sort of thing. A column of people beside one of titles is no room. */
  private void requireLikeColumns() {
    var people =
        rooms.stream()
            .filter(column -> Looks.most(header.sample(column), cell -> Looks.isPeople(cell, 2)))
            .toList();
    var others =
        rooms.stream()
            .filter(
                column -> header.sample(column).stream().noneMatch(cell -> Looks.isPeople(cell, 2)))
            .toList();
    boolean repeating =
        rooms.stream()
            .anyMatch(
                column ->
                    header.sample(column).size() > 5
                        && Looks.repeats(
                                header.sample(column).stream()
                                    .filter(cell -> !Vocabulary.has("word.break", cell))
                                    .toList())
                            > 0.7);
    if (header.has(Meaning.ROOM_COLUMN)) {
      return;
    }
    if (rooms.stream()
        .allMatch(
            column ->
                Vocabulary.occursIn("word.weekday", header.name(column))
                    || Dates.isMoment(header.name(column))
                    || Looks.isDay(header.name(column)))) {
      throw Faults.at(
          header.source(),
          "This is a timetable with days as columns, where rooms are expected.",
          "put the days one below the other, or list the talks as title,room,start.");
    }
    boolean describing =
        rooms.stream()
            .anyMatch(
                column ->
                    Stream.of("title", "description", "speakers")
                        .anyMatch(list -> Vocabulary.occursIn(list, header.name(column))));
    List<Row> sample = header.sample();
    // A timetable has one row for each time, and a list one for each talk.
    boolean timesRepeat =
        IntStream.range(1, sample.size())
            .anyMatch(
                i ->
                    Looks.isTime(sample.get(i).get(start))
                        && sample.get(i).get(start).equals(sample.get(i - 1).get(start))
                        && sample.get(i).get(day).equals(sample.get(i - 1).get(day)));
    if (describing
        || timesRepeat
        || ((people.size() == 1 && !others.isEmpty() && header.sample(people.get(0)).size() > 1)
            || repeating)) {
      throw Faults.at(
          header.source(),
          "The columns %s could be the rooms of a timetable, or details of its talks."
              .formatted(quoteAll(rooms.stream().map(header::name).toList())),
          "name them, as in --map \"HEADING=title\" and likewise for speakers and room. In a timetable, pass --map \"HEADING=room-column\" for each column that holds a room's talks.");
    }
  }

  /** A row without a time starts a day, or heads the rooms anew. */
  private boolean namesRooms(Row row, Row before, Source source) {
    var cells = rooms.stream().map(row::get).filter(cell -> !cell.isEmpty()).distinct().toList();
    if (cells.stream().anyMatch(before.cells()::contains)
        || (!cells.isEmpty()
            && !row.get(start).isEmpty()
            && row.get(start).equals(before.get(start)))) {
      return true;
    }
    if (new HashSet<>(row.filled()).size() > 1
        || (!cells.isEmpty()
            && !Vocabulary.has("word.break", cells.get(0))
            && !Dates.isMoment(cells.get(0))
            && !cells.get(0).equals(row.get(0)))) {
      throw Faults.at(
          source,
          "This row of the timetable holds %s, but no time.".formatted(quoteAll(row.filled())),
          "give it one, or move its text into the cells above.");
    }
    return false;
  }

  /** A second line in a cell names the speakers, if it looks as if it did. */
  private static Schedule.Event event(
      String cell, String room, WrittenTimes.Span span, TitleIds titles, Source source) {
    List<String> lines = Text.split(cell, "\n");
    boolean credited = lines.size() > 1 && Looks.isPeople(lines.get(lines.size() - 1), 2);
    String title = String.join(" ", credited ? lines.subList(0, lines.size() - 1) : lines);
    var talk =
        Talk.builder(titles.next(title))
            .title(title)
            .source(source)
            .speakers(credited ? SpeakerCell.split(lines.get(lines.size() - 1)) : List.of());
    span.minutes().ifPresent(talk::minutes);
    return new Schedule.Event(talk.build(), "", cell, room, Optional.of(span.start()));
  }

  /**
   * Follows the days down the table. Without dates, a new one starts at its name, or when the clock
   * goes back.
   */
  private static final class DayCount {
    private final WrittenTimes times;
    private Optional<LocalDate> date = Optional.empty();
    private String name = "";
    private int number;
    private LocalDateTime latest = LocalDateTime.MIN;

    DayCount(WrittenTimes times) {
      this.times = times;
    }

    void enter(String cell, Source source) {
      date = times.date(ScheduleRows.dayIn(cell), source).or(() -> date);
      if (date.isEmpty()
          && (Looks.isDay(cell) || Text.isDigits(cell))
          && !cell.equalsIgnoreCase(name)) {
        if (!name.isEmpty() && !latest.equals(LocalDateTime.MIN)) {
          number++;
          latest = LocalDateTime.MIN;
        }
        name = cell;
      }
    }

    WrittenTimes.Span spanOf(String start, String end, Source source) {
      WrittenTimes.Span span = times.read(start, end, date, number, source);
      if (span.start().local().isBefore(latest)
          && MomentSyntax.inAnyOrder(Dates.ends(start).get(0)).flatMap(Moment::date).isEmpty()) {
        if (date.isPresent()) {
          throw Faults.at(
              source,
              "The time %s is earlier than the one above it.".formatted(quote(start)),
              "put the next day's date on a row before it.");
        }
        span = times.read(start, end, date, ++number, source);
      }
      latest = span.start().local();
      return span;
    }
  }
}

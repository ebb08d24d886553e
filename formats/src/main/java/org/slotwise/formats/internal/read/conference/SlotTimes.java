package org.slotwise.formats.internal.read.conference;

import static org.slotwise.text.Words.quote;

import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.slotwise.formats.internal.read.cell.Dates;
import org.slotwise.formats.internal.read.cell.Durations;
import org.slotwise.formats.internal.read.cell.Moment;
import org.slotwise.formats.internal.read.cell.MomentSyntax;
import org.slotwise.formats.internal.read.table.Header;
import org.slotwise.formats.internal.read.table.Meaning;
import org.slotwise.formats.internal.read.table.Row;
import org.slotwise.formats.internal.read.table.Table;
import org.slotwise.formats.internal.read.text.Faults;
import org.slotwise.formats.internal.read.text.Reading;
import org.slotwise.model.Slot;
import org.slotwise.model.Source;

/**
 * Reads when slots start and end, from whichever of start, end, date, time and length there are.
 */
final class SlotTimes {
  /** A slot that seems to end before it starts runs past midnight, if that keeps it this short. */
  private static final Duration LONGEST_OVERNIGHT = Duration.ofHours(6);

  private static final int LONGEST_CLOCK = "12:30:00 PM".length();

  private final Table table;
  private final List<Row> rows;
  private final Reading reading;
  private final List<Optional<Moment>> starts = new ArrayList<>();
  private final List<Optional<Moment>> ends = new ArrayList<>();
  private final Optional<ZoneId> namedZone;
  private final int length;
  private final String lengthName;
  private final Optional<Duration> shortestStep;

  SlotTimes(Header header, List<Row> rows, Reading reading) {
    this.table = header.table();
    this.rows = rows;
    this.reading = reading;
    int start = header.take(Meaning.START, Meaning.TIME);
    int end = header.take(Meaning.END);
    length = start == Header.ABSENT ? Header.ABSENT : header.take(Meaning.MINUTES);
    lengthName = header.name(length);
    int zone = header.take(Meaning.TIME_ZONE);
    namedZone = reading.options().timeZone().or(() -> zoneIn(zone));
    readMoments(start, end, start == Header.ABSENT ? Header.ABSENT : takeDates(header));
    shortestStep = shortestStep();
  }

  boolean areGiven() {
    return starts.stream().anyMatch(Optional::isPresent);
  }

  /** UTC counts as a zone only when the table spells it out. */
  Optional<ZoneId> zone() {
    boolean utc =
        areGiven()
            && starts.stream().flatMap(Optional::stream).anyMatch(start -> start.zone().isPresent())
            && starts.stream()
                .flatMap(Optional::stream)
                .flatMap(start -> start.zone().stream())
                .allMatch(ZoneOffset.UTC::equals);
    return namedZone.or(() -> utc ? Optional.of(ZoneOffset.UTC) : Optional.empty());
  }

  void apply(int index, Slot.Builder slot) {
    Source source = table.source(rows.get(index));
    if (starts.get(index).isEmpty()) {
      if (ends.get(index).isPresent()) {
        throw Faults.at(source, "The slot has an end but no start.", "give it both.");
      }
      return;
    }
    Moment first = starts.get(index).get();
    ZonedDateTime start = first.in(zoneFor(first, source));
    ZonedDateTime end =
        ends.get(index)
            .map(last -> endAt(last, start))
            .orElseGet(() -> start.plus(lengthOf(index)));
    if (first.date().isEmpty()) {
      slot.times(start.toLocalTime(), end.toLocalTime());
    } else {
      slot.times(
          namedZone.map(start::withZoneSameInstant).orElse(start),
          namedZone.map(end::withZoneSameInstant).orElse(end));
    }
  }

  /** A column of days such as "Monday" holds no dates. */
  private int takeDates(Header header) {
    int column = header.peek(Meaning.DATE);
    return rows.stream().anyMatch(row -> Dates.isMoment(row.get(column)))
        ? header.take(Meaning.DATE)
        : Header.ABSENT;
  }

  private void readMoments(int start, int end, int date) {
    var cells = new ArrayList<List<String>>();
    for (Row row : rows) {
      List<String> range = Dates.ends(row.get(start));
      // In "2027-05-01 09:00-05:00" the last part is an offset.
      if (end != Header.ABSENT
          || (Dates.isMoment(row.get(start)) && range.get(0).length() > LONGEST_CLOCK)) {
        range = List.of(row.get(start));
      }
      cells.add(
          List.of(range.get(0), range.size() > 1 ? range.get(1) : row.get(end), row.get(date)));
    }
    var dates = Dates.judgedBy(cells.stream().flatMap(List::stream).toList(), reading.options());
    Optional<LocalDate> day = Optional.empty();
    for (int i = 0; i < rows.size(); i++) {
      Source source = table.source(rows.get(i));
      var moments =
          cells.get(i).stream()
              .map(
                  cell ->
                      Optional.of(cell)
                          .filter(text -> !text.isEmpty())
                          .map(text -> dates.read(text, source)))
              .toList();
      // Merged cells leave the date on a day's first row alone.
      day = moments.get(2).isPresent() ? moments.get(2).get().date() : day;
      Optional<LocalDate> today = day;
      starts.add(moments.get(0).map(moment -> moment.onDate(today)));
      ends.add(moments.get(1));
    }
    if (areGiven()
        && starts.stream().allMatch(moment -> moment.flatMap(Moment::sinceMidnight).isEmpty())) {
      throw Faults.in(
          table.name(),
          "The slots' starts are dates without times.",
          "write them as 2027-05-01 09:30.");
    }
  }

  private ZoneId zoneFor(Moment start, Source source) {
    if (start.date().isEmpty()) {
      return ZoneOffset.UTC;
    }
    boolean firstHasOffset =
        starts.stream()
            .flatMap(Optional::stream)
            .filter(moment -> moment.date().isPresent())
            .findFirst()
            .flatMap(Moment::zone)
            .isPresent();
    if (namedZone.isEmpty() && start.zone().isPresent() != firstHasOffset) {
      throw Faults.at(
          source,
          "Some times have an offset from UTC, and some have none.",
          "name the venue's zone with --time-zone.");
    }
    return namedZone.orElse(ZoneOffset.UTC);
  }

  private static ZonedDateTime endAt(Moment last, ZonedDateTime start) {
    ZonedDateTime end = last.onDate(Optional.of(start.toLocalDate())).in(start.getZone());
    boolean overnight =
        last.date().isEmpty()
            && end.isBefore(start)
            && !end.plusDays(1).isAfter(start.plus(LONGEST_OVERNIGHT));
    return overnight ? end.plusDays(1) : end;
  }

  private Duration lengthOf(int index) {
    Row row = rows.get(index);
    if (!row.get(length).isEmpty()) {
      return Duration.ofMinutes(Durations.minutes(row.get(length), lengthName, table.source(row)));
    }
    if (shortestStep.isEmpty()) {
      throw Faults.at(
          table.source(row), "The slot has a start but no end.", "add a column end or minutes.");
    }
    reading.note(
        table.name(),
        "Took slots with no end to last %s minutes, the shortest step between starts."
            .formatted(shortestStep.get().toMinutes()));
    return shortestStep.get();
  }

  private Optional<Duration> shortestStep() {
    var times =
        starts.stream().flatMap(Optional::stream).map(start -> start.in(ZoneOffset.UTC)).toList();
    return IntStream.range(1, times.size())
        .mapToObj(i -> Duration.between(times.get(i - 1), times.get(i)))
        .filter(step -> step.toMinutes() > 0)
        .min(Comparator.naturalOrder());
  }

  private Optional<ZoneId> zoneIn(int column) {
    var named = rows.stream().filter(row -> !row.get(column).isEmpty()).toList();
    for (Row row : named) {
      if (!row.get(column).equals(named.get(0).get(column))
          || MomentSyntax.zoneNamed(row.get(column)).isEmpty()) {
        throw Faults.at(
            table.source(row),
            "%s is no time zone, or not that of the other slots.".formatted(quote(row.get(column))),
            "give them all one, such as Europe/Berlin.");
      }
    }
    return named.stream().findFirst().flatMap(row -> MomentSyntax.zoneNamed(row.get(column)));
  }
}

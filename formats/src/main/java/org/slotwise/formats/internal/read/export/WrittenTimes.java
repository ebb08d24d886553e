package org.slotwise.formats.internal.read.export;

import static org.slotwise.text.Words.quote;

import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.slotwise.formats.ReadOptions;
import org.slotwise.formats.internal.read.cell.Dates;
import org.slotwise.formats.internal.read.cell.Moment;
import org.slotwise.formats.internal.read.cell.MomentSyntax;
import org.slotwise.formats.internal.read.text.Faults;
import org.slotwise.formats.internal.read.text.Text;
import org.slotwise.formats.internal.read.text.Vocabulary;
import org.slotwise.model.Source;

/** Reads the days and times of a schedule that a person wrote. */
final class WrittenTimes {
  /** When an entry starts, and how long it lasts if the table says. */
  record Span(Moment start, OptionalInt minutes) {}

  private static final Duration HALF_A_DAY = Duration.ofHours(12);
  private static final Duration DAWN = Duration.ofHours(7);

  private final Dates dates;
  private final boolean onTwelveHours;
  private final Map<String, Integer> daysByLabel = new HashMap<>();

  /** Takes all cells with times and all with days, since one may tell how to read another. */
  WrittenTimes(List<String> times, List<String> days, ReadOptions options) {
    var ends = times.stream().flatMap(cell -> ends(cell).stream()).toList();
    dates = Dates.judgedBy(Stream.concat(ends.stream(), days.stream()).toList(), options);
    var moments = ends.stream().flatMap(end -> MomentSyntax.inAnyOrder(end).stream()).toList();
    var clocks = moments.stream().flatMap(moment -> moment.sinceMidnight().stream()).toList();
    // "12:30, 1:30" runs into the afternoon. "01:30" and a time with a date mean what they say.
    onTwelveHours =
        clocks.stream().allMatch(clock -> clock.toHours() < 13)
            && clocks.stream().anyMatch(clock -> clock.compareTo(DAWN) >= 0)
            && ends.stream()
                .allMatch(end -> end.isEmpty() || end.matches("0[7-9].*|[1-9]\\d?[:.]\\d\\d"));
  }

  /** Empty for a text that is no date, such as "Monday". */
  Optional<LocalDate> date(String cell, Source source) {
    return Text.isDigits(cell) && cell.length() < 5
        ? Optional.empty()
        : dates.find(cell, source).flatMap(Moment::date);
  }

  /** Numbers days that have a name but no date, in the order in which they are first asked for. */
  int dayCalled(String label) {
    return daysByLabel.computeIfAbsent(Text.folded(label), unused -> daysByLabel.size());
  }

  Span read(String startCell, String endCell, Optional<LocalDate> date, int day, Source source) {
    List<String> range = endCell.isEmpty() ? ends(startCell) : List.of(startCell, endCell);
    Moment start = clock(range.get(0), source).onDate(date);
    OptionalInt minutes = OptionalInt.empty();
    if (range.size() > 1) {
      Moment end = clock(range.get(1), source);
      Duration length =
          Duration.between(
              start.in(ZoneOffset.UTC),
              end.onDate(start.date()).in(start.zone().orElse(ZoneOffset.UTC)));
      if (end.date().isEmpty()
          && length.compareTo(HALF_A_DAY) > 0
          && Text.folded(range.get(1)).matches(".*p\\.?m\\.?")
          && range.get(0).matches("[\\d:.]+")) {
        start = later(start, HALF_A_DAY);
        length = length.minus(HALF_A_DAY);
      }
      length =
          end.date().isEmpty() && length.compareTo(HALF_A_DAY.negated()) < 0
              ? length.plusDays(1)
              : length;
      if (length.isNegative() || length.toDays() > 7) {
        throw Faults.at(
            source,
            "The entry cannot run from %s to %s."
                .formatted(quote(range.get(0)), quote(range.get(1))),
            "correct its times.");
      }
      minutes = length.toMinutes() == 0 ? minutes : OptionalInt.of((int) length.toMinutes());
    }
    return new Span(start.date().isPresent() ? start : later(start, Duration.ofDays(day)), minutes);
  }

  private Moment clock(String cell, Source source) {
    Moment moment = dates.read(cell, source);
    Duration clock =
        moment
            .sinceMidnight()
            .orElseThrow(
                () ->
                    Faults.at(
                        source,
                        "%s has no time of day.".formatted(quote(cell)),
                        "write it as 2027-05-01 09:30."));
    return onTwelveHours && clock.compareTo(DAWN) < 0 ? later(moment, HALF_A_DAY) : moment;
  }

  private static Moment later(Moment moment, Duration by) {
    return new Moment(moment.date(), moment.sinceMidnight().map(by::plus), moment.zone());
  }

  /**
   * In "2027-05-01T09:00-05:00" the last part is an offset, but in "2027-05-01 09:00-10:00" an end.
   */
  private static List<String> ends(String cell) {
    return cell.matches(".*\\dT\\d.*|.*:\\d\\d:\\d\\d ?-\\d\\d:?\\d\\d") && Dates.isMoment(cell)
        ? List.of(cell)
        : Dates.ends(cell);
  }

  /**
   * Orders "Day 2" after "Day 1", and Tuesday after Monday. Other names keep the order in which
   * they come.
   */
  static int compareDays(String one, String other) {
    return Long.compare(numberIn(one), numberIn(other));
  }

  private static long numberIn(String label) {
    if (label.matches("\\D*\\d{1,2}")) {
      return Long.parseLong(label.replaceAll("\\D", ""));
    }
    return Vocabulary.lines("word.weekday").stream()
        .mapToInt(days -> days.indexOf(Vocabulary.key(label)) + 1)
        .max()
        .orElse(0);
  }
}

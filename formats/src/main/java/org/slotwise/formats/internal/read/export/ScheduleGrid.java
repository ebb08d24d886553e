package org.slotwise.formats.internal.read.export;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.slotwise.formats.ReadOptions;
import org.slotwise.formats.internal.read.cell.Moment;
import org.slotwise.formats.internal.read.cell.Spellings;
import org.slotwise.formats.internal.read.conference.SlotTable;
import org.slotwise.formats.internal.read.text.Faults;
import org.slotwise.formats.internal.read.text.Reading;
import org.slotwise.model.Break;
import org.slotwise.model.Room;
import org.slotwise.model.Slot;

/** Makes slots, or opening hours, from a schedule's times. */
public final class ScheduleGrid {
  /** A talk that starts before this hour belongs to the evening before. */
  private static final int DAY_CHANGE = 4;

  /** A shorter time without any talk is a changeover, and the rooms stay open. */
  private static final Duration SHORTEST_BREAK = Duration.ofMinutes(15);

  private static final Duration USUAL_LENGTH = Duration.ofMinutes(30);

  private record Stretch(ZonedDateTime start, ZonedDateTime end) {
    Stretch span(Stretch other) {
      return new Stretch(
          start.isBefore(other.start) ? start : other.start,
          end.isAfter(other.end) ? end : other.end);
    }

    Optional<Stretch> within(Stretch other) {
      var both =
          new Stretch(
              start.isAfter(other.start) ? start : other.start,
              end.isBefore(other.end) ? end : other.end);
      return Optional.of(both).filter(common -> common.end.isAfter(common.start));
    }

    LocalDate day() {
      return start.minusHours(DAY_CHANGE).toLocalDate();
    }
  }

  private record Run(Stretch time, String room) {}

  private final Schedule schedule;
  private final Optional<ZoneId> zone;
  private final boolean dated;
  private final Duration usual;
  private final List<Run> runs = new ArrayList<>();
  private final List<String> rooms;
  private final Set<String> scheduledRooms;
  private final Map<LocalDate, Map<String, Stretch>> hours = new HashMap<>();
  private boolean guessedAnEnd;

  private ScheduleGrid(Schedule schedule, List<Room> given, ReadOptions options) {
    this.schedule = schedule;
    rooms = given.stream().map(Room::id).toList();
    var spellings = Spellings.of(rooms);
    scheduledRooms =
        schedule.rooms().stream()
            .map(room -> spellings.resolve(room.id()))
            .collect(Collectors.toSet());
    var timed = schedule.events().stream().filter(event -> event.start().isPresent()).toList();
    dated = timed.stream().allMatch(event -> event.start().flatMap(Moment::date).isPresent());
    zone = dated ? options.timeZone().or(schedule::zone) : Optional.empty();
    var starts = new TreeSet<Instant>();
    timed.forEach(event -> starts.add(start(event).toInstant()));
    usual = usualStep(List.copyOf(starts));
    for (Schedule.Event event : timed) {
      ZonedDateTime start = start(event);
      Instant next = starts.higher(start.toInstant());
      Duration open =
          next == null || start.plus(usual).toInstant().isBefore(next)
              ? usual
              : Duration.between(start.toInstant(), next);
      if (event.talk().minutes().isPresent() || !event.room().isEmpty()) {
        guessedAnEnd |= event.talk().minutes().isEmpty();
        var time =
            new Stretch(
                start,
                event.talk().minutes().isPresent()
                    ? start.plusMinutes(event.talk().minutes().getAsInt())
                    : start.plus(open));
        runs.add(new Run(time, spellings.resolve(event.room())));
        hours
            .computeIfAbsent(time.day(), unused -> new HashMap<>())
            .merge(spellings.resolve(event.room()), time, Stretch::span);
      }
    }
    runs.sort(Comparator.comparing(run -> run.time().start().toInstant()));
  }

  /**
   * Under a step, each room is open from its first talk of a day to its last, but for the breaks
   * that all rooms share. Otherwise there is a slot for each time at which talks start.
   *
   * @param keepHours whether such a slot has only the rooms that are open then
   */
  public static SlotTable.Timing of(
      Schedule schedule, List<Room> rooms, boolean keepHours, Reading reading) {
    var grid = new ScheduleGrid(schedule, rooms, reading.options());
    if (grid.runs.isEmpty()) {
      throw Faults.in(
          schedule.file(),
          "The schedule has no times to make slots from.",
          "give --slots a number or a table.");
    }
    boolean stepped = reading.options().step().isPresent();
    Map<Stretch, List<String>> times = stepped ? grid.openingHours() : grid.slots(keepHours);
    grid.requireDaysApart(List.copyOf(times.keySet()));
    var slots = new ArrayList<Slot>();
    times.forEach(
        (time, open) -> {
          var slot =
              Slot.builder(Integer.toString(slots.size() + 1))
                  .rooms(open.size() == rooms.size() ? List.of() : open);
          slots.add(
              (grid.dated
                      ? slot.times(time.start(), time.end())
                      : slot.times(time.start().toLocalTime(), time.end().toLocalTime()))
                  .build());
        });
    grid.noteGuessedEnds(reading);
    if (!stepped) {
      grid.offerStep(times.keySet(), reading);
    }
    return new SlotTable.Timing(slots, grid.breaks(), grid.zone);
  }

  /** Slots without dates start a new day only where the clock goes back past the slot before. */
  private void requireDaysApart(List<Stretch> times) {
    for (int i = 1; i < times.size() && !dated; i++) {
      Stretch before = times.get(i - 1);
      if (!times.get(i).day().equals(before.day())
          && comparable(times.get(i)).end().isAfter(comparable(before).start())) {
        throw Faults.in(
            schedule.file(),
            "Its days have no dates, and their times alone do not tell them apart.",
            "write each day as a date, such as 2027-05-01.");
      }
    }
  }

  /** A slot ends with the last of its talks, or at the next start. */
  private Map<Stretch, List<String>> slots(boolean keepHours) {
    var slots = new LinkedHashMap<Stretch, List<String>>();
    Stretch busy = runs.get(0).time();
    for (int i = 0; i < runs.size(); i++) {
      Stretch own = runs.get(i).time();
      busy = busy.span(own);
      ZonedDateTime next = i + 1 < runs.size() ? runs.get(i + 1).time().start() : busy.end();
      if (next.isAfter(own.start())) {
        var slot = new Stretch(own.start(), next.isBefore(busy.end()) ? next : busy.end());
        slots.put(
            slot,
            keepHours
                ? rooms.stream().filter(room -> !openIn(slot, room).isEmpty()).toList()
                : rooms);
      }
    }
    return slots;
  }

  private Map<Stretch, List<String>> openingHours() {
    var rows =
        new TreeMap<Stretch, List<String>>(
            Comparator.<Stretch, Instant>comparing(time -> time.start().toInstant())
                .thenComparing(time -> time.end().toInstant()));
    Stretch busy = runs.get(0).time();
    for (int i = 1; i <= runs.size(); i++) {
      if (i < runs.size() && runs.get(i).time().start().isBefore(busy.end().plus(SHORTEST_BREAK))) {
        busy = busy.span(runs.get(i).time());
        continue;
      }
      for (String room : rooms) {
        openIn(busy, room).stream()
            .reduce(Stretch::span)
            .ifPresent(open -> rows.computeIfAbsent(open, unused -> new ArrayList<>()).add(room));
      }
      busy = i < runs.size() ? runs.get(i).time() : busy;
    }
    return rows;
  }

  /** A room that the schedule does not know has been added to it, and is open whenever any is. */
  private List<Stretch> openIn(Stretch time, String room) {
    if (!scheduledRooms.contains(room)) {
      return List.of(time);
    }
    return hours.values().stream()
        .flatMap(day -> Optional.ofNullable(day.get(room)).flatMap(time::within).stream())
        .toList();
  }

  /** Those in which no talk runs. */
  private List<Break> breaks() {
    var breaks = new LinkedHashMap<Stretch, Break>();
    for (Schedule.Event event : schedule.breaks()) {
      if (event.start().isPresent()
          && event.talk().minutes().isPresent()
          && event.start().get().date().isPresent() == dated) {
        Stretch time =
            comparable(
                new Stretch(
                    start(event), start(event).plusMinutes(event.talk().minutes().getAsInt())));
        boolean free =
            Stream.concat(
                    runs.stream().map(run -> comparable(run.time())), breaks.keySet().stream())
                .allMatch(other -> other.within(time).isEmpty());
        if (free && (dated || time.end().toLocalDate().equals(LocalDate.EPOCH))) {
          String name = event.talk().title();
          breaks.put(
              time,
              dated
                  ? Break.of(name, time.start(), time.end())
                  : Break.daily(name, time.start().toLocalTime(), time.end().toLocalTime()));
        }
      }
    }
    return List.copyOf(breaks.values());
  }

  /** Without dates, a break holds on every day. */
  private Stretch comparable(Stretch time) {
    long days = dated ? 0 : time.start().toLocalDate().toEpochDay();
    return new Stretch(time.start().minusDays(days), time.end().minusDays(days));
  }

  private void noteGuessedEnds(Reading reading) {
    if (guessedAnEnd) {
      reading.note(
          schedule.file(),
          "Took talks without an end to last until the next start, and at most %s minutes. If they do not, give their ends or lengths."
              .formatted(usual.toMinutes()));
    }
  }

  private void offerStep(Set<Stretch> slots, Reading reading) {
    long cut =
        runs.stream()
            .filter(
                run ->
                    slots.stream().filter(slot -> slot.within(run.time()).isPresent()).count() > 1)
            .count();
    if (cut * 4 > runs.size()) {
      reading.note(
          schedule.file(),
          "Its times cut %s of %s talks into several slots, and figures count each slot. To count whole talks and let them start freely, pass --step 5."
              .formatted(cut, runs.size()));
    }
  }

  private ZonedDateTime start(Schedule.Event event) {
    Moment moment = event.start().orElseThrow();
    if (!dated) {
      return moment.local().atZone(ZoneOffset.UTC);
    }
    ZonedDateTime own = moment.in(zone.orElse(ZoneOffset.UTC));
    return zone.map(own::withZoneSameInstant).orElse(own);
  }

  /** The commonest time from one start to the next, for talks that have no length. */
  private static Duration usualStep(List<Instant> starts) {
    var counts = new TreeMap<Duration, Integer>();
    for (int i = 1; i < starts.size(); i++) {
      counts.merge(Duration.between(starts.get(i - 1), starts.get(i)), 1, Integer::sum);
    }
    return counts.headMap(Duration.ofHours(DAY_CHANGE)).entrySet().stream()
        .max(Map.Entry.comparingByValue())
        .map(Map.Entry::getKey)
        .orElse(USUAL_LENGTH);
  }
}

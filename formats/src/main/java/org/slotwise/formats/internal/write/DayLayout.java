package org.slotwise.formats.internal.write;

import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.slotwise.model.Break;
import org.slotwise.model.Slot;
import org.slotwise.text.Words;
import org.slotwise.timetable.Day;
import org.slotwise.timetable.Event;
import org.slotwise.timetable.Session;
import org.slotwise.timetable.Timetable;
import org.slotwise.timetable.VenueClock;

/**
 * Where a day's talks, session titles, breaks and times stand on a grid whose rows are as tall as
 * they are long. The page and the workbook both draw it.
 */
final class DayLayout {
  /** Talks shorter than this do not set the scale, or a day of lightning talks would be endless. */
  private static final long LEAST_UNIT = 18 * 60;

  private static final long MOST_UNIT = 60 * 60;
  private static final long TICK = 30 * 60;

  /** The rows from {@code top} up to, but without, {@code bottom}. Column 0 holds the times. */
  record Area(int top, int bottom, int column) {}

  /** A time in the margin, or a band across all rooms. */
  record Caption(String text, Area area) {}

  private final Timetable timetable;
  private final VenueClock clock;
  private final List<String> rooms;
  private final List<Double> heights = new ArrayList<>();
  private final Map<Long, Integer> rowEnding = new HashMap<>();
  private final Map<Long, Integer> rowStarting = new HashMap<>();
  private final Map<Integer, Integer> titleRowOfBlock = new HashMap<>();
  private final List<Caption> ticks = new ArrayList<>();
  private final List<Caption> blockBands = new ArrayList<>();
  private final List<Break> breaks;
  private final Set<Event> overlapping = new HashSet<>();

  /** For each start, the latest end of the talks begun by then. */
  private final TreeMap<Long, Long> busyUntil = new TreeMap<>();

  /** Takes a day with at least one talk. */
  DayLayout(Timetable timetable, Day day) {
    this.timetable = timetable;
    clock = timetable.clock();
    rooms = day.roomsInUse();
    breaks = shownBreaks(day);
    long latest = Long.MIN_VALUE;
    var roomFree = new HashMap<String, Long>();
    for (Event event : day.events()) {
      if (from(event) < roomFree.getOrDefault(event.room(), Long.MIN_VALUE)) {
        overlapping.add(event);
      }
      roomFree.merge(event.room(), to(event), Math::max);
      latest = Math.max(latest, to(event));
      busyUntil.put(from(event), latest);
    }
    var labels = labels(day);
    var edges = new TreeSet<>(labels.keySet());
    day.events().forEach(event -> Collections.addAll(edges, from(event), to(event)));
    breaks.forEach(
        pause ->
            Collections.addAll(edges, pause.start().toEpochSecond(), pause.end().toEpochSecond()));
    var sessionsAt = new HashMap<Long, List<Session>>();
    for (var block :
        day.sessions().stream().collect(Collectors.groupingBy(Session::block)).values()) {
      sessionsAt.put(
          block.stream().mapToLong(session -> from(session.events().get(0))).min().orElseThrow(),
          block);
    }
    long unit = unit();
    for (long edge : edges) {
      rowEnding.put(edge, heights.size());
      if (sessionsAt.containsKey(edge)) {
        open(sessionsAt.get(edge));
      }
      rowStarting.put(edge, heights.size());
      Long next = edges.higher(edge);
      if (next != null && isBusy(edge)) {
        if (labels.containsKey(edge)) {
          ticks.add(new Caption(labels.get(edge), new Area(heights.size(), heights.size() + 1, 0)));
        }
        heights.add(clock.isTimed() ? (double) (next - edge) / unit : 0);
      } else if (next != null) {
        boolean paused =
            breaks.stream()
                .anyMatch(b -> b.start().toEpochSecond() <= edge && edge < b.end().toEpochSecond());
        heights.add(paused || !clock.isTimed() ? 0 : (double) Math.min(next - edge, unit) / unit);
      }
    }
  }

  List<String> rooms() {
    return rooms;
  }

  /** In units of a shortish talk. A row with 0 is as tall as what it holds. */
  List<Double> heights() {
    return heights;
  }

  List<Caption> ticks() {
    return ticks;
  }

  List<Break> breaks() {
    return breaks;
  }

  boolean isNamed(Break pause) {
    return timetable.conference().breaks().stream()
        .anyMatch(given -> given.name().equals(pause.name()));
  }

  /** The names of blocks, where there are no times to tell them apart. */
  List<Caption> blockBands() {
    return blockBands;
  }

  Caption band(Break pause) {
    return new Caption(
        Words.pause(pause), area(pause.start().toEpochSecond(), pause.end().toEpochSecond(), 0));
  }

  Area area(Event event) {
    return area(from(event), to(event), rooms.indexOf(event.room()) + 1);
  }

  /** Whether a talk starts in its room before an earlier one has ended, as in a faulty program. */
  boolean overlaps(Event event) {
    return overlapping.contains(event);
  }

  /** Takes a session that has a title. */
  Area area(Session session) {
    int row = titleRowOfBlock.getOrDefault(session.block(), 0);
    return new Area(row, row + 1, rooms.indexOf(session.room()) + 1);
  }

  private Area area(long from, long to, int column) {
    return new Area(rowStarting.getOrDefault(from, 0), rowEnding.getOrDefault(to, 0), column);
  }

  private void open(List<Session> block) {
    var name = block.get(0).events().get(0).slots().get(0).block();
    if (!clock.isTimed() && name.isPresent()) {
      blockBands.add(
          new Caption("Block " + name.get(), new Area(heights.size(), heights.size() + 1, 0)));
      heights.add(0.0);
    }
    if (block.stream().anyMatch(session -> !session.title().isEmpty())) {
      titleRowOfBlock.put(block.get(0).block(), heights.size());
      heights.add(0.0);
    }
  }

  /** A gap with no name is a break only between two talks. */
  private List<Break> shownBreaks(Day day) {
    return day.breaks().stream()
        .filter(
            pause ->
                isNamed(pause)
                    || (day.events().get(0).start().isBefore(pause.start())
                        && day.events()
                            .get(day.events().size() - 1)
                            .start()
                            .isAfter(pause.start())))
        .toList();
  }

  /** The slots' starts or, with free starts, the half hours; wherever a talk runs. */
  private Map<Long, String> labels(Day day) {
    var labels = new HashMap<Long, String>();
    if (clock.hasFreeStarts()) {
      var end = day.events().stream().map(Event::end).max(Comparator.naturalOrder()).orElseThrow();
      for (var time = day.events().get(0).start().truncatedTo(ChronoUnit.HOURS);
          time.isBefore(end);
          time = time.plusSeconds(TICK)) {
        labels.put(time.toEpochSecond(), Words.time(time));
      }
    } else {
      day.slots()
          .forEach(
              slot ->
                  labels.put(
                      from(slot),
                      clock.isTimed() ? Words.time(clock.start(slot)) : clock.label(slot)));
    }
    labels.keySet().removeIf(time -> !isBusy(time));
    return labels;
  }

  /** The lower quartile of the talks' lengths, so that most have room for their titles. */
  private long unit() {
    long[] lengths =
        timetable.events().stream().mapToLong(event -> to(event) - from(event)).sorted().toArray();
    return Math.max(LEAST_UNIT, Math.min(MOST_UNIT, lengths[lengths.length / 4]));
  }

  private boolean isBusy(long time) {
    var before = busyUntil.floorEntry(time);
    return before != null && time < before.getValue();
  }

  /** Seconds or, without times, positions of slots. */
  private long from(Slot slot) {
    return clock.isTimed()
        ? clock.start(slot).toEpochSecond()
        : timetable.conference().slotIndex(slot.id()).orElseThrow();
  }

  private long from(Event event) {
    return clock.isTimed() ? event.start().toEpochSecond() : from(event.slots().get(0));
  }

  private long to(Event event) {
    return clock.isTimed() ? event.end().toEpochSecond() : from(event) + event.slots().size();
  }
}

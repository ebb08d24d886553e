package org.slotwise.timetable;

import java.time.Duration;
import java.time.LocalDate;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.slotwise.model.Conference;
import org.slotwise.model.Room;
import org.slotwise.model.Slot;
import org.slotwise.text.Words;

/** One day of a {@link Timetable}. Slots without times make a single day. Immutable. */
public final class Day {
  /**
   * A row of the day's table.
   *
   * @param before what parts it from the row above, such as "Break, 30 min" or "Block 2"; or empty
   * @param label its times, or else its slot's name
   * @param starting the talks that start in it, by room
   * @param continuing the talks that go on from the row above
   */
  public record Period(
      Slot slot, String before, String label, List<Event> starting, List<Event> continuing) {}

  private final Conference conference;
  private final VenueClock clock;
  private final int index;
  private final List<Event> events;

  Day(Conference conference, VenueClock clock, int index, List<Event> events) {
    this.conference = conference;
    this.clock = clock;
    this.index = index;
    this.events = List.copyOf(events);
  }

  /** From 1. */
  public int number() {
    return index + 1;
  }

  public Optional<LocalDate> date() {
    return clock.isDated() ? Optional.of(start().toLocalDate()) : Optional.empty();
  }

  /** The date in words; without one, the day's number if there are several, or else nothing. */
  public String heading() {
    return date().map(Words::date).orElse(clock.numberedDay(index));
  }

  /** When the first room opens. Needs {@link VenueClock#isTimed()}. */
  public ZonedDateTime start() {
    return slots().stream().map(clock::start).min(Comparator.naturalOrder()).orElseThrow();
  }

  /** When the last room closes. Needs {@link VenueClock#isTimed()}. */
  public ZonedDateTime end() {
    return slots().stream().map(clock::end).max(Comparator.naturalOrder()).orElseThrow();
  }

  public List<Slot> slots() {
    return Collections.unmodifiableList(clock.days().get(index));
  }

  /** The rooms that are open or in use, in the conference's order. */
  public List<Room> rooms() {
    var open = new HashSet<String>();
    slots().forEach(slot -> open.addAll(slot.rooms()));
    events.forEach(event -> open.add(event.room()));
    return conference.rooms().stream().filter(room -> open.contains(room.id())).toList();
  }

  /** By start, then by room. */
  public List<Event> events() {
    return events;
  }

  /** The day as a table, with a row for each slot. */
  public List<Period> periods() {
    var starting = events.stream().collect(Collectors.groupingBy(event -> event.slots().get(0)));
    var blockStarts = conference.blocks().stream().map(b -> b.get(0)).collect(Collectors.toSet());
    var periods = new ArrayList<Period>();
    var running = new ArrayList<Event>();
    for (Slot slot : slots()) {
      running.removeIf(event -> !event.slots().contains(slot));
      String before = blockStarts.contains(slot) ? opening(slot, periods) : "";
      String label =
          clock.isTimed() ? Words.times(clock.start(slot), clock.end(slot)) : clock.label(slot);
      var fresh = starting.getOrDefault(slot, List.of());
      periods.add(new Period(slot, before, label, List.copyOf(fresh), List.copyOf(running)));
      running.addAll(fresh);
    }
    return periods;
  }

  private String opening(Slot slot, List<Period> above) {
    if (!clock.isTimed()) {
      return slot.block().map(name -> "Block " + name).orElse("");
    }
    var gap =
        above.isEmpty()
            ? Duration.ZERO
            : Duration.between(clock.end(above.get(above.size() - 1).slot()), clock.start(slot));
    return gap.toMinutes() < 1 ? "" : "Break, " + Words.length(gap);
  }
}

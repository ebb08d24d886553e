package org.slotwise.timetable;

import java.time.Duration;
import java.time.LocalDate;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.slotwise.model.Break;
import org.slotwise.model.Conference;
import org.slotwise.model.Room;
import org.slotwise.model.Slot;
import org.slotwise.text.Words;

/** One day of a {@link Timetable}. Slots without times make a single day. Immutable. */
public final class Day {
  /**
   * A row of the day's table.
   *
   * @param before what parts it from the row above, such as "Lunch, 12:30–13:30" or "Block 2"; or
   *     empty
   * @param label its slot's times or name; with free starts, the time at which it begins
   * @param starting the talks that start in it, by room
   * @param continuing the talks that go on from the row above
   */
  public record Period(
      Slot slot, String before, String label, List<Event> starting, List<Event> continuing) {}

  private final Conference conference;
  private final VenueClock clock;
  private final int index;
  private final List<Event> events;
  private final List<Session> sessions;

  Day(
      Conference conference,
      VenueClock clock,
      int index,
      List<Event> events,
      Map<String, String> titles) {

    this.conference = conference;
    this.clock = clock;
    this.index = index;
    this.events = List.copyOf(events);
    var byPlace = new TreeMap<Integer, List<Event>>();
    List<Break> cuts = clock.hasFreeStarts() ? breaks() : List.of();
    for (Event event : events) {
      int block =
          clock.blockOf(event.slots().get(0))
              + (int) cuts.stream().filter(cut -> !cut.end().isAfter(event.start())).count();
      int place =
          block * conference.rooms().size() + conference.roomIndex(event.room()).orElseThrow();
      byPlace.computeIfAbsent(place, key -> new ArrayList<>()).add(event);
    }
    sessions =
        byPlace.entrySet().stream()
            .map(
                place ->
                    session(place.getKey() / conference.rooms().size(), place.getValue(), titles))
            .toList();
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

  /** The ids of the rooms that hold a talk, in the conference's order. */
  public List<String> roomsInUse() {
    var used = events.stream().map(Event::room).collect(Collectors.toSet());
    return conference.rooms().stream().map(Room::id).filter(used::contains).toList();
  }

  /** By start, then by room. */
  public List<Event> events() {
    return events;
  }

  /** By block, then by room. */
  public List<Session> sessions() {
    return sessions;
  }

  /** The sessions whose block opens with this slot. */
  public List<Session> sessionsOpening(Slot slot) {
    return sessions.stream()
        .filter(
            s ->
                conference
                    .blocks()
                    .get(clock.blockOf(s.events().get(0).slots().get(0)))
                    .get(0)
                    .equals(slot))
        .toList();
  }

  /** Whether any of its sessions has a title. */
  public boolean hasTitles() {
    return sessions().stream().anyMatch(session -> !session.title().isEmpty());
  }

  /** The named breaks, and any other time at which every room is closed. In the venue's time. */
  public List<Break> breaks() {
    if (!clock.isTimed()) {
      return List.of();
    }
    var named =
        conference.breaks().stream()
            .filter(this::isToday)
            .map(
                pause ->
                    Break.of(
                        pause.name(),
                        clock.near(pause.start(), start()),
                        clock.near(pause.end(), start())))
            .toList();
    var breaks = new ArrayList<>(named);
    ZonedDateTime closed = start();
    for (Slot slot : slots()) {
      var gap = Break.of("Break", closed, clock.start(slot));
      if (Duration.between(gap.start(), gap.end()).toMinutes() > 0
          && clock.blockOf(slot) != clock.blockOf(slots().get(slots().indexOf(slot) - 1))
          && named.stream()
              .noneMatch(
                  pause ->
                      pause.start().isBefore(gap.end()) && gap.start().isBefore(pause.end()))) {
        breaks.add(gap);
      }
      closed = clock.end(slot).isAfter(closed) ? clock.end(slot) : closed;
    }
    breaks.sort(Comparator.comparing(Break::start));
    return breaks;
  }

  /** The day as a table, with a row for each slot or, with free starts, for each start. */
  public List<Period> periods() {
    var periods = new ArrayList<Period>();
    var running = new ArrayList<Event>();
    var breaks = new ArrayList<>(breaks());
    if (clock.hasFreeStarts()) {
      events.stream()
          .collect(Collectors.groupingBy(Event::start, LinkedHashMap::new, Collectors.toList()))
          .forEach(
              (start, fresh) -> {
                running.removeIf(event -> !event.end().isAfter(start));
                periods.add(
                    new Period(
                        fresh.get(0).last(),
                        take(breaks, start),
                        Words.time(start),
                        List.copyOf(fresh),
                        List.copyOf(running)));
                running.addAll(fresh);
              });
      return periods;
    }
    var starting = events.stream().collect(Collectors.groupingBy(event -> event.slots().get(0)));
    for (Slot slot : slots()) {
      running.removeIf(event -> !event.slots().contains(slot));
      boolean opens = conference.blocks().get(clock.blockOf(slot)).get(0).equals(slot);
      String before =
          clock.isTimed()
              ? take(breaks, clock.start(slot))
              : slot.block().filter(name -> opens).map(name -> "Block " + name).orElse("");
      String label =
          clock.isTimed() ? Words.times(clock.start(slot), clock.end(slot)) : clock.label(slot);
      var fresh = starting.getOrDefault(slot, List.of());
      periods.add(new Period(slot, before, label, List.copyOf(fresh), List.copyOf(running)));
      running.addAll(fresh);
    }
    return periods;
  }

  /** The breaks that follow the last of the {@link #periods()}, in words; or empty. */
  public String closing() {
    if (!clock.isTimed() || (clock.hasFreeStarts() && events.isEmpty())) {
      return "";
    }
    var breaks = new ArrayList<>(breaks());
    take(
        breaks,
        clock.hasFreeStarts()
            ? events.get(events.size() - 1).start()
            : clock.start(slots().get(slots().size() - 1)));
    return take(breaks, end().plusDays(1));
  }

  /** Removes the breaks that start before a time, and puts them in words. */
  private static String take(List<Break> breaks, ZonedDateTime time) {
    var taken = new StringJoiner("; ");
    while (!breaks.isEmpty() && breaks.get(0).start().isBefore(time)) {
      Break pause = breaks.remove(0);
      taken.add(Words.pause(pause));
    }
    return taken.toString();
  }

  /** A daily afternoon break is no part of a day that ends at noon. */
  private boolean isToday(Break pause) {
    var from = clock.near(pause.start(), start());
    boolean near =
        !from.isAfter(end().plusHours(1))
            && !clock.near(pause.end(), start()).isBefore(start().minusHours(1));
    boolean once =
        clock.isDated()
            ? conference.breaks().stream()
                        .filter(other -> other.name().equals(pause.name()))
                        .count()
                    == 1
                && clock.dateOf(from).equals(clock.dateOf(start()))
            : clock.days().size() == 1;
    return near || once;
  }

  private Session session(int block, List<Event> talks, Map<String, String> titles) {
    Event first = talks.get(0);
    String title =
        talks.stream()
            .flatMap(event -> event.talk().heading().stream())
            .findFirst()
            .orElse(titles.getOrDefault(first.talk().id(), ""));
    boolean addsNothing = talks.size() == 1 && title.equals(first.talk().title());
    return new Session(block, first.room(), addsNothing ? "" : title, List.copyOf(talks));
  }
}

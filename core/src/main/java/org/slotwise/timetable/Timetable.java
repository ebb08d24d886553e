package org.slotwise.timetable;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.slotwise.model.Conference;
import org.slotwise.model.Placement;
import org.slotwise.model.Program;
import org.slotwise.model.Slot;

/** A program in time, with one {@link Event} for each talk. It need not be valid. Immutable. */
public final class Timetable {
  private final Conference conference;
  private final VenueClock clock;
  private final List<Placement> strays = new ArrayList<>();
  private final List<Event> events = new ArrayList<>();
  private final List<Event> roomless = new ArrayList<>();
  private final Map<String, Event> eventOfTalk = new HashMap<>();
  private final List<Day> days;

  private Timetable(Conference conference, VenueClock clock, Program program) {
    this.conference = conference;
    this.clock = clock;
    for (Event event : join(program)) {
      (conference.roomIndex(event.room()).isPresent() ? events : roomless).add(event);
    }
    events.forEach(event -> eventOfTalk.putIfAbsent(event.talk().id(), event));
    var byDay = events.stream().collect(Collectors.groupingBy(e -> clock.dayOf(e.slots().get(0))));
    days =
        IntStream.range(0, clock.days().size())
            .mapToObj(day -> new Day(conference, clock, day, byDay.getOrDefault(day, List.of())))
            .toList();
  }

  public static Timetable of(Conference conference, Program program) {
    return new Timetable(conference, VenueClock.of(conference), program);
  }

  /** Another program on the same grid, such as an attendee's itinerary. */
  public Timetable with(Program program) {
    return new Timetable(conference, clock, program);
  }

  public Conference conference() {
    return conference;
  }

  public VenueClock clock() {
    return clock;
  }

  public List<Day> days() {
    return days;
  }

  /** By start, then by room. */
  public List<Event> events() {
    return Collections.unmodifiableList(events);
  }

  /** The first event of the talk with this id. */
  public Optional<Event> event(String talk) {
    return Optional.ofNullable(eventOfTalk.get(talk));
  }

  /** The program's rows that are not shown, since they name an unknown slot, room or talk. */
  public List<Placement> strays() {
    return Collections.unmodifiableList(strays);
  }

  List<Event> roomless() {
    return roomless;
  }

  /** Joins the rows of a talk that follow each other in one room and block. */
  private List<Event> join(Program program) {
    var blockStarts = conference.blocks().stream().map(b -> b.get(0)).collect(Collectors.toSet());
    var rows = new ArrayList<>(program.placements());
    rows.sort(
        Comparator.<Placement>comparingInt(row -> conference.slotIndex(row.slot()).orElse(-1))
            .thenComparingInt(row -> conference.roomIndex(row.room()).orElse(-1)));
    var joined = new ArrayList<Event>();
    var latest = new HashMap<String, Integer>();
    for (Placement row : rows) {
      int index = conference.slotIndex(row.slot()).orElse(-1);
      int talk = conference.talkIndex(row.talk()).orElse(-1);
      if (index < 0 || talk < 0 || conference.roomIndex(row.room()).isEmpty()) {
        strays.add(row);
      }
      if (index < 0 || talk < 0) {
        continue;
      }
      Slot slot = conference.slots().get(index);
      int at = latest.getOrDefault(row.talk(), -1);
      Event begun = at < 0 ? null : joined.get(at);
      if (begun != null
          && begun.room().equals(row.room())
          && !blockStarts.contains(slot)
          && begun.last().equals(conference.slots().get(index - 1))) {
        var slots = Stream.concat(begun.slots().stream(), Stream.of(slot)).toList();
        joined.set(at, new Event(clock, begun.talk(), row.room(), slots, begun.repeat()));
      } else {
        latest.put(row.talk(), joined.size());
        joined.add(
            new Event(
                clock,
                conference.talks().get(talk),
                row.room(),
                List.of(slot),
                begun == null ? 0 : begun.repeat() + 1));
      }
    }
    return joined;
  }
}

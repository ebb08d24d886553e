package org.slotwise.timetable;

import java.util.Collections;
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
import org.slotwise.result.Result;
import org.slotwise.result.TitledSession;

/** A program in time, with one {@link Event} for each talk. It need not be valid. Immutable. */
public final class Timetable {
  private final Conference conference;
  private final VenueClock clock;
  private final Program program;
  private final Map<String, String> titles;
  private final Events joined;
  private final List<Event> events;
  private final Map<String, Event> eventOfTalk = new HashMap<>();
  private final List<Day> days;

  private Timetable(
      Conference conference, VenueClock clock, Program program, Map<String, String> titles) {
    this.conference = conference;
    this.clock = clock;
    this.program = program;
    this.titles = Map.copyOf(titles);
    joined = new Events(conference, clock, program);
    events =
        joined.all().stream()
            .filter(event -> conference.roomIndex(event.room()).isPresent())
            .toList();
    events.forEach(event -> eventOfTalk.putIfAbsent(event.talk().id(), event));
    var byDay =
        events.stream().collect(Collectors.groupingBy(event -> clock.dayOf(event.slots().get(0))));
    days =
        IntStream.range(0, clock.days().size())
            .mapToObj(
                day ->
                    new Day(
                        conference, clock, day, byDay.getOrDefault(day, List.of()), this.titles))
            .toList();
  }

  /** Its sessions have no titles but their talks' headings. */
  public static Timetable of(Conference conference, Program program) {
    return new Timetable(conference, VenueClock.of(conference), program, Map.of());
  }

  /** The result's program, with its sessions' titles. */
  public static Timetable of(Conference conference, Result result) {
    return of(conference, result.program()).withTitles(result.sessions());
  }

  /** Another program on the same grid, such as an attendee's itinerary. */
  public Timetable with(Program other) {
    return new Timetable(conference, clock, other, titles);
  }

  /**
   * With the titles of these sessions, as from {@link Result#sessions()}. Headings override them.
   */
  public Timetable withTitles(List<TitledSession> sessions) {
    var byTalk = new HashMap<String, String>();
    sessions.forEach(session -> session.talks().forEach(talk -> byTalk.put(talk, session.title())));
    return new Timetable(conference, clock, program, byTalk);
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
    return events;
  }

  /** The first event of the talk with this id. */
  public Optional<Event> event(String talk) {
    return Optional.ofNullable(eventOfTalk.get(talk));
  }

  /**
   * The program's rows, with any times in the venue's zone: with free starts each talk's own, and
   * otherwise its slot's.
   */
  public List<Placement> rows() {
    if (clock.hasFreeStarts()) {
      var timed =
          events.stream()
              .map(
                  event ->
                      Placement.of(event.last().id(), event.room(), event.talk().id())
                          .withStart(event.start())
                          .withEnd(event.end()));
      return Stream.concat(timed, strays().stream()).toList();
    }
    return program.placements().stream().map(this::withSlotTimes).toList();
  }

  private Placement withSlotTimes(Placement row) {
    var index = conference.slotIndex(row.slot());
    if (index.isEmpty() || !clock.isTimed()) {
      return row;
    }
    Slot slot = conference.slots().get(index.getAsInt());
    return row.withStart(clock.start(slot)).withEnd(clock.end(slot));
  }

  /** The program's rows that are not shown, since they name an unknown slot, room or talk. */
  public List<Placement> strays() {
    return Collections.unmodifiableList(joined.strays());
  }

  /** With those whose room has left the grid. */
  List<Event> eventsInAnyRoom() {
    return joined.all();
  }
}

package org.slotwise.formats.internal.read.export;

import static org.slotwise.text.Words.count;
import static org.slotwise.text.Words.quote;

import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.slotwise.formats.internal.FrabIds;
import org.slotwise.formats.internal.read.cell.Moment;
import org.slotwise.formats.internal.read.cell.Spellings;
import org.slotwise.formats.internal.read.conference.ProgramClock;
import org.slotwise.formats.internal.read.text.Faults;
import org.slotwise.formats.internal.read.text.Reading;
import org.slotwise.model.Conference;
import org.slotwise.model.Placement;
import org.slotwise.model.Program;
import org.slotwise.model.Room;
import org.slotwise.model.Source;
import org.slotwise.model.Talk;
import org.slotwise.text.Words;

/**
 * Reads a published schedule as a program. Talks are matched by the guid that we derive from their
 * id, or else by another tool's id or the title. Slots are matched by time.
 */
public final class ScheduleProgram {
  private final Conference conference;
  private final Spellings talks;
  private final Spellings rooms;
  private final Map<String, String> talkByGuid = new HashMap<>();
  private final Set<String> endsOfBlocks = new HashSet<>();
  private final ProgramClock clock;
  private final Schedule schedule;

  /** Where events or slots lack dates, their days are matched in order. */
  private final List<LocalDate> eventDays;

  private ScheduleProgram(Schedule schedule, Conference conference) {
    this.conference = conference;
    this.schedule = schedule;
    clock = new ProgramClock(conference);
    talks = Spellings.ofTalks(conference.talks());
    rooms = Spellings.of(conference.rooms().stream().map(Room::id).toList());
    conference.rooms().forEach(room -> rooms.addAlias(Words.room(room.id()), room.id()));
    for (Talk talk : conference.talks()) {
      talkByGuid.put(FrabIds.guid(talk.id()), talk.id());
      talkByGuid.put(FrabIds.guid(conference, talk.id()), talk.id());
    }

    conference.blocks().forEach(block -> endsOfBlocks.add(block.get(block.size() - 1).id()));
    eventDays =
        schedule.events().stream()
            .flatMap(event -> event.start().stream())
            .map(start -> start.local().toLocalDate())
            .distinct()
            .sorted()
            .toList();
  }

  public static Program read(Schedule schedule, Conference conference, Reading reading) {
    if (!hasTimes(conference)) {
      throw Faults.in(
          schedule.file(),
          "A schedule is matched to slots by time, but the slots have no dates and times.",
          "give the slots table start and end columns, leave out --slots to take the schedule's own, or use the program as .csv.");
    }
    var program = new ScheduleProgram(schedule, conference);
    var placements = new ArrayList<Placement>();
    // A talk may be called "Coffee" too.
    var events =
        Stream.concat(
                schedule.events().stream(),
                schedule.breaks().stream().filter(pause -> program.isTalk(program.talkOf(pause))))
            .toList();
    for (Schedule.Event event : events) {
      String talk = program.talkOf(event);
      if (!program.isTalk(talk) && Schedule.isBreak(event.talk())) {
        continue;
      }
      if (event.start().isEmpty() != event.room().isEmpty()) {
        throw Faults.in(
            event.talk().source().map(Source::toString).orElse(schedule.file()),
            "The event %s has only one of a room and a readable start."
                .formatted(quote(event.talk().title())),
            "give it both, or remove it.");
      }
      if (event.start().isPresent()) {
        program
            .place(event, talk)
            .forEach(place -> placements.add(event.talk().source().map(place::at).orElse(place)));
      }
    }
    if (schedule.zone().isEmpty()
        && !program.clock.isZoned()
        && events.stream()
            .anyMatch(
                event -> event.start().flatMap(Moment::zone).equals(Optional.of(ZoneOffset.UTC)))) {
      reading.note(
          schedule.file(),
          "Its times are in UTC, and were taken for the venue's. If that is elsewhere, pass --time-zone.");
    }
    return Program.of(placements.stream().distinct().toList());
  }

  public static boolean hasTimes(Conference conference) {
    return !conference.slots().isEmpty() && conference.slots().get(0).start().isPresent();
  }

  private boolean isTalk(String id) {
    return conference.talkIndex(id).isPresent();
  }

  private List<Placement> place(Schedule.Event event, String talk) {
    String room = rooms.resolve(event.room());
    Moment moment = event.start().orElseThrow();
    ZonedDateTime start = onGrid(moment);
    if (conference.step().isPresent()) {
      return List.of(
          Placement.of(clock.hoursAt(start, room), room, talk).withStart(clock.plain(start)));
    }
    int minutes =
        event.talk().minutes().orElseGet(() -> isTalk(talk) ? talk(talk).minutes().orElse(1) : 1);
    List<String> slots = slotsOf(start, minutes);
    // A time at which no slot starts is kept as the slot's name, for a check to report.
    return (slots.isEmpty() ? List.of(moment.iso()) : slots)
        .stream().map(slot -> Placement.of(slot, room, talk)).toList();
  }

  private ZonedDateTime onGrid(Moment moment) {
    if (moment.date().isPresent() && clock.isDated()) {
      boolean inUtc = moment.zone().equals(Optional.of(ZoneOffset.UTC)) && !clock.isZoned();
      return inUtc && schedule.zone().isPresent()
          ? moment
              .in(ZoneOffset.UTC)
              .withZoneSameInstant(schedule.zone().get())
              .withZoneSameLocal(ZoneOffset.UTC)
          : clock.of(moment);
    }
    List<LocalDate> days = clock.days();
    if (days.size() != eventDays.size()) {
      throw Faults.in(
          schedule.file(),
          "It has %s and the slots have %s, and without dates on both they cannot be matched."
              .formatted(count(eventDays.size(), "day"), days.size()),
          "give the times dates, as in 2027-05-01 09:30, or add a column date.");
    }
    LocalDateTime local = moment.local();
    return clock.at(days.get(eventDays.indexOf(local.toLocalDate())).atTime(local.toLocalTime()));
  }

  private String talkOf(Schedule.Event event) {
    Talk published = event.talk();
    String derived = talkByGuid.get(event.guid());
    if (derived != null) {
      return derived;
    }
    // The integer id in a file of ours is a mere count, and could equal another talk's real id.
    boolean nameBased = event.guid().length() == 36 && event.guid().charAt(14) == '3';
    for (String name : List.of(event.code(), published.id(), published.title())) {
      List<String> matches = talks.matches(name);
      if (matches.size() == 1
          && (!nameBased || talk(matches.get(0)).title().equals(published.title()))) {
        return matches.get(0);
      }
    }
    return nameBased ? published.title() : published.id();
  }

  private Talk talk(String id) {
    return conference.talks().get(conference.talkIndex(id).orElseThrow());
  }

  /** Empty when no slot starts then. */
  private List<String> slotsOf(ZonedDateTime start, int minutes) {
    var covered = new ArrayList<String>();
    long held = 0;
    for (int slot = clock.slotAt(start).orElse(Integer.MAX_VALUE);
        slot < conference.slots().size();
        slot++) {
      boolean runsOn =
          !covered.isEmpty()
              && !endsOfBlocks.contains(covered.get(covered.size() - 1))
              && held < minutes;
      if (!clock.start(slot).isBefore(start.plusMinutes(minutes)) && !runsOn) {
        break;
      }
      covered.add(conference.slots().get(slot).id());
      held += Duration.between(clock.start(slot), clock.end(slot)).toMinutes();
    }
    return covered;
  }
}

package org.slotwise.formats.internal.read.export;

import static org.slotwise.text.Words.quote;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.slotwise.formats.internal.FrabIds;
import org.slotwise.formats.internal.read.cell.Moment;
import org.slotwise.formats.internal.read.cell.Spellings;
import org.slotwise.formats.internal.read.text.Faults;
import org.slotwise.model.Conference;
import org.slotwise.model.Placement;
import org.slotwise.model.Program;
import org.slotwise.model.Room;
import org.slotwise.model.Slot;
import org.slotwise.model.Talk;

/**
 * Reads a published schedule as a program. Talks are matched by the guid that we derive from their
 * id, or else by another tool's id or the title. Slots are matched by time.
 */
public final class ScheduleProgram {
  private final Conference conference;
  private final Spellings talks;
  private final Spellings rooms;
  private final Map<String, String> talkByGuid = new HashMap<>();
  private final Map<Instant, Integer> slotByInstant = new HashMap<>();
  private final Map<LocalDateTime, Integer> slotByClock = new HashMap<>();
  private final Set<String> endsOfBlocks = new HashSet<>();
  private final boolean slotsHaveZone;

  private ScheduleProgram(Conference conference) {
    this.conference = conference;
    talks = Spellings.ofTalks(conference.talks());
    rooms = Spellings.of(conference.rooms().stream().map(Room::id).toList());
    conference.talks().forEach(talk -> talkByGuid.put(FrabIds.guid(talk.id()), talk.id()));
    conference.blocks().forEach(block -> endsOfBlocks.add(block.get(block.size() - 1).id()));
    boolean offsets = false;
    for (int index = 0; index < conference.slots().size(); index++) {
      ZonedDateTime start = conference.slots().get(index).start().orElseThrow();
      slotByInstant.put(start.toInstant(), index);
      slotByClock.putIfAbsent(start.toLocalDateTime(), index);
      offsets |= !start.getOffset().equals(ZoneOffset.UTC);
    }
    slotsHaveZone = offsets || conference.timeZone().isPresent();
  }

  public static Program read(Schedule schedule, Conference conference) {
    if (conference.slots().isEmpty() || !conference.slots().stream().allMatch(Slot::isDated)) {
      throw Faults.in(
          schedule.file(),
          "A schedule is matched to slots by time, but the slots have no dates and times.",
          "give the slots table start and end columns, or use the program as .csv.");
    }
    var program = new ScheduleProgram(conference);
    var placements = new ArrayList<Placement>();
    for (Schedule.Event event : schedule.events()) {
      if (event.start().isEmpty() != event.room().isEmpty()) {
        throw Faults.in(
            schedule.file(),
            "The event %s has only one of a room and a readable start."
                .formatted(quote(event.talk().title())),
            "give it both, or remove it.");
      }
      if (event.start().isPresent()) {
        for (String slot : program.slotsOf(event.start().get(), event.talk().minutes().orElse(1))) {
          var placement =
              Placement.of(slot, program.rooms.resolve(event.room()), program.talkOf(event));
          placements.add(event.talk().source().map(placement::at).orElse(placement));
        }
      }
    }
    return Program.of(placements);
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
      if (matches.size() == 1 && (!nameBased || hasTitle(matches.get(0), published.title()))) {
        return matches.get(0);
      }
    }
    return nameBased ? published.title() : published.id();
  }

  private boolean hasTitle(String id, String title) {
    return conference.talks().get(conference.talkIndex(id).orElseThrow()).title().equals(title);
  }

  /** A time at which no slot starts is kept as the slot's name, for a check to report. */
  private List<String> slotsOf(Moment start, int minutes) {
    Integer first =
        start.zone().isPresent() && slotsHaveZone
            ? slotByInstant.get(start.in(ZoneOffset.UTC).toInstant())
            : slotByClock.get(start.local());
    if (first == null) {
      return List.of(start.iso());
    }
    List<Slot> slots = conference.slots();
    ZonedDateTime end = slots.get(first).start().orElseThrow().plusMinutes(minutes);
    var covered = new ArrayList<String>();
    long held = 0;
    for (Slot slot : slots.subList(first, slots.size())) {
      boolean runsOn =
          !covered.isEmpty()
              && !endsOfBlocks.contains(covered.get(covered.size() - 1))
              && held < minutes;
      if (!slot.start().orElseThrow().isBefore(end) && !runsOn) {
        break;
      }
      covered.add(slot.id());
      held += Duration.between(slot.start().orElseThrow(), slot.end().orElseThrow()).toMinutes();
    }
    return covered;
  }
}

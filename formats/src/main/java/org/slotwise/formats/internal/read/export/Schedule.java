package org.slotwise.formats.internal.read.export;

import static org.slotwise.text.Words.quote;
import static org.slotwise.text.Words.quoteAll;

import java.time.ZoneId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.slotwise.formats.internal.read.cell.Moment;
import org.slotwise.formats.internal.read.text.Faults;
import org.slotwise.formats.internal.read.text.Limit;
import org.slotwise.formats.internal.read.text.Reading;
import org.slotwise.formats.internal.read.text.Vocabulary;
import org.slotwise.model.Room;
import org.slotwise.model.Talk;

/**
 * Talks as another tool publishes them, perhaps with times and rooms.
 *
 * @param file what messages call it
 * @param kind the format, as the summary names it
 * @param breaks entries such as lunch, which are no talks
 */
public record Schedule(
    String file,
    String kind,
    String title,
    Optional<ZoneId> zone,
    List<Room> rooms,
    List<Event> events,
    List<Event> breaks) {
  /**
   * One run of a talk.
   *
   * @param code pretalx's own id for it, by which votes name it; may be empty, as may the guid and
   *     the room
   * @param start without a date, it counts from the midnight before the first day
   */
  public record Event(Talk talk, String guid, String code, String room, Optional<Moment> start) {
    Event with(Talk other) {
      return new Event(other, guid, code, room, start);
    }
  }

  public Schedule {
    Limit.TALKS.check(events.size(), file);
  }

  /** A schedule that a person wrote, in which a long talk has several entries and lunch has one. */
  static Schedule written(String file, String kind, Optional<ZoneId> zone, List<Event> entries) {
    return joined(
        file,
        kind,
        zone,
        entries.stream().filter(entry -> !isBreak(entry.talk())).toList(),
        entries.stream().filter(entry -> isBreak(entry.talk())).toList(),
        /* hasIds= */ false);
  }

  /** Makes one event of a talk's abutting entries. */
  static Schedule joined(
      String file,
      String kind,
      Optional<ZoneId> zone,
      List<Event> entries,
      List<Event> breaks,
      boolean hasIds) {
    var events = new ArrayList<Event>();
    var rooms = new LinkedHashMap<String, Room>();
    var lastByRoom = new HashMap<String, Integer>();
    for (Event entry : entries) {
      Talk talk = entry.talk();

      Integer last = lastByRoom.get(entry.room());
      if (last != null && continues(events.get(last), entry, hasIds)) {
        Talk head = events.get(last).talk();
        events.set(
            last,
            events
                .get(last)
                .with(
                    head.toBuilder()
                        .minutes(head.minutes().orElseThrow() + talk.minutes().orElseThrow())
                        .build()));
      } else {
        lastByRoom.put(entry.room(), events.size());
        events.add(entry);
      }
      if (!entry.room().isEmpty()) {
        rooms.computeIfAbsent(entry.room(), Room::of);
      }
    }
    return new Schedule(file, kind, "", zone, List.copyOf(rooms.values()), events, breaks);
  }

  static boolean isBreak(Talk entry) {
    return entry.speakers().isEmpty()
        && (Vocabulary.has("word.break", entry.title())
            || Vocabulary.has("word.break", entry.type().orElse("")));
  }

  private static boolean continues(Event first, Event next, boolean hasIds) {
    Talk talk = first.talk();
    return (hasIds
            ? talk.id().equals(next.talk().id())
            : talk.title().equals(next.talk().title())
                && talk.speakers().equals(next.talk().speakers()))
        && talk.minutes().isPresent()
        && next.talk().minutes().isPresent()
        && first
            .start()
            .map(start -> start.local().plusMinutes(talk.minutes().getAsInt()))
            .equals(next.start().map(Moment::local))
        && next.start().isPresent();
  }

  /** Whether any talk has a time and a room. */
  public boolean isPlaced() {
    return events.stream().anyMatch(event -> event.start().isPresent() && !event.room().isEmpty());
  }

  /** Only the first run of each talk that has a place. */
  public Schedule firstRuns() {
    var seen = new HashSet<String>();
    return new Schedule(
        file,
        kind,
        title,
        zone,
        rooms,
        events.stream()
            .filter(
                event ->
                    event.start().isPresent()
                        && !event.room().isEmpty()
                        && seen.add(event.talk().id()))
            .toList(),
        List.of());
  }

  /** A talk that runs several times is one talk. */
  public List<Talk> talks(Reading reading) {
    var byId = new LinkedHashMap<String, Talk>();
    for (Event event : events) {
      Talk talk = event.talk();
      Talk first = byId.putIfAbsent(talk.id(), talk);
      if (first != null && !first.title().equals(talk.title())) {
        throw Faults.in(
            file,
            "%s and %s have the same id, %s."
                .formatted(quote(first.title()), quote(talk.title()), quote(talk.id())),
            "give each its own.");
      }
    }
    if (byId.isEmpty()) {
      throw Faults.in(file, "The schedule holds no talks.", "export it again once it has some.");
    }
    if (!breaks.isEmpty()) {
      reading.note(
          file,
          "Took %s for breaks, and not for talks."
              .formatted(
                  quoteAll(
                      breaks.stream().map(pause -> pause.talk().title()).distinct().toList())));
    }
    var halfPlaced =
        events.stream()
            .filter(event -> event.start().isEmpty() != event.room().isEmpty())
            .map(event -> event.talk().title())
            .toList();
    if (!halfPlaced.isEmpty() && isPlaced()) {
      reading.note(
          file,
          "Its program leaves out %s, for want of a room or a start."
              .formatted(quoteAll(halfPlaced)));
    }
    if (byId.size() < events.size()) {
      reading.note(file, "Took talks that run more than once as one talk each.");
    }
    return List.copyOf(byId.values());
  }

  /** Each talk's id by its code and its guid. */
  public Map<String, String> aliases() {
    var aliases = new LinkedHashMap<String, String>();
    for (Event event : events) {
      aliases.putIfAbsent(event.code(), event.talk().id());
      aliases.putIfAbsent(event.guid(), event.talk().id());
    }
    return aliases;
  }
}

package org.slotwise.formats.internal.read.export;

import static org.slotwise.text.Words.quote;

import java.time.ZoneId;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.slotwise.formats.internal.read.cell.Moment;
import org.slotwise.formats.internal.read.text.Faults;
import org.slotwise.formats.internal.read.text.Limit;
import org.slotwise.formats.internal.read.text.Reading;
import org.slotwise.model.Room;
import org.slotwise.model.Talk;

/**
 * Talks as another tool publishes them, perhaps with times and rooms.
 *
 * @param file what messages call it
 * @param kind the format, as the summary names it
 */
public record Schedule(
    String file,
    String kind,
    String title,
    Optional<ZoneId> zone,
    List<Room> rooms,
    List<Event> events) {
  /**
   * One run of a talk.
   *
   * @param code pretalx's own id for it, by which votes name it; may be empty, as may the guid and
   *     the room
   */
  public record Event(Talk talk, String guid, String code, String room, Optional<Moment> start) {}

  public Schedule {
    Limit.TALKS.check(events.size(), file);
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

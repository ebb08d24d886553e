package org.slotwise.timetable;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.slotwise.model.Placement;
import org.slotwise.model.Talk;
import org.slotwise.text.Words;

/**
 * How a talk differs between two programs.
 *
 * @param places where it was and where it is, in words
 */
public record Change(Kind kind, Talk talk, String places) {
  /** The first that applies counts. */
  public enum Kind {
    REMOVED("Removed"),
    ADDED("Added"),
    MOVED("New time"),
    ROOM("New room"),
    /** Its title, speakers, track or abstract. */
    EDITED("Edited");

    private final String label;

    Kind(String label) {
      this.label = label;
    }

    public String label() {
      return label;
    }
  }

  /** A talk's place, in forms that can be compared across two grids. */
  private record Position(Talk talk, Object time, String room, String words) {}

  /** By kind, then in the program's order. The two may have different talks and grids. */
  public static List<Change> between(Timetable earlier, Timetable later) {
    var before = positions(earlier);
    var changes = new ArrayList<Change>();
    for (Position now : positions(later).values()) {
      Position was = before.remove(now.talk.id());
      if (was == null) {
        changes.add(new Change(Kind.ADDED, now.talk, now.words));
      } else if (!was.time.equals(now.time) || !was.room.equals(now.room)) {
        String route =
            was.words.equals(now.words)
                ? now.words + ", in another time zone"
                : "from " + was.words + " to " + now.words;
        changes.add(
            new Change(was.time.equals(now.time) ? Kind.ROOM : Kind.MOVED, now.talk, route));
      } else if (!shown(was.talk).equals(shown(now.talk))) {
        changes.add(new Change(Kind.EDITED, now.talk, now.words));
      }
    }
    before
        .values()
        .forEach(was -> changes.add(new Change(Kind.REMOVED, was.talk, "was " + was.words)));
    changes.sort(Comparator.comparing(Change::kind));
    return changes;
  }

  /** The speakers whose talk has gained, lost or changed its place, in alphabetical order. */
  public static List<String> speakersToTell(List<Change> changes) {
    return changes.stream()
        .filter(change -> change.kind != Kind.EDITED)
        .flatMap(change -> change.talk.speakers().stream())
        .distinct()
        .sorted()
        .toList();
  }

  private static List<Object> shown(Talk talk) {
    return List.of(talk.title(), talk.speakers(), talk.track(), talk.description());
  }

  private static Map<String, Position> positions(Timetable timetable) {
    var positions = new LinkedHashMap<String, Position>();
    var clock = timetable.clock();
    var conference = timetable.conference();
    // A talk whose room has since left the grid still had a time.
    for (Event event : timetable.eventsInAnyRoom()) {
      Object time =
          clock.isTimed()
              ? List.of(event.opening(), clock.iso(event.start()), clock.iso(event.end()))
              : event.when();
      positions.putIfAbsent(
          event.talk().id(), new Position(event.talk(), time, event.room(), event.place()));
    }
    for (Placement row : timetable.strays()) {
      String words = Words.named("Slot", row.slot()) + ", " + Words.room(row.room());
      conference
          .talkIndex(row.talk())
          .ifPresent(
              talk ->
                  positions.putIfAbsent(
                      row.talk(),
                      new Position(conference.talks().get(talk), row, row.room(), words)));
    }
    return positions;
  }
}

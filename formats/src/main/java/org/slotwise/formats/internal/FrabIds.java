package org.slotwise.formats.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.YearMonth;
import java.util.UUID;
import org.slotwise.model.Conference;
import org.slotwise.timetable.Event;
import org.slotwise.timetable.Timetable;

/**
 * The guids in frab files. A frab id must be an integer, so a talk's own id travels as a name-based
 * UUID, which a reader matches against the conference's talks. Published files rely on these
 * derivations: they must never change.
 */
public final class FrabIds {
  private FrabIds() {}

  /** In lower case. */
  public static String guid(String talkId) {
    return derive("talk", talkId);
  }

  /** A conference's id, if it has one, tells its talk "1" from another conference's. */
  public static String guid(Conference conference, String talkId) {
    return derive(ofConference(conference, "talk"), talkId);
  }

  /** Outlives any change of time, room or title. */
  public static String guid(Conference conference, Event event) {
    return derive(
        ofConference(conference, event.repeat() == 0 ? "talk" : "repeat " + event.repeat()),
        event.talk().id());
  }

  /** In a calendar. Without an id, the month has to tell conferences apart. */
  public static String uid(Timetable timetable, Event event) {
    var conference = timetable.conference();
    String month =
        conference.id().isPresent() ? "" : YearMonth.from(timetable.days().get(0).start()) + ".";
    return guid(conference, event) + "@" + month + "slotwise";
  }

  private static String ofConference(Conference conference, String kind) {
    return conference.id().map(id -> kind + " of " + derive("conference", id)).orElse(kind);
  }

  /** A guid for anything else, which never equals a talk's. */
  public static String derive(String kind, String name) {
    return UUID.nameUUIDFromBytes(("slotwise:" + kind + ":" + name).getBytes(UTF_8)).toString();
  }
}

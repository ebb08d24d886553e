package org.slotwise.formats.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.UUID;
import org.slotwise.timetable.Event;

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

  /** Depends on the talk's id alone, so it outlives any change of time, room or title. */
  public static String guid(Event event) {
    return derive(event.repeat() == 0 ? "talk" : "repeat " + event.repeat(), event.talk().id());
  }

  /** A guid for anything else, which never equals a talk's. */
  public static String derive(String kind, String name) {
    return UUID.nameUUIDFromBytes(("slotwise:" + kind + ":" + name).getBytes(UTF_8)).toString();
  }
}

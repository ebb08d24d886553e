package org.slotwise.web.internal.store;

import java.time.ZoneId;
import java.util.List;
import org.slotwise.model.Conference;
import org.slotwise.model.Rule;
import org.slotwise.model.Talk;

/**
 * A short text that changes whenever one part of an outline does. A form carries that of the part
 * it shows, so two organisers collide only when they edit the same thing.
 */
public final class Fingerprint {
  private Fingerprint() {}

  public static String of(Talk talk) {
    return hash(OutlineDocument.TalkEntry.of(talk));
  }

  public static String of(Rule rule) {
    return hash(OutlineDocument.RuleEntry.of(rule));
  }

  public static String ofGrid(Conference conference) {
    return hash(
        List.of(
            conference.rooms().stream().map(OutlineDocument.RoomEntry::of).toList(),
            conference.slots().stream().map(OutlineDocument.SlotEntry::of).toList()));
  }

  /** The name, the time zone and the expected attendance. */
  public static String ofDetails(Conference conference) {
    String zone = conference.timeZone().map(ZoneId::getId).orElse("");
    return hash(List.of(conference.title(), zone, conference.attendance().orElse(0)));
  }

  private static String hash(Object part) {
    return Keys.hash(Documents.write(part));
  }
}

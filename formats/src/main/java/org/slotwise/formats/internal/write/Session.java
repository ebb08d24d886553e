package org.slotwise.formats.internal.write;

import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import org.slotwise.formats.internal.FrabIds;
import org.slotwise.model.Placement;
import org.slotwise.model.Program;
import org.slotwise.model.Talk;

/**
 * A talk's unbroken stay in one room, from slot {@code first} to slot {@code last}.
 *
 * @param repeat how many stays the talk had before: none, unless the program is faulty or is the
 *     itinerary of someone who leaves a long talk and comes back
 */
record Session(Talk talk, String room, int first, int last, int repeat) {
  private record Row(int slot, int room, int talk) {}

  /** By first slot, then by room. Leaves out rows that name anything unknown, with a warning. */
  static List<Session> of(Days days, Program program, Warnings warnings) {
    var conference = days.conference();
    var sessions = new ArrayList<Session>();
    var latestOfTalk = new HashMap<Integer, Integer>();
    for (Row row : rows(days, program, warnings)) {
      String room = conference.rooms().get(row.room()).id();
      int latest = latestOfTalk.getOrDefault(row.talk(), -1);
      if (latest >= 0 && sessions.get(latest).goesOnIn(row.slot(), room, days)) {
        var begun = sessions.get(latest);
        sessions.set(latest, new Session(begun.talk, room, begun.first, row.slot(), begun.repeat));
      } else {
        int repeat = latest < 0 ? 0 : sessions.get(latest).repeat + 1;
        latestOfTalk.put(row.talk(), sessions.size());
        sessions.add(
            new Session(conference.talks().get(row.talk()), room, row.slot(), row.slot(), repeat));
      }
    }
    return sessions;
  }

  ZonedDateTime start(Days days) {
    return days.start(first);
  }

  /** A talk that is shorter than its slots ends before they do. */
  ZonedDateTime end(Days days) {
    var slotsEnd = days.end(last);
    if (talk.minutes().isEmpty()) {
      return slotsEnd;
    }
    var ownEnd = start(days).plusMinutes(talk.minutes().getAsInt());
    boolean inLastSlot = ownEnd.isAfter(days.start(last)) && ownEnd.isBefore(slotsEnd);
    return inLastSlot ? ownEnd : slotsEnd;
  }

  /** Its times, or else the names of its slots. */
  String when(Days days) {
    if (days.isTimed()) {
      return Words.times(start(days), end(days));
    }
    return days.label(first) + (last > first ? " to " + days.slot(last).id() : "");
  }

  String speakers() {
    return String.join(", ", talk.speakers());
  }

  /** Depends on the talk's id alone, so it outlives any change of time, room or title. */
  String guid() {
    return repeat == 0 ? FrabIds.guid(talk.id()) : FrabIds.derive("repeat " + repeat, talk.id());
  }

  private boolean goesOnIn(int slot, String inRoom, Days days) {
    return slot == last + 1 && room.equals(inRoom) && !days.startsBlock(slot);
  }

  private static List<Row> rows(Days days, Program program, Warnings warnings) {
    var conference = days.conference();
    var rows = new ArrayList<Row>();
    for (Placement placement : program.placements()) {
      var slot = conference.slotIndex(placement.slot());
      var room = conference.roomIndex(placement.room());
      var talk = conference.talkIndex(placement.talk());
      if (slot.isPresent() && room.isPresent() && talk.isPresent()) {
        rows.add(new Row(slot.getAsInt(), room.getAsInt(), talk.getAsInt()));
      } else {
        warnings.add("Rows of the program that name an unknown slot, room or talk are not shown.");
      }
    }
    rows.sort(Comparator.comparingInt(Row::slot).thenComparingInt(Row::room));
    return rows;
  }
}

package org.slotwise.formats.internal.read;

import java.util.Optional;
import org.slotwise.formats.internal.read.cell.Looks;
import org.slotwise.formats.internal.read.conference.TalkTable;
import org.slotwise.formats.internal.read.export.RoomColumns;
import org.slotwise.formats.internal.read.export.Schedule;
import org.slotwise.formats.internal.read.export.ScheduleRows;
import org.slotwise.formats.internal.read.table.Header;
import org.slotwise.formats.internal.read.table.Meaning;
import org.slotwise.formats.internal.read.table.Table;
import org.slotwise.formats.internal.read.text.Reading;

/** Finds the schedule in a file, whichever form it takes. */
final class Schedules {
  private Schedules() {}

  /** For a file that must be one. */
  static Schedule require(Table table, Reading reading) {
    Optional<RoomColumns> timetable = RoomColumns.find(table);
    if (timetable.isPresent()) {
      return timetable.get().read(reading);
    }
    Header header =
        Header.find(table)
            .filter(
                found ->
                    ScheduleRows.hasTimes(found)
                        && found.has(Meaning.ROOM, Meaning.ROOMS, Meaning.ROOM_IDS))
            .orElseThrow(() -> Header.missing(table, "room,title,start"));
    // Notes on its speakers and states would be about talks that come from elsewhere.
    Schedule schedule =
        ScheduleRows.read(header, TalkTable.read(header, new Reading(reading.options())), reading);
    header.report(reading);
    return schedule;
  }

  /** Whether a table that was given for the slots lists talks instead. */
  static boolean standsForSlots(Table table) {
    if (RoomColumns.find(table).isPresent()) {
      return Header.find(table)
          .filter(header -> header.has(Meaning.ID, Meaning.BLOCK, Meaning.SLOT, Meaning.END))
          .isEmpty();
    }
    return Header.find(table)
        .filter(
            header ->
                header.has(Meaning.ROOM)
                    && header.has(Meaning.TITLE, Meaning.TALK)
                    && ScheduleRows.hasTimes(header))
        .filter(
            header ->
                header.has(Meaning.SPEAKERS, Meaning.DESCRIPTION)
                    || !header.has(Meaning.ID, Meaning.SLOT)
                    || Looks.repeats(header.sample(header.peek(Meaning.START, Meaning.TIME))) > 0)
        .isPresent();
  }
}

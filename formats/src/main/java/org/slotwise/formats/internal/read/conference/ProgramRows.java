package org.slotwise.formats.internal.read.conference;

import static org.slotwise.text.Words.quote;

import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import org.slotwise.formats.internal.read.cell.Dates;
import org.slotwise.formats.internal.read.cell.Spellings;
import org.slotwise.formats.internal.read.table.Header;
import org.slotwise.formats.internal.read.table.Meaning;
import org.slotwise.formats.internal.read.table.Row;
import org.slotwise.formats.internal.read.table.Table;
import org.slotwise.formats.internal.read.text.Faults;
import org.slotwise.formats.internal.read.text.Reading;
import org.slotwise.model.Conference;
import org.slotwise.model.Placement;
import org.slotwise.model.Program;
import org.slotwise.model.Room;
import org.slotwise.model.Slot;
import org.slotwise.model.Source;

/** Reads a program as a table. Names that the conference lacks are kept, for a check to report. */
public final class ProgramRows {
  private static final String EXAMPLE = "slot,room,talk";

  private ProgramRows() {}

  public static boolean isProgram(Header header) {
    return header.has(Meaning.SLOT)
        && header.has(Meaning.ROOM)
        && header.has(Meaning.TALK, Meaning.ID, Meaning.TITLE);
  }

  public static Program read(Table table, Conference conference, Reading reading) {
    Header header =
        Header.find(table)
            .filter(ProgramRows::isProgram)
            .orElseThrow(() -> Header.missing(table, EXAMPLE));
    int slot = header.take(Meaning.SLOT);
    int room = header.take(Meaning.ROOM);
    int talk = header.take(Meaning.TALK, Meaning.ID, Meaning.TITLE);
    var slots = Spellings.of(conference.slots().stream().map(Slot::id).toList());
    var rooms = Spellings.of(conference.rooms().stream().map(Room::id).toList());
    var talks = Spellings.ofTalks(conference.talks());
    var placements = new ArrayList<Placement>();
    boolean timed = conference.step().isPresent() && header.has(Meaning.START);
    int start = timed ? header.take(Meaning.START) : Header.ABSENT;
    int end = timed ? header.take(Meaning.END) : Header.ABSENT;
    List<Row> rows = header.rows(reading);
    var dates =
        Dates.judgedBy(rows.stream().map(row -> row.get(start)).toList(), reading.options());
    var clock = new ProgramClock(conference);
    for (Row row : rows) {
      // An empty place, or a talk that is listed as left out.
      if (row.get(talk).isEmpty() || (row.get(slot).isEmpty() && row.get(room).isEmpty())) {
        continue;
      }
      if (row.get(slot).isEmpty() || row.get(room).isEmpty()) {
        throw Faults.at(
            table.source(row),
            "Talk %s has no %s."
                .formatted(quote(row.get(talk)), row.get(slot).isEmpty() ? "slot" : "room"),
            "fill in the empty cell, or remove the row.");
      }
      Source source = table.source(row);
      Placement placement =
          Placement.of(
                  slots.resolve(row.get(slot)),
                  rooms.resolve(row.get(room)),
                  talks.resolve(row.get(talk)))
              .at(source);
      if (!row.get(start).isEmpty()) {
        ZonedDateTime from =
            clock.inSlot(dates.read(row.get(start), source), placement.slot(), source);
        placement = placement.withStart(from);
        placement =
            row.get(end).isEmpty()
                ? placement
                : placement.withEnd(clock.after(from, dates.read(row.get(end), source)));
      }
      placements.add(placement);
    }
    header.report(reading);
    return Program.of(placements);
  }
}

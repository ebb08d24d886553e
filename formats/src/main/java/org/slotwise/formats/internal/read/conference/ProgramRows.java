package org.slotwise.formats.internal.read.conference;

import static org.slotwise.text.Words.quote;

import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.slotwise.formats.internal.read.cell.Dates;
import org.slotwise.formats.internal.read.cell.Looks;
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

  /** Whether a table names its slots, and so needs no times. */
  public static boolean namesSlots(Table table, Conference conference) {
    var slots = Spellings.of(conference.slots().stream().map(Slot::id).toList());
    return Header.find(table)
        .filter(
            header -> {
              List<String> cells = header.sample(header.peek(Meaning.SLOT));
              boolean known = cells.stream().anyMatch(cell -> !slots.matches(cell).isEmpty());
              boolean timed =
                  header.sample(header.peek(Meaning.START, Meaning.TIME)).stream()
                      .anyMatch(Looks::isTime);
              boolean slotsAreTimed =
                  conference.slots().stream().anyMatch(slot -> slot.start().isPresent());
              return !timed || (isProgram(header) && (known || !slotsAreTimed));
            })
        .isPresent();
  }

  /** A row for each slot, and a column for each room. */
  private static Optional<Program> readColumns(
      Header header, Conference conference, Reading reading) {
    var slots = Spellings.of(conference.slots().stream().map(Slot::id).toList());
    var rooms = Spellings.of(conference.rooms().stream().map(Room::id).toList());
    var talks = Spellings.ofTalks(conference.talks());
    int slot = header.take(Meaning.SLOT);
    if (slot == Header.ABSENT
        || header.unused().stream()
            .allMatch(column -> rooms.matches(header.name(column)).isEmpty())) {
      return Optional.empty();
    }
    List<Integer> columns =
        header.unused().stream()
            .filter(
                column ->
                    !header.is(column, Meaning.REMARK, Meaning.START, Meaning.END, Meaning.TIME))
            .toList();
    columns.forEach(column -> header.use(column, Meaning.ROOM_COLUMN));
    var placements = new ArrayList<Placement>();
    for (Row row : header.rows(reading)) {
      columns.stream()
          .filter(column -> !row.get(column).isEmpty())
          .forEach(
              column ->
                  placements.add(
                      Placement.of(
                              slots.resolve(row.get(slot)),
                              rooms.resolve(header.name(column)),
                              talks.resolve(row.get(column)))
                          .at(header.table().source(row))));
    }
    header.report(reading);
    return Optional.of(Program.of(placements));
  }

  public static Program read(Table table, Conference conference, Reading reading) {
    Header header = Header.require(table, EXAMPLE);
    if (!isProgram(header)) {
      return readColumns(header, conference, reading)
          .orElseThrow(() -> Header.missing(table, EXAMPLE));
    }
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
    // What a written program says beside its places is no news.
    header.unused().stream()
        .filter(column -> !header.isMapped(column))
        .forEach(column -> header.use(column, Meaning.REMARK));
    header.report(reading);
    return Program.of(placements);
  }
}

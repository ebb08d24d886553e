package org.slotwise.formats.internal.read.conference;

import static org.slotwise.text.Words.quote;

import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.slotwise.formats.internal.read.cell.Answer;
import org.slotwise.formats.internal.read.cell.Ids;
import org.slotwise.formats.internal.read.cell.Looks;
import org.slotwise.formats.internal.read.table.Header;
import org.slotwise.formats.internal.read.table.Meaning;
import org.slotwise.formats.internal.read.table.Row;
import org.slotwise.formats.internal.read.table.Table;
import org.slotwise.formats.internal.read.text.Faults;
import org.slotwise.formats.internal.read.text.Reading;
import org.slotwise.model.Break;
import org.slotwise.model.Room;
import org.slotwise.model.Slot;
import org.slotwise.model.Source;

/** Reads a slots table. */
public final class SlotTable {
  private static final String EXAMPLE = "id,start,end";

  /**
   * The slots of a conference.
   *
   * @param zone the venue's, if the input tells it
   */
  public record Timing(List<Slot> slots, List<Break> breaks, Optional<ZoneId> zone) {}

  private SlotTable() {}

  /** The rooms are empty when there is no table of them. */
  public static Timing read(Table table, List<Room> rooms, int talkCount, Reading reading) {
    Header header = Header.require(table, EXAMPLE);
    int id = header.take(Meaning.ID, Meaning.SLOT, Meaning.NAME);
    int block = header.take(Meaning.BLOCK);
    int pause = header.take(Meaning.BREAK);
    List<Row> all = header.rows(reading);
    var times = new SlotTimes(header, all, reading);
    var rows = all.stream().filter(row -> !isBreak(row.get(pause))).toList();
    var slotRooms = new SlotRooms(header, rows, rooms, reading);
    if (id == Header.ABSENT && !times.areGiven()) {
      throw Header.missing(table, EXAMPLE);
    }
    slotRooms.requirePlausible(talkCount);
    List<String> ids = Header.ids(rows, id);
    var blocks = new SameNames();
    var slots = new ArrayList<Slot>();
    var breaks = new ArrayList<Break>();
    for (int i = 0; i < all.size(); i++) {
      Row row = all.get(i);
      if (isBreak(row.get(pause))) {
        String name = Looks.isMark(row.get(pause)) ? row.get(id) : row.get(pause);
        breaks.add(breakIn(name.isEmpty() ? "Break" : name, i, times, table.source(row)));
        continue;
      }
      var slot =
          Slot.builder(
                  id == Header.ABSENT ? Integer.toString(slots.size() + 1) : ids.get(slots.size()))
              .block(blocks.first(row.get(block)))
              .source(table.source(row));
      times.apply(i, slot);
      slotRooms.apply(slots.size(), slot);
      slots.add(slot.build());
    }
    header.report(reading);
    return new Timing(slots, breaks, times.zone());
  }

  /** The column holds the break's name, or a tick. */
  private static boolean isBreak(String cell) {
    return !cell.isEmpty()
        && !Ids.key(cell).equals("0")
        && Answer.of(cell).filter(Answer::isWorthNothing).isEmpty();
  }

  private static Break breakIn(String name, int index, SlotTimes times, Source source) {
    var builder = Slot.builder(name).source(source);
    times.apply(index, builder);
    Slot span = builder.build();
    ZonedDateTime start =
        span.start()
            .orElseThrow(
                () ->
                    Faults.at(
                        source,
                        "The break %s has no times.".formatted(quote(name)),
                        "give it a start and an end."));
    ZonedDateTime end = span.end().orElseThrow();
    return (span.isDated()
            ? Break.of(name, start, end)
            : Break.daily(name, start.toLocalTime(), end.toLocalTime()))
        .at(source);
  }
}

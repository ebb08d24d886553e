package org.slotwise.formats.internal.read.conference;

import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.slotwise.formats.internal.read.table.Header;
import org.slotwise.formats.internal.read.table.Meaning;
import org.slotwise.formats.internal.read.table.Row;
import org.slotwise.formats.internal.read.table.Table;
import org.slotwise.formats.internal.read.text.Reading;
import org.slotwise.model.Room;
import org.slotwise.model.Slot;

/** Reads a slots table. */
public final class SlotTable {
  private static final String EXAMPLE = "id,start,end";

  /**
   * The slots of a conference.
   *
   * @param zone the venue's, if the input tells it
   */
  public record Grid(List<Slot> slots, Optional<ZoneId> zone) {}

  private SlotTable() {}

  /** The rooms are empty when there is no table of them. */
  public static Grid read(Table table, List<Room> rooms, int talkCount, Reading reading) {
    Header header = Header.require(table, EXAMPLE);
    int id = header.take(Meaning.ID, Meaning.SLOT, Meaning.NAME);
    int block = header.take(Meaning.BLOCK);
    List<Row> rows = header.rows(reading);
    var times = new SlotTimes(header, rows, reading);
    var slotRooms = new SlotRooms(header, rows, rooms, reading);
    if (id == Header.ABSENT && !times.areGiven()) {
      throw Header.missing(table, EXAMPLE);
    }
    slotRooms.requirePlausible(talkCount);
    List<String> ids = Header.ids(rows, id);
    var blocks = new SameNames();
    var slots = new ArrayList<Slot>();
    for (int i = 0; i < rows.size(); i++) {
      var slot =
          Slot.builder(id == Header.ABSENT ? Integer.toString(i + 1) : ids.get(i))
              .block(blocks.first(rows.get(i).get(block)))
              .source(table.source(rows.get(i)));
      times.apply(i, slot);
      slotRooms.apply(i, slot);
      slots.add(slot.build());
    }
    header.reportIgnored(reading);
    return new Grid(slots, times.zone());
  }
}

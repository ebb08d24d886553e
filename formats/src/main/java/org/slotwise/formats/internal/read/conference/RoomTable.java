package org.slotwise.formats.internal.read.conference;

import java.util.ArrayList;
import java.util.List;
import org.slotwise.formats.internal.read.table.Header;
import org.slotwise.formats.internal.read.table.Meaning;
import org.slotwise.formats.internal.read.table.Row;
import org.slotwise.formats.internal.read.table.Table;
import org.slotwise.formats.internal.read.text.Reading;
import org.slotwise.formats.internal.read.text.Text;
import org.slotwise.model.Room;

/** Reads a rooms table. */
public final class RoomTable {
  private static final String EXAMPLE = "id,capacity,features";

  private RoomTable() {}

  public static List<Room> read(Table table, Reading reading) {
    Header header = Header.require(table, EXAMPLE);
    int id = header.take(Meaning.ID, Meaning.ROOM, Meaning.NAME, Meaning.ROOMS, Meaning.ROOM_IDS);
    int capacity = header.take(Meaning.CAPACITY);
    int features = header.take(Meaning.FEATURES);
    if (id == Header.ABSENT) {
      throw Header.missing(table, EXAMPLE);
    }
    List<Row> rows = header.rows(reading);
    List<String> ids = Header.ids(rows, id);
    var numbers = table.numbers(reading);
    var rooms = new ArrayList<Room>();
    for (Row row : rows) {
      var room =
          Room.builder(ids.get(rooms.size()))
              .features(features(row.get(features)))
              .source(table.source(row));
      if (!row.get(capacity).isEmpty()) {
        room.capacity(numbers.requireWhole(row.get(capacity), row.line(), "capacity"));
      }
      rooms.add(room.build());
    }
    header.report(reading);
    return rooms;
  }

  /** Commas can do no harm here, as long as needs and features are split alike. */
  static List<String> features(String cell) {
    return Text.split(cell, ";,\n");
  }
}

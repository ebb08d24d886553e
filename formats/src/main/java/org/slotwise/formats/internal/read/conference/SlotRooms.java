package org.slotwise.formats.internal.read.conference;

import static org.slotwise.text.Words.count;
import static org.slotwise.text.Words.quote;

import java.util.List;
import java.util.OptionalInt;
import org.slotwise.formats.internal.read.cell.Ids;
import org.slotwise.formats.internal.read.cell.Numbers;
import org.slotwise.formats.internal.read.cell.Spellings;
import org.slotwise.formats.internal.read.table.Header;
import org.slotwise.formats.internal.read.table.Meaning;
import org.slotwise.formats.internal.read.table.Row;
import org.slotwise.formats.internal.read.table.Table;
import org.slotwise.formats.internal.read.text.Faults;
import org.slotwise.formats.internal.read.text.Reading;
import org.slotwise.formats.internal.read.text.Text;
import org.slotwise.model.Room;
import org.slotwise.model.Slot;

/** Reads which rooms each slot has: a count, or a list of ids. */
final class SlotRooms {
  /** From here on, a number is as likely to be on a room's door. */
  private static final int DOOR_NUMBER = 100;

  private final Table table;
  private final List<Row> rows;
  private final int column;
  private final boolean hasRoomsTable;
  private final boolean areCounts;
  private final Spellings known;
  private final Reading reading;
  private final SameNames same = new SameNames();
  private final int most;

  SlotRooms(Header header, List<Row> rows, List<Room> rooms, Reading reading) {
    this.table = header.table();
    this.rows = rows;
    this.reading = reading;
    column = header.take(Meaning.ROOM_IDS, Meaning.ROOMS, Meaning.ROOM);
    hasRoomsTable = !rooms.isEmpty();
    known = Spellings.of(rooms.stream().map(Room::id).toList());
    var cells = rows.stream().map(row -> row.get(column)).filter(cell -> !cell.isEmpty()).toList();
    areCounts = header.is(column, Meaning.ROOMS) && cells.stream().allMatch(SlotRooms::isWhole);
    if (header.is(column, Meaning.ROOMS) && !areCounts && !hasRoomsTable) {
      requireNoStrayCell(cells);
    }
    most = rows.stream().mapToInt(this::countIn).max().orElse(0);
  }

  void requirePlausible(int talkCount) {
    long places = rows.stream().mapToLong(this::countIn).sum();
    if (areCounts
        && !hasRoomsTable
        && most >= DOOR_NUMBER
        && (most > talkCount || places > 3L * talkCount)) {
      Row row = rows.stream().filter(other -> countIn(other) == most).findFirst().orElseThrow();
      throw Faults.at(
          table.source(row),
          "A slot with %s rooms is implausible for %s.".formatted(most, count(talkCount, "talk")),
          "%s is a room's name: then call the column room_ids. If not, pass --rooms %s."
              .formatted(most, most));
    }
  }

  void apply(int index, Slot.Builder slot) {
    Row row = rows.get(index);
    OptionalInt given = reading.options().roomCount();
    if (row.get(column).isEmpty()) {
      return;
    }
    if (given.isPresent()
        && (areCounts || ids(row).stream().anyMatch(id -> known.matches(id).isEmpty()))) {
      slot.rooms(fitted(countIn(row), given.getAsInt()));
    } else if (areCounts) {
      slot.rooms(countIn(row));
    } else {
      slot.rooms(ids(row));
    }
  }

  /** A count given as an option caps every slot, and overrides the input's own fullest ones. */
  private int fitted(int own, int given) {
    if (own >= DOOR_NUMBER) {
      return own;
    }
    int fitted =
        own == most && reading.options().slotsFile().isEmpty() ? given : Math.min(own, given);
    if (fitted != own || !areCounts) {
      reading.note(table.name(), "Fitted the slots' rooms to --rooms %s.".formatted(given));
    }
    return fitted;
  }

  private int countIn(Row row) {
    String cell = row.get(column);
    if (cell.isEmpty()) {
      return 0;
    }
    return areCounts
        ? table.numbers(reading).requireWhole(Ids.key(cell), row.line(), "number of rooms")
        : ids(row).size();
  }

  private List<String> ids(Row row) {
    List<String> items = Text.items(row.get(column));
    if (items.size() == 1 && items.get(0).contains(",") && known.matches(items.get(0)).isEmpty()) {
      items = Text.split(items.get(0), ",");
      reading.note(table.name(), "Split the lists of rooms at commas.");
    }
    return Ids.restored(items).stream()
        .map(id -> hasRoomsTable ? known.resolve(id) : same.first(id))
        .toList();
  }

  /** One mistyped count would turn all the others into the names of single rooms. */
  private void requireNoStrayCell(List<String> cells) {
    boolean anyList = cells.stream().anyMatch(cell -> Text.split(cell, ";,\n").size() > 1);
    boolean anyCount = cells.stream().anyMatch(cell -> isWhole(cell) && Ids.key(cell).length() < 3);
    for (Row row : rows) {
      String cell = row.get(column);
      if (!anyList && !cell.isEmpty() && !isWhole(cell) && (anyCount || Numbers.isNumber(cell))) {
        throw Faults.at(
            table.source(row),
            "%s is not a number of rooms.".formatted(quote(cell)),
            "correct it, or call the column room_ids if it names rooms.");
      }
    }
  }

  private static boolean isWhole(String cell) {
    return Text.isDigits(Ids.key(cell));
  }
}

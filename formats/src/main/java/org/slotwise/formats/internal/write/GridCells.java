package org.slotwise.formats.internal.write;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.slotwise.model.Room;
import org.slotwise.text.Words;
import org.slotwise.timetable.Day;
import org.slotwise.timetable.Event;

/** The plain text of a timetable's cells, for the formats that have a row for each period. */
final class GridCells {
  private GridCells() {}

  /** The talks in a room, of which only a faulty program has several. */
  static Stream<Event> events(Day.Period period, Room room) {
    return Stream.concat(period.continuing().stream(), period.starting().stream())
        .filter(event -> event.room().equals(room.id()));
  }

  static String text(Day.Period period, Room room) {
    return events(period, room)
        .map(
            event ->
                period.starting().contains(event)
                    ? text(event)
                    : Words.title(event.talk()) + " (continued)")
        .collect(Collectors.joining("\n"));
  }

  static String text(Event event) {
    return (Words.title(event.talk()) + "\n" + Words.speakers(event.talk())).stripTrailing();
  }
}

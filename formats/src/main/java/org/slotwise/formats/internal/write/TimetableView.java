package org.slotwise.formats.internal.write;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.slotwise.model.Room;

/** The timetable as the page's templates show it: text only, with the rows' spans worked out. */
public final class TimetableView {
  /** A day or a block. */
  public record Grid(String heading, List<Column> columns, List<Row> rows) {}

  /** A room, and its seats in words if they are known. */
  public record Column(String name, String seats) {}

  /** A slot. It has no cell where a talk from above goes on. */
  public record Row(String breakBefore, String label, String end, List<Cell> cells) {}

  /** A place, or a long talk's places. */
  public record Cell(int rowSpan, List<Card> cards) {}

  /** A talk. Text that is not known, or not worth showing, is empty. */
  public record Card(
      String id,
      String title,
      String speakers,
      String description,
      String track,
      String colour,
      String room,
      String when,
      String audience,
      boolean overflows) {}

  private final Days days;
  private final Tracks tracks;
  private final Map<String, Double> audiences;

  TimetableView(Days days, Tracks tracks, Map<String, Double> audiences) {
    this.days = days;
    this.tracks = tracks;
    this.audiences = audiences;
  }

  Grid grid(Sheet sheet) {
    return new Grid(
        sheet.heading(),
        sheet.rooms().stream().map(TimetableView::column).toList(),
        sheet.slots().mapToObj(slot -> row(sheet, slot)).toList());
  }

  /** A row for each talk, and one grid for each day. */
  List<Grid> list(List<Session> sessions) {
    var grids = new ArrayList<Grid>();
    int day = 0;
    for (Session session : sessions) {
      if (days.of(session.first()).number() != day) {
        day = days.of(session.first()).number();
        grids.add(new Grid(days.heading(days.of(session.first())), List.of(), new ArrayList<>()));
      }
      var cell = new Cell(1, List.of(card(session, OptionalInt.empty())));
      grids
          .get(grids.size() - 1)
          .rows()
          .add(row("", session.first(), session.last(), List.of(cell)));
    }
    return grids;
  }

  private static Column column(Room room) {
    String seats =
        room.capacity().isPresent() ? Words.count(room.capacity().getAsInt(), "seat") : "";
    return new Column(Words.named("Room", room.id()), seats);
  }

  private Row row(Sheet sheet, int slot) {
    var cells = new ArrayList<Cell>();
    for (Room room : sheet.rooms()) {
      if (!goesOn(sheet, slot, room)) {
        int span = 1;
        while (goesOn(sheet, slot + span, room)) {
          span++;
        }
        var cards = sheet.at(slot, room).stream().map(session -> card(session, room.capacity()));
        cells.add(new Cell(span, cards.toList()));
      }
    }
    return row(sheet.breakBefore(slot), slot, slot, cells);
  }

  private Row row(String breakBefore, int first, int last, List<Cell> cells) {
    return days.isTimed()
        ? new Row(breakBefore, Words.time(days.start(first)), Words.time(days.end(last)), cells)
        : new Row(breakBefore, days.label(first), "", cells);
  }

  private static boolean goesOn(Sheet sheet, int slot, Room room) {
    var sessions = sheet.at(slot, room);
    return !sessions.isEmpty() && sessions.equals(sheet.at(slot - 1, room));
  }

  private Card card(Session session, OptionalInt seats) {
    var talk = session.talk();
    long people = Math.round(audiences.getOrDefault(talk.id(), 0.0));
    String when = session.when(days);
    return new Card(
        talk.id(),
        Words.title(talk),
        session.speakers(),
        talk.description(),
        talk.track().orElse(""),
        tracks.colour(talk.track()),
        Words.named("Room", session.room()),
        when.equals(days.label(session.first())) ? "" : when,
        audiences.containsKey(talk.id()) ? Words.number(BigDecimal.valueOf(people)) : "",
        seats.isPresent() && people > seats.getAsInt());
  }
}

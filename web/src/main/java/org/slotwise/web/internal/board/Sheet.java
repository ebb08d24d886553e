package org.slotwise.web.internal.board;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.slotwise.model.Room;
import org.slotwise.timetable.Event;
import org.slotwise.timetable.Session;

/**
 * One day of the board: a band for each block, with a column for each room. Distances are minutes
 * from the top of their band, and the page's script turns them into heights.
 */
public record Sheet(String heading, String tab, List<Room> rooms, List<Band> bands) {
  /**
   * A block.
   *
   * @param before the break above it, or its name; may be empty
   * @param pauses the breaks that fall inside opening hours
   */
  public record Band(
      String before,
      long minutes,
      List<Stretch> marks,
      List<Stretch> pauses,
      List<Column> columns) {}

  /**
   * One room in one block. Whatever its opening hours leave out is shaded.
   *
   * @param session its name as a target; empty where blocks are too short to have sessions
   * @param open each with the target at its top
   */
  public record Column(
      String room,
      String session,
      Optional<Session> talks,
      List<Stretch> open,
      List<Place> places) {}

  /** A time on the ruler, a break or opening hours. */
  public record Stretch(long top, long minutes, String label) {
    public String box() {
      return top + " " + minutes;
    }

    long bottom() {
      return top + minutes;
    }
  }

  /**
   * A talk, or somewhere that one could start.
   *
   * @param stretch labelled with its time and room
   * @param lane its position among {@code lanes} talks that overlap
   * @param covered whether it is a later slot of a long talk
   */
  public record Place(
      String target, Stretch stretch, Optional<Event> event, int lane, int lanes, boolean covered) {
    public String box() {
      return stretch.box() + (lanes > 1 ? " " + lane + " " + lanes : "");
    }
  }

  Stream<Place> places() {
    return bands.stream()
        .flatMap(band -> band.columns().stream())
        .flatMap(column -> column.places().stream());
  }
}

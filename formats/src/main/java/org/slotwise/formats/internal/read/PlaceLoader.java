package org.slotwise.formats.internal.read;

import java.util.List;
import java.util.Optional;
import org.slotwise.formats.ReadOptions;
import org.slotwise.formats.internal.read.conference.ProgramRows;
import org.slotwise.formats.internal.read.conference.RoomTable;
import org.slotwise.formats.internal.read.conference.SlotTable;
import org.slotwise.formats.internal.read.export.RoomColumns;
import org.slotwise.formats.internal.read.export.Schedule;
import org.slotwise.formats.internal.read.export.ScheduleGrid;
import org.slotwise.formats.internal.read.export.ScheduleProgram;
import org.slotwise.formats.internal.read.export.ScheduleRows;
import org.slotwise.formats.internal.read.table.ColumnMap;
import org.slotwise.formats.internal.read.table.Header;
import org.slotwise.formats.internal.read.table.Table;
import org.slotwise.formats.internal.read.text.Reading;
import org.slotwise.model.Conference;
import org.slotwise.model.InvalidInputException;
import org.slotwise.model.Program;
import org.slotwise.model.Room;

/** Reads rooms, slots and a program, each of which a schedule may give in place of a table. */
final class PlaceLoader {
  private final InputParts parts;
  private final Reading reading;
  private final ReadOptions options;
  private final ColumnMap map;
  private final Optional<Schedule> schedule;

  /** The program, once it has given the grid, whose slots then are not those that it names. */
  private Optional<Schedule> timedProgram = Optional.empty();

  /** The schedule is the one that gave the talks, if any did. */
  PlaceLoader(InputParts parts, Optional<Schedule> schedule, ColumnMap map, Reading reading) {
    this.parts = parts;
    this.schedule = schedule;
    this.map = map;
    this.reading = reading;
    options = reading.options();
  }

  /**
   * Without slots from anywhere else, those of the talks' schedule serve, or else the program's.
   */
  void readGrid(Conference.Builder conference, int talkCount, Optional<Content> program) {
    Optional<Content> slots =
        options.slotCount().isPresent()
            ? Optional.empty()
            : parts.get(Part.SLOTS, options.slotsFile());
    boolean isSchedule =
        slots
            .filter(
                content ->
                    content instanceof Content.Published
                        || (options.slotsFile().isPresent()
                            && content instanceof Content.Tabular
                            && Schedules.standsForSlots(content.table(Part.PROGRAM, map))))
            .isPresent();
    Optional<Schedule> times = isSchedule ? slots.map(this::scheduleIn) : Optional.empty();
    if (slots.isEmpty() && options.slotCount().isEmpty()) {
      times = schedule.filter(Schedule::isPlaced);
      if (times.isEmpty()) {
        timedProgram = program.filter(this::hasTimes).map(this::scheduleIn);
        times = timedProgram;
      }
    }
    // A schedule offers its rooms, unless a table of slots may name others.
    List<Room> rooms = readRooms(times.or(() -> slots.isPresent() ? Optional.empty() : schedule));
    conference.rooms(rooms);
    options.slotCount().ifPresent(conference::slots);
    options.timeZone().ifPresent(conference::timeZone);
    times
        .map(found -> ScheduleGrid.of(found, rooms, /* keepHours= */ slots.isEmpty(), reading))
        .or(
            () ->
                slots.map(
                    content ->
                        SlotTable.read(content.table(Part.SLOTS, map), rooms, talkCount, reading)))
        .ifPresent(
            grid -> {
              conference.slots(grid.slots()).breaks(grid.breaks());
              grid.zone().ifPresent(conference::timeZone);
            });
  }

  private List<Room> readRooms(Optional<Schedule> offer) {
    if (options.roomCount().isPresent()) {
      return Conference.builder().rooms(options.roomCount().getAsInt()).build().rooms();
    }
    return parts
        .get(Part.ROOMS, options.roomsFile())
        .map(
            content ->
                content instanceof Content.Published published
                    ? published.schedule().rooms()
                    : RoomTable.read(content.table(Part.ROOMS, map), reading))
        .or(() -> offer.map(Schedule::rooms))
        .orElse(List.of());
  }

  private boolean hasTimes(Content program) {
    if (!(program instanceof Content.Tabular)) {
      return program instanceof Content.Published;
    }
    Table table = program.table(Part.PROGRAM, map);
    return RoomColumns.find(table).isPresent()
        || Header.find(table).filter(ScheduleRows::hasTimes).isPresent();
  }

  Program program(Content content, Conference built) {
    if (timedProgram.isPresent()) {
      return ScheduleProgram.read(timedProgram.get(), built, reading);
    }
    if (content instanceof Content.Tabular
        && RoomColumns.find(content.table(Part.PROGRAM, map)).isEmpty()
        && ProgramRows.namesSlots(content.table(Part.PROGRAM, map), built)) {
      return ProgramRows.read(content.table(Part.PROGRAM, map), built, reading);
    }
    return ScheduleProgram.read(scheduleIn(content), built, reading);
  }

  private Schedule scheduleIn(Content content) {
    return content instanceof Content.Published published
        ? published.schedule()
        : Schedules.require(content.table(Part.PROGRAM, map), reading);
  }

  /** A schedule that gave the talks is its own program, if the slots have times to match it by. */
  Optional<Program> ownProgram(Conference built) {
    try {
      return schedule
          .filter(own -> own.isPlaced() && ScheduleProgram.hasTimes(built))
          .map(own -> ScheduleProgram.read(own.firstRuns(), built, reading));
    } catch (InvalidInputException otherDays) {
      return Optional.empty();
    }
  }
}

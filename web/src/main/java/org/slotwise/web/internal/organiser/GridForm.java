package org.slotwise.web.internal.organiser;

import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.slotwise.model.Break;
import org.slotwise.model.Conference;
import org.slotwise.model.InvalidInputException;
import org.slotwise.model.Room;
import org.slotwise.model.Slot;
import org.slotwise.web.internal.http.Form;
import org.slotwise.web.internal.planning.Edits;

/** A conference's grid as the fields of a form, and back. */
public record GridForm(Conference conference) {
  /** One row of the slots or of the breaks. No rooms means all of them. */
  public record TimeRow(
      String id, String date, String start, String end, String block, String rooms) {
    public static final TimeRow BLANK = new TimeRow("", "", "", "", "", "");
  }

  static final int MINUTES_IN_A_DAY = 24 * 60;
  private static final int MOST_SEATS = 1_000_000;

  public List<TimeRow> slotRows() {
    return conference.slots().stream().map(this::row).toList();
  }

  public List<TimeRow> breakRows() {
    return conference.breaks().stream()
        .map(
            pause ->
                row(
                    pause.name(),
                    pause.isDated(),
                    Optional.of(pause.start()),
                    Optional.of(pause.end()),
                    "",
                    ""))
        .toList();
  }

  /** The dates that have slots. */
  public List<String> dates() {
    return slotRows().stream()
        .map(TimeRow::date)
        .filter(date -> !date.isEmpty())
        .distinct()
        .toList();
  }

  /** The date of the last slot, which the next block is likely to share. */
  public String lastDate() {
    return dates().stream().reduce((earlier, later) -> later).orElse("");
  }

  private TimeRow row(Slot slot) {
    boolean everyRoom = slot.rooms().size() == conference.rooms().size();
    return row(
        slot.id(),
        slot.isDated(),
        slot.start(),
        slot.end(),
        slot.block().orElse(""),
        everyRoom ? "" : String.join("; ", slot.rooms()));
  }

  private TimeRow row(
      String id,
      boolean dated,
      Optional<ZonedDateTime> start,
      Optional<ZonedDateTime> end,
      String block,
      String rooms) {
    UnaryOperator<ZonedDateTime> local = time -> dated ? atVenue(time) : time;
    return new TimeRow(
        id,
        dated ? local.apply(start.orElseThrow()).toLocalDate().toString() : "",
        start.map(local).map(time -> time.toLocalTime().toString()).orElse(""),
        end.map(local).map(time -> time.toLocalTime().toString()).orElse(""),
        block,
        rooms);
  }

  ZonedDateTime atVenue(ZonedDateTime time) {
    return conference.timeZone().map(time::withZoneSameInstant).orElse(time);
  }

  /** The new ids of the rooms or slots by their old ones, which each row carries unseen. */
  static Map<String, String> renamed(Form form, String kind) {
    Map<String, String> renamed = new HashMap<>();
    for (Form row : form.rows(kind, "was-" + kind)) {
      if (!row.exact("was-" + kind).isEmpty() && !row.text(kind).isEmpty()) {
        renamed.put(row.exact("was-" + kind), row.text(kind));
      }
    }
    return renamed;
  }

  /**
   * A form without the field {@code step} knows nothing of steps and breaks, and leaves them alone.
   */
  Conference read(Form form) {
    List<Room> rooms =
        form.rows("room", "seats", "features").stream().map(GridForm::readRoom).toList();
    Map<String, String> renamed = renamed(form, "room");
    List<Slot> slots =
        form.rows("slot", "date", "start", "end", "block", "rooms", "was-slot").stream()
            .map(row -> readSlot(row, renamed))
            .toList();
    Conference.Builder changed = conference.toBuilder();
    if (form.has("step")) {
      OptionalInt step =
          form.isOn("free-starts")
              ? OptionalInt.of(form.requiredWhole("step", 1, MINUTES_IN_A_DAY))
              : OptionalInt.empty();
      changed =
          Edits.rebuilt(conference, conference.timeZone(), conference.attendance(), step)
              .changeover(
                  step.isPresent() ? form.whole("changeover", 0, MINUTES_IN_A_DAY).orElse(0) : 0)
              .breaks(
                  form.part("break-").rows("name", "date", "start", "end").stream()
                      .map(this::readBreak)
                      .toList());
    }
    return changed.rooms(rooms).slots(Edits.inTimeOrder(slots)).build();
  }

  private static Room readRoom(Form row) {
    Room.Builder room = Room.builder(row.text("room")).features(row.list("features"));
    row.whole("seats", 0, MOST_SEATS).ifPresent(room::capacity);
    return room.build();
  }

  /** A slot's list of rooms still has their old names, unless it was edited too. */
  private Slot readSlot(Form row, Map<String, String> renamed) {
    String id = row.text("slot");
    boolean untouched =
        conference.slotIndex(row.exact("was-slot")).stream()
            .anyMatch(old -> row(conference.slots().get(old)).rooms().equals(row.text("rooms")));
    List<String> rooms =
        row.list("rooms").stream()
            .map(
                room ->
                    untouched || !renamed.containsValue(room)
                        ? renamed.getOrDefault(room, room)
                        : room)
            .toList();
    Slot.Builder slot = Slot.builder(id).block(row.text("block")).rooms(rooms);
    Optional<LocalDate> date = date(row, "date");
    Optional<LocalTime> start = time(row, "start");
    Optional<LocalTime> end = time(row, "end");
    if (start.isPresent() && end.isPresent()) {
      setTimes(slot, date, start.get(), end.get(), zoneOf(id));
    } else if (start.isPresent() || end.isPresent() || date.isPresent()) {
      throw new InvalidInputException(
          "Slot \"%s\" lacks a start or an end.\nMaybe give it both, or no date and times at all."
              .formatted(id));
    }
    return slot.build();
  }

  private Break readBreak(Form row) {
    String name = row.text("name").isEmpty() ? "Break" : row.text("name");
    Supplier<InvalidInputException> lacking =
        () ->
            new InvalidInputException(
                "The break \"%s\" lacks a start or an end.\nMaybe give it both.".formatted(name));
    LocalTime start = time(row, "start").orElseThrow(lacking);
    LocalTime end = time(row, "end").orElseThrow(lacking);
    return date(row, "date")
        .map(
            date ->
                Break.of(
                    name,
                    ZonedDateTime.of(date, start, zoneOf("")),
                    endOf(date, start, end, zoneOf(""))))
        .orElseGet(() -> Break.daily(name, start, end));
  }

  static void setTimes(
      Slot.Builder slot, Optional<LocalDate> date, LocalTime start, LocalTime end, ZoneId zone) {
    date.ifPresentOrElse(
        day -> slot.times(ZonedDateTime.of(day, start, zone), endOf(day, start, end, zone)),
        () -> slot.times(start, end));
  }

  /**
   * An end before the start is past midnight, unless it is in the day's own hours and so a slip.
   */
  private static ZonedDateTime endOf(LocalDate date, LocalTime start, LocalTime end, ZoneId zone) {
    boolean overnight =
        Duration.between(end, start).toHours() >= 12 || (end.isBefore(start) && end.getHour() < 6);
    return ZonedDateTime.of(date.plusDays(overnight ? 1 : 0), end, zone);
  }

  /** Without a zone for the conference, a slot keeps its own offset, or takes the first one's. */
  ZoneId zoneOf(String slotId) {
    int index = conference.slotIndex(slotId).orElse(0);
    return conference
        .timeZone()
        .or(
            () ->
                conference.slots().stream()
                    .skip(index)
                    .findFirst()
                    .flatMap(Slot::start)
                    .map(ZonedDateTime::getZone))
        .orElse(ZoneOffset.UTC);
  }

  static Optional<LocalDate> date(Form form, String name) {
    return form.parse(name, "a date such as 2027-05-01", LocalDate::parse);
  }

  static Optional<LocalTime> time(Form form, String name) {
    return form.parse(name, "a time such as 09:30", LocalTime::parse);
  }
}

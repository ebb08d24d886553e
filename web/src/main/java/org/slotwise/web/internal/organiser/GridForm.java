package org.slotwise.web.internal.organiser;

import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.slotwise.model.Conference;
import org.slotwise.model.InvalidInputException;
import org.slotwise.model.Room;
import org.slotwise.model.Slot;
import org.slotwise.web.internal.http.Form;

/** A conference's grid as the fields of a form, and back. */
public record GridForm(Conference conference) {
  /** One row of the slots table. No rooms means all of them. */
  public record SlotRow(
      String id, String date, String start, String end, String block, String rooms) {
    public static final SlotRow BLANK = new SlotRow("", "", "", "", "", "");
  }

  private static final int MOST_SEATS = 1_000_000;
  private static final int MOST_IN_A_BLOCK = 1_000;
  private static final int MINUTES_IN_A_DAY = 24 * 60;

  public List<SlotRow> slotRows() {
    return conference.slots().stream().map(this::row).toList();
  }

  /** The date of the last slot, which the next block is likely to share. */
  public String lastDate() {
    List<Slot> slots = conference.slots();
    return slots.isEmpty() ? "" : row(slots.get(slots.size() - 1)).date();
  }

  private SlotRow row(Slot slot) {
    boolean everyRoom = slot.rooms().size() == conference.rooms().size();
    return new SlotRow(
        slot.id(),
        slot.isDated() ? slot.start().orElseThrow().toLocalDate().toString() : "",
        slot.start().map(time -> time.toLocalTime().toString()).orElse(""),
        slot.end().map(time -> time.toLocalTime().toString()).orElse(""),
        slot.block().orElse(""),
        everyRoom ? "" : String.join("; ", slot.rooms()));
  }

  Conference readTables(Form form) {
    List<Room> rooms =
        form.rows("room", "seats", "features").stream().map(GridForm::readRoom).toList();
    List<Slot> slots =
        form.rows("slot", "date", "start", "end", "block", "rooms").stream()
            .map(this::readSlot)
            .toList();
    return conference.toBuilder().rooms(rooms).slots(inTimeOrder(slots)).build();
  }

  private static Room readRoom(Form row) {
    Room.Builder room = Room.builder(row.text("room")).features(row.list("features"));
    row.whole("seats", 0, MOST_SEATS).ifPresent(room::capacity);
    return room.build();
  }

  private Slot readSlot(Form row) {
    String id = row.text("slot");
    Slot.Builder slot = Slot.builder(id).block(row.text("block")).rooms(row.list("rooms"));
    Optional<LocalDate> date = date(row);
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

  /** Adds slots that follow each other without a break, and rooms if there are none yet. */
  Conference addBlock(Form form) {
    int count = form.requiredWhole("count", 1, MOST_IN_A_BLOCK);
    Optional<LocalTime> start = time(form, "start");
    Optional<LocalDate> date = date(form);
    if (date.isPresent() && start.isEmpty()) {
      throw new InvalidInputException("The block has a date but no start.\nMaybe give it one.");
    }
    int minutes = start.isEmpty() ? 0 : form.requiredWhole("minutes", 1, MINUTES_IN_A_DAY);
    List<Slot> slots = new ArrayList<>(conference.slots());
    List<String> ids = freeSlotIds(count);
    for (int i = 0; i < count; i++) {
      Slot.Builder slot = Slot.builder(ids.get(i)).block(form.text("block"));
      if (start.isPresent()) {
        LocalDateTime from =
            date.orElse(LocalDate.EPOCH).atTime(start.get()).plusMinutes((long) i * minutes);
        LocalTime end = from.toLocalTime().plusMinutes(minutes);
        setTimes(slot, date.map(first -> from.toLocalDate()), from.toLocalTime(), end, zoneOf(""));
      }
      slots.add(slot.build());
    }
    Conference.Builder changed = conference.toBuilder().slots(inTimeOrder(slots));
    if (conference.rooms().isEmpty()) {
      changed.rooms(form.requiredWhole("room-count", 1, MOST_IN_A_BLOCK));
    }
    return changed.build();
  }

  private List<String> freeSlotIds(int count) {
    return Stream.iterate(conference.slots().size() + 1, n -> n + 1)
        .map(String::valueOf)
        .filter(id -> conference.slotIndex(id).isEmpty())
        .limit(count)
        .toList();
  }

  /** A dated slot whose end is before its start runs past midnight, unless that makes it huge. */
  private static void setTimes(
      Slot.Builder slot, Optional<LocalDate> date, LocalTime start, LocalTime end, ZoneId zone) {
    if (date.isEmpty()) {
      slot.times(start, end);
      return;
    }
    boolean overnight = Duration.between(end, start).toHours() >= 12;
    LocalDate endDate = date.get().plusDays(overnight ? 1 : 0);
    slot.times(ZonedDateTime.of(date.get(), start, zone), ZonedDateTime.of(endDate, end, zone));
  }

  /** Without a zone for the conference, a slot keeps its own offset, or takes the first one's. */
  private ZoneId zoneOf(String slotId) {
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

  /** Slots with no dates may span days, so only dated ones can be sorted. */
  private static List<Slot> inTimeOrder(List<Slot> slots) {
    return slots.stream().allMatch(Slot::isDated)
        ? slots.stream()
            .sorted(Comparator.comparing(slot -> slot.start().orElseThrow().toInstant()))
            .toList()
        : slots;
  }

  private static Optional<LocalDate> date(Form form) {
    return form.parse("date", "a date such as 2027-05-01", LocalDate::parse);
  }

  private static Optional<LocalTime> time(Form form, String name) {
    return form.parse(name, "a time such as 09:30", LocalTime::parse);
  }
}

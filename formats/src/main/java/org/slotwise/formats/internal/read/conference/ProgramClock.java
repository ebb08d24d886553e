package org.slotwise.formats.internal.read.conference;

import static org.slotwise.text.Words.quote;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.slotwise.formats.internal.read.cell.Moment;
import org.slotwise.formats.internal.read.text.Faults;
import org.slotwise.model.Conference;
import org.slotwise.model.Slot;
import org.slotwise.model.Source;

/**
 * Puts the times in a program on the same clock as the slots. Without dates, its days count from
 * 1970.
 */
public final class ProgramClock {
  private final Conference conference;
  private final boolean dated;
  private final boolean zoned;
  private final int[] daysBefore;
  private final Map<Instant, Integer> slotByStart = new HashMap<>();

  public ProgramClock(Conference conference) {
    this.conference = conference;
    dated = conference.slots().stream().allMatch(Slot::isDated);
    zoned =
        conference.timeZone().isPresent()
            || conference.slots().stream()
                .flatMap(slot -> slot.start().stream())
                .anyMatch(start -> !start.getOffset().equals(ZoneOffset.UTC));
    List<Slot> slots = conference.slots();
    daysBefore = new int[slots.size()];
    for (int slot = 0; slot < slots.size() && slots.get(slot).start().isPresent(); slot++) {
      if (slot > 0 && !dated) {
        boolean wraps =
            !slots.get(slot).end().orElseThrow().isAfter(slots.get(slot - 1).start().orElseThrow());
        daysBefore[slot] = daysBefore[slot - 1] + (wraps ? 1 : 0);
      }
      slotByStart.putIfAbsent(start(slot).toInstant(), slot);
    }
  }

  public boolean isDated() {
    return dated;
  }

  public boolean isZoned() {
    return zoned;
  }

  public ZonedDateTime start(int slot) {
    return conference.slots().get(slot).start().orElseThrow().plusDays(daysBefore[slot]);
  }

  public ZonedDateTime end(int slot) {
    return conference.slots().get(slot).end().orElseThrow().plusDays(daysBefore[slot]);
  }

  /** The days on which slots start. */
  public List<LocalDate> days() {
    return IntStream.range(0, daysBefore.length)
        .mapToObj(slot -> start(slot).toLocalDate())
        .distinct()
        .toList();
  }

  public Optional<Integer> slotAt(ZonedDateTime start) {
    return Optional.ofNullable(slotByStart.get(start.toInstant()));
  }

  /**
   * The row of opening hours in which a room is open then. If it is closed, nothing or, without
   * dates, a row that tells the day.
   */
  public String hoursAt(ZonedDateTime time, String room) {
    String sameDay = "";
    for (int slot = 0; slot < daysBefore.length; slot++) {
      Slot row = conference.slots().get(slot);
      if (!time.isBefore(start(slot)) && time.isBefore(end(slot)) && row.rooms().contains(room)) {
        return row.id();
      }
      sameDay = !dated && start(slot).toLocalDate().equals(time.toLocalDate()) ? row.id() : sameDay;
    }
    return sameDay;
  }

  /** As a placement holds it: without dates, as a time of day. */
  public ZonedDateTime plain(ZonedDateTime time) {
    return dated ? time : time.with(LocalDate.EPOCH);
  }

  /** What the venue's clock shows. */
  public ZonedDateTime at(LocalDateTime time) {
    return time.atZone(
        dated ? conference.timeZone().orElseGet(() -> zoneAt(time)) : ZoneOffset.UTC);
  }

  /**
   * Slots without a zone are matched by what the clock shows, and those without dates by the time
   * of day.
   */
  public ZonedDateTime of(Moment moment) {
    if (!dated) {
      return moment.local().with(LocalDate.EPOCH).atZone(ZoneOffset.UTC);
    }
    if (zoned && moment.zone().isPresent()) {
      ZonedDateTime exact = moment.in(ZoneOffset.UTC);
      return conference.timeZone().map(exact::withZoneSameInstant).orElse(exact);
    }
    return at(moment.local());
  }

  /** A time of day is on the date of its slot. */
  ZonedDateTime inSlot(Moment moment, String slot, Source source) {
    if (moment.date().isPresent() || !dated) {
      return of(moment);
    }
    int index =
        conference
            .slotIndex(slot)
            .orElseThrow(
                () ->
                    Faults.at(
                        source,
                        "The start has no date, and its slot %s is not known."
                            .formatted(quote(slot)),
                        "write it as 2027-05-01 09:30."));
    ZonedDateTime opens = conference.slots().get(index).start().orElseThrow();
    ZonedDateTime sameDay = of(moment.onDate(Optional.of(opens.toLocalDate())));
    boolean overnight =
        sameDay.isBefore(opens)
            && sameDay.plusDays(1).isBefore(conference.slots().get(index).end().orElseThrow());
    return overnight ? sameDay.plusDays(1) : sameDay;
  }

  /** An end without a date is the next time that the clock shows it. */
  ZonedDateTime after(ZonedDateTime start, Moment end) {
    ZonedDateTime time = of(end.onDate(Optional.of(start.toLocalDate())));
    return (end.date().isEmpty() || !dated) && time.isBefore(start) ? time.plusDays(1) : time;
  }

  /** That of the last slot to start by then, since offsets change in spring and autumn. */
  private ZoneId zoneAt(LocalDateTime time) {
    var starts = conference.slots().stream().flatMap(slot -> slot.start().stream()).toList();
    return starts.stream()
        .filter(start -> !start.toLocalDateTime().isAfter(time))
        .reduce((earlier, later) -> later)
        .or(() -> starts.stream().findFirst())
        .map(ZonedDateTime::getZone)
        .orElse(ZoneOffset.UTC);
  }
}

package org.slotwise.formats.internal.read.conference;

import static org.slotwise.text.Words.quote;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.Optional;
import org.slotwise.formats.internal.read.cell.Moment;
import org.slotwise.formats.internal.read.text.Faults;
import org.slotwise.model.Conference;
import org.slotwise.model.Slot;
import org.slotwise.model.Source;

/** Puts the times in a program on the same clock as a conference's slots. */
public final class ProgramClock {
  private final Conference conference;
  private final boolean dated;
  private final boolean zoned;

  public ProgramClock(Conference conference) {
    this.conference = conference;
    dated = conference.slots().stream().allMatch(Slot::isDated);
    zoned =
        conference.timeZone().isPresent()
            || conference.slots().stream()
                .flatMap(slot -> slot.start().stream())
                .anyMatch(start -> !start.getOffset().equals(ZoneOffset.UTC));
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
    return moment.local().atZone(conference.timeZone().orElseGet(() -> zoneAt(moment.local())));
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

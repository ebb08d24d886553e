package org.slotwise.timetable;

import java.time.Duration;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.stream.Stream;
import org.slotwise.model.Placement;
import org.slotwise.model.Slot;
import org.slotwise.model.Talk;
import org.slotwise.text.Words;

/** A talk's unbroken stay in one room. Immutable. */
public final class Event {
  private final VenueClock clock;
  private final Talk talk;
  private final Placement first;
  private final List<Slot> slots;
  private final int repeat;

  Event(VenueClock clock, Talk talk, Placement first, List<Slot> slots, int repeat) {
    this.clock = clock;
    this.talk = talk;
    this.first = first;
    this.slots = List.copyOf(slots);
    this.repeat = repeat;
  }

  public Talk talk() {
    return talk;
  }

  /** The room's id. */
  public String room() {
    return first.room();
  }

  /** The slots that it takes, in order. Under a step, the one in which it starts. */
  public List<Slot> slots() {
    return slots;
  }

  /** How many stays the talk had before this one: none, unless the program is faulty. */
  public int repeat() {
    return repeat;
  }

  /** In the venue's time. Needs {@link VenueClock#isTimed()}. */
  public ZonedDateTime start() {
    var opening = clock.start(slots.get(0));
    return first
        .start()
        .filter(own -> clock.hasFreeStarts())
        .map(own -> clock.near(own, opening))
        .orElse(opening);
  }

  /** A talk that is shorter than its slots ends before they do. Needs times, as the start does. */
  public ZonedDateTime end() {
    if (clock.hasFreeStarts()) {
      var start = start();

      var given = first.end().map(end -> clock.near(end, start)).filter(start::isBefore);
      return talk.minutes().isPresent()
          ? start.plusMinutes(talk.minutes().getAsInt())
          : given.orElse(start.plusSeconds(clock.usualSeconds));
    }
    // A pause between two of its slots is not teaching time.
    var left = Duration.ofMinutes(talk.minutes().orElse(0));
    for (Slot slot : slots.subList(0, slots.size() - 1)) {
      left = left.minus(Duration.between(clock.start(slot), clock.end(slot)));
    }
    var ownEnd = clock.start(last()).plus(left);
    boolean inLastSlot = ownEnd.isAfter(clock.start(last())) && ownEnd.isBefore(clock.end(last()));
    return inLastSlot ? ownEnd : clock.end(last());
  }

  /** Such as "09:30–10:15" or, without times, "Slot 1 to 2". */
  public String when() {
    return until(this);
  }

  String until(Event later) {
    return clock.isTimed()
        ? Words.times(start(), later.end())
        : clock.label(slots.get(0))
            + (later.last().equals(slots.get(0)) ? "" : " to " + later.last().id());
  }

  /** Such as "Thu 20 May 09:30" or "Slot 1". */
  public String opening() {
    return clock.isTimed() ? clock.label(slots.get(0), start()) : clock.label(slots.get(0));
  }

  /** Such as "Thu 20 May 09:30–10:15, Main Hall". */
  public String place() {
    return (clock.isTimed() ? opening() + "–" + Words.time(end()) : when())
        + ", "
        + Words.room(room());
  }

  Slot last() {
    return slots.get(slots.size() - 1);
  }

  Event extendedBy(Slot next) {
    return new Event(
        clock, talk, first, Stream.concat(slots.stream(), Stream.of(next)).toList(), repeat);
  }
}

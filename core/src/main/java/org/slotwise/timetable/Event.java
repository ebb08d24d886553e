package org.slotwise.timetable;

import java.time.ZonedDateTime;
import java.util.List;
import org.slotwise.model.Slot;
import org.slotwise.model.Talk;
import org.slotwise.text.Words;

/** A talk's unbroken stay in one room. Immutable. */
public final class Event {
  private final VenueClock clock;
  private final Talk talk;
  private final String room;
  private final List<Slot> slots;
  private final int repeat;

  Event(VenueClock clock, Talk talk, String room, List<Slot> slots, int repeat) {
    this.clock = clock;
    this.talk = talk;
    this.room = room;
    this.slots = List.copyOf(slots);
    this.repeat = repeat;
  }

  public Talk talk() {
    return talk;
  }

  /** The room's id. */
  public String room() {
    return room;
  }

  /** The slots that it takes, in order; at least one. */
  public List<Slot> slots() {
    return slots;
  }

  /** How many stays the talk had before this one: none, unless the program is faulty. */
  public int repeat() {
    return repeat;
  }

  /** In the venue's time. Needs {@link VenueClock#isTimed()}. */
  public ZonedDateTime start() {
    return clock.start(slots.get(0));
  }

  /** A talk that is shorter than its slots ends before they do. Needs times, as the start does. */
  public ZonedDateTime end() {
    var ownEnd = start().plusMinutes(talk.minutes().orElse(0));
    boolean inLastSlot = ownEnd.isAfter(clock.start(last())) && ownEnd.isBefore(clock.end(last()));
    return inLastSlot ? ownEnd : clock.end(last());
  }

  /** Such as "09:30–10:15" or, without times, "Slot 1 to 2". */
  public String when() {
    return clock.isTimed()
        ? Words.times(start(), end())
        : clock.label(slots.get(0)) + (slots.size() > 1 ? " to " + last().id() : "");
  }

  /** Such as "Thu 20 May 09:30–10:15, Main Hall". */
  public String place() {
    String when =
        clock.isTimed() ? clock.label(slots.get(0), start()) + "–" + Words.time(end()) : when();
    return when + ", " + Words.room(room);
  }

  Slot last() {
    return slots.get(slots.size() - 1);
  }
}

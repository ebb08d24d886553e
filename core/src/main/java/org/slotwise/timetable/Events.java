package org.slotwise.timetable;

import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.slotwise.model.Conference;
import org.slotwise.model.Placement;
import org.slotwise.model.Program;
import org.slotwise.model.Slot;

/** Turns a program's rows into events. */
final class Events {
  private final Conference conference;
  private final VenueClock clock;
  private final List<Event> events = new ArrayList<>();
  private final List<Placement> strays = new ArrayList<>();
  private final Map<String, Integer> latestOfTalk = new HashMap<>();

  Events(Conference conference, VenueClock clock, Program program) {
    this.conference = conference;
    this.clock = clock;
    program.placements().stream().sorted(Comparator.comparingInt(this::slotOf)).forEach(this::add);
    Comparator<Event> byStart =
        clock.hasFreeStarts()
            ? Comparator.<Event>comparingInt(event -> clock.dayOf(event.last()))
                .thenComparing(event -> event.start().toInstant())
            : Comparator.comparingInt(
                event -> conference.slotIndex(event.slots().get(0).id()).orElseThrow());
    events.sort(byStart.thenComparingInt(event -> conference.roomIndex(event.room()).orElse(-1)));
  }

  /** By start, then by room. Their rooms may be unknown. */
  List<Event> all() {
    return events;
  }

  /** The rows that name an unknown slot, room or talk. */
  List<Placement> strays() {
    return strays;
  }

  private void add(Placement row) {
    int index = slotOf(row);
    int talk = conference.talkIndex(row.talk()).orElse(-1);
    if (index < 0 || talk < 0 || conference.roomIndex(row.room()).isEmpty()) {
      strays.add(row);
    }
    if (index < 0 || talk < 0) {
      return;
    }
    Slot slot = conference.slots().get(index);
    int latest = latestOfTalk.getOrDefault(row.talk(), -1);
    if (latest >= 0 && goesOn(events.get(latest), row, index)) {
      events.set(latest, events.get(latest).extendedBy(slot));
    } else {
      int repeat = latest < 0 ? 0 : events.get(latest).repeat() + 1;
      var event = new Event(clock, conference.talks().get(talk), row, List.of(slot), repeat);
      if (latest < 0 || !isPartOf(events.get(latest), event)) {
        latestOfTalk.put(row.talk(), events.size());
        events.add(event);
      }
    }
  }

  /** A program that was made without a step has a row for each slot of a long talk. */
  private boolean isPartOf(Event begun, Event later) {
    return clock.hasFreeStarts()
        && begun.room().equals(later.room())
        && later.start().isEqual(clock.start(later.last()))
        && later.start().isAfter(begun.start())
        && later.start().isBefore(begun.end());
  }

  private boolean goesOn(Event begun, Placement row, int slot) {
    return !clock.hasFreeStarts()
        && begun.room().equals(row.room())
        && conference.slotIndex(begun.last().id()).orElseThrow() == slot - 1
        && clock.blockOf(begun.last()) == clock.blockOf(conference.slots().get(slot));
  }

  /** A row with only a start is in the opening hours nearest to it, its own room's if they tie. */
  private int slotOf(Placement row) {
    var named = conference.slotIndex(row.slot());
    if (named.isPresent() || !clock.hasFreeStarts() || row.start().isEmpty()) {
      return named.orElse(-1);
    }
    Slot nearest =
        Collections.min(
            conference.slots(),
            Comparator.<Slot>comparingLong(slot -> secondsOutside(slot, row.start().orElseThrow()))
                .thenComparing(slot -> !slot.rooms().contains(row.room())));
    return conference.slotIndex(nearest.id()).orElseThrow();
  }

  private long secondsOutside(Slot slot, ZonedDateTime time) {
    long own = clock.near(time, clock.start(slot)).toEpochSecond();
    return Math.max(
        0,
        Math.max(
            clock.start(slot).toEpochSecond() - own, own + 1 - clock.end(slot).toEpochSecond()));
  }
}

package org.slotwise.web.internal.board;

import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.slotwise.model.Break;
import org.slotwise.model.Conference;
import org.slotwise.model.Slot;
import org.slotwise.text.Words;
import org.slotwise.timetable.Day;
import org.slotwise.timetable.Event;
import org.slotwise.timetable.Session;
import org.slotwise.timetable.Timetable;
import org.slotwise.timetable.VenueClock;
import org.slotwise.web.internal.view.Phrases;

/** Lays one day of a timetable out as a {@link Sheet}. */
final class SheetLayout {
  /** How long a slot without times is drawn. */
  static final int UNTIMED_MINUTES = 30;

  private static final int MARK_MINUTES = 30;

  private final Conference conference;
  private final VenueClock clock;
  private final Targets targets;
  private final Day day;
  private final List<Session> sessions;
  private final boolean hasSessions;

  private SheetLayout(Timetable timetable, Day day) {
    conference = timetable.conference();
    clock = timetable.clock();
    targets = new Targets(conference);
    this.day = day;
    sessions = day.sessions();
    hasSessions = clock.hasFreeStarts() || conference.blocks().size() < conference.slots().size();
  }

  static Sheet of(Timetable timetable, Day day) {
    return new SheetLayout(timetable, day).sheet();
  }

  private Sheet sheet() {
    // Slots with neither times nor blocks are shown without gaps.
    List<List<Slot>> blocks =
        hasSessions || clock.isTimed() ? conference.blocks() : List.of(conference.slots());
    Set<Slot> today = Set.copyOf(day.slots());
    List<Break> breaks = new ArrayList<>(day.breaks());
    List<Sheet.Band> bands = new ArrayList<>();
    for (List<Slot> block : blocks) {
      List<Slot> slots = block.stream().filter(today::contains).toList();
      if (!slots.isEmpty()) {
        bands.add(new BandLayout(slots).band(breaks));
      }
    }
    return new Sheet(
        day.heading(), day.date().map(Words::shortDate).orElse(day.heading()), day.rooms(), bands);
  }

  private final class BandLayout {
    private final List<Slot> slots;
    private final List<Event> events;

    BandLayout(List<Slot> slots) {
      this.slots = slots;
      events = day.events().stream().filter(event -> slots.contains(event.slots().get(0))).toList();
    }

    /** Takes the breaks that it shows out of the list. */
    Sheet.Band band(List<Break> breaks) {
      long minutes =
          Stream.concat(slots.stream().map(this::stretch), events.stream().map(this::stretch))
              .mapToLong(Sheet.Stretch::bottom)
              .max()
              .orElseThrow();
      List<String> above = new ArrayList<>();
      List<Sheet.Stretch> pauses = new ArrayList<>();
      while (!breaks.isEmpty() && at(breaks.get(0).start()) < minutes) {
        Break pause = breaks.remove(0);
        String label =
            Phrases.isolated(pause.name()) + ", " + Words.times(pause.start(), pause.end());
        long top = Math.max(0, at(pause.start()));
        if (at(pause.end()) <= 0) {
          above.add(label);
        } else {
          pauses.add(new Sheet.Stretch(top, Math.min(minutes, at(pause.end())) - top, label));
        }
      }
      if (!clock.isTimed()) {
        slots.get(0).block().ifPresent(name -> above.add("Block " + name));
      }
      return new Sheet.Band(
          String.join("; ", above),
          minutes,
          marks(minutes),
          pauses,
          day.rooms().stream().map(room -> column(room.id())).toList());
    }

    private List<Sheet.Stretch> marks(long minutes) {
      if (!clock.hasFreeStarts()) {
        return slots.stream().map(this::stretch).toList();
      }
      ZonedDateTime start = clock.start(slots.get(0));
      return LongStream.iterate(
              Math.floorMod(-start.getMinute(), MARK_MINUTES),
              top -> top < minutes,
              top -> top + MARK_MINUTES)
          .mapToObj(
              top ->
                  new Sheet.Stretch(
                      top,
                      Math.min(MARK_MINUTES, minutes - top),
                      Words.time(start.plusMinutes(top))))
          .toList();
    }

    private Sheet.Column column(String room) {
      List<Event> own = events.stream().filter(event -> event.room().equals(room)).toList();
      List<Slot> hours = slots.stream().filter(slot -> slot.rooms().contains(room)).toList();
      List<Sheet.Place> places = cards(own);
      List<Sheet.Stretch> open = new ArrayList<>();
      Slot opening = slots.get(0);
      for (Slot slot : hours) {
        Sheet.Stretch row = stretch(slot);
        boolean joins = !open.isEmpty() && open.get(open.size() - 1).bottom() == row.top();
        opening = joins ? opening : slot;
        long top = joins ? open.remove(open.size() - 1).top() : row.top();
        open.add(new Sheet.Stretch(top, row.bottom() - top, targets.name(opening, room, 0)));
        if (clock.hasFreeStarts()) {
          places.addAll(gaps(slot, top, room, own));
        } else if (own.stream().noneMatch(event -> event.slots().get(0).equals(slot))) {
          places.add(
              vacancy(
                  slot,
                  room,
                  row.top(),
                  row.bottom(),
                  own.stream().anyMatch(event -> event.slots().contains(slot))));
        }
      }
      places.sort(Comparator.comparingLong(place -> place.stretch().top()));
      return new Sheet.Column(
          room,
          hasSessions && !hours.isEmpty() ? targets.session(slots.get(0).id(), room) : "",
          sessions.stream()
              .filter(session -> !own.isEmpty() && session.events().contains(own.get(0)))
              .findFirst(),
          open,
          places);
    }

    /** Talks that overlap stand side by side, each in the first lane that is free. */
    private List<Sheet.Place> cards(List<Event> own) {
      List<Sheet.Place> cards = new ArrayList<>();
      for (int next = 0; next < own.size(); ) {
        List<Long> laneEnds = new ArrayList<>();
        Map<Event, Integer> lanes = new LinkedHashMap<>();
        do {
          Sheet.Stretch stretch = stretch(own.get(next));
          int lane =
              IntStream.range(0, laneEnds.size())
                  .filter(i -> laneEnds.get(i) <= stretch.top())
                  .findFirst()
                  .orElse(laneEnds.size());
          if (lane == laneEnds.size()) {
            laneEnds.add(0L);
          }
          laneEnds.set(lane, stretch.bottom());
          lanes.put(own.get(next++), lane);
        } while (next < own.size() && stretch(own.get(next)).top() < Collections.max(laneEnds));
        lanes.forEach(
            (event, lane) -> {
              Slot first = event.slots().get(0);
              String target =
                  targets.name(first, event.room(), stretch(event).top() - stretch(first).top());
              cards.add(
                  new Sheet.Place(
                      target, stretch(event), Optional.of(event), lane, laneEnds.size(), false));
            });
      }
      return cards;
    }

    /**
     * The free times in a row of opening hours, each from the first start that a talk could take.
     */
    private List<Sheet.Place> gaps(Slot slot, long opens, String room, List<Event> own) {
      List<Sheet.Stretch> taken = new ArrayList<>();
      own.forEach(
          event ->
              taken.add(
                  new Sheet.Stretch(
                      stretch(event).top(),
                      stretch(event).minutes()
                          + event.talk().changeover().orElse(conference.changeover()),
                      "")));
      day.breaks().forEach(pause -> taken.add(between(pause.start(), pause.end(), "")));
      taken.add(new Sheet.Stretch(stretch(slot).bottom(), 0, ""));
      taken.sort(Comparator.comparingLong(Sheet.Stretch::top));
      List<Sheet.Place> gaps = new ArrayList<>();
      int step = conference.step().orElseThrow();
      long free = stretch(slot).top();
      for (Sheet.Stretch busy : taken) {
        long top = free + Math.floorMod(opens - free, step);
        long bottom = Math.min(busy.top(), stretch(slot).bottom());
        if (bottom - top >= step) {
          gaps.add(vacancy(slot, room, top, bottom, false));
        }
        free = Math.max(free, busy.bottom());
      }
      return gaps;
    }

    private Sheet.Place vacancy(Slot slot, String room, long top, long bottom, boolean covered) {
      long offset = top - stretch(slot).top();
      String when =
          clock.isTimed()
              ? (day.date().map(Words::shortDate).orElse(day.heading())
                      + " "
                      + Words.time(clock.start(slot).plusMinutes(offset)))
                  .strip()
              : clock.label(slot);
      return new Sheet.Place(
          targets.name(slot, room, offset),
          new Sheet.Stretch(top, bottom - top, when + ", " + Words.room(room)),
          Optional.empty(),
          0,
          1,
          covered);
    }

    private Sheet.Stretch stretch(Slot slot) {
      return clock.isTimed()
          ? between(clock.start(slot), clock.end(slot), Words.time(clock.start(slot)))
          : new Sheet.Stretch(
              (long) UNTIMED_MINUTES * (position(slot) - position(slots.get(0))),
              UNTIMED_MINUTES,
              clock.label(slot));
    }

    private Sheet.Stretch stretch(Event event) {
      return clock.isTimed()
          ? between(event.start(), event.end(), event.place())
          : new Sheet.Stretch(
              stretch(event.slots().get(0)).top(),
              (long) UNTIMED_MINUTES * event.slots().size(),
              event.place());
    }

    private Sheet.Stretch between(ZonedDateTime start, ZonedDateTime end, String label) {
      return new Sheet.Stretch(at(start), Math.max(1, at(end) - at(start)), label);
    }

    private long at(ZonedDateTime time) {
      return Math.floorDiv(time.toEpochSecond() - clock.start(slots.get(0)).toEpochSecond(), 60);
    }

    private int position(Slot slot) {
      return conference.slotIndex(slot.id()).orElseThrow();
    }
  }
}

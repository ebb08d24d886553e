package org.slotwise.web.internal.organiser;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.slotwise.model.Break;
import org.slotwise.model.Conference;
import org.slotwise.model.InvalidInputException;
import org.slotwise.model.Slot;
import org.slotwise.web.internal.http.Form;
import org.slotwise.web.internal.planning.Edits;

/** The ways to add many slots at once. */
final class GridAdditions {
  private static final int MOST_IN_A_BLOCK = 1_000;

  private GridAdditions() {}

  /** Slots that follow each other without a break. */
  static Conference block(Conference grid, Form form) {
    int count = form.requiredWhole("count", 1, MOST_IN_A_BLOCK);
    Optional<LocalTime> start = GridForm.time(form, "start");
    Optional<LocalDate> date = GridForm.date(form, "date");
    if (date.isPresent() && start.isEmpty()) {
      throw new InvalidInputException("The block has a date but no start.\nMaybe give it one.");
    }
    int minutes = start.isEmpty() ? 0 : form.requiredWhole("minutes", 1, GridForm.MINUTES_IN_A_DAY);
    Iterator<String> ids = freeIds(grid);
    ZoneId zone = new GridForm(grid).zoneOf("");
    List<Slot> added = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      Slot.Builder slot = Slot.builder(ids.next()).block(form.text("block"));
      if (start.isPresent()) {
        LocalDateTime from =
            date.orElse(LocalDate.EPOCH).atTime(start.get()).plusMinutes((long) i * minutes);
        LocalTime end = from.toLocalTime().plusMinutes(minutes);
        GridForm.setTimes(
            slot, date.map(first -> from.toLocalDate()), from.toLocalTime(), end, zone);
      }
      added.add(slot.build());
    }
    return with(grid, added, form).build();
  }

  /** One row of opening hours. */
  static Conference hours(Conference grid, Form form) {
    Supplier<InvalidInputException> lacking =
        () -> new InvalidInputException("Opening hours need a start and an end.\nMaybe give both.");
    Slot.Builder slot = Slot.builder(freeIds(grid).next()).rooms(form.list("rooms"));
    GridForm.setTimes(
        slot,
        GridForm.date(form, "date"),
        GridForm.time(form, "start").orElseThrow(lacking),
        GridForm.time(form, "end").orElseThrow(lacking),
        new GridForm(grid).zoneOf(""));
    return with(grid, List.of(slot.build()), form).build();
  }

  /** One date's slots and breaks again, on another. Its blocks get names of their own. */
  static Conference day(Conference grid, Form form) {
    Supplier<InvalidInputException> lacking =
        () ->
            new InvalidInputException(
                "Copying a day needs two dates.\nMaybe give the one to copy it to.");
    LocalDate from = GridForm.date(form, "from").orElseThrow(lacking);
    LocalDate to = GridForm.date(form, "to").orElseThrow(lacking);
    GridForm venue = new GridForm(grid);
    if (venue.dates().contains(to.toString()) || !venue.dates().contains(from.toString())) {
      throw new InvalidInputException(
          "A day is copied from a date that has slots to one that has none, not from %s to %s.\nMaybe choose other dates."
              .formatted(from, to));
    }
    Predicate<ZonedDateTime> onThatDay = time -> venue.atVenue(time).toLocalDate().equals(from);
    UnaryOperator<ZonedDateTime> later =
        time -> venue.atVenue(time).plusDays(ChronoUnit.DAYS.between(from, to));
    Iterator<String> ids = freeIds(grid);
    List<Slot> added = new ArrayList<>();
    for (Slot slot : grid.slots()) {
      if (onThatDay.test(slot.start().orElseThrow())) {
        String block =
            slot.block().map(name -> name.replaceFirst(" " + from + "$", "") + " " + to).orElse("");
        added.add(
            Edits.retimed(Slot.builder(ids.next()).block(block).rooms(slot.rooms()), slot, later)
                .build());
      }
    }
    List<Break> breaks = new ArrayList<>(grid.breaks());
    grid.breaks().stream()
        .filter(pause -> onThatDay.test(pause.start()))
        .forEach(pause -> breaks.add(Edits.retimed(pause, later)));
    return with(grid, added, form).breaks(breaks).build();
  }

  /** Adds rooms too, if there are none yet. */
  private static Conference.Builder with(Conference grid, List<Slot> added, Form form) {
    Conference.Builder changed =
        grid.toBuilder()
            .slots(
                Edits.inTimeOrder(Stream.concat(grid.slots().stream(), added.stream()).toList()));
    return grid.rooms().isEmpty()
        ? changed.rooms(form.requiredWhole("room-count", 1, MOST_IN_A_BLOCK))
        : changed;
  }

  private static Iterator<String> freeIds(Conference grid) {
    return Stream.iterate(grid.slots().size() + 1, n -> n + 1)
        .map(String::valueOf)
        .filter(id -> grid.slotIndex(id).isEmpty())
        .iterator();
  }
}

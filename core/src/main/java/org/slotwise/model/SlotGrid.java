package org.slotwise.model;

import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.slotwise.model.internal.SlotClock;

/** Completes a grid: which rooms exist, which each slot has, and which slots form a block. */
final class SlotGrid {
  private static final int MAX_COUNT = 20_000;
  private static final long MAX_PLACES = 1_000_000;

  private SlotGrid() {}

  static <T> List<T> numbered(String kind, int count, Function<String, T> named) {
    if (count < 1 || count > MAX_COUNT) {
      throw new InvalidInputException(
          "The grid has %s %s.\nMaybe give a number of %s from 1 to %s."
              .formatted(count, kind, kind, MAX_COUNT));
    }
    return IntStream.rangeClosed(1, count).mapToObj(Integer::toString).map(named).toList();
  }

  static List<Room> rooms(List<Slot> slots, List<Room> given) {
    if (!given.isEmpty()) {
      return List.copyOf(given);
    }
    var ids = new LinkedHashSet<String>();
    int counted = slots.stream().mapToInt(slot -> slot.roomCount().orElse(0)).max().orElse(0);
    if (counted > 0) {
      ids.addAll(numbered("rooms", counted, id -> id));
    }
    slots.forEach(slot -> ids.addAll(slot.rooms()));
    return ids.stream().map(Room::of).toList();
  }

  static List<Slot> withRoomsListed(List<Slot> slots, List<Room> rooms) {
    if ((long) slots.size() * rooms.size() > MAX_PLACES) {
      throw new InvalidInputException(
          "A grid of %s slots by %s rooms is past the limit of %s places.\nMaybe use fewer."
              .formatted(slots.size(), rooms.size(), MAX_PLACES));
    }
    var ids = rooms.stream().map(Room::id).toList();
    var known = new LinkedHashSet<>(ids);
    return slots.stream()
        .map(slot -> slot.toBuilder().rooms(roomsOf(slot, ids, known)).build())
        .toList();
  }

  private static List<String> roomsOf(Slot slot, List<String> ids, Set<String> known) {
    for (String room : slot.rooms()) {
      if (!known.contains(room)) {
        throw InvalidInputException.at(
            slot.source(),
            "Slot \"%s\" uses room \"%s\", which is not in the list of rooms.%s"
                .formatted(slot.id(), room, Nearest.hint(room, ids)));
      }
    }
    if (ids.isEmpty()) {
      throw new InvalidInputException(
          "The grid has slots but no rooms.\nMaybe give their number, as in --rooms 3.");
    }
    int count = slot.roomCount().orElse(ids.size());
    if (count > ids.size()) {
      throw InvalidInputException.at(
          slot.source(),
          "Slot \"%s\" takes %s rooms, but there are only %s.\nMaybe add rooms or, if %s is a room's name, call the column room_ids."
              .formatted(slot.id(), count, ids.size(), count));
    }
    return slot.rooms().isEmpty() ? ids.subList(0, count) : slot.rooms();
  }

  static List<List<Slot>> blocks(List<Slot> slots) {
    var blocks = new ArrayList<List<Slot>>();
    int first = 0;
    for (int next = 1; next <= slots.size(); next++) {
      if (next == slots.size() || !continues(slots.get(next - 1), slots.get(next))) {
        blocks.add(slots.subList(first, next));
        first = next;
      }
    }
    return List.copyOf(blocks);
  }

  static void requireSameKind(Slot previous, Slot next) {
    if (previous.start().isPresent() != next.start().isPresent()
        || previous.isDated() != next.isDated()) {
      throw InvalidInputException.at(
          next.source(),
          "Only one of the slots \"%s\" and \"%s\" has a date or times.\nMaybe give them to every slot."
              .formatted(previous.id(), next.id()));
    }
  }

  private static boolean continues(Slot previous, Slot next) {
    requireSameKind(previous, next);
    boolean named = previous.block().isPresent() || next.block().isPresent();
    boolean sameName = named && previous.block().equals(next.block());
    if (next.start().isEmpty()) {
      return sameName;
    }
    ZonedDateTime start = next.start().orElseThrow();
    ZonedDateTime previousEnd = previous.end().orElseThrow();
    if (start.isBefore(previousEnd)) {
      if (SlotClock.wraps(previous, next)) {
        return false;
      }
      throw InvalidInputException.at(
          next.source(),
          "Slot \"%s\" starts at %s, before slot \"%s\" ends.\nMaybe put the slots in time order, split those that overlap, or give --step to read them as opening hours."
              .formatted(
                  next.id(),
                  next.isDated() ? start.toLocalDateTime() : start.toLocalTime(),
                  previous.id()));
    }
    return named ? sameName : start.isEqual(previousEnd);
  }
}

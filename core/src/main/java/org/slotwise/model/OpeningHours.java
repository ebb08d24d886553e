package org.slotwise.model;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import org.slotwise.model.internal.SlotClock;

/** Reads the slots as opening hours, which may overlap as long as they are of different rooms. */
final class OpeningHours {
  private OpeningHours() {}

  /** Dated rows may come in any order. Without dates, their order tells the days apart. */
  static List<Slot> inOrder(List<Slot> rows) {
    for (Slot row : rows) {
      SlotGrid.requireSameKind(rows.get(0), row);
      if (row.start().isEmpty()) {
        throw InvalidInputException.at(
            row.source(),
            "With a step, slots are opening hours, but slot \"%s\" has no times.\nMaybe give every slot a start and an end, or leave out --step."
                .formatted(row.id()));
      }
    }
    return rows.stream().allMatch(Slot::isDated)
        ? rows.stream()
            .sorted(Comparator.comparing(row -> row.start().orElseThrow().toInstant()))
            .toList()
        : rows;
  }

  /** Rows share a block when they overlap in time, or else on the terms of any two slots. */
  static List<List<Slot>> blocks(List<Slot> rows) {
    long[][] spans = SlotClock.spans(rows);
    requireNoRoomTwice(rows, spans);
    var blocks = new ArrayList<List<Slot>>();
    int first = 0;
    int latest = 0;
    for (int next = 1; next <= rows.size(); next++) {
      if (next == rows.size()
          || !continues(rows.get(latest), spans[latest], rows.get(next), spans[next])) {
        blocks.add(rows.subList(first, next));
        first = next;
      }
      if (next < rows.size() && spans[next][1] >= spans[latest][1]) {
        latest = next;
      }
    }
    return List.copyOf(blocks);
  }

  private static boolean continues(Slot latest, long[] before, Slot next, long[] span) {
    if (span[0] < before[1]) {
      return true;
    }
    if (!next.isDated() && span[0] / SlotClock.DAY > before[0] / SlotClock.DAY) {
      return false;
    }
    return latest.block().equals(next.block())
        && (next.block().isPresent() || span[0] == before[1]);
  }

  private static void requireNoRoomTwice(List<Slot> rows, long[][] spans) {
    var lastRow = new HashMap<String, Integer>();
    for (int index = 0; index < rows.size(); index++) {
      Slot row = rows.get(index);
      // A room that has not been open yet may as well be on the same day as on the next.
      if (index > 0
          && (spans[index][0] < spans[index - 1][0]
              || (SlotClock.wraps(rows.get(index - 1), row)
                  && row.rooms().stream().noneMatch(lastRow::containsKey)))) {
        throw InvalidInputException.at(
            row.source(),
            "Slot \"%s\" starts before slot \"%s\", and has no date to tell its day.\nMaybe add dates, or put the slots in order of their starts."
                .formatted(row.id(), rows.get(index - 1).id()));
      }
      for (String room : row.rooms()) {
        Integer earlier = lastRow.put(room, index);
        if (earlier != null && spans[index][0] < spans[earlier][1]) {
          throw InvalidInputException.at(
              row.source(),
              "Slot \"%s\" opens room \"%s\" at %s, while slot \"%s\" still has it open.\nMaybe join them, name each one's rooms, or give them dates."
                  .formatted(
                      row.id(),
                      room,
                      row.start().orElseThrow().toLocalTime(),
                      rows.get(earlier).id()));
        }
      }
    }
  }
}

package org.slotwise.timetable;

import java.util.List;
import org.slotwise.model.Conference;

/**
 * The talks of one room in one block, in order.
 *
 * @param block the block's position in {@link Conference#blocks()}. Under a step each break of the
 *     day begins a new block, and adds one.
 * @param title empty if it has none
 */
public record Session(int block, String room, String title, List<Event> events) {
  /** From the start of its first talk to the end of its last, in the form of {@link Event#when}. */
  public String when() {
    return events.get(0).until(events.get(events.size() - 1));
  }
}

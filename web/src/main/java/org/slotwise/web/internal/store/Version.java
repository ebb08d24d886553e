package org.slotwise.web.internal.store;

import java.time.Instant;
import org.slotwise.model.Program;
import org.slotwise.timetable.Timetable;

/** A published program, with the talks and the grid as they were at the time. */
public record Version(
    int number, Instant publishedAt, String note, Outline outline, Program program) {
  public Timetable timetable() {
    return Timetable.of(outline.conference(), program);
  }
}

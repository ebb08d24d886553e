package org.slotwise.web.internal.store;

import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.slotwise.Slotwise;
import org.slotwise.formats.Edition;
import org.slotwise.model.Program;
import org.slotwise.timetable.Timetable;

/** A published program, with the talks and the grid as they were at the time. */
public final class Version {
  private final int number;
  private final Instant publishedAt;
  private final String note;
  private final Outline outline;
  private final Program program;
  private @Nullable Timetable timetable;

  Version(int number, Instant publishedAt, String note, Outline outline, Program program) {
    this.number = number;
    this.publishedAt = publishedAt;
    this.note = note;
    this.outline = outline;
    this.program = program;
  }

  public int number() {
    return number;
  }

  public Instant publishedAt() {
    return publishedAt;
  }

  public String note() {
    return note;
  }

  public Outline outline() {
    return outline;
  }

  public Program program() {
    return program;
  }

  /** What calendars and frab files tell it from earlier versions by. */
  public Edition edition() {
    return Edition.published(number, publishedAt);
  }

  /** With the sessions' titles. */
  public synchronized Timetable timetable() {
    if (timetable == null) {
      timetable =
          Timetable.of(outline.conference(), program)
              .withTitles(Slotwise.sessions(outline.conference(), program));
    }
    return timetable;
  }
}

package org.slotwise.formats;

import java.nio.file.Path;
import org.slotwise.formats.internal.read.Loader;
import org.slotwise.model.Conference;
import org.slotwise.model.InvalidInputException;
import org.slotwise.model.Program;

/** Reads a program back. */
public final class ProgramReader {
  private ProgramReader() {}

  /**
   * Reads a table or workbook with the columns slot, room and talk, a result in JSON, or any
   * schedule: frab, Sessionize, pretalx, iCalendar, a timetable, or rows of title, room and start.
   * Talks, rooms and slots that the conference lacks stay in the program, for a check to report or
   * a repair to mend.
   *
   * @throws InvalidInputException if the file is missing or damaged, or is a schedule while the
   *     slots have no times to match it by
   */
  public static Program read(Path file, Conference conference) {
    return read(file, conference, ReadOptions.defaults());
  }

  /** The same, with options that settle doubts about columns, dates and the encoding. */
  public static Program read(Path file, Conference conference, ReadOptions options) {
    return Loader.readProgram(file, conference, options);
  }
}

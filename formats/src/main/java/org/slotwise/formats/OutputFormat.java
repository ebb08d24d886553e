package org.slotwise.formats;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;
import org.slotwise.model.Conference;
import org.slotwise.model.InvalidInputException;

/** A kind of file that a program can be written as. Later releases may add formats. */
public enum OutputFormat {
  /** The program table. Can be read back. */
  CSV("csv", "text/csv; charset=utf-8"),
  /** A workbook with a timetable and the program table. Can be read back. */
  XLSX("xlsx", "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"),
  /** One self-contained page, which names no attendee. */
  HTML("html", "text/html; charset=utf-8"),
  /** A timetable and a summary. */
  MARKDOWN("md", "text/markdown; charset=utf-8"),
  /** A calendar with an event for each talk. Needs dates. */
  ICALENDAR("ics", "text/calendar; charset=utf-8"),
  /** frab's {@code schedule.xml}. Needs dates. Can be read back. */
  FRAB_XML("xml", "application/xml"),
  /** frab's {@code schedule.json}. Needs dates. Can be read back. */
  FRAB_JSON("json", "application/json");

  private final String extension;
  private final String mediaType;

  OutputFormat(String extension, String mediaType) {
    this.extension = extension;
    this.mediaType = mediaType;
  }

  /**
   * The format that a file's extension stands for, in any letter case.
   *
   * @throws InvalidInputException if there is none
   */
  public static OutputFormat of(Path file) {
    String name = file.toString().toLowerCase(Locale.ROOT);
    for (OutputFormat format : values()) {
      if (name.endsWith("." + format.extension)) {
        return format;
      }
    }
    throw new InvalidInputException(
        "Cannot tell from its name which format to write %s in.\nMaybe end the name in one of %s."
            .formatted(
                file,
                Arrays.stream(values())
                    .map(format -> "." + format.extension)
                    .collect(Collectors.joining(", "))));
  }

  /** Without the dot. */
  public String extension() {
    return extension;
  }

  /** For a Content-Type header. */
  public String mediaType() {
    return mediaType;
  }

  /** False if the format needs dates and times, and the conference's slots lack them. */
  public boolean isWritable(Conference conference) {
    boolean needsDates = this == ICALENDAR || this == FRAB_XML || this == FRAB_JSON;
    return !needsDates || (!conference.slots().isEmpty() && conference.slots().get(0).isDated());
  }

  /**
   * Lets a caller refuse before solving.
   *
   * @throws InvalidInputException with the remedy, unless {@link #isWritable} holds
   */
  public void requireWritable(Conference conference) {
    if (!isWritable(conference)) {
      boolean timed = conference.slots().stream().anyMatch(slot -> slot.start().isPresent());
      throw new InvalidInputException(
          """
          The .%s format needs dates and times, but the slots have %s.
          Maybe give a slots table (--slots FILE) with start and end columns, as in \
          2027-05-20T09:30+02:00, or write .html, .xlsx, .md or .csv.%s"""
              .formatted(
                  extension,
                  timed ? "only times of day" : "none",
                  this == FRAB_JSON ? " For the result as JSON, pass --json." : ""));
    }
  }
}

package org.slotwise.formats;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.slotwise.Slotwise;
import org.slotwise.formats.internal.AtomicFile;
import org.slotwise.formats.internal.Revisions;
import org.slotwise.formats.internal.write.CalendarOutput;
import org.slotwise.formats.internal.write.CsvOutput;
import org.slotwise.formats.internal.write.FileNames;
import org.slotwise.formats.internal.write.FrabSchedule;
import org.slotwise.formats.internal.write.FrabXmlOutput;
import org.slotwise.formats.internal.write.HtmlOutput;
import org.slotwise.formats.internal.write.MarkdownOutput;
import org.slotwise.formats.internal.write.ProgramTable;
import org.slotwise.formats.internal.write.Spreadsheet;
import org.slotwise.formats.internal.write.Warnings;
import org.slotwise.formats.internal.write.XlsxOutput;
import org.slotwise.model.Conference;
import org.slotwise.model.InvalidInputException;
import org.slotwise.model.Program;
import org.slotwise.result.Result;
import org.slotwise.result.Status;
import org.slotwise.summary.Summary;
import org.slotwise.timetable.Timetable;

/**
 * Writes programs and itineraries. The same input always gives the same bytes.
 *
 * <p>Each method returns its warnings, a sentence each, such as that a character had to be
 * replaced. A file is replaced whole or not at all, and a stream is left open. A path that cannot
 * be written, or a format that the conference does not suit, is an {@link InvalidInputException}.
 */
public final class ProgramWriter {
  private ProgramWriter() {}

  /** Refuses now, before any solving, a file that {@code write} would refuse. */
  public static void requireWritable(Conference conference, Path file) {
    OutputFormat.of(file).requireWritable(conference);
    AtomicFile.requireWritable(file);
  }

  /** Writes the result's program in the format that the file's extension stands for. */
  public static List<String> write(Conference conference, Result result, Path file) {
    return write(conference, result, Edition.first(), file);
  }

  /** Writes an edition of the result's program to a file. */
  public static List<String> write(
      Conference conference, Result result, Edition edition, Path file) {
    var warnings = new ArrayList<String>();
    var format = OutputFormat.of(file);
    AtomicFile.write(file, out -> warnings.addAll(write(conference, result, edition, format, out)));
    return List.copyOf(warnings);
  }

  /** Writes the result's program to a stream. */
  public static List<String> write(
      Conference conference, Result result, OutputFormat format, OutputStream out)
      throws IOException {
    return write(conference, result, Edition.first(), format, out);
  }

  /** Writes an edition of the result's program to a stream. */
  public static List<String> write(
      Conference conference, Result result, Edition edition, OutputFormat format, OutputStream out)
      throws IOException {
    format.requireWritable(conference);
    if (result.status() == Status.INFEASIBLE || result.status() == Status.UNKNOWN) {
      throw new InvalidInputException(
          "There is no program to write: the status is %s.\nMaybe relax a rule, or allow more time."
              .formatted(result.status()));
    }
    boolean forReading =
        format == OutputFormat.HTML
            || format == OutputFormat.XLSX
            || format == OutputFormat.MARKDOWN;
    var timetable =
        forReading ? Timetable.of(conference, result) : Timetable.of(conference, result.program());
    Optional<Summary> summary =
        forReading && !edition.isForAttendees()
            ? Optional.of(
                new Summary(timetable, result, Slotwise.report(conference, result.program())))
            : Optional.empty();
    return write(timetable, edition.revisions(), summary, format, out);
  }

  /**
   * Writes any timetable {@linkplain Edition#forAttendees() for attendees}, which needs no votes.
   */
  public static List<String> write(
      Timetable timetable, Edition edition, OutputFormat format, OutputStream out)
      throws IOException {
    format.requireWritable(timetable.conference());
    return write(timetable, edition.revisions(), Optional.empty(), format, out);
  }

  /** Writes any program as iCalendar, such as one from {@link Slotwise#itineraries}. */
  public static List<String> calendar(Conference conference, Program program, OutputStream out)
      throws IOException {
    return write(Timetable.of(conference, program), Edition.first(), OutputFormat.ICALENDAR, out);
  }

  /** Writes a page for each attendee into a folder, which is made if need be. */
  public static List<String> itineraries(Conference conference, Program program, Path folder) {
    return itineraries(conference, program, folder, OutputFormat.HTML);
  }

  /**
   * Writes a file for each attendee, named after their id as far as file names allow.
   *
   * @param format HTML, iCalendar, CSV or Markdown
   */
  public static List<String> itineraries(
      Conference conference, Program program, Path folder, OutputFormat format) {
    return itineraries(conference, program, Edition.first(), folder, format);
  }

  /** Writes an edition of each attendee's itinerary. */
  public static List<String> itineraries(
      Conference conference, Program program, Edition edition, Path folder, OutputFormat format) {
    format.requireWritable(conference);
    if (format == OutputFormat.XLSX
        || format == OutputFormat.FRAB_XML
        || format == OutputFormat.FRAB_JSON) {
      throw new InvalidInputException(
          "Itineraries cannot be written as .%s.\nMaybe choose html, ics, csv or md."
              .formatted(format.extension()));
    }
    var warnings = new Warnings(format.extension());
    var timetable = Timetable.of(conference, program);
    var itineraries = Slotwise.itineraries(conference, program);
    var ballots = conference.ballots();
    var attendees = IntStream.range(0, ballots.size()).mapToObj(ballots::attendee).toList();
    var names = FileNames.of(attendees);
    if (attendees.isEmpty()) {
      warnings.add(
          "Itineraries are made from ballots, and there are none, so the folder gets no file.");
    }
    AtomicFile.createFolder(folder);
    for (int index = 0; index < attendees.size(); index++) {
      String attendee = attendees.get(index);
      Timetable own = timetable.with(itineraries.apply(index));
      AtomicFile.writeUnsynced(
          folder.resolve(names.get(index) + "." + format.extension()),
          out -> {
            switch (format) {
              case HTML -> HtmlOutput.writeItinerary(attendee, own, out, warnings);
              case MARKDOWN -> MarkdownOutput.writeItinerary(attendee, own, out, warnings);
              case ICALENDAR -> CalendarOutput.write(own, edition.revisions(), out, warnings);
              default ->
                  CsvOutput.write(ProgramTable.of(own, Revisions.NONE, Map.of()), out, warnings);
            }
          });
    }
    return warnings.toList();
  }

  /**
   * Writes who attends each talk, as the itineraries have it: a row for each talk and attendee.
   *
   * @param file a .csv or .xlsx file
   */
  public static List<String> roster(Conference conference, Program program, Path file) {
    var format = requireRosterFormat(file);
    var warnings = new Warnings(format.extension());
    var table =
        ProgramTable.roster(
            Timetable.of(conference, program), Slotwise.attendees(conference, program));
    AtomicFile.write(
        file,
        format == OutputFormat.CSV
            ? out -> CsvOutput.write(table, out, warnings)
            : out -> Spreadsheet.write(List.of(table), out, warnings));
    return warnings.toList();
  }

  /** Refuses now, before any solving, a file that {@link #roster} would refuse for its name. */
  public static OutputFormat requireRosterFormat(Path file) {
    if (!file.toString().toLowerCase(Locale.ROOT).matches("(?s).*\\.(csv|xlsx)")) {
      throw new InvalidInputException(
          "A roster is a table, which %s cannot hold.\nMaybe end its name in .csv or .xlsx."
              .formatted(file));
    }
    return OutputFormat.of(file);
  }

  private static List<String> write(
      Timetable timetable,
      Revisions revisions,
      Optional<Summary> summary,
      OutputFormat format,
      OutputStream out)
      throws IOException {
    var warnings = new Warnings(format.extension());
    if (format != OutputFormat.CSV && !timetable.strays().isEmpty()) {
      warnings.add("Rows of the program that name an unknown slot, room or talk are not shown.");
    }
    switch (format) {
      case CSV -> CsvOutput.write(ProgramTable.of(timetable, revisions, Map.of()), out, warnings);
      case XLSX -> XlsxOutput.write(timetable, revisions, summary, out, warnings);
      case HTML -> {
        if (summary.isPresent()) {
          HtmlOutput.writeReport(summary.get(), out, warnings);
        } else {
          HtmlOutput.writePublic(timetable, revisions, out, warnings);
        }
      }
      case MARKDOWN -> MarkdownOutput.write(timetable, summary, out, warnings);
      case ICALENDAR -> CalendarOutput.write(timetable, revisions, out, warnings);
      case FRAB_XML -> FrabXmlOutput.write(timetable, revisions, out, warnings);
      case FRAB_JSON -> FrabSchedule.writeJson(timetable, revisions, out, warnings);
    }
    return warnings.toList();
  }
}

package org.slotwise.formats;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.slotwise.Slotwise;
import org.slotwise.formats.internal.AtomicFile;
import org.slotwise.formats.internal.write.CalendarOutput;
import org.slotwise.formats.internal.write.CsvOutput;
import org.slotwise.formats.internal.write.FileNames;
import org.slotwise.formats.internal.write.FrabSchedule;
import org.slotwise.formats.internal.write.FrabXmlOutput;
import org.slotwise.formats.internal.write.HtmlOutput;
import org.slotwise.formats.internal.write.MarkdownOutput;
import org.slotwise.formats.internal.write.ProgramTable;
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
    var format = OutputFormat.of(file);
    var warnings = new Warnings(format.extension());
    AtomicFile.write(file, out -> write(conference, result, format, out, warnings));
    return warnings.toList();
  }

  /** Writes the result's program to a stream. */
  public static List<String> write(
      Conference conference, Result result, OutputFormat format, OutputStream out)
      throws IOException {
    var warnings = new Warnings(format.extension());
    write(conference, result, format, out, warnings);
    return warnings.toList();
  }

  /** Writes any program as iCalendar, such as one from {@link Slotwise#itineraries}. */
  public static List<String> calendar(Conference conference, Program program, OutputStream out)
      throws IOException {
    OutputFormat.ICALENDAR.requireWritable(conference);
    var warnings = new Warnings(OutputFormat.ICALENDAR.extension());
    CalendarOutput.write(warnings.shown(Timetable.of(conference, program)), out, warnings);
    return warnings.toList();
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
    format.requireWritable(conference);
    var warnings = new Warnings(format.extension());
    if (format == OutputFormat.XLSX
        || format == OutputFormat.FRAB_XML
        || format == OutputFormat.FRAB_JSON) {
      throw new InvalidInputException(
          "Itineraries cannot be written as .%s.\nMaybe choose html, ics, csv or md."
              .formatted(format.extension()));
    }
    var timetable = Timetable.of(conference, program);
    var itineraries = Slotwise.itineraries(conference, program);
    var ballots = conference.ballots();
    var attendees = IntStream.range(0, ballots.size()).mapToObj(ballots::attendee).toList();
    var names = FileNames.of(attendees);
    AtomicFile.createFolder(folder);
    for (int index = 0; index < attendees.size(); index++) {
      String attendee = attendees.get(index);
      Program itinerary = itineraries.apply(index);
      AtomicFile.writeUnsynced(
          folder.resolve(names.get(index) + "." + format.extension()),
          out -> {
            switch (format) {
              case HTML ->
                  HtmlOutput.writeItinerary(attendee, timetable.with(itinerary), out, warnings);
              case MARKDOWN ->
                  MarkdownOutput.writeItinerary(attendee, timetable.with(itinerary), out, warnings);
              case ICALENDAR -> CalendarOutput.write(timetable.with(itinerary), out, warnings);
              default -> CsvOutput.write(ProgramTable.of(conference, itinerary), out, warnings);
            }
          });
    }
    return warnings.toList();
  }

  private static void write(
      Conference conference,
      Result result,
      OutputFormat format,
      OutputStream out,
      Warnings warnings)
      throws IOException {
    format.requireWritable(conference);
    if (result.status() == Status.INFEASIBLE || result.status() == Status.UNKNOWN) {
      throw new InvalidInputException(
          "There is no program to write: the status is %s.\nMaybe relax a rule, or allow more time."
              .formatted(result.status()));
    }
    var timetable = Timetable.of(conference, result.program());
    Supplier<Summary> summary =
        () ->
            new Summary(
                warnings.shown(timetable), result, Slotwise.report(conference, result.program()));
    switch (format) {
      case CSV -> CsvOutput.write(ProgramTable.of(conference, result.program()), out, warnings);
      case XLSX -> XlsxOutput.write(summary.get(), out, warnings);
      case HTML -> HtmlOutput.write(summary.get(), out, warnings);
      case MARKDOWN -> MarkdownOutput.write(summary.get(), out, warnings);
      case ICALENDAR -> CalendarOutput.write(warnings.shown(timetable), out, warnings);
      case FRAB_XML -> FrabXmlOutput.write(warnings.shown(timetable), out, warnings);
      case FRAB_JSON -> FrabSchedule.writeJson(warnings.shown(timetable), out, warnings);
    }
  }
}

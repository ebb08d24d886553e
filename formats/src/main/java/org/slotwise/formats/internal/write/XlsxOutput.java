package org.slotwise.formats.internal.write;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.dhatim.fastexcel.BorderStyle;
import org.dhatim.fastexcel.Worksheet;
import org.slotwise.model.Talk;
import org.slotwise.result.Result;

/** A program as a workbook: a timetable to look at, the program table to edit, and a summary. */
public final class XlsxOutput {
  private static final int TIME_WIDTH = 14;
  private static final int ROOM_WIDTH = 32;
  private static final int LINE_HEIGHT = 15;
  private static final String RULE_COLOUR = "C9CFDA";

  private final Days days;
  private final Tracks tracks;
  private final Spreadsheet spreadsheet;
  private final Worksheet timetable;
  private int row;

  private XlsxOutput(Days days, Spreadsheet spreadsheet) {
    this.days = days;
    this.spreadsheet = spreadsheet;
    tracks = new Tracks(days.conference());
    timetable = spreadsheet.newSheet("Timetable");
  }

  public static void write(Days days, Result result, OutputStream out, Warnings warnings)
      throws IOException {
    var summary = new Summary(days, result);
    var sheets = Sheet.of(days, Session.of(days, result.program(), warnings));
    Spreadsheet.write(
        out,
        warnings,
        spreadsheet -> {
          new XlsxOutput(days, spreadsheet).writeTimetable(sheets);
          spreadsheet.add(ProgramTable.of(days, result.program(), summary.report().audiences()));
          if (!result.unscheduled().isEmpty()) {
            spreadsheet.add(leftOut(summary));
          }
          spreadsheet.add(figures(summary));
        });
  }

  private void writeTimetable(List<Sheet> sheets) throws IOException {
    timetable.hideGridLines();
    timetable.pageOrientation("landscape");
    timetable.setFitToPage(true);
    timetable.fitToHeight((short) 0);
    timetable.freezePane(1, 0);
    timetable.width(0, TIME_WIDTH);
    title(Words.title(days.conference()), 16);
    for (Sheet sheet : sheets) {
      row++;
      if (!sheet.heading().isEmpty()) {
        title(sheet.heading(), 13);
      }
      spreadsheet.heading(timetable, row, 0, "When");
      for (int column = 1; column <= sheet.rooms().size(); column++) {
        String room = Words.named("Room", sheet.rooms().get(column - 1).id());
        spreadsheet.heading(timetable, row, column, room);
        timetable.width(column, ROOM_WIDTH);
      }
      row++;
      sheet.slots().forEach(slot -> writeSlot(sheet, slot));
    }
    timetable.finish();
  }

  private void title(String text, int size) {
    spreadsheet.set(timetable, row, 0, text);
    timetable.style(row++, 0).bold().fontSize(size).fontColor(Spreadsheet.INK).set();
  }

  private void writeSlot(Sheet sheet, int slot) {
    if (!sheet.breakBefore(slot).isEmpty()) {
      spreadsheet.set(timetable, row, 1, sheet.breakBefore(slot));
      timetable.style(row++, 1).italic().fontColor("566278").set();
    }
    spreadsheet.set(timetable, row, 0, days.label(slot));
    timetable.style(row, 0).bold().verticalAlignment("top").set();
    int lines = 1;
    for (int column = 1; column <= sheet.rooms().size(); column++) {
      var sessions = sheet.at(slot, sheet.rooms().get(column - 1));
      if (!sessions.isEmpty()) {
        String text = sessions.stream().map(s -> text(s, slot)).collect(Collectors.joining("\n"));
        spreadsheet.set(timetable, row, column, text);
        lines = Math.max(lines, wrappedLines(text));
        timetable
            .style(row, column)
            .wrapText(true)
            .verticalAlignment("top")
            .fillColor(tracks.tint(sessions.get(0).talk().track()))
            .borderStyle(BorderStyle.THIN)
            .borderColor(RULE_COLOUR)
            .set();
      }
    }
    // LibreOffice does not fit a row to its wrapped text on opening.
    timetable.rowHeight(row++, Math.min(Worksheet.MAX_ROW_HEIGHT, (lines + 0.5) * LINE_HEIGHT));
  }

  private static int wrappedLines(String text) {
    return text.lines().mapToInt(line -> 1 + line.length() / ROOM_WIDTH).sum();
  }

  private static String text(Session session, int slot) {
    Talk talk = session.talk();
    if (slot > session.first()) {
      return Words.title(talk) + " (continued)";
    }
    return talk.speakers().isEmpty()
        ? Words.title(talk)
        : Words.title(talk) + "\n" + session.speakers();
  }

  private static OutputTable leftOut(Summary summary) {
    return new Columns<Summary.LeftOut>()
        .add("title", Summary.LeftOut::title)
        .add("speakers", Summary.LeftOut::speakers)
        .add("note", Summary.LeftOut::note)
        .table("Left out", summary.leftOut());
  }

  private static OutputTable figures(Summary summary) {
    var result = summary.result();
    var rows = new ArrayList<List<Object>>();
    rows.add(List.of("Status", result.status().toString()));
    rows.add(List.of("Attendees who voted", summary.report().voters()));
    rows.add(List.of("Their wishes", summary.report().wishes()));
    rows.add(List.of("Served by this program", result.value()));
    rows.add(List.of("No valid program serves more than", result.bound()));
    rows.add(List.of("Served by a random program, on average", summary.random()));
    rows.add(List.of("Hops", result.hops()));
    summary.brokenRules().forEach(rule -> rows.add(List.of("Broken rule", rule)));
    summary.overflows().forEach(overflow -> rows.add(List.of("Full room", overflow)));
    return new OutputTable("Summary", List.of("figure", "value"), rows::stream);
  }
}

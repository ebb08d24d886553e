package org.slotwise.formats.internal.write;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import org.dhatim.fastexcel.BorderStyle;
import org.dhatim.fastexcel.Worksheet;
import org.slotwise.model.Conference;
import org.slotwise.model.Room;
import org.slotwise.summary.Summary;
import org.slotwise.text.Words;
import org.slotwise.timetable.Day;
import org.slotwise.timetable.Timetable;
import org.slotwise.timetable.Tracks;

/** A program as a workbook: a timetable to look at, the program table to edit, and a summary. */
public final class XlsxOutput {
  private static final int TIME_WIDTH = 14;
  private static final int ROOM_WIDTH = 32;
  private static final int LINE_HEIGHT = 15;
  private static final String RULE_COLOUR = "C9CFDA";

  private static final double TINT = 0.1;

  private final Tracks tracks;
  private final Spreadsheet spreadsheet;
  private final Worksheet sheet;
  private int row;

  private XlsxOutput(Conference conference, Spreadsheet spreadsheet) {
    this.spreadsheet = spreadsheet;
    tracks = Tracks.of(conference.talks());
    sheet = spreadsheet.newSheet("Timetable");
  }

  public static void write(Summary summary, OutputStream out, Warnings warnings)
      throws IOException {
    var conference = summary.timetable().conference();
    Spreadsheet.write(
        out,
        warnings,
        spreadsheet -> {
          new XlsxOutput(conference, spreadsheet).writeTimetable(summary.timetable());
          spreadsheet.add(
              ProgramTable.of(
                  conference, summary.result().program(), summary.report().audiences()));
          if (!summary.leftOut().isEmpty()) {
            spreadsheet.add(leftOut(summary));
          }
          spreadsheet.add(figures(summary));
        });
  }

  private void writeTimetable(Timetable timetable) throws IOException {
    sheet.hideGridLines();
    sheet.pageOrientation("landscape");
    sheet.setFitToPage(true);
    sheet.fitToHeight((short) 0);
    sheet.freezePane(1, 0);
    sheet.width(0, TIME_WIDTH);
    title(Words.title(timetable.conference()), 16);
    for (Day day : timetable.days()) {
      row++;
      if (!day.heading().isEmpty()) {
        title(day.heading(), 13);
      }
      var rooms = day.rooms();
      spreadsheet.heading(sheet, row, 0, "When");
      for (int column = 1; column <= rooms.size(); column++) {
        spreadsheet.heading(sheet, row, column, Words.room(rooms.get(column - 1).id()));
        sheet.width(column, ROOM_WIDTH);
      }
      row++;
      day.periods().forEach(period -> writePeriod(period, rooms));
    }
    sheet.finish();
  }

  private void title(String text, int size) {
    spreadsheet.set(sheet, row, 0, text);
    sheet.style(row++, 0).bold().fontSize(size).fontColor(Spreadsheet.INK).set();
  }

  private void writePeriod(Day.Period period, List<Room> rooms) {
    if (!period.before().isEmpty()) {
      spreadsheet.set(sheet, row, 1, period.before());
      sheet.style(row++, 1).italic().fontColor("566278").set();
    }
    spreadsheet.set(sheet, row, 0, period.label());
    sheet.style(row, 0).bold().verticalAlignment("top").set();
    int lines = 1;
    for (int column = 1; column <= rooms.size(); column++) {
      var event = GridCells.events(period, rooms.get(column - 1)).findFirst();
      if (event.isPresent()) {
        String text = GridCells.text(period, rooms.get(column - 1));
        spreadsheet.set(sheet, row, column, text);
        lines =
            Math.max(lines, text.lines().mapToInt(line -> 1 + line.length() / ROOM_WIDTH).sum());
        sheet
            .style(row, column)
            .wrapText(true)
            .verticalAlignment("top")
            .fillColor(tint(tracks.colour(event.get().talk())))
            .borderStyle(BorderStyle.THIN)
            .borderColor(RULE_COLOUR)
            .set();
      }
    }
    // LibreOffice does not fit a row to its wrapped text on opening.
    sheet.rowHeight(row++, Math.min(Worksheet.MAX_ROW_HEIGHT, (lines + 0.5) * LINE_HEIGHT));
  }

  private static String tint(String colour) {
    byte[] rgb = HexFormat.of().parseHex(colour);
    for (int i = 0; i < rgb.length; i++) {
      rgb[i] = (byte) (255 - TINT * (255 - Byte.toUnsignedInt(rgb[i])));
    }
    return HexFormat.of().formatHex(rgb);
  }

  private static OutputTable leftOut(Summary summary) {
    return new Columns<Summary.LeftOut>()
        .add("title", left -> Words.title(left.talk()))
        .add("speakers", left -> Words.speakers(left.talk()))
        .add("note", Summary.LeftOut::note)
        .table("Left out", summary.leftOut());
  }

  private static OutputTable figures(Summary summary) {
    var rows = new ArrayList<List<Object>>();
    rows.add(List.of("Status", summary.verdict()));
    if (summary.hasVotes()) {
      rows.add(List.of("Attendees who voted", summary.report().voters()));
      rows.add(List.of("Their wishes", summary.report().wishes()));
    }
    summary.figures().forEach(figure -> rows.add(List.of(figure.label(), figure.amount())));
    summary.violations().forEach(rule -> rows.add(List.of("Broken rule", rule)));
    summary.overflows().forEach(overflow -> rows.add(List.of("Full room", overflow)));
    return new OutputTable("Summary", List.of("figure", "value"), rows::stream);
  }
}

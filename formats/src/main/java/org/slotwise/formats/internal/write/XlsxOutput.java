package org.slotwise.formats.internal.write;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dhatim.fastexcel.BorderStyle;
import org.dhatim.fastexcel.StyleSetter;
import org.dhatim.fastexcel.Worksheet;
import org.slotwise.formats.internal.Revisions;
import org.slotwise.model.Conference;
import org.slotwise.summary.Summary;
import org.slotwise.text.Words;
import org.slotwise.timetable.Day;
import org.slotwise.timetable.Event;
import org.slotwise.timetable.Timetable;
import org.slotwise.timetable.Tracks;

/** A program as a workbook: a timetable to look at, the program table to edit, and a summary. */
public final class XlsxOutput {
  private static final int TIME_WIDTH = 14;
  private static final int ROOM_WIDTH = 32;
  private static final int LINE_HEIGHT = 15;
  private static final int UNIT_HEIGHT = 5 * LINE_HEIGHT;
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

  /** Without a summary it is for attendees. */
  public static void write(
      Timetable timetable,
      Revisions revisions,
      Optional<Summary> summary,
      OutputStream out,
      Warnings warnings)
      throws IOException {
    Spreadsheet.write(
        out,
        warnings,
        spreadsheet -> {
          new XlsxOutput(timetable.conference(), spreadsheet).writeTimetable(timetable);
          spreadsheet.add(
              ProgramTable.of(
                  timetable, revisions, summary.map(Summary::audiences).orElse(Map.of())));
          if (summary.isPresent()) {
            if (!summary.get().leftOut().isEmpty()) {
              spreadsheet.add(leftOut(summary.get()));
            }
            spreadsheet.add(figures(summary.get()));
          }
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
      if (!day.events().isEmpty()) {
        writeDay(day, new DayLayout(timetable, day));
      }
    }
    sheet.finish();
  }

  private void title(String text, int size) {
    spreadsheet.set(sheet, row, 0, text);
    sheet.style(row++, 0).bold().fontSize(size).fontColor(Spreadsheet.INK).set();
  }

  private void writeDay(Day day, DayLayout layout) {
    row++;
    if (!day.heading().isEmpty()) {
      title(day.heading(), 13);
    }
    spreadsheet.heading(sheet, row, 0, "When");
    for (int column = 1; column <= layout.rooms().size(); column++) {
      spreadsheet.heading(sheet, row, column, Words.room(layout.rooms().get(column - 1)));
      sheet.width(column, ROOM_WIDTH);
    }
    row++;
    int[] lines = new int[layout.heights().size()];
    layout.ticks().forEach(tick -> put(tick.area(), tick.text(), lines).bold().set());
    Stream.concat(layout.blockBands().stream(), layout.breaks().stream().map(layout::band))
        .forEach(
            band ->
                put(band.area(), band.text(), lines)
                    .wrapText(false)
                    .italic()
                    .fontColor("566278")
                    .set());
    day.sessions().stream()
        .filter(session -> !session.title().isEmpty())
        .forEach(
            session ->
                put(layout.area(session), session.title(), lines).wrapText(true).bold().set());
    writeTalks(day, layout, lines);
    for (int at = 0; at < lines.length; at++) {
      // LibreOffice does not fit a row to its wrapped text on opening.
      double height =
          layout.heights().get(at) > 0
              ? layout.heights().get(at) * UNIT_HEIGHT
              : (lines[at] + 0.3) * LINE_HEIGHT;
      sheet.rowHeight(row++, Math.min(Worksheet.MAX_ROW_HEIGHT, height));
    }
  }

  /** Merged cells may not overlap, so talks that do, in a faulty program, share one. */
  private void writeTalks(Day day, DayLayout layout, int[] lines) {
    var byRoom =
        day.events().stream()
            .collect(Collectors.groupingBy(Event::room, TreeMap::new, Collectors.toList()));
    for (List<Event> events : byRoom.values()) {
      for (int next = 0; next < events.size(); ) {
        Event first = events.get(next);
        var area = layout.area(first);
        var text = new StringJoiner("\n");
        do {
          Event event = events.get(next++);
          text.add(Words.title(event.talk()))
              .add((event.when() + "  " + Words.speakers(event.talk())).strip());
          area =
              new DayLayout.Area(
                  area.top(), Math.max(area.bottom(), layout.area(event).bottom()), area.column());
        } while (next < events.size() && layout.overlaps(events.get(next)));
        var cells =
            sheet.range(row + area.top(), area.column(), row + area.bottom() - 1, area.column());
        if (area.bottom() - area.top() > 1) {
          cells.merge();
        }
        put(area, text.toString(), lines);
        cells
            .style()
            .wrapText(true)
            .verticalAlignment("top")
            .fillColor(tint(tracks.colour(first.talk())))
            .borderStyle(BorderStyle.THIN)
            .borderColor(RULE_COLOUR)
            .set();
      }
    }
  }

  /** Notes in {@code lines} how tall the text would make its row. */
  private StyleSetter put(DayLayout.Area area, String text, int[] lines) {
    spreadsheet.set(sheet, row + area.top(), area.column(), text);
    lines[area.top()] =
        Math.max(
            lines[area.top()], text.lines().mapToInt(line -> 1 + line.length() / ROOM_WIDTH).sum());
    return sheet.style(row + area.top(), area.column()).verticalAlignment("top");
  }

  private static String tint(String colour) {
    byte[] rgb = HexFormat.of().parseHex(colour);
    for (int i = 0; i < rgb.length; i++) {
      rgb[i] = (byte) (255 - TINT * (255 - Byte.toUnsignedInt(rgb[i])));
    }
    return HexFormat.of().formatHex(rgb);
  }

  private static OutputTable leftOut(Summary summary) {
    return new Columns<Summary.Unplaced>()
        .add("title", left -> Words.title(left.talk()))
        .add("speakers", left -> Words.speakers(left.talk()))
        .add("note", Summary.Unplaced::note)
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
    summary.caveats().forEach(caveat -> rows.add(List.of("Note", caveat)));
    summary
        .findings()
        .forEach((heading, items) -> items.forEach(item -> rows.add(List.of(heading, item))));
    return new OutputTable("Summary", List.of("figure", "value"), rows::stream);
  }
}

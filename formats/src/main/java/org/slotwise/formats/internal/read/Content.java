package org.slotwise.formats.internal.read;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.slotwise.formats.internal.read.export.Exports;
import org.slotwise.formats.internal.read.export.Icalendar;
import org.slotwise.formats.internal.read.export.Schedule;
import org.slotwise.formats.internal.read.table.ColumnMap;
import org.slotwise.formats.internal.read.table.CsvTable;
import org.slotwise.formats.internal.read.table.OldWorkbook;
import org.slotwise.formats.internal.read.table.Table;
import org.slotwise.formats.internal.read.table.Workbook;
import org.slotwise.formats.internal.read.text.Faults;
import org.slotwise.formats.internal.read.text.InputFile;
import org.slotwise.formats.internal.read.text.Reading;
import org.slotwise.formats.internal.read.text.TextFile;
import org.slotwise.formats.internal.read.votes.HalfnarpVotes;
import org.slotwise.formats.internal.read.votes.PabulibVotes;
import org.slotwise.formats.internal.read.votes.PrefLibVotes;
import org.slotwise.formats.internal.read.votes.TalkIndex;
import org.slotwise.formats.internal.read.votes.Votes;

/** What one file holds, before anyone has said what it is wanted for. */
sealed interface Content {
  /** What messages call it. */
  String name();

  /** The table that it must be to serve as this part. */
  default Table table(Part part, ColumnMap map) {
    if (this instanceof Tabular tabular) {
      return tabular.table().mapped(part.share(map));
    }
    throw Faults.in(
        name(),
        "This file holds %s, not the %s."
            .formatted(this instanceof Published ? "a schedule" : "votes", part),
        "check which file goes where.");
  }

  /** One table, in text or on a sheet. */
  record Tabular(Table table) implements Content {
    @Override
    public String name() {
      return table.name();
    }
  }

  /** The sheets of a workbook, by name. */
  record Sheets(String name, Map<String, Table> tables) implements Content {}

  /** Another tool's schedule. */
  record Published(Schedule schedule) implements Content {
    @Override
    public String name() {
      return schedule.file();
    }
  }

  /** Votes in a format of their own, to be read once the talks are known. */
  record Polled(String name, Function<TalkIndex, Votes> reader) implements Content {}

  /** Goes by what is in the file more than by its name. */
  static Content of(InputFile file, Reading reading) {
    if (file.start().startsWith("PK\3\4")) {
      return new Sheets(file.name(), Workbook.sheets(file));
    }
    if (file.start().startsWith("\320\317\021\340")) {
      return new Sheets(file.name(), OldWorkbook.sheets(file));
    }
    var text = TextFile.of(file, reading);
    String start = text.start();
    if (start.isEmpty()) {
      throw Faults.in(file.name(), "The file is empty.", "its export failed: save it again.");
    }
    if (file.extension().equals("xlsx")) {
      throw Faults.in(
          file.name(),
          "This is not a workbook, despite its name.",
          "it is damaged, or should end in .csv.");
    }
    if (Icalendar.recognises(start)) {
      return new Published(Icalendar.read(text, reading));
    }
    if (file.extension().equals("xml") || isMarkup(start)) {
      return new Published(Exports.readXml(text));
    }
    if (file.extension().equals("json") || isJson(start)) {
      return Exports.readJson(text, reading, new FromJson(file.name(), reading));
    }
    if (PrefLibVotes.recognises(text, start)) {
      return new Polled(file.name(), talks -> PrefLibVotes.read(text, talks, reading));
    }
    if (PabulibVotes.recognises(text, start)) {
      return new Polled(file.name(), talks -> PabulibVotes.read(text, talks, reading));
    }
    if (isYaml(start)) {
      throw Faults.in(
          file.name(),
          "This looks like YAML, which is not read.",
          "convert it to JSON, as with \"yq -o json\", or to CSV.");
    }
    return new Tabular(CsvTable.detect(text));
  }

  /** It opens with a key, and has further keys that are indented or start an entry of a list. */
  private static boolean isYaml(String start) {
    var lines = start.lines().filter(line -> !line.matches("\\s*(#.*|---|-)?")).toList();
    String key = "[\\p{L}\\d_-]+:( .*)?";
    return !lines.isEmpty()
        && lines.get(0).matches("\\s*(- +)?" + key)
        && lines.stream().filter(line -> line.matches("( +| *- +)" + key)).count() > 1;
  }

  private static boolean isMarkup(String start) {
    return start.startsWith("<?")
        || start.startsWith("<!")
        || start.matches("(?s)<(schedule|html).*|<[\\w:]+( [^<>]*)?>\\s*<.*");
  }

  private static boolean isJson(String start) {
    return start.startsWith("{")
        || (start.startsWith("[") && start.substring(1).strip().matches("(?s)[{\\[\\]\"].*"));
  }

  /** Sorts what a JSON file holds into these kinds. */
  record FromJson(String name, Reading reading) implements Exports.Outcome<Content> {
    @Override
    public Content schedule(Schedule schedule) {
      return new Published(schedule);
    }

    @Override
    public Content table(Table table) {
      return new Tabular(table);
    }

    @Override
    public Content ballots(List<List<String>> lists) {
      return new Polled(name, talks -> HalfnarpVotes.read(name, lists, talks, reading));
    }
  }
}

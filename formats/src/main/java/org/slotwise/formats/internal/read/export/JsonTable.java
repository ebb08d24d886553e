package org.slotwise.formats.internal.read.export;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import org.slotwise.formats.internal.read.table.Row;
import org.slotwise.formats.internal.read.table.Table;
import org.slotwise.formats.internal.read.text.Faults;
import org.slotwise.formats.internal.read.text.Text;

/** Turns a list of JSON objects into a table, so that it is read like its CSV twin. */
final class JsonTable {
  private static final int MOST_KEYS = 500;
  private static final long MOST_CELLS = 30_000_000;

  private JsonTable() {}

  /** The table has at least the {@code expected} columns, even when the list is empty. */
  static Table of(List<JsonSource> entries, List<String> expected, String file) {
    var keys = new LinkedHashSet<>(expected);
    entries.forEach(entry -> keys.addAll(entry.members().keySet()));
    if (keys.size() > MOST_KEYS || (long) keys.size() * entries.size() > MOST_CELLS) {
      throw Faults.in(
          file, "Its entries have too many different keys to form a table.", "export it as CSV.");
    }
    // halfnarp counts seconds where everyone else counts minutes.
    boolean seconds = keys.contains("event_id");
    var rows = new ArrayList<Row>();
    rows.add(
        new Row(
            0,
            keys.stream()
                .map(
                    key ->
                        seconds && key.equals("duration") ? "duration (seconds)" : Text.clean(key))
                .toList()));
    for (int i = 0; i < entries.size(); i++) {
      JsonSource entry = entries.get(i);
      var row = new Row(i + 1, keys.stream().map(key -> cell(entry.get(key))).toList());
      if (row.width() > 0) {
        rows.add(row);
      }
    }
    return Table.of(file + " (an entry per line)", rows);
  }

  private static String cell(JsonSource value) {
    if (value.value().isArray()) {
      // The closing semicolon keeps a list of one, such as "Doe, Jane", from being split at commas.
      String items = value.items().stream().map(JsonTable::cell).collect(joining(";"));
      return items.contains(",") ? items + ";" : items;
    }
    return value.has("name") || value.has("tag") ? value.text("name", "tag", "code") : value.text();
  }
}

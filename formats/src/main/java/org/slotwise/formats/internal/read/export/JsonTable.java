package org.slotwise.formats.internal.read.export;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.slotwise.formats.internal.read.table.Row;
import org.slotwise.formats.internal.read.table.Table;
import org.slotwise.formats.internal.read.text.Faults;
import org.slotwise.formats.internal.read.text.Text;
import org.slotwise.formats.internal.read.text.Vocabulary;

/** Turns a list of JSON objects into a table, so that it is read like its CSV twin. */
final class JsonTable {
  private static final int MOST_KEYS = 500;
  private static final long MOST_CELLS = 30_000_000;

  /** The keys of a text in several languages. */
  private static final Pattern LANGUAGE = Pattern.compile("[a-z]{2}(-\\p{Alpha}+)?");

  private JsonTable() {}

  /** The table has at least the {@code expected} columns, even when the list is empty. */
  static Table of(List<JsonSource> entries, List<String> expected, String file) {
    var keys = new LinkedHashSet<>(expected);
    entries.forEach(entry -> keys.addAll(members(entry).keySet()));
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
      Map<String, JsonSource> entry = members(entries.get(i));
      var row =
          new Row(
              i + 1,
              keys.stream()
                  .map(key -> entry.containsKey(key) ? cell(entry.get(key)) : "")
                  .toList());
      if (row.width() > 0) {
        rows.add(row);
      }
    }
    return Table.of(file + " (an entry per line)", rows);
  }

  /** pretalx's API keeps a talk's room and times in its slot, or in a list of slots. */
  private static Map<String, JsonSource> members(JsonSource entry) {
    Map<String, JsonSource> members = entry.members();
    JsonSource slot = entry.get("slots").items().stream().findFirst().orElse(entry.get("slot"));
    if (slot.has("start")) {
      members.keySet().removeAll(List.of("slot", "slots"));
      List.of("room", "start", "end").forEach(key -> members.putIfAbsent(key, slot.get(key)));
    }
    return members;
  }

  private static String cell(JsonSource value) {
    if (value.value().isArray()) {
      return list(value.items());
    }
    Map<String, JsonSource> members = value.members();
    if (members.keySet().stream().allMatch(key -> LANGUAGE.matcher(key).matches())) {
      return value.text();
    }
    String name = nameOf(value);
    if (!name.isEmpty()) {
      return name;
    }
    // A list may be keyed by id, and each of its entries may be wrapped.
    var inner = members.values().stream().filter(member -> member.value().isObject()).toList();
    if (!inner.isEmpty() && inner.size() == members.size()) {
      return list(inner);
    }
    // Whatever else it holds still tells one speaker from another.
    return Stream.concat(
            Stream.of(value.text("code", "id", "email", "en")),
            Stream.concat(inner.stream().map(JsonTable::nameOf), Stream.of(valuesOf(members))))
        .filter(text -> !text.isEmpty())
        .findFirst()
        .orElse("");
  }

  private static String list(List<JsonSource> values) {
    // The closing semicolon keeps a list of one, such as "Doe, Jane", from being split at commas.
    String items = values.stream().map(JsonTable::cell).collect(joining(";"));
    return items.contains(",") ? items + ";" : items;
  }

  /** Beside a family name, "name" is the given one, and the other way round. */
  private static String nameOf(JsonSource object) {
    String name =
        object.text(
            "name", "tag", "fullName", "full_name", "public_name", "displayName", "display_name");
    name = name.isEmpty() ? under("name", object) : name;
    String given = under("given-name", object);
    String family = under("family-name", object);
    if (given.isEmpty()) {
      name = name.contains(family) ? name : name + " " + family;
    } else if (name.isEmpty() || (family.isEmpty() && !name.contains(given))) {
      name = given + " " + name + family;
    }
    return name.isEmpty() ? object.text("title") : name.strip();
  }

  private static String under(String meaning, JsonSource object) {
    return object.text(
        object.members().keySet().stream()
            .filter(key -> Vocabulary.has(meaning, key))
            .toArray(String[]::new));
  }

  private static String valuesOf(Map<String, JsonSource> members) {
    return Text.clean(members.values().stream().map(JsonSource::text).collect(joining(" ")));
  }
}

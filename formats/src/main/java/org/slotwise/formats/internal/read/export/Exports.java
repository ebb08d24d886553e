package org.slotwise.formats.internal.read.export;

import static org.slotwise.text.Words.quote;
import static org.slotwise.text.Words.quoteAll;

import java.util.List;
import org.slotwise.formats.internal.read.table.Table;
import org.slotwise.formats.internal.read.text.Faults;
import org.slotwise.formats.internal.read.text.Reading;
import org.slotwise.formats.internal.read.text.TextFile;

/** Tells the JSON and XML formats apart. */
public final class Exports {
  /** Makes something of whichever kind of content a file turns out to have. */
  public interface Outcome<T> {
    T schedule(Schedule schedule);

    T table(Table table);

    /** A list of talks for each attendee. */
    T ballots(List<List<String>> lists);
  }

  private Exports() {}

  public static Schedule readXml(TextFile file) {
    Xml root = Xml.parse(file);
    if (!root.name().equals("schedule")) {
      throw Faults.in(
          file.name(),
          "This is a document of the kind %s, not a frab schedule.".formatted(quote(root.name())),
          "export schedule.xml, or save the table as .csv or .xlsx.");
    }
    return Frab.fromXml(root, file.name());
  }

  public static <T> T readJson(TextFile file, Reading reading, Outcome<T> outcome) {
    JsonSource root = JsonSource.parse(file);
    String name = file.name();
    if (root.get("schedule").value().isObject() || root.get("conference").has("days")) {
      return outcome.schedule(
          Frab.fromJson(root.has("schedule") ? root.get("schedule") : root, name));
    }
    // A result lists its sessions too, and its program may be empty.
    if (root.has("program")) {
      List<JsonSource> places = root.get("program").items();
      return outcome.table(
          JsonTable.of(
              places, places.isEmpty() ? List.of("slot", "room", "talk") : List.of(), name));
    }
    if (Sessionize.recognises(root)) {
      return outcome.schedule(Sessionize.read(root, name, reading));
    }
    List<JsonSource> entries = root.has("talk_ids") ? List.of(root) : entries(root, name);
    if (entries.isEmpty() || !entries.stream().allMatch(entry -> entry.value().isObject())) {
      throw Faults.in(
          name,
          "Expected a list of talks, or one of the keys talks, schedule, sessions, results, program and talk_ids, but found %s."
              .formatted(
                  root.members().isEmpty()
                      ? "neither"
                      : "the keys " + quoteAll(root.members().keySet())),
          "use an export from pretalx, Sessionize, halfnarp or frab.");
    }
    if (entries.stream().allMatch(entry -> entry.has("fullName") && entry.has("sessions"))) {
      throw Faults.in(name, "This is Sessionize's list of speakers.", "export its \"All\" view.");
    }
    if (entries.stream().allMatch(entry -> entry.get("talk_ids").value().isArray())) {
      return outcome.ballots(entries.stream().map(Exports::talkIds).toList());
    }
    return outcome.table(JsonTable.of(entries, List.of(), name));
  }

  /** A list may stand alone, under a name of its own, or in the pages of pretalx's API. */
  private static List<JsonSource> entries(JsonSource root, String file) {
    for (String list : List.of("talks", "sessions", "events", "schedule")) {
      if (root.has(list)) {
        return root.get(list).items();
      }
    }
    var pages = root.has("results") ? List.of(root) : root.items();
    if (!pages.stream().allMatch(page -> page.has("results"))) {
      return root.items();
    }
    var entries = pages.stream().flatMap(page -> page.get("results").items().stream()).toList();
    long declared = pages.isEmpty() ? 0 : pages.get(0).value().path("count").asLong();
    if (declared > entries.size()) {
      throw Faults.in(
          file,
          "It holds %s of %s entries.".formatted(entries.size(), declared),
          "append the other pages to it, or use the organiser's export.");
    }
    return entries;
  }

  private static List<String> talkIds(JsonSource ballot) {
    return ballot.get("talk_ids").items().stream()
        .map(JsonSource::text)
        .filter(id -> !id.isEmpty())
        .toList();
  }
}

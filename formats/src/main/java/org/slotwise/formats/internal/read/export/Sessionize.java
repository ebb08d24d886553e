package org.slotwise.formats.internal.read.export;

import static org.slotwise.text.Words.quote;
import static org.slotwise.text.Words.quoteAll;

import java.time.Duration;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.slotwise.formats.internal.read.cell.Moment;
import org.slotwise.formats.internal.read.conference.Speakers;
import org.slotwise.formats.internal.read.conference.States;
import org.slotwise.formats.internal.read.text.Faults;
import org.slotwise.formats.internal.read.text.Reading;
import org.slotwise.formats.internal.read.text.Text;
import org.slotwise.model.Room;
import org.slotwise.model.Talk;

/** Reads Sessionize's "All" view. Breaks and other service sessions are no talks. */
final class Sessionize {
  private final String file;
  private final Map<String, String> speakerNames = new HashMap<>();
  private final Map<String, String> roomNames = new LinkedHashMap<>();
  private final Map<String, String> itemNames = new HashMap<>();
  private final Set<String> trackItems;
  private final Set<String> typeItems;

  private Sessionize(JsonSource all, String file) {
    this.file = file;
    var speakers = new Speakers();
    for (Node speaker : all.get("speakers").items()) {
      speakerNames.put(
          speaker.text("id"), speakers.name(speaker.text("id"), speaker.text("fullName", "name")));
    }
    all.get("rooms")
        .items()
        .forEach(room -> roomNames.put(room.text("id"), room.text("name", "id")));
    List<JsonSource> categories = all.get("categories").items();
    categories.forEach(
        category ->
            category
                .get("items")
                .items()
                .forEach(item -> itemNames.put(item.text("id"), item.text("name"))));
    trackItems = itemsOf(categories, ".*(track|topic|theme).*");
    typeItems = itemsOf(categories, ".*(format|type).*");
  }

  /** Organisers name their categories as they like. */
  private static Set<String> itemsOf(List<JsonSource> categories, String title) {
    return categories.stream()
        .filter(category -> Text.folded(category.text("title")).matches(title))
        .limit(1)
        .flatMap(category -> category.get("items").items().stream())
        .map(item -> item.text("id"))
        .collect(Collectors.toSet());
  }

  /** Takes the first of a session's items that is in a category out of their list. */
  private String takeItem(List<String> items, Set<String> category) {
    String item = items.stream().filter(category::contains).findFirst().orElse("");
    items.remove(item);
    return itemNames.getOrDefault(item, "");
  }

  static Schedule read(JsonSource all, String file, Reading reading) {
    var sessionize = new Sessionize(all, file);
    List<JsonSource> sessions = all.get("sessions").items();
    var talks =
        sessions.stream()
            .filter(session -> !session.text("isServiceSession").equals("true"))
            .toList();

    var plenary =
        talks.stream()
            .filter(session -> session.text("isPlenumSession").equals("true"))
            .map(session -> session.text("id"))
            .toList();
    if (!plenary.isEmpty()) {
      reading.note(
          file,
          "The sessions %s are plenary. To keep them so, give each the rule alone."
              .formatted(quoteAll(plenary)));
    }
    var states = new States<>(talks, session -> session.text("status"), file, reading);
    var events =
        states.keep(session -> List.of(session.text("id"), session.text("title"))).stream()
            .map(session -> sessionize.event(session, states.required(session)))
            .toList();
    var breaks =
        sessions.stream()
            .filter(
                session ->
                    session.text("isServiceSession").equals("true")
                        && !session.text("id").isEmpty())
            .map(session -> sessionize.event(session, Optional.empty()))
            .toList();
    var rooms =
        sessionize.roomNames.values().stream()
            .filter(name -> !name.isEmpty())
            .distinct()
            .map(Room::of)
            .toList();
    return new Schedule(file, "Sessionize", "", Optional.empty(), rooms, events, breaks);
  }

  private Optional<Moment> moment(String text) {
    Optional<Moment> moment = Frab.moment(text);
    if (moment.isEmpty() && !text.isEmpty()) {
      throw Faults.in(
          file,
          "%s is not a clear date and time.".formatted(quote(text)),
          "write it as 2027-05-01T09:30.");
    }
    return moment;
  }

  private Schedule.Event event(Node session, Optional<Boolean> required) {
    if (session.text("id").isEmpty()) {
      throw Faults.in(
          file,
          "Expected Sessionize's sessions, but found one without an id.",
          "export Sessionize's \"All\" view, or save the talks as a table.");
    }
    var speakers =
        session.get("speakers").items().stream()
            .map(speaker -> speaker.text("id").isEmpty() ? speaker.text() : speaker.text("id"))
            .map(id -> speakerNames.getOrDefault(id, id))
            .toList();
    var talk =
        Talk.builder(session.text("id"))
            .title(session.text("title"))
            .description(session.text("description"))
            .speakers(speakers);
    required.ifPresent(talk::required);
    var items =
        new ArrayList<>(session.get("categoryItems").items().stream().map(Node::text).toList());
    talk.track(takeItem(items, trackItems)).type(takeItem(items, typeItems));
    talk.tags(items.stream().map(item -> itemNames.getOrDefault(item, "")).toList());
    Optional<Moment> start = moment(session.text("startsAt"));
    Optional<Moment> end = moment(session.text("endsAt"));
    if (start.isPresent() && end.isPresent()) {
      long minutes =
          Duration.between(start.get().in(ZoneOffset.UTC), end.get().in(ZoneOffset.UTC))
              .toMinutes();
      if (minutes > 0) {
        talk.minutes((int) Math.min(minutes, Integer.MAX_VALUE));
      }
    }
    return new Schedule.Event(
        talk.build(), "", "", roomNames.getOrDefault(session.text("roomId"), ""), start);
  }
}

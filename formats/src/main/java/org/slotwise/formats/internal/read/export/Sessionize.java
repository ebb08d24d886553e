package org.slotwise.formats.internal.read.export;

import static org.slotwise.text.Words.quote;
import static org.slotwise.text.Words.quoteAll;

import java.time.Duration;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.slotwise.formats.internal.read.cell.Moment;
import org.slotwise.formats.internal.read.conference.Speakers;
import org.slotwise.formats.internal.read.conference.States;
import org.slotwise.formats.internal.read.text.Faults;
import org.slotwise.formats.internal.read.text.Reading;
import org.slotwise.formats.internal.read.text.Text;
import org.slotwise.formats.internal.read.text.Vocabulary;
import org.slotwise.model.Room;
import org.slotwise.model.Talk;

/**
 * Reads Sessionize's views. "All" lists speakers, rooms and categories beside the sessions, while
 * "Sessions" and "GridSmart" name them in each. Breaks and other service sessions are no talks.
 */
final class Sessionize {
  /** A choice in a category, such as "Workshop" in "Session format". */
  private record Item(String category, String name) {}

  private final String file;
  private final Speakers speakers = new Speakers();
  private final Map<String, String> roomNames = new LinkedHashMap<>();
  private final Map<String, Item> items = new LinkedHashMap<>();
  private final String tracks;
  private final String types;

  private Sessionize(JsonSource root, List<JsonSource> sessions, String file) {
    this.file = file;
    root.get("speakers").items().forEach(this::speaker);
    root.get("rooms")
        .items()
        .forEach(room -> roomNames.put(room.text("id"), room.text("name", "id")));
    root.get("categories").items().forEach(category -> addItems(category, "items"));
    for (JsonSource session : sessions) {
      roomNames.putIfAbsent(session.text("roomId", "room"), session.text("room"));
      session.get("categories").items().forEach(category -> addItems(category, "categoryItems"));
    }
    tracks = category("track", ".*(track|topic|theme).*");
    types = category("type", ".*(format|type).*");
  }

  /** Other sites call their talks sessions too, and give them other members. */
  static boolean recognises(JsonSource root) {
    return (root.has("sessions") && root.has("speakers"))
        || sessionsIn(root).stream()
            .anyMatch(
                session ->
                    Stream.of("startsAt", "isServiceSession", "categoryItems")
                        .anyMatch(session::has));
  }

  /** At the top, in groups, or in the rooms of each day. A session may be in several groups. */
  private static List<JsonSource> sessionsIn(JsonSource root) {
    return Stream.concat(Stream.of(root), root.items().stream())
        .flatMap(group -> Stream.concat(Stream.of(group), group.get("rooms").items().stream()))
        .flatMap(group -> group.get("sessions").items().stream())
        .distinct()
        .toList();
  }

  private void addItems(Node category, String list) {
    for (Node item : category.get(list).items()) {
      items.putIfAbsent(
          item.text("id"), new Item(category.text("title", "name"), item.text("name")));
    }
  }

  /** Organisers name their categories as they like. */
  private String category(String meaning, String title) {
    return items.values().stream()
        .map(Item::category)
        .filter(name -> Text.folded(name).matches(title) || Vocabulary.occursIn(meaning, name))
        .findFirst()
        .orElse(meaning);
  }

  static Schedule read(JsonSource root, String file, Reading reading) {
    List<JsonSource> sessions = sessionsIn(root);
    var sessionize = new Sessionize(root, sessions, file);
    var talks = sessions.stream().filter(session -> !isService(session)).toList();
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
            .filter(session -> isService(session) && !session.text("id").isEmpty())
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

  private static boolean isService(Node session) {
    return session.text("isServiceSession").equals("true");
  }

  /** From an id alone, or from an id and a name. */
  private String speaker(Node speaker) {
    String id = speaker.text("id");
    String name = speaker.text("fullName", "name");
    return speakers.name(id.isEmpty() && name.isEmpty() ? speaker.text() : id, name);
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

  private Schedule.Event event(JsonSource session, Optional<Boolean> required) {
    if (session.text("id").isEmpty()) {
      throw Faults.in(
          file,
          "Expected Sessionize's sessions, but found one without an id.",
          "export Sessionize's \"All\" view, or save the talks as a table.");
    }
    var talk =
        Talk.builder(session.text("id"))
            .title(session.text("title"))
            .description(session.text("description"))
            .speakers(
                session.get(session.has("speakers") ? "speakers" : "speakerIds").items().stream()
                    .map(this::speaker)
                    .toList());
    required.ifPresent(talk::required);
    List<Item> own = itemsOf(session);
    talk.track(take(own, tracks))
        .type(take(own, types))
        .tags(own.stream().map(Item::name).toList());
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
        talk.build(), "", "", roomNames.getOrDefault(session.text("roomId", "room"), ""), start);
  }

  private List<Item> itemsOf(JsonSource session) {
    var own = new ArrayList<Item>();
    Stream.concat(
            session.get("categoryItems").items().stream().map(JsonSource::text),
            session.get("categories").items().stream()
                .flatMap(category -> category.get("categoryItems").items().stream())
                .map(item -> item.text("id")))
        .filter(items::containsKey)
        .forEach(id -> own.add(items.get(id)));
    return own;
  }

  /** Takes the first item of a category out of the list. */
  private static String take(List<Item> own, String category) {
    Optional<Item> first =
        own.stream().filter(item -> item.category().equals(category)).findFirst();
    first.ifPresent(own::remove);
    return first.map(Item::name).orElse("");
  }
}

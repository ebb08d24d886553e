package org.slotwise.formats.internal.read.export;

import static org.slotwise.text.Words.quote;
import static org.slotwise.text.Words.quoteAll;

import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.slotwise.formats.ReadOptions.DateOrder;
import org.slotwise.formats.internal.read.cell.Durations;
import org.slotwise.formats.internal.read.cell.Moment;
import org.slotwise.formats.internal.read.cell.MomentSyntax;
import org.slotwise.formats.internal.read.text.Faults;
import org.slotwise.formats.internal.read.text.Text;
import org.slotwise.model.Room;
import org.slotwise.model.Source;
import org.slotwise.model.Talk;

/** Reads frab's schedule.xml and schedule.json leniently: real files often break the schema. */
final class Frab {
  private static final Pattern CODE_IN_URL = Pattern.compile("/talk/([A-Z0-9]{4,16})/?$");

  private final String file;
  private final Node conference;
  private final Map<String, Room> rooms = new LinkedHashMap<>();
  private final List<Schedule.Event> events = new ArrayList<>();

  private Frab(String file, Node conference) {
    this.file = file;
    this.conference = conference;
  }

  static Schedule fromXml(Xml schedule, String file) {
    var frab = new Frab(file, schedule.get("conference"));
    for (Xml day : schedule.children("day")) {
      for (Xml child : day.items()) {
        String room = child.name().equals("room") ? child.text("name") : "";
        frab.addRoom(room, "");
        for (Xml event : child.name().equals("event") ? List.of(child) : child.children("event")) {
          frab.add(event, day, room, Optional.of(new Source(file, event.line())));
        }
      }
    }
    if (frab.events.isEmpty()) {
      requireNoOtherDialect(schedule, file);
    }
    return frab.schedule("frab XML");
  }

  /** A schedule with no events may still be full of talks, under other names than frab's. */
  private static void requireNoOtherDialect(Xml schedule, String file) {
    var found = new LinkedHashSet<String>();
    collectTitled(schedule, "", found);
    found.remove("schedule/conference");
    if (!found.isEmpty()) {
      throw Faults.in(
          file,
          "Expected frab's talks at schedule/day/room/event, but found entries at %s."
              .formatted(quoteAll(found)),
          "export it as frab XML, iCalendar or a table.");
    }
  }

  private static void collectTitled(Xml element, String above, Set<String> found) {
    String path = above + element.name();
    if (!element.text("title", "start").isEmpty() && !element.name().equals("day")) {
      found.add(path);
    } else {
      element.items().forEach(child -> collectTitled(child, path + "/", found));
    }
  }

  static Schedule fromJson(JsonSource schedule, String file) {
    JsonSource conference = schedule.get("conference");
    var frab = new Frab(file, conference);
    conference
        .get("rooms")
        .items()
        .forEach(room -> frab.addRoom(room.text("name"), room.text("capacity")));
    for (JsonSource day : conference.get("days").items()) {
      day.get("rooms")
          .members()
          .forEach(
              (room, events) -> {
                frab.addRoom(Text.clean(room), "");
                events
                    .items()
                    .forEach(event -> frab.add(event, day, Text.clean(room), Optional.empty()));
              });
    }
    return frab.schedule("frab JSON");
  }

  private Schedule schedule(String kind) {
    Optional<ZoneId> zone = MomentSyntax.zoneNamed(conference.text("time_zone_name"));
    return new Schedule(
        file, kind, conference.text("title"), zone, List.copyOf(rooms.values()), events, List.of());
  }

  private void addRoom(String name, String capacity) {
    if (!name.isEmpty() && !rooms.containsKey(name)) {
      var room = Room.builder(name);
      if (Text.isDigits(capacity) && capacity.length() < 9) {
        room.capacity(Integer.parseInt(capacity));
      }
      rooms.put(name, room.build());
    }
  }

  private void add(Node event, Node day, String listedRoom, Optional<Source> source) {
    String id = event.text("id", "code", "guid", "slug", "title");
    if (id.isEmpty()) {
      throw Faults.in(
          source.map(Source::toString).orElse(file),
          "An event has no id or title.",
          "give it both.");
    }
    var talk =
        Talk.builder(id)
            .title(event.text("title"))
            .description(withoutMarkup(event.text("abstract", "description")))
            .track(event.text("track"))
            .type(event.text("type"))
            .tags(texts(event.get("tags")))
            .keywords(texts(event.get("keywords")))
            .speakers(event.get("persons").items().stream().map(Frab::speaker).toList());
    source.ifPresent(talk::source);
    minutes(event.text("duration"), id).ifPresent(talk::minutes);
    String room = listedRoom.isEmpty() ? event.text("room") : listedRoom;
    addRoom(room, "");
    Matcher url = CODE_IN_URL.matcher(event.text("url"));
    String code = event.text("code").isEmpty() && url.find() ? url.group(1) : event.text("code");
    events.add(
        new Schedule.Event(
            talk.build(),
            event.text("guid").toLowerCase(Locale.ROOT),
            code,
            room,
            start(event, day)));
  }

  private static List<String> texts(Node list) {
    return list.items().isEmpty()
        ? Text.split(list.text(), ",;")
        : list.items().stream().map(Node::text).toList();
  }

  /** Some conferences publish their abstracts as HTML. */
  private static String withoutMarkup(String text) {
    if (!text.startsWith("<p>")) {
      return text;
    }
    return Text.clean(
        text.replaceAll("</p>\\s*|<br ?/?>", "\n")
            .replaceAll("<[^<>]*>", "")
            .replace("&lt;", "<")
            .replace("&gt;", ">")
            .replace("&quot;", "\"")
            .replace("&amp;", "&"));
  }

  private static String speaker(Node person) {
    String name = person.text("public_name", "name", "full_public_name", "full_name");
    // Exporters fill in ids too carelessly to tell people apart by them.
    return name.isEmpty() ? person.text() : name;
  }

  private OptionalInt minutes(String duration, String id) {
    if (duration.chars().allMatch(c -> c == '0' || c == ':')) {
      return OptionalInt.empty();
    }
    int minutes = Durations.clockMinutes(duration);
    if (minutes == 0) {
      throw Faults.in(
          file,
          "Event %s lasts %s, which is no length.".formatted(quote(id), quote(duration)),
          "write it as hours and minutes: 01:30.");
    }
    return OptionalInt.of(minutes);
  }

  /** Without a full date, a start before the day's change belongs to the night after that day. */
  private Optional<Moment> start(Node event, Node day) {
    Optional<Moment> exact = moment(event.text("date"));
    if (exact.flatMap(Moment::sinceMidnight).isPresent()
        && exact.flatMap(Moment::date).isPresent()) {
      return exact;
    }
    Optional<Moment> time = moment(event.text("start"));
    Duration change =
        moment(conference.text("day_change")).flatMap(Moment::sinceMidnight).orElse(Duration.ZERO);
    boolean night =
        time.flatMap(Moment::sinceMidnight)
            .filter(since -> since.compareTo(change) < 0)
            .isPresent();
    Optional<LocalDate> date =
        exact
            .flatMap(Moment::date)
            .or(
                () ->
                    moment(day.text("date"))
                        .flatMap(Moment::date)
                        .map(own -> own.plusDays(night ? 1 : 0)));
    return date.isEmpty() ? Optional.empty() : time.map(moment -> moment.onDate(date));
  }

  /** Empty too for a date that could be read two ways, which the format does not allow. */
  static Optional<Moment> moment(String text) {
    var readings =
        Stream.of(DateOrder.values())
            .flatMap(order -> MomentSyntax.parse(text, order).stream())
            .distinct()
            .toList();
    return readings.size() == 1 ? Optional.of(readings.get(0)) : Optional.empty();
  }
}

package org.slotwise.formats.internal.write;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.OutputStream;
import java.text.Normalizer;
import java.time.Duration;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.UUID;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.slotwise.formats.internal.FrabIds;
import org.slotwise.formats.internal.Revisions;
import org.slotwise.model.Conference;
import org.slotwise.model.Room;
import org.slotwise.model.Talk;
import org.slotwise.text.Words;
import org.slotwise.timetable.Day;
import org.slotwise.timetable.Event;
import org.slotwise.timetable.Timetable;

/**
 * A program as the tree of frab's {@code schedule.json}, in forms that the XML's schema accepts
 * too.
 */
public final class FrabSchedule {
  private static final DateTimeFormatter INSTANT =
      DateTimeFormatter.ofPattern("uuuu-MM-dd'T'HH:mm:ssxxx", Locale.ROOT);
  private static final Pattern FRAB_ID = Pattern.compile("[1-9][0-9]{0,8}");
  private static final int FIRST_DERIVED_ID = 1_000_000_000;
  private static final int MAX_SLUG_WORDS_LENGTH = 40;

  /** The JSON schema refuses some real zones, such as Etc/GMT+2. The offsets say the same. */
  private static final Pattern ZONE_IN_SCHEMA = Pattern.compile("[A-Z][a-z]+/[A-Z][a-z].*|UTC");

  private final Conference conference;
  private final UnaryOperator<String> text;
  private final String acronym;
  private final Set<Integer> derivedIds = new HashSet<>();
  private final ObjectNode root = JsonNodeFactory.instance.objectNode();

  /** Takes the way in which the format passes users' text. */
  FrabSchedule(
      Timetable timetable, Revisions revisions, Warnings warnings, UnaryOperator<String> text) {
    this.text = text;
    conference = timetable.conference();
    String name = slug(conference.title(), "_");
    acronym = name.length() >= 4 ? name : "conference";
    if (!timetable.clock().isZoned()) {
      warnings.add(
          "The slots have no time zone, and frab files need one, so the times are given as UTC."
              + " Maybe give the venue's, as in --time-zone Europe/Berlin.");
    }
    root.putObject("generator").put("name", "Slotwise");
    var schedule = root.putObject("schedule").put("version", "");
    describe(timetable.days(), schedule.putObject("conference"));
    // Apps notice a release by a new version. The number keeps one that is undone from repeating.
    boolean numbered = revisions.latest() > 0 || revisions.published().isPresent();
    String digest = FrabIds.derive("version", schedule.toString()).substring(0, 8);
    schedule.put("version", numbered ? "v" + (revisions.latest() + 1) + "-" + digest : digest);
  }

  /** What a version ends in, which changes with anything in the schedule. */
  public static String digest(Timetable timetable) {
    var warnings = new Warnings("json");
    var schedule = new FrabSchedule(timetable, Revisions.NONE, warnings, warnings::unicode);
    return schedule.root.at("/schedule/version").asText();
  }

  public static void writeJson(
      Timetable timetable, Revisions revisions, OutputStream out, Warnings warnings)
      throws IOException {
    var tree = new FrabSchedule(timetable, revisions, warnings, warnings::unicode).tree();
    var about = tree.withObject("/schedule/conference");
    if (!ZONE_IN_SCHEMA.matcher(about.path("time_zone_name").asText()).matches()) {
      about.remove("time_zone_name");
    }
    var indent = new DefaultIndenter("  ", "\n");
    var printer = new DefaultPrettyPrinter().withObjectIndenter(indent).withArrayIndenter(indent);
    out.write((new ObjectMapper().writer(printer).writeValueAsString(tree) + "\n").getBytes(UTF_8));
  }

  ObjectNode tree() {
    return root;
  }

  private void describe(List<Day> days, ObjectNode node) {
    node.put("acronym", acronym)
        .put("title", text.apply(Words.title(conference)))
        .put("start", days.get(0).date().orElseThrow().toString())
        .put("end", days.get(days.size() - 1).date().orElseThrow().toString())
        .put("daysCount", days.size())
        .put("timeslot_duration", "00:05");
    conference
        .timeZone()
        .filter(zone -> !(zone instanceof ZoneOffset))
        .ifPresent(zone -> node.put("time_zone_name", zone.getId()));
    var rooms = node.putArray("rooms");
    for (Room room : conference.rooms()) {
      var entry = named("room", room.id(), rooms.addObject());
      room.capacity().ifPresent(seats -> entry.put("capacity", seats));
    }
    var entries = node.putArray("days");
    days.forEach(day -> describe(day, entries.addObject()));
  }

  private void describe(Day day, ObjectNode node) {
    var rooms =
        node.put("index", day.number())
            .put("date", day.date().orElseThrow().toString())
            .put("day_start", INSTANT.format(day.start()))
            .put("day_end", INSTANT.format(day.end()))
            .putObject("rooms");
    day.rooms().forEach(room -> rooms.putArray(text.apply(room.id())));
    day.events()
        .forEach(e -> describe(e, rooms.withArrayProperty(text.apply(e.room())).addObject()));
  }

  private void describe(Event event, ObjectNode node) {
    Talk talk = event.talk();
    String guid = FrabIds.guid(conference, event);
    int id = id(event, guid);
    long minutes = Duration.between(event.start(), event.end()).toMinutes();
    String words = slug(talk.title(), "-");
    node.put("guid", guid)
        .put("id", id)
        .put("date", INSTANT.format(event.start()))
        .put("start", Words.time(event.start()))
        .put("duration", String.format(Locale.ROOT, "%02d:%02d", minutes / 60, minutes % 60))
        .put("room", text.apply(event.room()))
        .put("slug", "%s-%s-%s".formatted(acronym, id, words.length() >= 4 ? words : "talk"))
        .put("title", text.apply(talk.title()))
        .put("subtitle", "")
        .put("track", text.apply(talk.track().orElse("")))
        .put("type", text.apply(talk.type().orElse("talk")))
        .put("language", "")
        .put("abstract", text.apply(talk.description()))
        .put("description", "")
        // The schema demands a URI, and the talk has no page that we know of.
        .put("url", "urn:uuid:" + guid);
    var persons = node.putArray("persons");
    talk.speakers().forEach(speaker -> named("person", speaker, persons.addObject()));
    node.putArray("links");
  }

  private ObjectNode named(String kind, String name, ObjectNode node) {
    return node.put("name", text.apply(name)).put("guid", FrabIds.derive(kind, name));
  }

  /** Importers match by id, so it must not shift when other talks come and go. */
  private int id(Event event, String guid) {
    if (event.repeat() == 0 && FRAB_ID.matcher(event.talk().id()).matches()) {
      return Integer.parseInt(event.talk().id());
    }
    long hash = UUID.fromString(guid).getLeastSignificantBits();
    int id = FIRST_DERIVED_ID + Math.floorMod(hash, FIRST_DERIVED_ID);
    while (!derivedIds.add(id)) {
      id++;
    }
    return id;
  }

  private static String slug(String text, String separator) {
    String words =
        Normalizer.normalize(text, Normalizer.Form.NFKD)
            .toLowerCase(Locale.ROOT)
            .replaceAll("\\p{M}", "")
            .replaceAll("[^a-z0-9]+", " ")
            .strip();
    return words
        .substring(0, Math.min(words.length(), MAX_SLUG_WORDS_LENGTH))
        .strip()
        .replace(" ", separator);
  }
}

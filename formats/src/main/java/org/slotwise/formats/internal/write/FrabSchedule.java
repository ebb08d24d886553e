package org.slotwise.formats.internal.write;

import java.text.Normalizer;
import java.time.Duration;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.regex.Pattern;
import org.slotwise.formats.internal.FrabIds;
import org.slotwise.model.Program;
import org.slotwise.model.Talk;

/** What frab's XML and JSON have in common, in the forms that both schemas accept. */
final class FrabSchedule {
  private static final DateTimeFormatter INSTANT =
      DateTimeFormatter.ofPattern("uuuu-MM-dd'T'HH:mm:ssxxx", Locale.ROOT);
  private static final Pattern FRAB_ID = Pattern.compile("[1-9][0-9]{0,8}");
  private static final int FIRST_DERIVED_ID = 1_000_000_000;
  private static final int MAX_SLUG_WORDS_LENGTH = 40;

  /** Each room's events, in time order. */
  record Day(int index, String date, String start, String end, Map<String, List<Event>> rooms) {}

  /** {@code fields} has the text that both formats give under the same names. */
  record Event(int id, String guid, Talk talk, Map<String, String> fields) {}

  private final Days days;
  private final String acronym;
  private final Set<Integer> derivedIds = new HashSet<>();
  private final List<Day> schedule = new ArrayList<>();
  private final StringBuilder content = new StringBuilder();

  FrabSchedule(Days days, Program program, Warnings warnings) {
    this.days = days;
    String name = slug(days.conference().title(), "_");
    acronym = name.length() >= 4 ? name : "conference";
    if (!days.isZoned()) {
      warnings.add(
          "The slots have no time zone, and frab files need one, so the times are given as UTC."
              + " Maybe give the venue's, as in --time-zone Europe/Berlin.");
    }
    days.all().forEach(day -> schedule.add(emptyDay(day)));
    for (Session session : Session.of(days, program, warnings)) {
      Event event = event(session);
      var rooms = schedule.get(days.of(session.first()).number() - 1).rooms();
      rooms.computeIfAbsent(session.room(), room -> new ArrayList<>()).add(event);
      content.append(event.fields()).append(session.speakers());
    }
  }

  String title() {
    return Words.title(days.conference());
  }

  String acronym() {
    return acronym;
  }

  /** Changes when an event does, which is how apps and pretalx notice a new release. */
  String version() {
    return FrabIds.derive("version", content.toString()).substring(0, 8);
  }

  List<Day> days() {
    return schedule;
  }

  String firstDate() {
    return schedule.get(0).date();
  }

  String lastDate() {
    return schedule.get(schedule.size() - 1).date();
  }

  /** Apps draw their grid in these steps. */
  String timeslotDuration() {
    return "00:05";
  }

  Optional<String> zoneName() {
    return days.conference()
        .timeZone()
        .filter(z -> !(z instanceof ZoneOffset))
        .map(Object::toString);
  }

  private Day emptyDay(Days.Day day) {
    var open = new HashSet<String>();
    days.conference().slots().subList(day.from(), day.to()).forEach(s -> open.addAll(s.rooms()));
    var rooms = new LinkedHashMap<String, List<Event>>();
    days.conference().rooms().stream()
        .filter(room -> open.contains(room.id()))
        .forEach(room -> rooms.put(room.id(), new ArrayList<>()));
    return new Day(
        day.number(),
        day.date().orElseThrow().toString(),
        INSTANT.format(days.start(day.from())),
        INSTANT.format(days.end(day.to() - 1)),
        rooms);
  }

  private Event event(Session session) {
    Talk talk = session.talk();
    int id = id(session);
    ZonedDateTime start = session.start(days);
    long minutes = Duration.between(start, session.end(days)).toMinutes();
    String words = slug(talk.title(), "-");
    var fields = new LinkedHashMap<String, String>();
    fields.put("date", INSTANT.format(start));
    fields.put("start", Words.time(start));
    fields.put("duration", String.format(Locale.ROOT, "%02d:%02d", minutes / 60, minutes % 60));
    fields.put("room", session.room());
    fields.put("slug", "%s-%s-%s".formatted(acronym, id, words.length() >= 4 ? words : "talk"));
    fields.put("title", talk.title());
    fields.put("subtitle", "");
    fields.put("track", talk.track().orElse(""));
    fields.put("type", "talk");
    fields.put("language", "");
    fields.put("abstract", talk.description());
    fields.put("description", "");
    return new Event(id, session.guid(), talk, fields);
  }

  /** Importers match by id, so it must not shift when other talks come and go. */
  private int id(Session session) {
    if (session.repeat() == 0 && FRAB_ID.matcher(session.talk().id()).matches()) {
      return Integer.parseInt(session.talk().id());
    }
    long hash = UUID.fromString(session.guid()).getLeastSignificantBits();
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

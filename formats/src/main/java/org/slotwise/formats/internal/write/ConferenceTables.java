package org.slotwise.formats.internal.write;

import java.math.BigDecimal;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.slotwise.formats.SpeakerList;
import org.slotwise.model.Break;
import org.slotwise.model.Conference;
import org.slotwise.model.Room;
import org.slotwise.model.Rule;
import org.slotwise.model.Slot;
import org.slotwise.model.Talk;

/** A conference as its input tables. Empty columns stay, for the organiser to fill in. */
public final class ConferenceTables {
  /** In the order of {@link #of}. */
  public static final List<String> NAMES =
      List.of("talks", "slots", "rooms", "rules", "votes", "settings");

  private final Conference conference;
  private final Warnings warnings;

  private ConferenceTables(Conference conference, Warnings warnings) {
    this.conference = conference;
    this.warnings = warnings;
  }

  /** The settings are those that the conference does not hold. */
  public static List<OutputTable> of(
      Conference conference, Map<String, String> settings, Warnings warnings) {
    var tables = new ConferenceTables(conference, warnings);
    var span = conference.ballots().span().orElse(BigDecimal.ONE);
    if (span.compareTo(BigDecimal.ONE) != 0) {
      warnings.add(
          "The tables do not hold the length of the line. Read them with --span %s."
              .formatted(span.toPlainString()));
    }
    return List.of(
        tables.talks(),
        tables.slots(),
        tables.rooms(),
        tables.rules(),
        VotesTable.of(conference.ballots()),
        tables.settings(settings));
  }

  private OutputTable settings(Map<String, String> more) {
    var settings = new LinkedHashMap<String, Object>();
    settings.put("title", conference.title());
    settings.put("id", cell(conference.id()));
    settings.put("time-zone", cell(conference.timeZone().map(ZoneId::getId)));
    settings.put("attendance", cell(conference.attendance()));
    conference
        .step()
        .ifPresent(
            step -> {
              settings.put("step", step);
              settings.put("changeover", conference.changeover());
            });
    settings.putAll(new TreeMap<>(more));
    return new Columns<Map.Entry<String, Object>>()
        .add("setting", Map.Entry::getKey)
        .add("value", Map.Entry::getValue)
        .table("settings", List.copyOf(settings.entrySet()));
  }

  private OutputTable talks() {
    var columns =
        new Columns<Talk>()
            .add("id", Talk::id)
            .add("title", talk -> talk.title().equals(talk.id()) ? "" : talk.title())
            .add("speakers", this::speakers)
            .add("track", talk -> cell(talk.track()))
            .add("minutes", talk -> cell(talk.minutes()))
            .add("required", talk -> cell(talk.required().map(must -> must ? "yes" : "no")))
            .add("group", talk -> cell(talk.group()))
            .add("needs", talk -> list(talk.needs()));
    addIfUsed(columns, "type", talk -> cell(talk.type()));
    addIfUsed(columns, "tags", talk -> closedList(talk.tags()));
    addIfUsed(columns, "keywords", talk -> closedList(talk.keywords()));
    addIfUsed(columns, "heading", talk -> cell(talk.heading()));
    addIfUsed(columns, "capacity", talk -> cell(talk.capacity()));
    addIfUsed(columns, "changeover", talk -> cell(talk.changeover()));
    addIfUsed(columns, "votes", talk -> cell(talk.votes()));
    addIfUsed(columns, "position", talk -> cell(talk.position()));
    return columns.add("description", Talk::description).table("talks", conference.talks());
  }

  private void addIfUsed(Columns<Talk> columns, String name, Function<Talk, Object> cell) {
    if (conference.talks().stream().map(cell).anyMatch(value -> !value.equals(""))) {
      columns.add(name, cell);
    }
  }

  /** A slot or a break. */
  private record Period(
      String id,
      Optional<ZonedDateTime> start,
      Optional<ZonedDateTime> end,
      boolean dated,
      String block,
      List<String> rooms,
      String pause) {}

  private OutputTable slots() {
    var periods = new ArrayList<Period>();
    var breaks = new ArrayDeque<>(conference.breaks());
    for (Slot slot : conference.slots()) {
      while (!breaks.isEmpty() && breaks.peek().start().isBefore(slot.start().orElseThrow())) {
        periods.add(period(breaks.remove()));
      }
      periods.add(
          new Period(
              slot.id(),
              slot.start(),
              slot.end(),
              slot.isDated(),
              slot.block().orElse(""),
              slot.rooms(),
              ""));
    }
    breaks.forEach(pause -> periods.add(period(pause)));
    var columns = new Columns<Period>().add("id", Period::id);
    var starts = periods.stream().flatMap(period -> period.start().stream()).toList();
    if (!starts.isEmpty()) {
      boolean zoned =
          conference.timeZone().isPresent()
              || starts.stream().anyMatch(start -> !start.getZone().equals(ZoneOffset.UTC));
      columns.add("start", period -> iso(period.start().orElseThrow(), period.dated(), zoned));
      columns.add("end", period -> iso(period.end().orElseThrow(), period.dated(), zoned));
    }
    if (conference.slots().stream().anyMatch(slot -> slot.block().isPresent())) {
      columns.add("block", Period::block);
    }
    if (conference.slots().stream().anyMatch(s -> s.rooms().size() < conference.rooms().size())) {
      columns.add("room_ids", period -> list(period.rooms()));
    }
    if (!conference.breaks().isEmpty()) {
      columns.add("break", Period::pause);
    }
    return columns.table("slots", periods);
  }

  private static Period period(Break pause) {
    return new Period(
        "",
        Optional.of(pause.start()),
        Optional.of(pause.end()),
        pause.isDated(),
        "",
        List.of(),
        pause.name().isBlank() ? "Break" : pause.name());
  }

  /** With as much of date and offset as is known. */
  private String iso(ZonedDateTime time, boolean dated, boolean zoned) {
    if (!dated) {
      return time.toLocalTime().toString();
    }
    return zoned
        ? conference
            .timeZone()
            .map(time::withZoneSameInstant)
            .orElse(time)
            .toOffsetDateTime()
            .toString()
        : time.toLocalDateTime().toString();
  }

  private OutputTable rooms() {
    return new Columns<Room>()
        .add("id", Room::id)
        .add("capacity", room -> cell(room.capacity()))
        .add("features", room -> list(room.features()))
        .table("rooms", conference.rooms());
  }

  private OutputTable rules() {
    return new Columns<Rule>()
        .add("rule", rule -> rule.kind().toString())
        .add("subject", Rule::subject)
        .add("target", rule -> list(rule.targets()))
        .add("cost", rule -> cell(rule.cost()))
        .table("rules", conference.rules());
  }

  private String speakers(Talk talk) {
    return SpeakerList.join(talk.speakers().stream().map(this::listItem).toList());
  }

  /** Without a semicolon, a reader takes commas and bars for separators. */
  private String closedList(List<String> items) {
    String list = list(items);
    return items.size() == 1 && (list.contains(",") || list.contains("|")) ? list + ";" : list;
  }

  private String list(List<String> items) {
    return items.stream().map(this::listItem).collect(Collectors.joining(";"));
  }

  private String listItem(String item) {
    if (item.contains(";")) {
      warnings.add(
          "A list cannot hold the \";\" in \"%s\", so it is a comma there. Rename it everywhere."
              .formatted(Warnings.excerpt(item)));
    }
    return item.replace(';', ',');
  }

  private static Object cell(Optional<?> value) {
    return value.isPresent() ? value.get() : "";
  }

  private static Object cell(OptionalInt value) {
    return value.isPresent() ? value.getAsInt() : "";
  }
}

package org.slotwise.formats.internal.write;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.slotwise.model.Conference;
import org.slotwise.model.Room;
import org.slotwise.model.Rule;
import org.slotwise.model.Slot;
import org.slotwise.model.Talk;
import org.slotwise.timetable.VenueClock;

/** A conference as its five input tables. Empty columns stay, for the organiser to fill in. */
public final class ConferenceTables {
  /** In the order of {@link #of}. */
  public static final List<String> NAMES = List.of("talks", "slots", "rooms", "rules", "votes");

  private final Conference conference;
  private final Warnings warnings;

  private ConferenceTables(Conference conference, Warnings warnings) {
    this.conference = conference;
    this.warnings = warnings;
  }

  public static List<OutputTable> of(Conference conference, Warnings warnings) {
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
        VotesTable.of(conference.ballots()));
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
    if (conference.talks().stream().anyMatch(talk -> talk.position().isPresent())) {
      columns.add("position", talk -> cell(talk.position()));
    }
    return columns.add("description", Talk::description).table("talks", conference.talks());
  }

  private OutputTable slots() {
    var clock = VenueClock.of(conference);
    var columns = new Columns<Slot>().add("id", Slot::id);
    if (clock.isTimed()) {
      columns.add("start", slot -> clock.iso(clock.start(slot)));
      columns.add("end", slot -> clock.iso(clock.end(slot)));
    }
    if (conference.slots().stream().anyMatch(slot -> slot.block().isPresent())) {
      columns.add("block", slot -> cell(slot.block()));
    }
    if (conference.slots().stream().anyMatch(s -> s.rooms().size() < conference.rooms().size())) {
      columns.add("room_ids", slot -> list(slot.rooms()));
    }
    return columns.table("slots", conference.slots());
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
        .table("rules", conference.rules());
  }

  /** Where no cell has a semicolon, a reader may take "Smith, Ann" for two people. */
  private String speakers(Talk talk) {
    String list = list(talk.speakers());
    boolean splittable = Stream.of(",", " and ", " & ").anyMatch(list::contains);
    return splittable && talk.speakers().size() == 1 ? list + ";" : list;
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

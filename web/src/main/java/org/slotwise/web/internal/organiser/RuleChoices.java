package org.slotwise.web.internal.organiser;

import static java.util.stream.Collectors.joining;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.slotwise.model.Conference;
import org.slotwise.model.Rule;
import org.slotwise.text.Words;
import org.slotwise.timetable.VenueClock;
import org.slotwise.web.internal.store.Outline;

/** What a rule may name in this conference, with the labels that the organiser knows. */
public final class RuleChoices {
  /** One thing that a rule can name. */
  public record Choice(String kind, String id, String label) {
    /** With its kind, so that it cannot be taken for anything else. */
    public String value() {
      return kind + ":" + id;
    }

    /** Rules that come from a file may leave the kind out. */
    public boolean isAmong(List<String> names) {
      return names.contains(id) || names.contains(value());
    }
  }

  private final List<Choice> talks;
  private final List<Choice> speakers;
  private final List<Choice> rooms;
  private final List<Choice> slots;
  private final List<Choice> blocks;

  RuleChoices(Outline outline) {
    Conference conference = outline.conference();
    VenueClock clock = VenueClock.of(conference);
    talks = byLabel(conference.talks().stream().map(t -> new Choice("talk", t.id(), t.title())));
    speakers =
        byLabel(
            conference.talks().stream()
                .flatMap(talk -> talk.speakers().stream())
                .map(name -> new Choice("speaker", name, name)));
    rooms =
        conference.rooms().stream()
            .map(r -> new Choice("room", r.id(), Words.room(r.id())))
            .toList();
    slots =
        conference.slots().stream().map(s -> new Choice("slot", s.id(), clock.label(s))).toList();
    blocks =
        conference.slots().stream()
            .flatMap(slot -> slot.block().stream())
            .distinct()
            .map(name -> new Choice("block", name, "Block " + name))
            .toList();
  }

  private static List<Choice> byLabel(Stream<Choice> choices) {
    return choices
        .distinct()
        .sorted(Comparator.comparing(Choice::label, String.CASE_INSENSITIVE_ORDER))
        .toList();
  }

  /** The possible subjects, under their headings. */
  public Map<String, List<Choice>> subjects(Rule.Kind kind) {
    Map<String, List<Choice>> groups = new LinkedHashMap<>();
    if (kind == Rule.Kind.UNAVAILABLE) {
      groups.put("Speakers", speakers);
      groups.put("Rooms", rooms);
    }
    groups.put("Talks", talks);
    groups.values().removeIf(List::isEmpty);
    return groups;
  }

  public List<Choice> targets(Rule.Kind kind) {
    return switch (kind.target()) {
      case START -> slots;
      case ROOMS -> rooms;
      case TIMES, PLACES -> Stream.concat(blocks.stream(), slots.stream()).toList();
      case TALKS, OPTIONAL_TALKS, TALKS_OR_ROOMS -> talks;
      case MINUTES, COUNT, NOTHING -> List.of();
    };
  }

  /** The rule's targets that are on no list: dates and ranges. */
  public String typedTargets(Rule rule) {
    return rule.targets().stream()
        .filter(name -> find(targets(rule.kind()).stream(), name).isEmpty())
        .collect(joining("; "));
  }

  public String subjectLabel(Rule rule) {
    return find(subjects(rule.kind()).values().stream().flatMap(List::stream), rule.subject())
        .orElse(rule.subject());
  }

  public String targetLabels(Rule rule) {
    return rule.targets().stream()
        .map(name -> find(targets(rule.kind()).stream(), name).orElse(name))
        .collect(joining(RuleWording.of(rule.kind()).joiner()));
  }

  private static Optional<String> find(Stream<Choice> choices, String name) {
    return choices.filter(choice -> choice.isAmong(List.of(name))).findFirst().map(Choice::label);
  }
}

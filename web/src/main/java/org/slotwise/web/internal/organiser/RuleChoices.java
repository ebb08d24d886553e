package org.slotwise.web.internal.organiser;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.slotwise.model.Conference;
import org.slotwise.model.Rule;
import org.slotwise.model.Talk;
import org.slotwise.text.Words;
import org.slotwise.timetable.VenueClock;
import org.slotwise.web.internal.view.Phrases;

/** What a rule may name in this conference, with the labels that the organiser knows. */
public final class RuleChoices {
  /**
   * One thing that a rule can name.
   *
   * @param value with its kind, so that it cannot be taken for anything else
   * @param sort what it is, such as "Track"
   */
  public record Choice(String value, String sort, String label) {}

  /**
   * What a picker offers for one side of a rule, which of that is chosen, and what else is named.
   */
  public record Picker(List<Choice> offered, List<Choice> chosen, List<String> typed) {
    public String words(String joiner) {
      return Stream.concat(chosen.stream().map(Choice::label), typed.stream())
          .map(Phrases::isolated)
          .collect(joining(joiner));
    }
  }

  private final List<Choice> each = new ArrayList<>();
  private final List<Choice> talks = new ArrayList<>();
  private final List<Choice> rooms;
  private final List<Choice> slots;
  private final List<Choice> blocks;

  RuleChoices(Conference conference) {
    talks.add(new Choice("all", "Set", "All talks"));
    addSets(conference, "track", "Track", talk -> talk.track().stream());
    addSets(conference, "type", "Type", talk -> talk.type().stream());
    addSets(conference, "tag", "Tag", talk -> talk.tags().stream());
    talks.addAll(
        byLabel(
            conference.talks().stream()
                .map(talk -> new Choice("talk:" + talk.id(), "Talk", talk.title()))));
    addSets(conference, "speaker", "Speaker", talk -> talk.speakers().stream());
    rooms =
        conference.rooms().stream()
            .map(room -> new Choice("room:" + room.id(), "Room", Words.room(room.id())))
            .toList();
    VenueClock clock = VenueClock.of(conference);
    boolean hours = conference.step().isPresent();
    slots =
        conference.slots().stream()
            .map(
                slot ->
                    new Choice(
                        "slot:" + slot.id(),
                        hours ? "Hours" : "Slot",
                        clock.label(slot) + (hours ? ", " + Words.some(slot.rooms(), 2) : "")))
            .toList();
    blocks =
        conference.slots().stream()
            .flatMap(slot -> slot.block().stream())
            .distinct()
            .map(name -> new Choice("block:" + name, "Block", "Block " + name))
            .toList();
  }

  private void addSets(
      Conference conference, String kind, String sort, Function<Talk, Stream<String>> names) {
    boolean person = kind.equals("speaker");
    List<Choice> sets =
        byLabel(
            conference.talks().stream()
                .flatMap(names)
                .map(
                    name ->
                        new Choice(kind + ":" + name, sort, person ? name : sort + " " + name)));
    talks.addAll(sets);
    if (!sets.isEmpty() && !kind.equals("tag")) {
      each.add(new Choice(kind + ":*", "One rule for each", "Each " + kind));
    }
  }

  private static List<Choice> byLabel(Stream<Choice> choices) {
    return choices
        .distinct()
        .sorted(Comparator.comparing(Choice::label, String.CASE_INSENSITIVE_ORDER))
        .toList();
  }

  public Picker subjects(Rule rule) {
    Rule.Operand operand = rule.kind().subject();
    List<Choice> offered = new ArrayList<>();
    if (operand != Rule.Operand.ROOMS && operand != Rule.Operand.PLACES) {
      offered.addAll(each);
    }
    if (offered(operand).containsAll(rooms)) {
      offered.add(new Choice("room:*", "One rule for each", "Each room"));
    }
    offered.addAll(offered(operand));
    Picker whole = picker(offered, List.of(rule.subject()));
    return whole.typed().isEmpty()
        ? whole
        : picker(offered, List.of(rule.subject().split(";", -1)));
  }

  public Picker targets(Rule rule) {
    return picker(offered(rule.kind().target()), rule.targets());
  }

  private List<Choice> offered(Rule.Operand operand) {
    List<List<Choice>> groups =
        switch (operand) {
          case TALKS, OPTIONAL_TALKS -> List.of(talks);
          case TALKS_OR_ROOMS -> List.of(rooms, talks);
          case ROOMS -> List.of(rooms);
          case PLACES -> List.of(rooms, blocks, slots);
          case START -> List.of(slots);
          case TIMES -> List.of(blocks, slots);
          case MINUTES, COUNT, NOTHING -> List.of();
        };
    return groups.stream().flatMap(List::stream).toList();
  }

  private static Picker picker(List<Choice> offered, List<String> names) {
    List<Choice> chosen = new ArrayList<>();
    List<String> typed = new ArrayList<>();
    for (String name : names) {
      if (!name.isBlank()) {
        find(offered, name.strip()).ifPresentOrElse(chosen::add, () -> typed.add(name.strip()));
      }
    }
    return new Picker(offered, chosen, typed);
  }

  /** A rule from a file may leave out the kind of a talk, a speaker or a place. */
  private static Optional<Choice> find(List<Choice> offered, String name) {
    List<String> meant =
        Stream.of("", "talk:", "speaker:", "room:", "slot:", "block:")
            .map(kind -> kind + name)
            .toList();
    return offered.stream()
        .filter(choice -> meant.contains(choice.value()))
        .min(Comparator.comparingInt(choice -> meant.indexOf(choice.value())));
  }
}

package org.slotwise.formats.internal.read.conference;

import static org.slotwise.text.Words.quote;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.slotwise.formats.internal.read.cell.Spellings;
import org.slotwise.formats.internal.read.text.Faults;
import org.slotwise.formats.internal.read.text.Text;
import org.slotwise.model.Conference;
import org.slotwise.model.Room;
import org.slotwise.model.Slot;
import org.slotwise.model.Source;
import org.slotwise.model.Talk;

/** Finds the ids behind the names in rules. What stays in doubt is left for the model to refuse. */
final class RuleNames {
  private static final List<String> SETS = List.of("track", "type", "tag", "speaker");

  private final Map<String, Set<String>> idsByKind = new HashMap<>();
  private final Map<String, Spellings> spellingsByKind = new HashMap<>();

  private final Set<String> speakerIds;

  RuleNames(Conference conference, Map<String, String> speakersById) {
    speakerIds = speakersById.keySet();
    add("talk", conference.talks().stream().map(Talk::id));
    spellingsByKind.put("talk", Spellings.ofTalks(conference.talks()));
    add("speaker", conference.talks().stream().flatMap(talk -> talk.speakers().stream()));
    var speakers = Spellings.of(idsByKind.getOrDefault("speaker", Set.of()));
    speakersById.forEach(speakers::addAlias);
    spellingsByKind.put("speaker", speakers);
    add("track", conference.talks().stream().flatMap(talk -> talk.track().stream()));
    add("type", conference.talks().stream().flatMap(talk -> talk.type().stream()));
    add("tag", conference.talks().stream().flatMap(talk -> talk.tags().stream()));
    add("room", conference.rooms().stream().map(Room::id));
    add("slot", conference.slots().stream().map(Slot::id));
    add("block", conference.slots().stream().flatMap(slot -> slot.block().stream()));
  }

  /** The items of a cell. Commas separate them too, where each part then is a known name. */
  List<String> split(String cell, List<String> kinds) {
    if (isExact(cell, kinds) || (!cell.contains(";") && find(cell, kinds).isPresent())) {
      return List.of(cell);
    }
    var items = new ArrayList<String>();
    for (String item : Text.items(cell)) {
      List<String> parts = Text.split(item, ",");
      boolean listed =
          parts.size() > 1
              && find(item, kinds).isEmpty()
              && parts.stream().allMatch(part -> find(part, kinds).isPresent());
      items.addAll(listed ? parts : List.of(item));
    }
    return items;
  }

  /** The name as the model knows it, or empty if it fits nothing or several things loosely. */
  Optional<String> find(String name, List<String> kinds) {
    if (isExact(name, kinds)) {
      return Optional.of(name);
    }
    int colon = name.indexOf(':');
    String prefix = colon < 0 ? "" : Text.folded(name.substring(0, colon));
    if (kinds.contains(prefix) || (kinds.contains("talk") && SETS.contains(prefix))) {
      String rest = name.substring(colon + 1).strip();
      var matches = rest.equals("*") ? List.of(rest) : matches(rest, prefix);
      // A title may start with such a word too.
      if (matches.size() == 1) {
        return Optional.of(prefix + ":" + matches.get(0));
      }
    }
    if (!kinds.isEmpty() && name.equalsIgnoreCase("all")) {
      return Optional.of("all");
    }
    var found = new ArrayList<String>();
    for (String kind : kinds) {
      for (String id : matches(name, kind)) {
        boolean collides =
            kinds.stream().anyMatch(other -> !other.equals(kind) && isExact(id, List.of(other)));
        found.add(collides ? kind + ":" + id : id);
      }
    }
    if (found.isEmpty() && kinds.contains("talk")) {
      matches(name, "speaker").forEach(speaker -> found.add("speaker:" + speaker));
    }
    return found.size() == 1 ? Optional.of(found.get(0)) : Optional.empty();
  }

  /**
   * Whether a name, as {@link #find} spells it, stands for a set other than one speaker's talks.
   */
  boolean isSet(String name) {
    return !isExact(name, List.of("talk")) && name.matches("(?s)all|(track|type|tag):.*|\\w+:\\*");
  }

  /** The model knows speakers by name alone, so it cannot see that an id is also a speaker's. */
  void requireUnambiguous(String name, List<String> kinds, Source source) {
    for (String kind : kinds) {
      if (kinds.contains("speaker")
          && !kind.equals("speaker")
          && speakerIds.contains(name)
          && isExact(name, List.of(kind))) {
        throw Faults.at(
            source,
            "%s is both a speaker and a %s.".formatted(quote(name), kind),
            "write speaker:%s or %s:%s.".formatted(name, kind, name));
      }
    }
  }

  private boolean isExact(String name, List<String> kinds) {
    return kinds.stream().anyMatch(kind -> idsByKind.getOrDefault(kind, Set.of()).contains(name));
  }

  private List<String> matches(String name, String kind) {
    return spellingsByKind
        .computeIfAbsent(kind, unused -> Spellings.of(idsByKind.getOrDefault(kind, Set.of())))
        .matches(name);
  }

  private void add(String kind, Stream<String> ids) {
    idsByKind.put(kind, ids.collect(Collectors.toCollection(LinkedHashSet::new)));
  }
}

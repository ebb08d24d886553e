package org.slotwise.model.internal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.slotwise.model.InvalidInputException;
import org.slotwise.model.Nearest;
import org.slotwise.model.Room;
import org.slotwise.model.Rule;
import org.slotwise.model.Slot;
import org.slotwise.model.Talk;
import org.slotwise.model.internal.RuleScope.IdKind;
import org.slotwise.model.internal.RuleScope.Name;
import org.slotwise.model.internal.RuleScope.Named;
import org.slotwise.model.internal.RuleScope.Stretch;

/** Everything that a rule can name, by kind. It refuses unknown and ambiguous names. */
final class Directory {
  static final List<IdKind> SETS = List.of(IdKind.SPEAKER, IdKind.TRACK, IdKind.TYPE, IdKind.TAG);

  private final Map<IdKind, Map<String, BitSet>> names = new EnumMap<>(IdKind.class);

  Directory(List<Talk> talks, List<Room> rooms, List<Slot> slots) {
    for (int index = 0; index < talks.size(); index++) {
      Talk talk = talks.get(index);
      register(IdKind.TALK, List.of(talk.id()), index);
      register(IdKind.SPEAKER, talk.speakers(), index);
      register(IdKind.TRACK, talk.track().stream().toList(), index);
      register(IdKind.TYPE, talk.type().stream().toList(), index);
      register(IdKind.TAG, talk.tags(), index);
    }
    for (int index = 0; index < rooms.size(); index++) {
      register(IdKind.ROOM, List.of(rooms.get(index).id()), index);
    }
    for (int index = 0; index < slots.size(); index++) {
      register(IdKind.SLOT, List.of(slots.get(index).id()), index);
      register(IdKind.BLOCK, slots.get(index).block().stream().toList(), index);
    }
  }

  private void register(IdKind kind, List<String> ids, int index) {
    ids.forEach(id -> of(kind).computeIfAbsent(id, unused -> new BitSet()).set(index));
  }

  private Map<String, BitSet> of(IdKind kind) {
    return names.computeIfAbsent(kind, unused -> new LinkedHashMap<>());
  }

  /** A bare id is looked up among the kinds, and then among the sets if talks are one of those. */
  Optional<Named> find(Rule rule, String id, List<IdKind> kinds) {
    for (IdKind kind : withSets(kinds)) {
      var match = withoutPrefix(id, kind).flatMap(name -> lookUp(kind, name));
      if (match.isPresent()) {
        return match;
      }
    }
    return bare(rule, id, kinds)
        .or(() -> everything(id, kinds.get(0)))
        .or(() -> bare(rule, id, withSets(kinds)));
  }

  /** Each member of a kind, for an id such as {@code track:*}. */
  Optional<List<Named>> each(Rule rule, String id, List<IdKind> kinds) {
    for (IdKind kind : withSets(kinds)) {
      if (withoutPrefix(id, kind).equals(Optional.of("*"))) {
        if (of(kind).isEmpty()) {
          throw RuleResolver.error(
              rule,
              "speaks of every %s, but there is none.\nMaybe add that column to the talks."
                  .formatted(kind));
        }
        return Optional.of(
            of(kind).keySet().stream().flatMap(name -> lookUp(kind, name).stream()).toList());
      }
    }
    return Optional.empty();
  }

  private static List<IdKind> withSets(List<IdKind> kinds) {
    return kinds.contains(IdKind.TALK)
        ? Stream.concat(kinds.stream(), SETS.stream()).distinct().toList()
        : kinds;
  }

  private static Optional<String> withoutPrefix(String id, IdKind kind) {
    String prefix = kind + ":";
    return id.regionMatches(true, 0, prefix, 0, prefix.length())
        ? Optional.of(id.substring(prefix.length()).strip())
        : Optional.empty();
  }

  private Optional<Named> bare(Rule rule, String id, List<IdKind> kinds) {
    var fitting = kinds.stream().filter(kind -> of(kind).containsKey(id)).toList();
    if (fitting.size() > 1) {
      throw RuleResolver.error(
          rule,
          "names \"%s\", which is both %s.\nMaybe write %s."
              .formatted(
                  id,
                  fitting.stream().map(kind -> "a " + kind).collect(Collectors.joining(" and ")),
                  fitting.stream()
                      .map(kind -> kind + ":" + id)
                      .collect(Collectors.joining(" or "))));
    }
    return fitting.stream().findFirst().flatMap(kind -> lookUp(kind, id));
  }

  private Optional<Named> everything(String id, IdKind kind) {
    if (!id.equalsIgnoreCase("all") || kind == IdKind.SLOT) {
      return Optional.empty();
    }
    var all = new BitSet();
    all.set(0, of(kind).size());
    return Optional.of(named(new Name(IdKind.ALL, kind.toString()), kind, all));
  }

  private Optional<Named> lookUp(IdKind kind, String id) {
    return Optional.ofNullable(of(kind).get(id))
        .map(found -> named(new Name(kind, id), kind, found));
  }

  static Named named(Name name, IdKind kind, BitSet indices) {
    var named = Named.nothing();
    named.names().add(name);
    switch (kind) {
      case ROOM -> named.rooms().or(indices);
      case SLOT, BLOCK ->
          indices.stream()
              .forEach(slot -> named.times().add(new Stretch(slot, 0, Integer.MAX_VALUE)));
      default -> named.talks().or(indices);
    }
    return named;
  }

  /** The error for an id that is none of the kinds, nor what {@code otherForms} lists. */
  InvalidInputException unknown(Rule rule, String id, List<IdKind> kinds, String otherForms) {
    if (id.endsWith(":*")) {
      return RuleResolver.error(
          rule,
          "cannot take \"%s\" there.\nMaybe write it alone as the subject of a rule that suits it, or write \"all\"."
              .formatted(id));
    }
    var prefixed =
        withSets(kinds).stream().filter(kind -> withoutPrefix(id, kind).isPresent()).toList();
    var candidates = new ArrayList<String>();
    for (IdKind kind : prefixed.isEmpty() ? withSets(kinds) : prefixed) {
      String prefix = id.contains(":") || !kinds.contains(kind) ? kind + ":" : "";
      of(kind).keySet().forEach(name -> candidates.add(prefix + name));
    }
    String expected =
        (prefixed.isEmpty() ? kinds : prefixed)
            .stream().map(IdKind::toString).collect(Collectors.joining(" or "));
    String hint = Nearest.hint(id, candidates);
    if (hint.isEmpty()) {
      // An example would read as a correction.
      hint =
          "\nMaybe look it up in the %s table."
              .formatted(tableOf(prefixed.isEmpty() ? kinds : prefixed));
    }
    return RuleResolver.error(
        rule, "names \"%s\", which is no known %s%s.%s".formatted(id, expected, otherForms, hint));
  }

  private static String tableOf(List<IdKind> kinds) {
    return kinds.stream()
        .map(
            kind ->
                switch (kind) {
                  case ROOM -> "rooms";
                  case SLOT, BLOCK -> "slots";
                  default -> "talks";
                })
        .distinct()
        .collect(Collectors.joining(" or "));
  }
}

package org.slotwise.model.internal;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.slotwise.model.Conference;
import org.slotwise.model.InvalidInputException;
import org.slotwise.model.Nearest;
import org.slotwise.model.Rule;
import org.slotwise.model.internal.RuleScope.IdKind;

/** Looks up the names in rules, and refuses unknown or ambiguous ones. */
final class RuleResolver {
  private record Match(IdKind kind, String name, BitSet indices) {}

  private static final List<IdKind> TALK = List.of(IdKind.TALK);
  private static final List<IdKind> TIME = List.of(IdKind.SLOT, IdKind.BLOCK);
  private static final List<IdKind> ABSENTEE = List.of(IdKind.SPEAKER, IdKind.TALK, IdKind.ROOM);

  private final Conference conference;
  private final Map<IdKind, Map<String, BitSet>> names = new EnumMap<>(IdKind.class);

  RuleResolver(Conference conference) {
    this.conference = conference;
    for (int index = 0; index < conference.talks().size(); index++) {
      var talk = conference.talks().get(index);
      register(IdKind.TALK, talk.id(), index);
      for (String speaker : talk.speakers()) {
        register(IdKind.SPEAKER, speaker, index);
      }
    }
    for (int index = 0; index < conference.rooms().size(); index++) {
      register(IdKind.ROOM, conference.rooms().get(index).id(), index);
    }
    for (int index = 0; index < conference.slots().size(); index++) {
      var slot = conference.slots().get(index);
      register(IdKind.SLOT, slot.id(), index);
      if (slot.block().isPresent()) {
        register(IdKind.BLOCK, slot.block().get(), index);
      }
    }
  }

  private void register(IdKind kind, String name, int index) {
    named(kind).computeIfAbsent(name, unused -> new BitSet()).set(index);
  }

  private Map<String, BitSet> named(IdKind kind) {
    return names.computeIfAbsent(kind, unused -> new LinkedHashMap<>());
  }

  RuleScope resolve(Rule rule) {
    requireTargetCount(rule);
    Match subject =
        require(rule, rule.subject(), rule.kind() == Rule.Kind.UNAVAILABLE ? ABSENTEE : TALK);
    var targets = new BitSet();
    for (String target : rule.targets()) {
      targets.or(
          switch (rule.kind()) {
            case PIN -> require(rule, target, List.of(IdKind.SLOT)).indices();
            case ROOM -> require(rule, target, List.of(IdKind.ROOM)).indices();
            case UNAVAILABLE -> slotsOf(rule, target);
            default -> otherTalk(rule, target, subject);
          });
    }
    return new RuleScope(rule, subject.kind(), subject.name(), subject.indices(), targets);
  }

  private static void requireTargetCount(Rule rule) {
    int count = rule.targets().size();
    String expected =
        switch (rule.kind()) {
          case ALONE, WITHDRAWN -> count == 0 ? "" : "no target";
          case PIN -> count == 1 ? "" : "exactly one slot as its target";
          case ROOM -> count > 0 ? "" : "one or more rooms as its target";
          case UNAVAILABLE -> count > 0 ? "" : "slots, blocks, a date or start/end as its target";
          case APART, BEFORE -> count > 0 ? "" : "one or more talks as its target";
        };
    if (!expected.isEmpty()) {
      throw error(rule, "takes %s.\nMaybe correct the target.".formatted(expected));
    }
  }

  private BitSet otherTalk(Rule rule, String target, Match subject) {
    BitSet talk = require(rule, target, TALK).indices();
    if (talk.equals(subject.indices())) {
      throw error(rule, "names the same talk twice.\nMaybe correct the target.");
    }
    return talk;
  }

  private BitSet slotsOf(Rule rule, String target) {
    return find(rule, target, TIME)
        .map(Match::indices)
        .or(() -> TimeTarget.slots(conference, rule, target))
        .or(() -> slotRange(rule, target))
        .orElseThrow(() -> unknown(rule, target, TIME));
  }

  /** Reads {@code first/last}, where both are slots or blocks. */
  private Optional<BitSet> slotRange(Rule rule, String target) {
    String[] ends = target.split("/", -1);
    if (ends.length != 2) {
      return Optional.empty();
    }
    var first = find(rule, ends[0].strip(), TIME);
    var last = find(rule, ends[1].strip(), TIME);
    if (first.isEmpty() || last.isEmpty()) {
      return Optional.empty();
    }
    int from = first.get().indices().nextSetBit(0);
    int to = last.get().indices().length();
    if (from >= to) {
      throw error(rule, "has a range that ends before it starts.\nMaybe swap its ends.");
    }
    var slots = new BitSet();
    slots.set(from, to);
    return Optional.of(slots);
  }

  private Match require(Rule rule, String id, List<IdKind> kinds) {
    return find(rule, id, kinds).orElseThrow(() -> unknown(rule, id, kinds));
  }

  private Optional<Match> find(Rule rule, String id, List<IdKind> kinds) {
    for (IdKind kind : kinds) {
      String prefix = word(kind) + ":";
      if (id.regionMatches(true, 0, prefix, 0, prefix.length())) {
        var match = lookUp(kind, id.substring(prefix.length()).strip());
        if (match.isPresent()) {
          return match;
        }
      }
    }
    var matches = kinds.stream().flatMap(kind -> lookUp(kind, id).stream()).toList();
    if (matches.size() > 1) {
      throw error(
          rule,
          "names \"%s\", which is both %s.\nMaybe write %s."
              .formatted(
                  id,
                  matches.stream().map(m -> "a " + word(m.kind())).collect(joining(" and ")),
                  matches.stream().map(m -> word(m.kind()) + ":" + id).collect(joining(" or "))));
    }
    return matches.stream().findFirst();
  }

  private Optional<Match> lookUp(IdKind kind, String name) {
    return Optional.ofNullable(named(kind).get(name)).map(found -> new Match(kind, name, found));
  }

  private InvalidInputException unknown(Rule rule, String id, List<IdKind> kinds) {
    var candidates = new ArrayList<String>();
    for (IdKind kind : kinds) {
      String prefix = id.contains(":") ? word(kind) + ":" : "";
      named(kind).keySet().forEach(name -> candidates.add(prefix + name));
    }
    String expected = kinds.stream().map(RuleResolver::word).collect(joining(" or "));
    String orDate =
        kinds.equals(TIME) ? ", nor a date such as 2027-05-01 or a start/end range" : "";
    return error(
        rule,
        "names \"%s\", which is no known %s%s.%s"
            .formatted(id, expected, orDate, Nearest.hint(id, candidates)));
  }

  private static String word(IdKind kind) {
    return kind.name().toLowerCase(Locale.ROOT);
  }

  static InvalidInputException error(Rule rule, String complaint) {
    return InvalidInputException.at(rule.source(), "The rule \"%s\" %s".formatted(rule, complaint));
  }
}

package org.slotwise.model.internal;

import java.time.ZoneId;
import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.slotwise.model.InvalidInputException;
import org.slotwise.model.Room;
import org.slotwise.model.Rule;
import org.slotwise.model.Slot;
import org.slotwise.model.Talk;
import org.slotwise.model.internal.RuleScope.IdKind;
import org.slotwise.model.internal.RuleScope.Name;
import org.slotwise.model.internal.RuleScope.Named;
import org.slotwise.model.internal.RuleScope.Stretch;

/**
 * Reads rules' subjects and targets, going by their kinds' {@linkplain Rule.Operand operands}
 * alone.
 */
public final class RuleResolver {
  private static final Set<Rule.Kind> NEED_TIMES =
      EnumSet.of(Rule.Kind.REST, Rule.Kind.DAILY, Rule.Kind.SAME_DAY);
  private static final List<IdKind> TALK = List.of(IdKind.TALK);
  private static final List<IdKind> TIME = List.of(IdKind.SLOT, IdKind.BLOCK);

  private final Directory directory;
  private final TimeTarget clock;
  private final BitSet withdrawn = new BitSet();

  /** With {@code freeStarts}, a talk may start at any moment of a slot. */
  public RuleResolver(
      List<Talk> talks,
      List<Room> rooms,
      List<Slot> slots,
      Optional<ZoneId> zone,
      boolean freeStarts) {
    directory = new Directory(talks, rooms, slots);
    clock = new TimeTarget(slots, zone, freeStarts);
  }

  /** The talks that the rules withdraw. Needs no slots. */
  public BitSet withdrawn(List<Rule> rules) {
    var found = new BitSet();
    rules.stream()
        .filter(rule -> rule.kind() == Rule.Kind.WITHDRAWN)
        .flatMap(this::scopes)
        .forEach(scope -> found.or(scope.subject().talks()));
    return found;
  }

  /** Resolves every rule, or throws for the first that cannot be read in full. */
  public List<RuleScope> resolve(List<Rule> rules) {
    withdrawn.or(withdrawn(rules));
    return rules.stream().flatMap(this::scopes).toList();
  }

  private Stream<RuleScope> scopes(Rule rule) {
    if (rule.kind() == Rule.Kind.WITHDRAWN && rule.cost().isPresent()) {
      throw error(
          rule, "cannot have a cost.\nMaybe leave it empty, or set the talk's \"required\" to no.");
    }
    Rule.Operand targets = rule.kind().target();
    requireTargetCount(rule);
    if (NEED_TIMES.contains(rule.kind())) {
      clock.requireTimes(rule);
    }
    boolean numeric = targets == Rule.Operand.MINUTES || targets == Rule.Operand.COUNT;
    int number = numeric ? number(rule) : 0;
    Named target = read(rule, numeric ? List.of() : rule.targets(), targets);
    return subjects(rule).stream()
        .map(
            subject -> {
              if (subject.names().size() == 1
                  && subject.names().get(0).kind() == IdKind.TALK
                  && target.names().containsAll(subject.names())) {
                throw error(rule, "names the same talk twice.\nMaybe correct the target.");
              }
              return new RuleScope(rule, subject, target, number);
            });
  }

  private List<Named> subjects(Rule rule) {
    Rule.Operand operand = rule.kind().subject();
    // An id may itself hold a semicolon or a star.
    if (directory.find(rule, rule.subject(), kinds(operand)).isPresent()) {
      return List.of(read(rule, List.of(rule.subject()), operand));
    }
    var ids =
        Arrays.stream(rule.subject().split(";", -1))
            .map(String::strip)
            .filter(id -> !id.isEmpty())
            .toList();
    if (ids.isEmpty()) {
      throw error(rule, "has no subject.\nMaybe name one, or write \"all\".");
    }
    return directory
        .each(rule, rule.subject(), kinds(operand))
        .map(each -> each.stream().map(set -> live(rule, set)).toList())
        .orElseGet(() -> List.of(read(rule, ids, operand)));
  }

  private static List<IdKind> kinds(Rule.Operand operand) {
    return switch (operand) {
      case TALKS, OPTIONAL_TALKS -> TALK;
      case TALKS_OR_ROOMS -> List.of(IdKind.TALK, IdKind.SPEAKER, IdKind.ROOM);
      case ROOMS -> List.of(IdKind.ROOM);
      case PLACES -> List.of(IdKind.ROOM, IdKind.SLOT, IdKind.BLOCK);
      case START -> List.of(IdKind.SLOT);
      case TIMES -> TIME;
      case MINUTES, COUNT, NOTHING -> List.of();
    };
  }

  private Named read(Rule rule, List<String> ids, Rule.Operand operand) {
    var all = Named.nothing();
    for (String id : ids) {
      var found = directory.find(rule, id, kinds(operand)).map(named -> live(rule, named));
      String otherForms = "";
      if (operand == Rule.Operand.START) {
        found = found.or(() -> clock.moment(rule, id).map(times -> timed(id, times)));
        otherForms = ", nor a moment such as 2027-05-01T09:00";
      } else if (operand == Rule.Operand.TIMES || operand == Rule.Operand.PLACES) {
        found =
            found
                .or(() -> clock.range(rule, id).map(times -> timed(id, times)))
                .or(() -> slotRange(rule, id));
        otherForms = ", nor a date such as 2027-05-01 or a start/end range";
      }
      if (found.isEmpty()) {
        throw directory.unknown(rule, id, kinds(operand), otherForms);
      }
      all.add(found.get());
    }
    return all;
  }

  /** A withdrawn talk has left every set, but for one that withdraws it. */
  private Named live(Rule rule, Named named) {
    if (rule.kind() != Rule.Kind.WITHDRAWN && named.names().get(0).kind() != IdKind.TALK) {
      named.talks().andNot(withdrawn);
    }
    return named;
  }

  private static Named timed(String text, List<Stretch> times) {
    return new Named(List.of(new Name(IdKind.TIME, text)), new BitSet(), new BitSet(), times);
  }

  /** Reads {@code first/last}, where both are slots or blocks. */
  private Optional<Named> slotRange(Rule rule, String id) {
    var ends =
        Arrays.stream(id.split("/", -1))
            .map(end -> directory.find(rule, end.strip(), TIME))
            .toList();
    if (ends.size() != 2 || ends.stream().anyMatch(Optional::isEmpty)) {
      return Optional.empty();
    }
    int from = ends.get(0).orElseThrow().times().get(0).slot();
    int to = ends.get(1).orElseThrow().times().stream().mapToInt(Stretch::slot).max().orElseThrow();
    if (from > to) {
      throw error(rule, "has a range that ends before it starts.\nMaybe swap its ends.");
    }
    var slots = new BitSet();
    slots.set(from, to + 1);
    return Optional.of(Directory.named(new Name(IdKind.TIME, id), IdKind.SLOT, slots));
  }

  private static void requireTargetCount(Rule rule) {
    int count = rule.targets().size();
    String expected =
        switch (rule.kind().target()) {
          case NOTHING -> count == 0 ? "" : "no target";
          case OPTIONAL_TALKS -> "";
          case START -> count == 1 ? "" : "exactly one slot as its target, or one moment";
          case MINUTES -> count == 1 ? "" : "a number of minutes as its target";
          case COUNT -> count == 1 ? "" : "a number of talks as its target";
          case ROOMS -> count > 0 ? "" : "one or more rooms as its target";
          case TIMES, PLACES -> count > 0 ? "" : "slots, blocks, a date or start/end as its target";
          case TALKS, TALKS_OR_ROOMS -> count > 0 ? "" : "one or more talks as its target";
        };
    if (!expected.isEmpty()) {
      throw error(rule, "takes %s.\nMaybe correct the target.".formatted(expected));
    }
  }

  private static int number(Rule rule) {
    String text = rule.targets().get(0).strip();
    if (!text.matches("[0-9]{1,6}")) {
      throw error(
          rule,
          "takes a whole number as its target, not \"%s\".\nMaybe write digits alone."
              .formatted(text));
    }
    return Integer.parseInt(text);
  }

  /** The complaint follows the quoted rule. */
  static InvalidInputException error(Rule rule, String complaint) {
    return InvalidInputException.at(rule.source(), "The rule \"%s\" %s".formatted(rule, complaint));
  }
}

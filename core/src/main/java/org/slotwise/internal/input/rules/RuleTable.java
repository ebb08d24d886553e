package org.slotwise.internal.input.rules;

import java.util.BitSet;
import java.util.List;
import org.slotwise.model.Conference;
import org.slotwise.model.internal.RuleScope;

/** Turns each row of the rules table into its constraint. */
public final class RuleTable {
  private RuleTable() {}

  public static List<Constraint> constraints(Conference conference) {
    return RuleScope.all(conference).stream().map(scope -> compile(conference, scope)).toList();
  }

  private static Constraint compile(Conference conference, RuleScope scope) {
    int subject = scope.subjects().nextSetBit(0);
    BitSet targets = scope.targets();
    var origin = origin(conference, scope);
    return switch (scope.rule().kind()) {
      case PIN -> new Constraint.Pinned(origin, subject, targets.nextSetBit(0));
      case ROOM -> new Constraint.InRooms(origin, subject, targets);
      case UNAVAILABLE ->
          scope.subjectKind() == RuleScope.IdKind.ROOM
              ? new Constraint.Closed(origin, subject, targets)
              : new Constraint.AvoidsSlots(origin, list(scope.subjects()), targets);
      case APART -> new Constraint.Apart(origin, List.of(subject), list(targets));
      case BEFORE -> new Constraint.Before(origin, subject, list(targets));
      case ALONE -> new Constraint.Alone(origin, subject);
      case WITHDRAWN -> new Constraint.Excluded(origin, subject);
    };
  }

  private static Origin origin(Conference conference, RuleScope scope) {
    var rule = scope.rule();
    String subject =
        switch (scope.subjectKind()) {
          case ROOM -> "Room \"%s\"".formatted(scope.subjectName());
          case SPEAKER -> "Speaker \"%s\"".formatted(scope.subjectName());
          default -> "Talk " + Wording.talk(conference, scope.subjects().nextSetBit(0));
        };
    String demand =
        switch (rule.kind()) {
          case PIN -> "is pinned to slot " + conference.slots().get(scope.targets().nextSetBit(0));
          case ROOM -> "must be in room " + Wording.list(roomIds(conference, scope), "or");
          case UNAVAILABLE -> "is unavailable during " + Wording.list(times(scope), "and");
          case APART -> "must be apart from " + Wording.talks(conference, list(scope.targets()));
          case BEFORE -> "must end before " + Wording.talks(conference, list(scope.targets()));
          case ALONE -> "must run alone";
          case WITHDRAWN -> "is withdrawn";
        };
    String remedy =
        switch (rule.kind()) {
          case PIN -> "pin it to another slot, or remove the pin";
          case ROOM -> "allow it another room";
          case UNAVAILABLE -> "free one of those times";
          case APART -> "let them overlap";
          case BEFORE -> "allow any order";
          case ALONE -> "let other talks run beside it";
          case WITHDRAWN -> "take it back in";
        };
    return new Origin(Origin.Kind.RULE, subject + " " + demand, remedy, rule.source());
  }

  /** The targets as they were written, but with {@code slot:3} as "slot 3". */
  private static List<String> times(RuleScope scope) {
    return scope.rule().targets().stream()
        .map(target -> target.replaceFirst("(?i)^(slot|block):", "$1 "))
        .toList();
  }

  private static List<String> roomIds(Conference conference, RuleScope scope) {
    return scope.targets().stream().mapToObj(room -> conference.rooms().get(room).id()).toList();
  }

  private static List<Integer> list(BitSet indices) {
    return indices.stream().boxed().toList();
  }
}

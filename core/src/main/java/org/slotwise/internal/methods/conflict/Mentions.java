package org.slotwise.internal.methods.conflict;

import java.util.List;
import java.util.stream.Stream;
import org.slotwise.internal.input.rules.Constraint;

/** Which talks a constraint speaks of. */
public final class Mentions {
  private Mentions() {}

  /** The talks that it names; none for a closed room or a limit on moves. */
  public static List<Integer> talks(Constraint constraint) {
    if (constraint instanceof Constraint.Required rule) {
      return List.of(rule.talk());
    } else if (constraint instanceof Constraint.Excluded rule) {
      return List.of(rule.talk());
    } else if (constraint instanceof Constraint.Pinned rule) {
      return List.of(rule.talk());
    } else if (constraint instanceof Constraint.InRooms rule) {
      return List.of(rule.talk());
    } else if (constraint instanceof Constraint.Alone rule) {
      return List.of(rule.talk());
    } else if (constraint instanceof Constraint.AvoidsSlots rule) {
      return rule.talks();
    } else if (constraint instanceof Constraint.Group rule) {
      return rule.talks();
    } else if (constraint instanceof Constraint.Apart rule) {
      return Stream.concat(rule.some().stream(), rule.others().stream()).toList();
    } else if (constraint instanceof Constraint.Before rule) {
      return Stream.concat(Stream.of(rule.talk()), rule.later().stream()).toList();
    }
    return List.of();
  }

  /** Whether moving a talk that it does not name can break it. */
  public static boolean reachesOthers(Constraint constraint) {
    return constraint instanceof Constraint.Alone || talks(constraint).isEmpty();
  }
}

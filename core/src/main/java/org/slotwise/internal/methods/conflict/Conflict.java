package org.slotwise.internal.methods.conflict;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.slotwise.internal.input.rules.Constraint;
import org.slotwise.result.Violation;

/**
 * Constraints that are proven not to hold together.
 *
 * @param violations the same in the organiser's words, with all talks that are required by default
 *     as one
 * @param minimal whether it is proven that dropping any one of them lets the rest hold
 */
public record Conflict(
    List<Constraint> constraints,
    List<Violation> violations,
    boolean minimal,
    Optional<String> advice) {
  public List<String> warnings() {
    var warnings = new ArrayList<>(advice.stream().toList());
    if (!minimal) {
      warnings.add(
          "Time ran out while narrowing the conflict down, so some of its rules may play no part. Maybe allow more --time.");
    }
    return warnings;
  }
}

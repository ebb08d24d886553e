package org.slotwise.internal.input.rules;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.slotwise.internal.input.primitives.Primitive;
import org.slotwise.internal.input.primitives.TalkSets;
import org.slotwise.internal.input.problem.Problem;
import org.slotwise.model.internal.RuleScope;

/** Each target starts only after the talks end, where both run. */
final class Before extends RowRule {
  private final BitSet earlier;
  private final BitSet later;

  /**
   * A talk in both sets counts as a subject, as two keynotes before all talks need no order. If
   * that leaves no target, it counts as one, as a closing talk after all talks does.
   */
  Before(RuleScope scope) {
    super(scope, "must end before", "allow any order");
    BitSet targets = scope.target().talks();
    BitSet outside = without(targets, talks);
    later = outside.isEmpty() ? targets : outside;
    earlier = without(talks, later);
  }

  private static BitSet without(BitSet some, BitSet dropped) {
    return TalkSets.of(some.stream().filter(talk -> !dropped.get(talk)));
  }

  @Override
  public Stream<List<Integer>> breaches(Problem problem, Assignment program) {
    return pairs(
        program, earlier, later, (talk, other) -> !endsBefore(problem, program, talk, other, 0));
  }

  @Override
  public List<Primitive> primitives(Problem problem) {
    return pairsWith(problem, earlier, later, 0, Primitive.Pairs.Relation.TOO_EARLY);
  }

  @Override
  public Optional<String> whyIdle() {
    return earlier.isEmpty() || later.isEmpty()
        ? Optional.of("that puts no talk before another")
        : Optional.empty();
  }
}

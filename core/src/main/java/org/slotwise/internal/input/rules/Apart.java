package org.slotwise.internal.input.rules;

import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;
import org.slotwise.internal.input.primitives.Primitive;
import org.slotwise.internal.input.problem.Problem;
import org.slotwise.model.internal.RuleScope;

/** The talks overlap none of some others or, with no target, each other. */
final class Apart extends RowRule {
  Apart(RuleScope scope) {
    super(
        scope,
        hasTarget(scope) ? "must be apart from" : "must have no two talks at once",
        "let them overlap");
  }

  @Override
  public Stream<List<Integer>> breaches(Problem problem, Assignment program) {
    return pairs(
        program, talks, others(), (talk, other) -> isClose(problem, program, talk, other, 0));
  }

  @Override
  public List<Primitive> primitives(Problem problem) {
    return pairsWith(problem, talks, others(), 0, Primitive.Pairs.Relation.OVERLAP);
  }

  private BitSet others() {
    return hasTarget(scope) ? scope.target().talks() : talks;
  }
}

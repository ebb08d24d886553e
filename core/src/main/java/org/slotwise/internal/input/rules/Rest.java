package org.slotwise.internal.input.rules;

import java.util.List;
import java.util.stream.Stream;
import org.slotwise.internal.input.primitives.Primitive;
import org.slotwise.internal.input.problem.Problem;
import org.slotwise.model.internal.RuleScope;
import org.slotwise.text.Words;

/** At least so many minutes pass from the true end of any of the talks to the start of the next. */
final class Rest extends RowRule {
  Rest(RuleScope scope) {
    super(
        scope,
        "must have %s between any two talks".formatted(Words.count(scope.number(), "minute")),
        "ask for less rest");
  }

  @Override
  public Stream<List<Integer>> breaches(Problem problem, Assignment program) {
    return pairs(
        program,
        talks,
        talks,
        (talk, other) -> isClose(problem, program, talk, other, scope.number()));
  }

  @Override
  public List<Primitive> primitives(Problem problem) {
    return pairsWith(problem, talks, talks, scope.number(), Primitive.Pairs.Relation.OVERLAP);
  }
}

package org.slotwise.internal.input.rules;

import java.util.List;
import java.util.stream.Stream;
import org.slotwise.internal.input.primitives.Primitive;
import org.slotwise.internal.input.primitives.Starts;
import org.slotwise.internal.input.problem.Problem;
import org.slotwise.model.internal.RuleScope;

/** The talks are left out. */
final class Withdrawn extends RowRule {
  Withdrawn(RuleScope scope) {
    super(scope, is(scope) + " withdrawn", "take it back in");
  }

  @Override
  public Stream<List<Integer>> breaches(Problem problem, Assignment program) {
    return each(running(program, talks));
  }

  @Override
  public List<Primitive> primitives(Problem problem) {
    return List.of(new Primitive.Place(talks, allRooms(problem), Starts.ALL, false));
  }
}

package org.slotwise.internal.input.rules;

import java.util.List;
import java.util.stream.Stream;
import org.slotwise.internal.input.primitives.Primitive;
import org.slotwise.internal.input.problem.Problem;
import org.slotwise.model.internal.RuleScope;

/** No part of the talks, or of a talk in the rooms, falls in some times. */
final class Unavailable extends RowRule {
  Unavailable(RuleScope scope) {
    super(scope);
  }

  @Override
  String demand(Problem problem) {
    return is() + " unavailable during " + targets(problem);
  }

  @Override
  public String remedy() {
    return "free one of those times";
  }

  @Override
  public Stream<List<Integer>> breaches(Problem problem, Assignment program) {
    var times = new Times(problem, scope.target().times());
    return each(concerned(program).filter(talk -> times.meets(talk, program.start(talk))));
  }

  @Override
  public List<Primitive> primitives(Problem problem) {
    return barEither(
        problem,
        talks,
        scope.subject().rooms(),
        new Times(problem, scope.target().times()).starts());
  }
}

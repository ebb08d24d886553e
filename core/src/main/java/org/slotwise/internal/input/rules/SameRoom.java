package org.slotwise.internal.input.rules;

import java.util.List;
import java.util.stream.Stream;
import org.slotwise.internal.input.primitives.Parts;
import org.slotwise.internal.input.primitives.Primitive;
import org.slotwise.internal.input.problem.Problem;
import org.slotwise.model.internal.RuleScope;

/** The talks use one room. */
final class SameRoom extends RowRule {
  SameRoom(RuleScope scope) {
    super(scope, "must keep to one room", "allow a second room");
  }

  @Override
  public Stream<List<Integer>> breaches(Problem problem, Assignment program) {
    return extras(split(running(program, talks), program::room));
  }

  @Override
  public List<Primitive> primitives(Problem problem) {
    return counting(Parts.ROOMS, Primitive.Count.Measure.SPREAD);
  }
}

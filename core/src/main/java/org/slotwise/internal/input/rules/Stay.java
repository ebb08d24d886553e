package org.slotwise.internal.input.rules;

import java.util.List;
import java.util.stream.Stream;
import org.slotwise.internal.input.primitives.Parts;
import org.slotwise.internal.input.primitives.Primitive;
import org.slotwise.internal.input.problem.Problem;
import org.slotwise.model.internal.RuleScope;

/** Within each block, the talks use one room. */
final class Stay extends RowRule {
  Stay(RuleScope scope) {
    super(scope, "must stay in one room within each block", "allow a change of room");
  }

  @Override
  public Stream<List<Integer>> breaches(Problem problem, Assignment program) {
    return split(running(program, talks), talk -> problem.grid().block(program.start(talk)))
        .flatMap(block -> extras(split(block.stream().mapToInt(talk -> talk), program::room)));
  }

  @Override
  public List<Primitive> primitives(Problem problem) {
    return counting(Parts.SESSIONS, Primitive.Count.Measure.SPREAD);
  }
}

package org.slotwise.internal.input.rules;

import java.util.List;
import java.util.stream.Stream;
import org.slotwise.internal.input.primitives.Parts;
import org.slotwise.internal.input.primitives.Primitive;
import org.slotwise.internal.input.problem.Problem;
import org.slotwise.model.internal.RuleScope;

/** The talks start on one day. */
final class SameDay extends RowRule {
  SameDay(RuleScope scope) {
    super(scope, "must keep to one day", "allow a second day");
  }

  @Override
  public Stream<List<Integer>> breaches(Problem problem, Assignment program) {
    return extras(split(running(program, talks), talk -> problem.grid().day(program.start(talk))));
  }

  @Override
  public List<Primitive> primitives(Problem problem) {
    return counting(Parts.DAYS, Primitive.Count.Measure.SPREAD);
  }
}

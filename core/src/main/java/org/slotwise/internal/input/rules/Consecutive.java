package org.slotwise.internal.input.rules;

import java.util.List;
import java.util.stream.Stream;
import org.slotwise.internal.input.primitives.Parts;
import org.slotwise.internal.input.primitives.Primitive;
import org.slotwise.internal.input.problem.Problem;
import org.slotwise.model.internal.RuleScope;

/** The blocks that the talks use follow one another. */
final class Consecutive extends RowRule {
  Consecutive(RuleScope scope) {
    super(scope, "must use blocks that follow one another", "allow a gap");
  }

  @Override
  public Stream<List<Integer>> breaches(Problem problem, Assignment program) {
    var blocks =
        running(program, talks)
            .map(talk -> problem.grid().block(program.start(talk)))
            .distinct()
            .summaryStatistics();
    boolean hasGap =
        blocks.getCount() > 0 && blocks.getMax() - blocks.getMin() >= blocks.getCount();
    return hasGap
        ? Stream.of(
            split(running(program, talks), talk -> problem.grid().block(program.start(talk)))
                .map(block -> block.get(0))
                .toList())
        : Stream.empty();
  }

  @Override
  public List<Primitive> primitives(Problem problem) {
    return counting(Parts.BLOCKS, Primitive.Count.Measure.GAP);
  }
}

package org.slotwise.internal.input.rules;

import java.util.BitSet;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import org.slotwise.internal.input.primitives.Parts;
import org.slotwise.internal.input.primitives.Primitive;
import org.slotwise.internal.input.primitives.TalkSets;
import org.slotwise.internal.input.problem.Problem;
import org.slotwise.model.internal.RuleScope;

/** A session that holds one of the talks holds no other talk. */
final class Unmixed extends RowRule {
  Unmixed(RuleScope scope) {
    super(scope, "must share no session with other talks", "let it share a session");
  }

  @Override
  public Stream<List<Integer>> breaches(Problem problem, Assignment program) {
    IntUnaryOperator session =
        talk ->
            problem.grid().block(program.start(talk)) * problem.grid().roomCount()
                + program.room(talk);
    BitSet own = TalkSets.of(running(program, talks).map(session));
    return split(running(program).filter(talk -> own.get(session.applyAsInt(talk))), session)
        .filter(together -> !together.stream().allMatch(talks::get));
  }

  @Override
  public List<Primitive> primitives(Problem problem) {
    return counting(Parts.SESSIONS, Primitive.Count.Measure.MIXED);
  }
}

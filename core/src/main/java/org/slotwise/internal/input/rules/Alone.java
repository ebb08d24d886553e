package org.slotwise.internal.input.rules;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.slotwise.internal.input.primitives.Primitive;
import org.slotwise.internal.input.primitives.TalkSets;
import org.slotwise.internal.input.problem.Problem;
import org.slotwise.model.internal.RuleScope;

/** Nothing overlaps any of the talks. */
final class Alone extends RowRule {
  Alone(RuleScope scope) {
    super(scope, "must run alone", "let other talks run beside it");
  }

  @Override
  public Stream<List<Integer>> breaches(Problem problem, Assignment program) {
    return running(program, talks)
        .mapToObj(
            talk ->
                IntStream.concat(
                        IntStream.of(talk),
                        running(program)
                            .filter(
                                other ->
                                    other != talk && isClose(problem, program, talk, other, 0)))
                    .boxed()
                    .toList())
        .filter(together -> together.size() > 1);
  }

  @Override
  public List<Primitive> primitives(Problem problem) {
    return pairsWith(
        problem, talks, TalkSets.all(problem.talkCount()), 0, Primitive.Pairs.Relation.ANY_OVERLAP);
  }
}

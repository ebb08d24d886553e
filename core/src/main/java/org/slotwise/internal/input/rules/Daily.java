package org.slotwise.internal.input.rules;

import java.util.List;
import java.util.stream.Stream;
import org.slotwise.internal.input.primitives.Parts;
import org.slotwise.internal.input.primitives.Primitive;
import org.slotwise.internal.input.problem.Problem;
import org.slotwise.model.internal.RuleScope;
import org.slotwise.text.Words;

/** At most so many of the talks start on one day. */
final class Daily extends RowRule {
  Daily(RuleScope scope) {
    super(
        scope,
        "may have at most %s a day".formatted(Words.count(scope.number(), "talk")),
        "allow more a day");
  }

  @Override
  public Stream<List<Integer>> breaches(Problem problem, Assignment program) {
    return split(running(program, talks), talk -> problem.grid().day(program.start(talk)))
        .flatMap(day -> day.stream().skip(scope.number()).map(unused -> day));
  }

  @Override
  public List<Primitive> primitives(Problem problem) {
    return counting(Parts.DAYS, Primitive.Count.Measure.EXCESS);
  }
}

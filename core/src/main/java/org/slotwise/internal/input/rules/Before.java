package org.slotwise.internal.input.rules;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.slotwise.internal.input.primitives.Primitive;
import org.slotwise.internal.input.problem.Problem;
import org.slotwise.model.internal.RuleScope;

/** Each target starts only after the talks end, where both run. */
final class Before extends RowRule {
  Before(RuleScope scope) {
    super(scope);
  }

  @Override
  String demand(Problem problem) {
    return "must end before " + targets(problem);
  }

  @Override
  public String remedy() {
    return "allow any order";
  }

  @Override
  public Stream<List<Integer>> breaches(Problem problem, Assignment program) {
    return pairs(
        program, talks, later(), (talk, other) -> !endsBefore(problem, program, talk, other, 0));
  }

  @Override
  public List<Primitive> primitives(Problem problem) {
    return pairsWith(problem, later(), 0, Primitive.Pairs.Relation.TOO_EARLY);
  }

  /** Two keynotes that come before all talks need not each come before the other. */
  private BitSet later() {
    var later = (BitSet) scope.target().talks().clone();
    later.andNot(talks);
    return later;
  }

  @Override
  public Optional<String> whyIdle() {
    return later().isEmpty()
        ? Optional.of("its target holds no talk outside its subject")
        : Optional.empty();
  }
}

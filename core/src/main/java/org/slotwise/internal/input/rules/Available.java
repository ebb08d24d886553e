package org.slotwise.internal.input.rules;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.slotwise.internal.input.primitives.Primitive;
import org.slotwise.internal.input.problem.Problem;
import org.slotwise.model.Rule;
import org.slotwise.model.internal.RuleScope;

/** The talks, or those in the rooms, lie wholly within some times. */
final class Available extends RowRule {
  Available(RuleScope scope) {
    super(scope);
  }

  @Override
  String demand(Problem problem) {
    return is() + " available only during " + targets(problem);
  }

  @Override
  public String remedy() {
    return "add to those times";
  }

  @Override
  public Stream<List<Integer>> breaches(Problem problem, Assignment program) {
    var outside = new Times(problem, scope.target().times()).inverted();
    return each(concerned(program).filter(talk -> outside.meets(talk, program.start(talk))));
  }

  @Override
  public List<Primitive> primitives(Problem problem) {
    return barEither(
        problem,
        talks,
        scope.subject().rooms(),
        new Times(problem, scope.target().times()).inverted().starts());
  }

  /** Without this row's times, the rows folded into it would allow less. */
  @Override
  public boolean canBeSoftened() {
    return scope.target().names().size() == scope.rule().targets().size();
  }

  /** Times that hold no slot rule out all. */
  @Override
  public Optional<String> whyIdle() {
    return Optional.empty();
  }

  /**
   * Folds each subject's later hard rows into its first, so that dropping a constraint never takes
   * a time away.
   */
  static List<RuleScope> addedUp(List<RuleScope> scopes) {
    var kept = new ArrayList<RuleScope>();
    var firstOf = new HashMap<Set<RuleScope.Name>, Integer>();
    for (RuleScope scope : scopes) {
      boolean addsUp = scope.rule().kind() == Rule.Kind.AVAILABLE && scope.rule().cost().isEmpty();
      Integer first =
          addsUp ? firstOf.putIfAbsent(Set.copyOf(scope.subject().names()), kept.size()) : null;
      if (first == null) {
        kept.add(scope);
      } else {
        kept.set(first, kept.get(first).withTargetsOf(scope));
      }
    }
    return kept;
  }
}

package org.slotwise.internal.input.rules;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.slotwise.internal.input.problem.Problem;
import org.slotwise.model.Rule;
import org.slotwise.model.internal.RuleScope;

/** The talks, or those in the rooms, lie wholly within some times: they avoid all others. */
final class Available extends Unavailable {
  Available(RuleScope scope) {
    super(scope, is(scope) + " available only during", "add to those times");
  }

  @Override
  Times barred(Problem problem) {
    return super.barred(problem).inverted();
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

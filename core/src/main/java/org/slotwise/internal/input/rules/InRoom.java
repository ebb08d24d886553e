package org.slotwise.internal.input.rules;

import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;
import org.slotwise.internal.input.primitives.Primitive;
import org.slotwise.internal.input.primitives.Starts;
import org.slotwise.internal.input.primitives.TalkSets;
import org.slotwise.internal.input.problem.Problem;
import org.slotwise.model.internal.RuleScope;

/** The talks that run use one of some rooms. */
final class InRoom extends RowRule {
  InRoom(RuleScope scope) {
    super(scope, "must be in room", "allow it another room");
  }

  @Override
  String targets(Problem problem) {
    var ids =
        scope.target().rooms().stream()
            .mapToObj(room -> problem.conference().rooms().get(room).id());
    return Wording.list(ids.toList(), "or");
  }

  @Override
  public Stream<List<Integer>> breaches(Problem problem, Assignment program) {
    return each(
        running(program, talks).filter(talk -> !scope.target().rooms().get(program.room(talk))));
  }

  @Override
  public List<Primitive> primitives(Problem problem) {
    BitSet others = TalkSets.allBut(problem.grid().roomCount(), scope.target().rooms());
    return List.of(new Primitive.Place(talks, others, Starts.ALL, false));
  }
}

package org.slotwise.internal.input.rules;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.slotwise.internal.input.primitives.Primitive;
import org.slotwise.internal.input.primitives.Starts;
import org.slotwise.internal.input.primitives.TalkSets;
import org.slotwise.internal.input.problem.Problem;
import org.slotwise.model.internal.RuleScope;

/** No talk but the targets goes into some rooms, slots or blocks. */
final class Reserved extends RowRule {
  Reserved(RuleScope scope) {
    super(scope, is(scope) + " reserved for", "let other talks go there");
  }

  @Override
  public Stream<List<Integer>> breaches(Problem problem, Assignment program) {
    var times = new Times(problem, scope.subject().times());
    return each(
        running(program)
            .filter(
                talk ->
                    !scope.target().talks().get(talk)
                        && (scope.subject().rooms().get(program.room(talk))
                            || times.meets(talk, program.start(talk)))));
  }

  @Override
  public List<Primitive> primitives(Problem problem) {
    BitSet others = TalkSets.allBut(problem.talkCount(), scope.target().talks());
    BitSet rooms = scope.subject().rooms();
    BitSet otherRooms =
        scope.subject().times().isEmpty()
            ? new BitSet()
            : TalkSets.allBut(problem.grid().roomCount(), rooms);
    return List.of(
        new Primitive.Place(others, rooms, Starts.ALL, false),
        new Primitive.Place(
            others, otherRooms, new Times(problem, scope.subject().times()).starts(), false));
  }

  @Override
  public Optional<String> whyIdle() {
    return scope.subject().rooms().isEmpty() && scope.subject().times().isEmpty()
        ? Optional.of("no slot falls in that time")
        : Optional.empty();
  }
}

package org.slotwise.internal.input.rules;

import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;
import org.slotwise.internal.input.primitives.Primitive;
import org.slotwise.internal.input.primitives.Starts;
import org.slotwise.internal.input.primitives.TalkSets;
import org.slotwise.internal.input.problem.Problem;
import org.slotwise.model.internal.RuleScope;

/** The talks run, and start in one slot or at one moment. */
final class Pin extends RowRule {
  Pin(RuleScope scope) {
    super(scope, is(scope) + " pinned to", "pin it to another slot, or remove the pin");
  }

  @Override
  String targets(Problem problem) {
    var when = new Times(problem, scope.target().times());
    return super.targets(problem)
        + (problem.everySlot().anyMatch(when::holdsStart)
            ? ""
            : " (no talk can start then: it is off the step, or in a break)");
  }

  @Override
  public Stream<List<Integer>> breaches(Problem problem, Assignment program) {
    var when = new Times(problem, scope.target().times());
    BitSet rooms = rooms(problem);
    return each(
        talks.stream()
            .filter(
                talk ->
                    !program.runs(talk)
                        || !when.holdsStart(program.start(talk))
                        || !rooms.get(program.room(talk))));
  }

  @Override
  public List<Primitive> primitives(Problem problem) {
    var when = new Times(problem, scope.target().times());
    BitSet rooms = rooms(problem);
    return List.of(
        new Primitive.Place(talks, rooms, (talk, start) -> !when.holdsStart(start), true),
        new Primitive.Place(
            talks, TalkSets.allBut(problem.grid().roomCount(), rooms), Starts.ALL, false));
  }

  /** Rows of opening hours overlap, so the time alone does not say that a talk starts in one. */
  private BitSet rooms(Problem problem) {
    if (!problem.grid().isStepped()
        || scope.target().names().get(0).kind() != RuleScope.IdKind.SLOT) {
      return allRooms(problem);
    }
    var conference = problem.conference();
    return TalkSets.of(
        conference.slots().get(scope.target().times().get(0).slot()).rooms().stream()
            .mapToInt(room -> conference.roomIndex(room).orElseThrow()));
  }
}

package org.slotwise.internal.input.rules;

import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;
import org.slotwise.internal.input.primitives.Primitive;
import org.slotwise.internal.input.primitives.Starts;
import org.slotwise.internal.input.primitives.TalkSets;
import org.slotwise.internal.input.problem.Problem;
import org.slotwise.model.internal.RuleScope;

/** No part of the talks, or of a talk in the rooms, falls in some times. */
sealed class Unavailable extends RowRule permits Available {
  Unavailable(RuleScope scope) {
    this(scope, is(scope) + " unavailable during", "free one of those times");
  }

  Unavailable(RuleScope scope, String demand, String remedy) {
    super(scope, demand, remedy);
  }

  Times barred(Problem problem) {
    return new Times(problem, scope.target().times());
  }

  @Override
  public Stream<List<Integer>> breaches(Problem problem, Assignment program) {
    Times times = barred(problem);
    return each(concerned(program).filter(talk -> times.meets(talk, program.start(talk))));
  }

  /** Bars the talks in every room, and the other talks in the rooms, so that none pays twice. */
  @Override
  public List<Primitive> primitives(Problem problem) {
    Starts starts = barred(problem).starts();
    BitSet others = TalkSets.allBut(problem.talkCount(), talks);
    return List.of(
        new Primitive.Place(talks, allRooms(problem), starts, false),
        new Primitive.Place(others, scope.subject().rooms(), starts, false));
  }
}

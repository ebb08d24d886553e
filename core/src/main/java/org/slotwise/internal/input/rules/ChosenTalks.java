package org.slotwise.internal.input.rules;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.slotwise.internal.input.primitives.Primitive;
import org.slotwise.internal.input.primitives.Starts;
import org.slotwise.internal.input.primitives.TalkSets;
import org.slotwise.internal.input.problem.Problem;

/** These talks run, and no others. It keeps a later search from undoing an earlier one's choice. */
public final class ChosenTalks extends Constraint {
  /** The talks that run in this program. */
  public ChosenTalks(Assignment program) {
    super(Origin.OPTION, Optional.empty(), TalkSets.of(running(program)), "solve for the voters");
  }

  @Override
  public String statement(Problem problem) {
    return "The talks that run are already chosen";
  }

  @Override
  public Stream<List<Integer>> breaches(Problem problem, Assignment program) {
    return each(
        IntStream.range(0, program.talkCount())
            .filter(talk -> program.runs(talk) != named().get(talk)));
  }

  @Override
  public List<Primitive> primitives(Problem problem) {
    return List.of(
        new Primitive.Place(named(), new BitSet(0), Starts.ALL, true),
        new Primitive.Place(
            TalkSets.allBut(problem.talkCount(), named()),
            RowRule.allRooms(problem),
            Starts.ALL,
            false));
  }
}

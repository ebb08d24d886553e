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
import org.slotwise.model.Source;

/** The talk runs. */
public final class Required extends Constraint {
  private final int talk;

  Required(Origin origin, Optional<Source> source, int talk) {
    super(origin, source, TalkSets.of(IntStream.of(talk)), "set its \"required\" to no");
    this.talk = talk;
  }

  @Override
  public String statement(Problem problem) {
    return "Talk %s is required%s"
        .formatted(
            Wording.talk(problem.conference(), talk),
            origin() == Origin.DEFAULT ? ", as there are places for all" : "");
  }

  @Override
  public Stream<List<Integer>> breaches(Problem problem, Assignment program) {
    return program.runs(talk) ? Stream.empty() : Stream.of(List.of(talk));
  }

  @Override
  public List<Primitive> primitives(Problem problem) {
    return List.of(new Primitive.Place(named(), new BitSet(0), Starts.ALL, true));
  }

  public int talk() {
    return talk;
  }
}

package org.slotwise.internal.input.rules;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.slotwise.internal.input.primitives.Primitive;
import org.slotwise.internal.input.primitives.Reach;
import org.slotwise.internal.input.problem.Problem;
import org.slotwise.model.Source;

/** A speaker's talks do not overlap, changeovers included. */
final class SharedSpeaker extends Constraint {
  private final String speaker;

  SharedSpeaker(Optional<Source> source, String speaker, BitSet talks) {
    super(Origin.TALKS, source, talks);
    this.speaker = speaker;
  }

  @Override
  public String statement(Problem problem) {
    return "Speaker \"%s\" gives %s, which must not overlap"
        .formatted(speaker, Wording.talks(problem.conference(), named().stream().boxed().toList()));
  }

  @Override
  public String remedy() {
    return "let a co-speaker give one of them";
  }

  @Override
  public Stream<List<Integer>> breaches(Problem problem, Assignment program) {
    return pairs(program, named(), named(), program::overlap);
  }

  @Override
  public List<Primitive> primitives(Problem problem) {
    return List.of(
        new Primitive.Pairs(
            named(), named(), new Reach(problem.lengths()), Primitive.Pairs.Relation.OVERLAP));
  }
}

package org.slotwise.internal.input.rules;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.slotwise.internal.input.primitives.Primitive;
import org.slotwise.internal.input.problem.Grid;
import org.slotwise.internal.input.problem.Problem;
import org.slotwise.model.Source;

/** The talks run back to back in one room and one block, in order, or none of them runs. */
public final class Group extends Constraint {
  private final String name;
  private final List<Integer> talks;

  Group(Optional<Source> source, String name, BitSet talks) {
    super(Origin.TALKS, source, talks, "split the group");
    this.name = name;
    this.talks = talks.stream().boxed().toList();
  }

  @Override
  public String statement(Problem problem) {
    return "Group \"%s\" must run back to back in one room and one block: %s"
        .formatted(name, Wording.talks(problem.conference(), talks));
  }

  @Override
  public Stream<List<Integer>> breaches(Problem problem, Assignment program) {
    boolean unbroken =
        IntStream.range(1, talks.size())
            .allMatch(i -> follows(problem.grid(), program, talks.get(i - 1), talks.get(i)));
    return unbroken ? Stream.empty() : Stream.of(talks);
  }

  @Override
  public List<Primitive> primitives(Problem problem) {
    return List.of(new Primitive.Sequence(talks));
  }

  private static boolean follows(Grid grid, Assignment program, int previous, int next) {
    if (!program.runs(previous) || !program.runs(next)) {
      return program.runs(previous) == program.runs(next);
    }
    return program.room(previous) == program.room(next)
        && program.end(previous) == program.start(next)
        && grid.blockStart(program.start(next)) != program.start(next);
  }
}

package org.slotwise.internal.input.rules;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.slotwise.internal.input.primitives.Primitive;
import org.slotwise.internal.input.problem.Problem;

/** At most so many talks of a published program have another start, or none. */
public final class MoveLimit extends Constraint {
  private final Primitive.Moves moves;
  private final String statement;

  public MoveLimit(Assignment published, int limit, String statement, String remedy) {
    super(Origin.OPTION, Optional.empty(), new BitSet(), remedy);
    moves = new Primitive.Moves(published, limit);
    this.statement = statement;
  }

  @Override
  public String statement(Problem problem) {
    return statement;
  }

  @Override
  public Stream<List<Integer>> breaches(Problem problem, Assignment program) {
    return each(
        moves.talks().stream().filter(talk -> moves.hasMoved(program, talk)).skip(moves.limit()));
  }

  @Override
  public List<Primitive> primitives(Problem problem) {
    return List.of(moves);
  }
}

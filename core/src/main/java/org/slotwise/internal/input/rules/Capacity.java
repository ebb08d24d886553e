package org.slotwise.internal.input.rules;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.slotwise.internal.input.primitives.Primitive;
import org.slotwise.internal.input.problem.Audiences;
import org.slotwise.internal.input.problem.Problem;
import org.slotwise.model.internal.RuleScope;

/**
 * No talk expects more people than its room seats. An audience depends on the votes and on every
 * talk beside it, which no primitive can say. So the search follows this rule as a term of its own,
 * and the exact models and bounds ignore its cost, which keeps them valid.
 */
public final class Capacity extends RowRule {
  Capacity(RuleScope scope) {
    super(scope, "should seat all who come", "give the room more seats");
  }

  /** The problem's capacity rules. */
  public static List<Capacity> of(Problem problem) {
    return problem.constraints().stream()
        .filter(Capacity.class::isInstance)
        .map(Capacity.class::cast)
        .toList();
  }

  /**
   * The most people that it lets into the room: no limit, unless it names it and its capacity is
   * known.
   */
  public int seats(Problem problem, int room) {
    return scope.subject().rooms().get(room)
        ? problem.conference().rooms().get(room).capacity().orElse(Integer.MAX_VALUE)
        : Integer.MAX_VALUE;
  }

  /** How many of the people whom a talk expects find no seat. */
  public long excess(Problem problem, Assignment program, int talk, double people) {
    return program.runs(talk) ? excess(problem, program.room(talk), people) : 0;
  }

  /** The same for a talk in this room. */
  public long excess(Problem problem, int room, double people) {
    int seats = seats(problem, room);
    return seats == Integer.MAX_VALUE ? 0 : Math.max(0, Audiences.rounded(people) - seats);
  }

  @Override
  public Optional<BigDecimal> price() {
    return super.price().or(() -> Optional.of(BigDecimal.ONE));
  }

  @Override
  public Stream<List<Integer>> breaches(Problem problem, Assignment program) {
    double[] people = problem.audiences(program);
    return each(
        concerned(program).filter(talk -> excess(problem, program, talk, people[talk]) > 0));
  }

  /** Each person pays, not each talk. */
  @Override
  public BigDecimal cost(Problem problem, Assignment program) {
    double[] people = problem.audiences(program);
    long over =
        concerned(program).mapToLong(talk -> excess(problem, program, talk, people[talk])).sum();
    return price().orElseThrow().multiply(BigDecimal.valueOf(over));
  }

  @Override
  public List<Primitive> primitives(Problem problem) {
    return List.of();
  }
}

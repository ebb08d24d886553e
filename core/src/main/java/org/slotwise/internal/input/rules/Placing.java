package org.slotwise.internal.input.rules;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.slotwise.internal.input.primitives.Primitive;
import org.slotwise.internal.input.problem.Problem;

/** Bars or prices some places, for a method that poses a problem of its own. No user sees it. */
public final class Placing extends Constraint {
  private final Primitive.Place place;
  private final Optional<BigDecimal> price;

  public Placing(Primitive.Place place, Optional<BigDecimal> price) {
    super(Origin.OPTION, Optional.empty(), place.talks(), "free those places");
    this.place = place;
    this.price = price;
  }

  @Override
  public String statement(Problem problem) {
    return "Some talks keep out of some places";
  }

  @Override
  public Optional<BigDecimal> price() {
    return price;
  }

  @Override
  public Stream<List<Integer>> breaches(Problem problem, Assignment program) {
    return each(
        named().stream().filter(talk -> place.bars(talk, program.start(talk), program.room(talk))));
  }

  @Override
  public List<Primitive> primitives(Problem problem) {
    return List.of(place);
  }
}

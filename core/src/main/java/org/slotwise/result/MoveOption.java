package org.slotwise.result;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.slotwise.model.Placement;
import org.slotwise.model.Program;

/** One thing that could be done with a talk. */
public interface MoveOption {
  /** Where the talk would start; empty if it would be left out. */
  Optional<Placement> target();

  /** What would be done, as a sentence that names neither the gain nor the broken rules. */
  String description();

  /** The ids of the other talks that would have to make way. */
  List<String> displaced();

  /** The change in value: negative for a loss. */
  BigDecimal gain();

  /** The change in what broken soft rules cost: negative for a saving. */
  default BigDecimal cost() {
    return BigDecimal.ZERO;
  }

  /** The hard rules that the move would newly break. */
  List<Violation> violations();

  /** The soft rules that would cost more, each with all that it would then cost. */
  default List<BrokenRule> broken() {
    return List.of();
  }

  /**
   * How well the talk would suit its session, from 0 to 1, where company chosen by lot gives 0.5.
   * Empty if it would have no company, or nothing tells what the talks are about. A move to its own
   * place gives its present fit.
   */
  default OptionalDouble fit() {
    return OptionalDouble.empty();
  }

  /** The program after the move, made on demand. */
  Program program();
}

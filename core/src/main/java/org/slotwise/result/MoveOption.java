package org.slotwise.result;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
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

  /** The rules that the move would newly break. */
  List<Violation> violations();

  /** The program after the move, made on demand. */
  Program program();
}

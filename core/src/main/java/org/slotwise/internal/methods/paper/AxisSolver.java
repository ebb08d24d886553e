package org.slotwise.internal.methods.paper;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.slotwise.internal.input.problem.Problem;
import org.slotwise.internal.methods.run.Solver;
import org.slotwise.internal.methods.structure.SinglePeaked;

/** A method for single-peaked ballots, which looks for the axis once. */
abstract class AxisSolver implements Solver {

  private @Nullable SinglePeaked structure;

  final SinglePeaked structure(Problem problem) {
    if (structure == null) {
      structure = SinglePeaked.of(problem);
    }
    return structure;
  }

  /** The items along the axis, which must exist. */
  final PaperForm items(Problem problem) {
    return new PaperForm(problem, structure(problem).axis().orElseThrow());
  }

  /** Why the best choice of talks, dealt round robin, might not be the best valid program. */
  final Optional<String> whyNotExact(Problem problem) {
    return Refusals.noAxis(structure(problem))
        .or(() -> Refusals.rules(problem, Refusals.IN_OR_OUT))
        .or(() -> Refusals.unevenSlots(problem));
  }
}

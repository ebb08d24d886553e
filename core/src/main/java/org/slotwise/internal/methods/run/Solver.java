package org.slotwise.internal.methods.run;

import java.util.Optional;
import org.slotwise.internal.input.problem.Problem;

/** One method of making programs or bounds. An instance serves one solve of one problem. */
public interface Solver {
  /**
   * Why the method does not apply, or empty if it does. The text follows "Method x does not apply:
   * ", ends with a full stop, and may add a line that starts with "Maybe".
   */
  Optional<String> whyNot(Problem problem);

  /**
   * Offers programs and bounds to the incumbent, which may already hold some, until it is settled,
   * the budget is over, or the method can do no more. Called only if the method applies.
   */
  void solve(Problem problem, Incumbent incumbent, Budget budget);
}

package org.slotwise.internal.explain;

import java.util.List;
import org.slotwise.internal.problem.Problem;
import org.slotwise.model.Program;
import org.slotwise.result.Explanation;
import org.slotwise.result.MoveOption;

/** Explains where one talk is. */
public final class Explainer {
  private Explainer() {}

  public static Explanation explain(Problem problem, Program program, String talk) {
    throw new UnsupportedOperationException();
  }

  public static List<MoveOption> moves(Problem problem, Program program, String talk) {
    throw new UnsupportedOperationException();
  }
}

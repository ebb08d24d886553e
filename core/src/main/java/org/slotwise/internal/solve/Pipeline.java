package org.slotwise.internal.solve;

import org.slotwise.model.Conference;
import org.slotwise.options.SolveOptions;
import org.slotwise.result.Result;

/** The steps of a solve, in order. */
public final class Pipeline {
  private Pipeline() {}

  public static Result solve(Conference conference, SolveOptions options) {
    throw new UnsupportedOperationException();
  }
}

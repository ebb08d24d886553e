package org.slotwise.internal.analyze;

import org.slotwise.internal.problem.Problem;
import org.slotwise.result.Analysis;

/** Describes the ballots. */
public final class Analyzer {
  private Analyzer() {}

  public static Analysis analyze(Problem problem) {
    throw new UnsupportedOperationException();
  }
}

package org.slotwise.internal.report;

import java.util.function.IntFunction;
import org.slotwise.internal.problem.Problem;
import org.slotwise.model.Conference;
import org.slotwise.model.Program;
import org.slotwise.result.Report;

/** Describes how a program serves attendees. */
public final class Reporter {
  private Reporter() {}

  public static Report report(Problem problem, Program program) {
    throw new UnsupportedOperationException();
  }

  public static IntFunction<Program> itineraries(Conference conference, Program program) {
    throw new UnsupportedOperationException();
  }
}

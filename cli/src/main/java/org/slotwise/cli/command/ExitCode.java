package org.slotwise.cli.command;

import org.slotwise.result.Result;

/** The codes that scripts rely on. */
final class ExitCode {
  static final int DONE = 0;
  static final int NO_VALID_PROGRAM = 1;
  static final int REFUSED = 2;

  private ExitCode() {}

  static int of(Result result) {
    return switch (result.status()) {
      case OPTIMAL, FEASIBLE -> DONE;
      case INFEASIBLE, UNKNOWN, INVALID -> NO_VALID_PROGRAM;
    };
  }
}

package org.slotwise.internal.reports.service;

import org.slotwise.internal.input.problem.Problem;

/** What a program is worth to one attendee at a time, in the problem's score steps. */
interface Service {
  /** The sum, over slots, of the attendee's best score on offer. */
  long served(int attendee);

  /** The sum of the attendee's best scores, one for each slot. */
  long possible(int attendee);

  static Service of(Problem problem, Lineup lineup) {
    return problem.line().isPresent()
        ? new LineService(problem, lineup)
        : new BallotService(problem, lineup);
  }
}

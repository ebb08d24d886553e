package org.slotwise.internal.reports.service;

import java.util.Arrays;
import org.slotwise.internal.input.problem.Problem;
import org.slotwise.model.Ballots;

/** Walks an attendee's own votes. Not safe to share between threads. */
final class BallotService implements Census.Service {
  private final Ballots ballots;
  private final Lineup lineup;
  private final long step;
  private final long[] best;
  private final int[] touched;
  private final long[] wishes;

  BallotService(Problem problem, Lineup lineup) {
    this.lineup = lineup;
    ballots = problem.conference().ballots();
    step = problem.units().scoreStep();
    best = new long[lineup.slotCount()];
    touched = new int[lineup.slotCount()];
    wishes = new long[(int) lineup.everyTurn().count()];
  }

  @Override
  public long served(int attendee) {
    int count = 0;
    for (int vote = 0; vote < ballots.voteCount(attendee); vote++) {
      for (int slot : lineup.slots(ballots.talkOf(attendee, vote))) {
        if (best[slot] == 0) {
          touched[count++] = slot;
        }
        best[slot] = Math.max(best[slot], ballots.scoreInMillionths(attendee, vote));
      }
    }
    long served = 0;
    for (int i = 0; i < count; i++) {
      served += best[touched[i]] / step;
      best[touched[i]] = 0;
    }
    return served;
  }

  @Override
  public long possible(int attendee) {
    int count = 0;
    for (int vote = 0; vote < ballots.voteCount(attendee); vote++) {
      for (int turn = lineup.turns(ballots.talkOf(attendee, vote)); turn > 0; turn--) {
        wishes[count++] = ballots.scoreInMillionths(attendee, vote);
      }
    }
    int surplus = Math.max(0, count - lineup.slotCount());
    if (surplus > 0) {
      Arrays.sort(wishes, 0, count);
    }
    long possible = 0;
    for (int i = surplus; i < count; i++) {
      possible += wishes[i] / step;
    }
    return possible;
  }
}

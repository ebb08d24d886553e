package org.slotwise.internal.reports.service;

import java.util.ArrayList;
import java.util.Comparator;
import org.slotwise.internal.input.problem.Agenda;
import org.slotwise.internal.input.problem.Problem;
import org.slotwise.internal.reports.service.Lineup.Offer;
import org.slotwise.model.Ballots;

/** Serves attendees whole talks with free start times. Not safe to share between threads. */
final class WholeService implements Census.Service {
  private record Want(long score, long seconds) {}

  private final Problem problem;
  private final Lineup lineup;
  private final Ballots ballots;
  private final long openSeconds;
  private final Agenda agenda = new Agenda();

  WholeService(Problem problem, Lineup lineup) {
    this.problem = problem;
    this.lineup = lineup;
    ballots = problem.conference().ballots();
    openSeconds = problem.grid().openSeconds();
  }

  @Override
  public long served(int attendee) {
    agenda.clear();
    for (int vote = 0; vote < ballots.voteCount(attendee); vote++) {
      for (Offer offer : lineup.offers(ballots.talkOf(attendee, vote))) {
        agenda.add(offer.start(), offer.end(), score(attendee, vote));
      }
    }
    return agenda.settle();
  }

  /** Fills the opening hours with the attendee's talks, by their score per minute. */
  @Override
  public long possible(int attendee) {
    var wants = new ArrayList<Want>();
    for (int vote = 0; vote < ballots.voteCount(attendee); vote++) {
      int talk = ballots.talkOf(attendee, vote);
      if (lineup.turns(talk) > 0) {
        wants.add(new Want(score(attendee, vote), problem.lengths().seconds(talk)));
      }
    }
    wants.sort(Comparator.comparingDouble(want -> (double) -want.score / (double) want.seconds));
    long possible = 0;
    long left = openSeconds;
    for (Want want : wants) {
      if (want.seconds <= left) {
        left -= want.seconds;
        possible += want.score;
      }
    }
    return Math.max(possible, served(attendee));
  }

  private long score(int attendee, int vote) {
    return ballots.scoreInMillionths(attendee, vote) / problem.units().scoreStep();
  }
}

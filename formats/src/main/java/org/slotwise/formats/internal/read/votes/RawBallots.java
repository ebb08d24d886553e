package org.slotwise.formats.internal.read.votes;

import java.util.AbstractList;
import java.util.Arrays;
import org.slotwise.formats.internal.read.text.Limit;

/** All raw ballots, in flat arrays. Each one that is asked for is put together anew. */
final class RawBallots extends AbstractList<RawBallot> {
  private final String file;
  private final Attendees attendees;
  private final VoteLog log = new VoteLog();
  private int size;
  private int[] lastVotes = new int[16];
  private int[] lines = new int[16];
  private int[] copies = new int[16];
  private long[] weights = new long[16];

  /** Ballots have the numbers of their attendees. */
  RawBallots(String file, Attendees attendees) {
    this.file = file;
    this.attendees = attendees;
  }

  @Override
  public int size() {
    return size;
  }

  @Override
  public RawBallot get(int number) {
    var ballot = new RawBallot(attendees.name(number), lines[number]);
    ballot.weigh(weights[number]);
    ballot.castBy(copies[number]);
    log.copy(lastVotes[number], ballot);
    return ballot;
  }

  /** Replaces a ballot or, at the next number, adds one. */
  void put(int number, RawBallot ballot) {
    if (number == lastVotes.length) {
      lastVotes = Arrays.copyOf(lastVotes, 2 * number);
      lines = Arrays.copyOf(lines, 2 * number);
      copies = Arrays.copyOf(copies, 2 * number);
      weights = Arrays.copyOf(weights, 2 * number);
    }
    size = Math.max(size, number + 1);
    lastVotes[number] = VoteLog.NONE;
    lines[number] = ballot.line();
    copies[number] = ballot.copies();
    weights[number] = ballot.weight();
    for (int vote = 0; vote < ballot.size(); vote++) {
      addVote(number, ballot.talk(vote), ballot.mark(vote), ballot.lineOf(vote));
    }
  }

  void addVote(int number, int talk, long mark, int line) {
    Limit.VOTES.check(log.size() + 1L, file);
    lastVotes[number] = log.append(lastVotes[number], talk, mark, line);
  }

  /** Gives a ballot a weight unless it has one, and returns the one that it then has. */
  long weighOnce(int number, long weight) {
    weights[number] = weights[number] == RawBallot.UNWEIGHTED ? weight : weights[number];
    return weights[number];
  }
}

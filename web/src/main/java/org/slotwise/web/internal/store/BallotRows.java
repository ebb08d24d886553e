package org.slotwise.web.internal.store;

import java.math.BigDecimal;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.OptionalInt;
import org.slotwise.model.Ballots;
import org.slotwise.model.Conference;
import org.slotwise.model.Talk;

/** Gathers rows of id, name, weight, talk and score, in order of id, into ballots. */
final class BallotRows implements Sql.Visitor {
  private final Conference conference;
  private final Ballots.Builder ballots;
  private final int[] talks;
  private final long[] scores;
  private long id = -1;
  private String name = "";
  private long weight;
  private int votes;

  BallotRows(Conference conference) {
    this.conference = conference;
    ballots = Ballots.builder(conference.talks().stream().map(Talk::id).toList());
    talks = new int[conference.talks().size()];
    scores = new long[talks.length];
  }

  @Override
  public void visit(ResultSet row) throws SQLException {
    if (row.getLong(1) != id) {
      finishBallot();
      id = row.getLong(1);
      name = row.getString(2);
      weight = millionths(row.getString(3));
    }
    String talk = row.getString(4);
    OptionalInt index = talk == null ? OptionalInt.empty() : conference.talkIndex(talk);
    if (index.isPresent()) {
      talks[votes] = index.getAsInt();
      scores[votes++] = millionths(row.getString(5));
    }
  }

  Ballots toBallots() {
    finishBallot();
    return ballots.build();
  }

  private void finishBallot() {
    if (id >= 0) {
      ballots.addInMillionths(
          name, weight, Arrays.copyOf(talks, votes), Arrays.copyOf(scores, votes));
    }
    votes = 0;
  }

  private static long millionths(String decimal) {
    return new BigDecimal(decimal).movePointRight(6).longValueExact();
  }
}

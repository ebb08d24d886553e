package org.slotwise.web.internal.store;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** The ballots that are cast in a browser, each reached only through its private key. */
public final class BallotBox {
  private static final int NAME_LENGTH = 12;

  private final Database database;

  BallotBox(Database database) {
    this.database = database;
  }

  /** Starts a ballot and returns its key, unless that takes an invitation. */
  public Optional<String> open() {
    return database.write(
        sql ->
            Settings.Switch.INVITATIONS_REQUIRED.isOn(sql)
                ? Optional.empty()
                : Optional.of(insert(sql, false)));
  }

  /** Spends an invitation on a new ballot and returns its key, if the code is good. */
  public Optional<String> openWith(String code) {
    return database.write(
        sql -> {
          requireOpen(sql);
          return Invitations.spend(sql, code) ? Optional.of(insert(sql, true)) : Optional.empty();
        });
  }

  private static String insert(Sql sql, boolean invited) {
    String key = Keys.secret();
    sql.update(
        "INSERT INTO ballot (name, key_hash, feed_key, invited) VALUES (?, ?, ?, ?)",
        "web-" + Keys.random(NAME_LENGTH),
        Keys.hash(key),
        Keys.secret(),
        invited);
    return key;
  }

  /** Otherwise ballots opened beforehand would be a way around the invitations. */
  static void discardUnused(Sql sql) {
    sql.update(
        "DELETE FROM ballot WHERE key_hash IS NOT NULL AND first_vote_hour IS NULL AND NOT invited");
  }

  public Optional<Voter> byKey(String key) {
    return database.read(
        sql ->
            sql.first(
                "SELECT id, name, feed_key FROM ballot WHERE key_hash = ?",
                row -> new Voter(row.getLong(1), row.getString(2), row.getString(3)),
                Keys.hash(key)));
  }

  /** The voter's scores by talk. */
  public Map<String, Integer> scores(Voter voter) {
    return database.read(sql -> scores(sql, voter.id()));
  }

  static Map<String, Integer> scores(Sql sql, long ballot) {
    Map<String, Integer> scores = new HashMap<>();
    sql.each(
        "SELECT talk, score FROM vote WHERE ballot = ?",
        row -> scores.put(row.getString(1), row.getInt(2)),
        ballot);
    return scores;
  }

  /** Sets a score, or removes it if it is 0, and returns once that is on disk. */
  public void vote(Voter voter, String talk, int score) {
    // To the hour only, so that nobody can tell whose ballot it is from when they were seen voting.
    String hour = Instant.now().truncatedTo(ChronoUnit.HOURS).toString();
    database.change(
        sql -> {
          requireOpen(sql);
          String begin =
              "UPDATE ballot SET first_vote_hour = coalesce(first_vote_hour, ?) WHERE id = ?";
          if (sql.update(begin, hour, voter.id()) == 0) {
            throw new ConflictException("Voting now takes an invitation. Reload the page.");
          }
          if (score == 0) {
            sql.update("DELETE FROM vote WHERE ballot = ? AND talk = ?", voter.id(), talk);
          } else {
            Electorate.putVote(sql, voter.id(), talk, BigDecimal.valueOf(score));
          }
          Electorate.countChange(sql);
        });
  }

  private static void requireOpen(Sql sql) {
    if (Settings.Switch.VOTING_CLOSED.isOn(sql)) {
      throw new ConflictException("Voting has closed.");
    }
  }
}

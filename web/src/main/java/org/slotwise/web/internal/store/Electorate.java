package org.slotwise.web.internal.store;

import java.math.BigDecimal;
import java.time.Instant;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.slotwise.model.Ballots;

/** All ballots together: those cast in a browser and those read from files. */
public final class Electorate {
  /**
   * How many have voted.
   *
   * @param opened the ballots opened in a browser, with votes or without
   * @param voters those of them that hold a vote
   * @param imported the ballots read from files
   * @param votes the votes on all ballots
   */
  public record Turnout(long opened, long voters, long imported, long votes) {}

  private static final String REVISION = "votes_revision";

  private final Database database;

  Electorate(Database database) {
    this.database = database;
  }

  /** Changes whenever the ballots or their weighting do. */
  public long revision() {
    return database.read(sql -> sql.number("SELECT value FROM setting WHERE name = ?", REVISION));
  }

  static void countChange(Sql sql) {
    sql.update(
        "INSERT INTO setting (name, value) VALUES (?, 1) ON CONFLICT DO UPDATE SET value = value + 1",
        REVISION);
  }

  /** The ballots, less any votes for talks that the outline no longer has. */
  public Ballots ballots(Outline outline) {
    return ballots(outline, true);
  }

  /** Those of them that were read from files. */
  public Ballots imported(Outline outline) {
    return ballots(outline, false);
  }

  private Ballots ballots(Outline outline, boolean castHere) {
    BallotRows rows = new BallotRows(outline.conference());
    return database.read(
        sql -> {
          sql.each(
              """
              SELECT id, name, weight, talk, score FROM ballot LEFT JOIN vote ON ballot = id
              WHERE key_hash IS NULL OR (talk IS NOT NULL AND ?) ORDER BY id
              """,
              rows,
              castHere);
          return rows.toBallots();
        });
  }

  public Turnout turnout() {
    return database.read(
        sql ->
            new Turnout(
                sql.number("SELECT count(key_hash) FROM ballot"),
                sql.number(
                    "SELECT count(key_hash) FROM ballot WHERE EXISTS (SELECT 1 FROM vote WHERE ballot = id)"),
                sql.number("SELECT count(*) FROM ballot WHERE key_hash IS NULL"),
                sql.number("SELECT count(*) FROM vote")));
  }

  /** How many attendees cast their first vote in each hour that had any, in time order. */
  public Map<Instant, Long> newVotersByHour() {
    return counts(
        "SELECT first_vote_hour, count(*) FROM ballot WHERE first_vote_hour IS NOT NULL GROUP BY 1",
        Instant::parse);
  }

  /** How many ballots score each talk above zero. */
  public Map<String, Long> votesByTalk() {
    return counts("SELECT talk, count(*) FROM vote GROUP BY 1", talk -> talk);
  }

  /** The same, for the ballots cast in a browser alone. */
  public Map<String, Long> browserVotesByTalk() {
    return counts(
        "SELECT talk, count(*) FROM vote JOIN ballot ON ballot = id WHERE key_hash IS NOT NULL GROUP BY 1",
        talk -> talk);
  }

  private <K extends Comparable<K>> Map<K, Long> counts(String query, Function<String, K> key) {
    return database.read(
        sql -> {
          Map<K, Long> counts = new TreeMap<>();
          sql.each(query, row -> counts.put(key.apply(row.getString(1)), row.getLong(2)));
          return counts;
        });
  }

  /** A ballot that was cast here, exported and read back keeps its live form, and counts once. */
  static void replaceImported(Sql sql, Ballots ballots) {
    sql.update("DELETE FROM ballot WHERE key_hash IS NULL");
    for (int i = 0; i < ballots.size(); i++) {
      Map<String, BigDecimal> scores = ballots.scores(i);
      sql.first(
              "INSERT OR IGNORE INTO ballot (name, weight) VALUES (?, ?) RETURNING id",
              row -> row.getLong(1),
              ballots.attendee(i),
              ballots.weight(i).toPlainString())
          .ifPresent(id -> scores.forEach((talk, score) -> putVote(sql, id, talk, score)));
    }
    countChange(sql);
  }

  /** The ballots that were read from files, as one text. */
  static String packImported(Sql sql) {
    return sql.first(
            """
            SELECT json_group_array(json_array(id, name, weight,
                json((SELECT json_group_object(talk, score) FROM vote WHERE ballot = id))))
            FROM ballot WHERE key_hash IS NULL
            """,
            row -> row.getString(1))
        .orElseThrow();
  }

  /** Their ids are still free, since none is ever given out twice. */
  static void unpackImported(Sql sql, String packed) {
    sql.update("DELETE FROM ballot WHERE key_hash IS NULL");
    sql.update(
        "INSERT INTO ballot (id, name, weight) SELECT value ->> 0, value ->> 1, value ->> 2 FROM json_each(?)",
        packed);
    sql.update(
        """
        INSERT INTO vote (ballot, talk, score)
        SELECT cast_by.value ->> 0, score.key, score.value
        FROM json_each(?) AS cast_by, json_each(cast_by.value, '$[3]') AS score
        """,
        packed);
    countChange(sql);
  }

  static void putVote(Sql sql, long ballot, String talk, BigDecimal score) {
    if (score.signum() > 0) {
      sql.update(
          "INSERT OR REPLACE INTO vote (ballot, talk, score) VALUES (?, ?, ?)",
          ballot,
          talk,
          score.toPlainString());
    }
  }
}

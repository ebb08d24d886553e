package org.slotwise.web.internal.store;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** The talks that visitors star in the program. With their votes, those make their itineraries. */
public final class Stars {
  /**
   * What one visitor wants to see.
   *
   * @param scores by talk: their votes, less what they unstarred, with each star as a "Must see"
   * @param feedKey reads their calendar; empty until they have a ballot or a star
   * @param ballot the name of their ballot, if that alone is what they want
   */
  public record Wishes(
      Map<String, Integer> scores, Optional<String> feedKey, Optional<String> ballot) {}

  private record Owner(long list, long ballot, String feedKey) {}

  private static final int STAR_SCORE = 2;

  /** A list's own key comes first, since the browser that holds it may have voted only since. */
  private static final String OWN_LIST =
      "SELECT id, ballot, feed_key FROM star_list WHERE key_hash = ?1 OR ballot = ?2 ORDER BY key_hash = ?1 DESC";

  private final Database database;

  Stars(Database database) {
    this.database = database;
  }

  /** For a browser that holds this list's key, or empty text, and perhaps a ballot. */
  public Wishes of(String key, Optional<Voter> voter) {
    return database.read(
        sql -> {
          Optional<Owner> owner = owner(sql, key, voter);
          long ballot = voter.map(Voter::id).or(() -> owner.map(Owner::ballot)).orElse(0L);
          return wishes(
              sql,
              owner.map(Owner::list).orElse(0L),
              ballot,
              owner.map(Owner::feedKey).or(() -> voter.map(Voter::feedKey)));
        });
  }

  /** Whether the key is a ballot's or a list's. */
  public Optional<Wishes> ofFeed(String feedKey) {
    return database.read(
        sql ->
            sql.first(
                    """
            SELECT id, ballot, feed_key FROM star_list WHERE feed_key = ?1
            UNION ALL SELECT star_list.id, ballot.id, ballot.feed_key
            FROM ballot LEFT JOIN star_list ON ballot = ballot.id WHERE ballot.feed_key = ?1
            """,
                    Stars::read,
                    feedKey)
                .map(owner -> wishes(sql, owner.list(), owner.ballot(), Optional.of(feedKey))));
  }

  /**
   * Stars a talk or takes its star away.
   *
   * @param beforeNewList may refuse by throwing
   * @return the key of the list, if this started one
   */
  public Optional<String> set(
      String key, Optional<Voter> voter, String talk, boolean starred, Runnable beforeNewList) {
    return database.write(
        sql -> {
          Optional<String> fresh = Optional.empty();
          if (owner(sql, key, voter).isEmpty()) {
            beforeNewList.run();
            fresh = Optional.of(Keys.secret());
            sql.update(
                "INSERT INTO star_list (key_hash, feed_key) VALUES (?, ?)",
                Keys.hash(fresh.get()),
                Keys.secret());
          }
          long list = owner(sql, fresh.orElse(key), voter).orElseThrow().list();
          voter.ifPresent(
              own ->
                  sql.update(
                      "UPDATE OR IGNORE star_list SET ballot = ? WHERE id = ? AND ballot IS NULL",
                      own.id(),
                      list));
          sql.update(
              "INSERT OR REPLACE INTO star (list, talk, starred) VALUES (?, ?, ?)",
              list,
              talk,
              starred);
          return fresh;
        });
  }

  private static Optional<Owner> owner(Sql sql, String key, Optional<Voter> voter) {
    return sql.first(OWN_LIST, Stars::read, Keys.hash(key), voter.map(Voter::id).orElse(0L));
  }

  private static Owner read(ResultSet row) throws SQLException {
    return new Owner(row.getLong(1), row.getLong(2), row.getString(3));
  }

  private static Wishes wishes(Sql sql, long list, long ballot, Optional<String> feedKey) {
    Map<String, Integer> votes = BallotBox.scores(sql, ballot);
    Map<String, Integer> scores = new HashMap<>(votes);
    sql.each(
        "SELECT talk, starred FROM star WHERE list = ?",
        row -> scores.put(row.getString(1), row.getInt(2) * STAR_SCORE),
        list);
    scores.values().removeIf(score -> score == 0);
    return new Wishes(
        scores,
        feedKey,
        sql.first("SELECT name FROM ballot WHERE id = ?", row -> row.getString(1), ballot)
            .filter(name -> scores.equals(votes)));
  }
}

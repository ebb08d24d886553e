package org.slotwise.web.internal.store;

import java.util.function.Consumer;
import java.util.function.Function;
import org.slotwise.model.Ballots;
import org.slotwise.model.Conference;

/** Keeps the outline, and takes in the conferences that are read from files. */
public final class Outlines {
  private static final String STARTED_FROM = "started_from";

  private final Database database;
  private volatile Outline cached = new Outline(0, Conference.builder().build());

  Outlines(Database database) {
    this.database = database;
  }

  public Outline current() {
    return database.read(this::load);
  }

  /** The outline as of the last read or edit, without a query. */
  public Outline lastSeen() {
    return cached;
  }

  private void change(Consumer<Sql> changes) {
    database.change(changes);
    database.read(this::load);
  }

  /** Edits the latest outline. No other edit can come in between. */
  public void edit(Function<Outline, Conference> edit) {
    change(
        sql -> {
          Outline before = parse(sql);
          save(sql, before.revision() + 1, edit.apply(before));
        });
  }

  /**
   * Replaces the outline. If the conference has ballots, they replace those read from files
   * earlier; the ballots cast in a browser always stay.
   */
  public void replace(long revisionSeen, Conference conference) {
    change(sql -> replace(sql, revisionSeen, conference));
  }

  private static void replace(Sql sql, long revisionSeen, Conference conference) {
    ConflictException.requireSeen("the conference", revisionSeen, revision(sql));
    save(sql, revisionSeen + 1, conference);
    if (conference.ballots().size() > 0) {
      Tally.replaceImported(sql, conference.ballots());
    }
  }

  /** Fills a new database, and remembers with what. */
  public void startFrom(Conference input) {
    String fingerprint = fingerprint(input);
    change(
        sql -> {
          replace(sql, 0, input);
          Settings.put(sql, STARTED_FROM, fingerprint);
        });
  }

  public boolean wasStartedFrom(Conference input) {
    return database.read(sql -> Settings.get(sql, STARTED_FROM)).equals(fingerprint(input));
  }

  private static String fingerprint(Conference input) {
    StringBuilder text = new StringBuilder(OutlineDocument.write(input));
    Ballots ballots = input.ballots();
    for (int i = 0; i < ballots.size(); i++) {
      text.append(Keys.hash(ballots.attendee(i) + " " + ballots.weight(i) + ballots.scores(i)));
    }
    return Keys.hash(text.toString());
  }

  /** Only readers use the cache, since a writer may see a revision that is then rolled back. */
  private Outline load(Sql sql) {
    Outline known = cached;
    if (known.revision() != revision(sql)) {
      known = parse(sql);
      cached = known;
    }
    return known;
  }

  static long revision(Sql sql) {
    return sql.number("SELECT revision FROM outline");
  }

  private static Outline parse(Sql sql) {
    return sql.first(
            "SELECT revision, document FROM outline",
            row -> new Outline(row.getLong(1), OutlineDocument.read(row.getString(2))))
        .orElseGet(() -> new Outline(0, Conference.builder().build()));
  }

  private static void save(Sql sql, long revision, Conference conference) {
    sql.update(
        "INSERT OR REPLACE INTO outline (id, revision, document) VALUES (1, ?, ?)",
        revision,
        OutlineDocument.write(conference));
  }
}

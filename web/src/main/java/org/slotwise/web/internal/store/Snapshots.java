package org.slotwise.web.internal.store;

import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.slotwise.model.Conference;

/** Keeps the outline and the draft. Every change of either is one step that can be undone. */
public final class Snapshots {
  private static final String STARTED_FROM = "started_from";

  private final Database database;
  private final Outline blank;
  private volatile Snapshot cached;

  /** A new conference has this id, and is for everyone. */
  Snapshots(Database database, String id) {
    this.database = database;
    blank = new Outline(0, Conference.builder().id(id).build(), Map.of(Outline.FOR, "everyone"));
    cached = new Snapshot(blank, WorkingProgram.NONE);
    current();
  }

  /** Only readers fill the cache, since a writer may see a revision that is then rolled back. */
  public Snapshot current() {
    Snapshot now = database.read(this::load);
    cached = now;
    return now;
  }

  public Outline outline() {
    return current().outline();
  }

  /** The outline as of the last read or edit, without a query. */
  public Outline lastSeen() {
    return cached.outline();
  }

  /**
   * Edits the latest snapshot. No other edit can come in between.
   *
   * @param step completes "Undo …"
   */
  public Snapshot edit(String step, UnaryOperator<Snapshot> edit) {
    database.change(
        sql -> {
          Snapshot before = load(sql);
          Snapshot after = edit.apply(before);
          History.record(sql, step, write(sql, before, after));
        });
    return current();
  }

  /** Fills a new database, and remembers with what. */
  public void startFrom(Conference input, UnaryOperator<Snapshot> rest) {
    String fingerprint = Fingerprint.ofInput(input);
    database.change(
        sql -> {
          Snapshot before = load(sql).seen("0.0");
          String id = input.id().or(before.conference()::id).orElseThrow();
          write(sql, before, rest.apply(before.with(input.toBuilder().id(id).build())));
          Settings.put(sql, STARTED_FROM, fingerprint);
        });
    current();
  }

  public boolean wasStartedFrom(Conference input) {
    String stored = database.read(sql -> Settings.get(sql, STARTED_FROM));
    return stored.equals(Fingerprint.ofInput(input))
        || stored.equals(Fingerprint.ofInputInFormatOne(input));
  }

  public History.Steps steps() {
    return database.read(History::steps);
  }

  /** Takes back the last edit or, with {@code redo}, the last undo. Returns its name. */
  public String travel(String revision, boolean redo) {
    String step =
        database.write(
            sql -> {
              load(sql).seen(revision);
              return History.travel(sql, redo, parts -> exchange(sql, parts));
            });
    current();
    return step;
  }

  private History.Parts write(Sql sql, Snapshot before, Snapshot after) {
    Optional<String> outline =
        Optional.of(after.outline())
            .filter(changed -> !changed.equals(before.outline()))
            .map(OutlineDocument::write)
            .filter(text -> !text.equals(OutlineDocument.write(before.outline())));
    Optional<String> board =
        Optional.of(after.draft())
            .filter(changed -> !changed.equals(before.draft()))
            .map(ProgramDocument::write);
    Optional<String> ballots = Optional.empty();
    if (after.conference().ballots().size() > 0) {
      ballots = Optional.of(Electorate.packImported(sql));
      Electorate.replaceImported(sql, after.conference().ballots());
      // The outline's revision stands for the uploaded ballots too.
      outline = Optional.of(OutlineDocument.write(after.outline()));
    }
    History.Parts old = exchange(sql, new History.Parts(outline, board, Optional.empty()));
    return new History.Parts(old.outline(), old.board(), ballots);
  }

  /** Stores the parts, and returns what they replace. */
  private History.Parts exchange(Sql sql, History.Parts parts) {
    return new History.Parts(
        parts
            .outline()
            .map(
                text ->
                    exchange(sql, "outline", text).orElseGet(() -> OutlineDocument.write(blank))),
        parts
            .board()
            .map(
                text ->
                    exchange(sql, "board", text)
                        .orElseGet(() -> ProgramDocument.write(WorkingProgram.NONE))),
        parts
            .ballots()
            .map(
                text -> {
                  String old = Electorate.packImported(sql);
                  Electorate.unpackImported(sql, text);
                  return old;
                }));
  }

  private static Optional<String> exchange(Sql sql, String table, String document) {
    Optional<String> old = sql.first("SELECT document FROM " + table, row -> row.getString(1));
    sql.update(
        "INSERT INTO "
            + table
            + " VALUES (1, 1, ?1) ON CONFLICT DO UPDATE SET revision = revision + 1, document = ?1",
        document);
    return old;
  }

  /** One statement, so that the two are of one moment. It skips the documents that are known. */
  private Snapshot load(Sql sql) {
    Snapshot known = cached;
    return sql.first(
            """
            SELECT outline.revision, iif(outline.revision = ?, NULL, outline.document),
                   board.revision, iif(board.revision = ?, NULL, board.document)
            FROM (SELECT 1) LEFT JOIN outline LEFT JOIN board
            """,
            row -> {
              String outline = row.getString(2);
              String board = row.getString(4);
              return new Snapshot(
                  outline == null ? known.outline() : OutlineDocument.read(row.getLong(1), outline),
                  board == null ? known.draft() : ProgramDocument.read(row.getLong(3), board));
            },
            known.outline().revision(),
            known.draft().revision())
        .orElseThrow();
  }

  static String revision(Sql sql) {
    return sql.number("SELECT revision FROM outline")
        + "."
        + sql.number("SELECT revision FROM board");
  }
}

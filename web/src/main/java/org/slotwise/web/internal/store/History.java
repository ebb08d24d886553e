package org.slotwise.web.internal.store;

import java.util.Optional;
import java.util.function.UnaryOperator;

/** The edits that can be undone, and those that have been and can be redone. */
public final class History {
  /** What undo and redo would do next. */
  public record Steps(Optional<String> undo, Optional<String> redo) {}

  /** The stored text of each part that an edit changes. */
  record Parts(Optional<String> outline, Optional<String> board, Optional<String> ballots) {}

  private record Entry(long id, String step, Parts parts) {}

  private static final int MOST_STEPS = 200;

  /** An outline holds every abstract, so a large conference keeps fewer steps. */
  private static final long MOST_BYTES = 64L << 20;

  private static final String LAST_DONE = " FROM history WHERE NOT undone ORDER BY id DESC LIMIT 1";
  private static final String FIRST_UNDONE = " FROM history WHERE undone ORDER BY id LIMIT 1";

  private History() {}

  static Steps steps(Sql sql) {
    return new Steps(
        sql.first("SELECT step" + LAST_DONE, row -> row.getString(1)),
        sql.first("SELECT step" + FIRST_UNDONE, row -> row.getString(1)));
  }

  /** An edit that changed nothing is no step. */
  static void record(Sql sql, String step, Parts before) {
    if (before.outline().or(before::board).isEmpty()) {
      return;
    }
    sql.update("DELETE FROM history WHERE undone");
    sql.update("INSERT INTO history (step) VALUES (?)", step);
    put(sql, sql.number("SELECT max(id) FROM history"), before, false);
    sql.update(
        """
        DELETE FROM history WHERE id IN (
          SELECT id FROM (
            SELECT id, count(*) OVER later AS steps,
                   total(coalesce(octet_length(outline), 0) + coalesce(octet_length(board), 0)
                         + coalesce(octet_length(ballots), 0)) OVER later AS bytes
            FROM history
            WINDOW later AS (ORDER BY id DESC ROWS BETWEEN UNBOUNDED PRECEDING AND 1 PRECEDING))
          WHERE steps >= ? OR bytes > ?)
        """,
        MOST_STEPS,
        MOST_BYTES);
  }

  /** {@code exchange} stores a step's parts and returns those that they replace. */
  static String travel(Sql sql, boolean redo, UnaryOperator<Parts> exchange) {
    Entry entry =
        sql.first(
                "SELECT id, step, outline, board, ballots" + (redo ? FIRST_UNDONE : LAST_DONE),
                row ->
                    new Entry(
                        row.getLong(1),
                        row.getString(2),
                        new Parts(
                            Optional.ofNullable(row.getString(3)),
                            Optional.ofNullable(row.getString(4)),
                            Optional.ofNullable(row.getString(5)))))
            .orElseThrow(
                () -> new ConflictException("There is nothing to " + (redo ? "redo." : "undo.")));
    put(sql, entry.id(), exchange.apply(entry.parts()), !redo);
    return entry.step();
  }

  private static void put(Sql sql, long id, Parts parts, boolean undone) {
    sql.update(
        "UPDATE history SET undone = ?, outline = nullif(?, ''), board = nullif(?, ''), ballots = nullif(?, '') WHERE id = ?",
        undone,
        parts.outline().orElse(""),
        parts.board().orElse(""),
        parts.ballots().orElse(""),
        id);
  }
}

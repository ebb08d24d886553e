package org.slotwise.web.internal.store;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Set;
import org.slotwise.model.Program;

/** The board and its history, which all organisers share. */
public final class Drafts {
  private static final int UNDO_STEPS = 200;

  private final Database database;

  Drafts(Database database) {
    this.database = database;
  }

  public Draft current() {
    return database.read(
        sql ->
            sql.first("SELECT id, step, document FROM draft ORDER BY id DESC LIMIT 1", Drafts::read)
                .orElse(Draft.NONE));
  }

  private static Draft read(ResultSet row) throws SQLException {
    ProgramDocument document = ProgramDocument.read(row.getString(3));
    return new Draft(
        row.getLong(1), row.getString(2), document.toProgram(), Set.copyOf(document.pins()));
  }

  /** Puts a program on the board, provided that the board still is {@code seen}. */
  public void push(Draft seen, String step, Program program, Set<String> pins) {
    String document = ProgramDocument.write(program, pins);
    database.change(
        sql -> {
          requireCurrent(sql, seen);
          sql.update("INSERT INTO draft (step, document) VALUES (?, ?)", step, document);
          sql.update(
              "DELETE FROM draft WHERE id IN (SELECT id FROM draft ORDER BY id DESC LIMIT -1 OFFSET ?)",
              UNDO_STEPS + 1);
        });
  }

  /** The oldest draft stays, so that undo never empties the board. */
  public boolean canUndo() {
    return database.read(Drafts::hasEarlier);
  }

  public void undo(Draft seen) {
    database.change(
        sql -> {
          requireCurrent(sql, seen);
          if (!hasEarlier(sql)) {
            throw new ConflictException("There is nothing to undo.");
          }
          sql.update("DELETE FROM draft WHERE id = ?", seen.id());
        });
  }

  private static boolean hasEarlier(Sql sql) {
    return sql.number("SELECT count(*) FROM draft") > 1;
  }

  static void requireCurrent(Sql sql, Draft seen) {
    ConflictException.requireSeen("the board", seen.id(), sql.number("SELECT max(id) FROM draft"));
  }
}

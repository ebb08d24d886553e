package org.slotwise.web.internal.store;

import java.util.List;
import java.util.Locale;

/** Single-use codes, each good for one ballot. */
public final class Invitations {
  /** Codes that were made together, so that each mailing has its own file. */
  public record Batch(int number, long codes, long used) {}

  /** 60 bits: at the rate limit, guessing one of 10,000 codes takes over a thousand years. */
  private static final int CODE_LENGTH = 12;

  private final Database database;

  Invitations(Database database) {
    this.database = database;
  }

  public void create(int count) {
    database.change(
        sql -> {
          long batch = sql.number("SELECT max(batch) FROM invitation") + 1;
          for (int i = 0; i < count; i++) {
            sql.update(
                "INSERT INTO invitation (code, batch) VALUES (?, ?)",
                Keys.random(CODE_LENGTH),
                batch);
          }
        });
  }

  public List<Batch> batches() {
    return database.read(
        sql ->
            sql.list(
                "SELECT batch, count(*), sum(used) FROM invitation GROUP BY 1 ORDER BY 1",
                row -> new Batch(row.getInt(1), row.getLong(2), row.getLong(3))));
  }

  /** The codes as people see them, such as {@code 7QK2-M9XD-4TPA}. */
  public List<String> codes(int batch) {
    return database.read(
        sql ->
            sql.list(
                "SELECT code FROM invitation WHERE batch = ? ORDER BY code",
                row -> row.getString(1).toUpperCase(Locale.ROOT).replaceAll("(....)(?!$)", "$1-"),
                batch));
  }

  /** Forgives case, spacing, and the letters that look like 0 and 1. */
  static boolean spend(Sql sql, String typed) {
    String code =
        typed
            .toLowerCase(Locale.ROOT)
            .replaceAll("[^a-z0-9]", "")
            .replace('o', '0')
            .replaceAll("[il]", "1");
    return sql.update("UPDATE invitation SET used = 1 WHERE code = ? AND NOT used", code) == 1;
  }
}

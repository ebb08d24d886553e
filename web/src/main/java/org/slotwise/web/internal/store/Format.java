package org.slotwise.web.internal.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.slotwise.model.InvalidInputException;

/**
 * The versions of the database's layout, kept in SQLite's {@code user_version}.
 *
 * @param steps the script at index i turns version i into version i + 1
 */
record Format(List<String> steps) {
  /** To change the layout, add a script here. Released scripts are never edited. */
  static final Format CURRENT = new Format(List.of(script("1.sql"), script("2.sql")));

  /** "Slot" in ASCII. It tells our files from other programs' databases. */
  private static final int APPLICATION_ID = 0x536C6F74;

  /** Runs the missing steps as one transaction. A file that is refused is left untouched. */
  void bringUpToDate(Sql sql, Path file) {
    sql.run("BEGIN IMMEDIATE");
    int version = (int) sql.number("PRAGMA user_version");
    boolean blank = version == 0 && sql.number("SELECT count(*) FROM sqlite_schema") == 0;
    if (!blank && sql.number("PRAGMA application_id") != APPLICATION_ID) {
      throw new InvalidInputException(
          "%s is another program's database.\nMaybe give --database a new file.".formatted(file));
    }
    if (version > steps.size()) {
      throw new InvalidInputException(
          "%s has format version %s, and this Slotwise reads up to version %s.\nMaybe upgrade Slotwise."
              .formatted(file, version, steps.size()));
    }
    if (version < steps.size()) {
      steps.subList(version, steps.size()).forEach(sql::run);
      sql.run("PRAGMA application_id = " + APPLICATION_ID);
      sql.run("PRAGMA user_version = " + steps.size());
    }
    sql.run("COMMIT");
  }

  private static String script(String name) {
    try (InputStream in = Format.class.getResourceAsStream(name)) {
      return new String(Objects.requireNonNull(in, name).readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}

package org.slotwise.web.internal.store;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.slotwise.model.Program;

/** The published programs, numbered from 1. They never change. */
public final class Versions {
  private final Database database;
  private final Map<Integer, Version> loaded = new ConcurrentHashMap<>();

  Versions(Database database) {
    this.database = database;
  }

  /** The number of the latest, or 0. */
  public int count() {
    return database.read(Versions::count);
  }

  private static int count(Sql sql) {
    return (int) sql.number("SELECT max(number) FROM version");
  }

  public Optional<Version> latest() {
    return find(count());
  }

  public Optional<Version> find(int number) {
    return Optional.ofNullable(loaded.computeIfAbsent(number, n -> load(n).orElse(null)));
  }

  private Optional<Version> load(int number) {
    return database.read(
        sql ->
            sql.first(
                "SELECT published_at, note, outline, program FROM version WHERE number = ?",
                row ->
                    new Version(
                        number,
                        Instant.parse(row.getString(1)),
                        row.getString(2),
                        OutlineDocument.read(0, row.getString(3)),
                        ProgramDocument.read(0, row.getString(4)).program()),
                number));
  }

  /** Publishes a program as this number, provided that nothing changed since it was checked. */
  public void publish(int number, String note, Snapshot checked, Program program) {
    database.change(
        sql -> {
          ConflictException.requireSeen("the published program", number, count(sql) + 1);
          ConflictException.requireSeen(
              "the conference", checked.revision(), Snapshots.revision(sql));
          sql.update(
              "INSERT INTO version (number, published_at, note, outline, program) VALUES (?, ?, ?, ?, ?)",
              number,
              Instant.now().truncatedTo(ChronoUnit.SECONDS).toString(),
              note,
              OutlineDocument.write(checked.outline()),
              ProgramDocument.write(program));
        });
  }
}

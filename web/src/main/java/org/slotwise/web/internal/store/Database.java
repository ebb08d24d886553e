package org.slotwise.web.internal.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.slotwise.model.InvalidInputException;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteJDBCLoader;

/** One SQLite file: a single writer, and readers that never wait for it. */
final class Database implements AutoCloseable {
  /**
   * Held here, or the level would be forgotten. The driver logs a trace for what we put in words.
   */
  private static final Logger LOADER_LOG = Logger.getLogger(SQLiteJDBCLoader.class.getName());

  private static final int READERS = 4;
  private static final int BUSY_MILLIS = 10_000;

  private final GroupCommit writer;
  private final BlockingQueue<Sql> readers = new ArrayBlockingQueue<>(READERS);
  private final List<Sql> allReaders = new ArrayList<>();

  private Database(Path file, Sql writing) {
    writer = new GroupCommit(writing);
    for (int i = 0; i < READERS; i++) {
      allReaders.add(connect(file));
    }
    readers.addAll(allReaders);
  }

  /** Opens the file, or creates it, and brings its format up to date. */
  static Database open(Path file) {
    loadSqlite();
    try {
      createPrivately(file);
      return new Database(file, prepare(file));
    } catch (IOException | StorageException e) {
      String reason = e instanceof IOException ? "it cannot be created" : e.getMessage();
      throw new InvalidInputException(
          "Cannot use %s as the database: %s.\nMaybe give --database a new file in a folder you can write to."
              .formatted(file, reason),
          e);
    }
  }

  /** The driver unpacks its native library first, and would blame the database if it could not. */
  private static void loadSqlite() {
    LOADER_LOG.setLevel(Level.OFF);
    try {
      SQLiteJDBCLoader.initialize();
    } catch (Exception | LinkageError e) {
      String property =
          System.getProperty("org.sqlite.tmpdir") == null ? "java.io.tmpdir" : "org.sqlite.tmpdir";
      throw new InvalidInputException(
          "Cannot start SQLite from the temporary folder %s: it is missing, full or read-only, or lets no program run.\nMaybe start Java with another, as in -D%s=FOLDER."
              .formatted(System.getProperty(property), property),
          e);
    }
  }

  /** The file holds the organiser's secret, so other users of the computer may not read it. */
  private static void createPrivately(Path file) throws IOException {
    if (Files.notExists(file)
        && file.getFileSystem().supportedFileAttributeViews().contains("posix")) {
      Files.createFile(
          file, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------")));
    }
  }

  private static Sql prepare(Path file) {
    Sql sql = connect(file);
    try {
      Format.CURRENT.bringUpToDate(sql, file);
      sql.list("PRAGMA journal_mode = WAL", row -> row.getString(1));
      return sql;
    } catch (RuntimeException e) {
      sql.close();
      throw e;
    }
  }

  static Sql connect(Path file) {
    SQLiteConfig config = new SQLiteConfig();
    config.setSynchronous(SQLiteConfig.SynchronousMode.FULL);
    config.enforceForeignKeys(true);
    config.setBusyTimeout(BUSY_MILLIS);
    config.setGetGeneratedKeys(false);
    try {
      // As a URI, so that a question mark in the name is not taken for options.
      return new Sql(config.createConnection("jdbc:sqlite:" + file.toAbsolutePath().toUri()));
    } catch (SQLException e) {
      throw new StorageException(e);
    }
  }

  /** Runs queries. Each statement sees the database at one moment. */
  <T> T read(Function<Sql, T> queries) {
    Sql sql;
    try {
      sql = readers.take();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new StorageException(e);
    }
    try {
      return queries.apply(sql);
    } finally {
      readers.add(sql);
    }
  }

  /** Runs changes as one transaction, and returns once they are on disk. */
  <T> T write(Function<Sql, T> changes) {
    return writer.write(changes);
  }

  void change(Consumer<Sql> changes) {
    write(
        sql -> {
          changes.accept(sql);
          return sql;
        });
  }

  @Override
  public void close() {
    allReaders.forEach(Sql::close);
    writer.close();
  }
}

package org.slotwise.web.internal.store;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Runs statements on one connection. Values always travel as parameters. */
final class Sql implements AutoCloseable {
  /** Turns the current row into a value. */
  interface Row<T> {
    T read(ResultSet row) throws SQLException;
  }

  /** Takes in the current row. */
  interface Visitor {
    void visit(ResultSet row) throws SQLException;
  }

  private final Connection connection;
  private final Map<String, PreparedStatement> prepared = new HashMap<>();

  Sql(Connection connection) {
    this.connection = connection;
  }

  /** Runs one or more statements that take no values. */
  void run(String script) {
    try (Statement statement = connection.createStatement()) {
      statement.executeUpdate(script);
    } catch (SQLException e) {
      throw new StorageException(e);
    }
  }

  /** Returns the number of rows changed. */
  int update(String text, Object... values) {
    try {
      return prepare(text, values).executeUpdate();
    } catch (SQLException e) {
      throw failed(text, e);
    }
  }

  void each(String text, Visitor visitor, Object... values) {
    try (ResultSet rows = prepare(text, values).executeQuery()) {
      while (rows.next()) {
        visitor.visit(rows);
      }
    } catch (SQLException e) {
      throw failed(text, e);
    }
  }

  <T> List<T> list(String text, Row<T> reader, Object... values) {
    List<T> found = new ArrayList<>();
    each(text, row -> found.add(reader.read(row)), values);
    return found;
  }

  <T> Optional<T> first(String text, Row<T> reader, Object... values) {
    return list(text, reader, values).stream().findFirst();
  }

  /** The single number that a query gives, or 0 if it gives none. */
  long number(String text, Object... values) {
    return first(text, row -> row.getLong(1), values).orElse(0L);
  }

  /** The driver may close a statement that fails, so the next call prepares it anew. */
  private StorageException failed(String text, SQLException cause) {
    prepared.remove(text);
    return new StorageException(cause);
  }

  private PreparedStatement prepare(String text, Object[] values) throws SQLException {
    PreparedStatement statement = prepared.get(text);
    if (statement == null) {
      statement = connection.prepareStatement(text);
      prepared.put(text, statement);
    }
    for (int i = 0; i < values.length; i++) {
      statement.setObject(i + 1, values[i]);
    }
    return statement;
  }

  @Override
  public void close() {
    try {
      connection.close();
    } catch (SQLException e) {
      throw new StorageException(e);
    }
  }
}

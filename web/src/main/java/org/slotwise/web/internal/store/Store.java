package org.slotwise.web.internal.store;

import java.nio.file.Path;

/** Everything that is kept about one conference. */
public final class Store implements AutoCloseable {
  private final Database database;
  private final Settings settings;
  private final Outlines outlines;
  private final Versions versions;

  private Store(Database database) {
    this.database = database;
    settings = new Settings(database);
    outlines = new Outlines(database);
    versions = new Versions(database);
  }

  /**
   * Opens the file, or creates it.
   *
   * @throws InvalidInputException if it cannot be opened, is not ours, or has a newer format
   */
  public static Store open(Path file) {
    return new Store(Database.open(file));
  }

  public Settings settings() {
    return settings;
  }

  public Outlines outlines() {
    return outlines;
  }

  public BallotBox ballots() {
    return new BallotBox(database);
  }

  public Tally tally() {
    return new Tally(database);
  }

  public Invitations invitations() {
    return new Invitations(database);
  }

  public Drafts drafts() {
    return new Drafts(database);
  }

  public Versions versions() {
    return versions;
  }

  /** Writes a consistent copy to a new file, while voting goes on. */
  public void backUp(Path copy) {
    database.read(sql -> sql.update("VACUUM INTO ?", copy.toString()));
  }

  @Override
  public void close() {
    database.close();
  }
}

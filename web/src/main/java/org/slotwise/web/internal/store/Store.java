package org.slotwise.web.internal.store;

import java.nio.file.Path;
import java.util.Optional;

/** Everything that is kept about one conference. */
public final class Store implements AutoCloseable {
  private final Database database;
  private final Settings settings;
  private final Snapshots snapshots;
  private final Versions versions;

  private Store(Database database) {
    this.database = database;
    settings = new Settings(database);
    snapshots = new Snapshots(database, settings.conferenceId());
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

  public Snapshots snapshots() {
    return snapshots;
  }

  public Outline outline() {
    return snapshots.outline();
  }

  public BallotBox ballots() {
    return new BallotBox(database);
  }

  public Electorate tally() {
    return new Electorate(database);
  }

  public Invitations invitations() {
    return new Invitations(database);
  }

  public Stars stars() {
    return new Stars(database);
  }

  public Optional<Proof> proof() {
    return database.read(Proof::load);
  }

  public void keep(Proof proof) {
    database.change(proof::save);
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

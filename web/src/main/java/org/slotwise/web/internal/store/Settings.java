package org.slotwise.web.internal.store;

import java.util.List;

/** The switches and secrets of a conference. */
public final class Settings {
  /** Something that is on or off. In a new database, only the first is on. */
  public enum Switch {
    VOTING_CLOSED("voting_closed"),
    INVITATIONS_REQUIRED("invitations_required"),
    EQUAL_WEIGHTING("equal_weighting");

    private final String stored;

    Switch(String stored) {
      this.stored = stored;
    }

    boolean isOn(Sql sql) {
      return List.of("yes", NOT_YET).contains(get(sql, stored));
    }
  }

  private static final String CONFERENCE_ID = "conference_id";
  private static final String ORGANISER_SECRET = "organiser_secret";
  private static final String NOT_YET = "not yet";
  private static final int ID_LENGTH = 8;

  private final Database database;

  Settings(Database database) {
    this.database = database;
    database.change(
        sql -> {
          String once = "INSERT OR IGNORE INTO setting (name, value) VALUES (?, ?)";
          if (sql.update(once, CONFERENCE_ID, Keys.random(ID_LENGTH)) == 1) {
            put(sql, Switch.VOTING_CLOSED.stored, NOT_YET);
          }
          sql.update(once, ORGANISER_SECRET, Keys.secret());
        });
  }

  /** Tells this conference from others. It is no secret. */
  public String conferenceId() {
    return database.read(sql -> get(sql, CONFERENCE_ID));
  }

  public String organiserSecret() {
    return database.read(sql -> get(sql, ORGANISER_SECRET));
  }

  /** Makes the old secret useless. */
  public void replaceOrganiserSecret() {
    database.change(sql -> put(sql, ORGANISER_SECRET, Keys.secret()));
  }

  public boolean isOn(Switch which) {
    return database.read(which::isOn);
  }

  /** Whether voting is closed because it has never been opened. */
  public boolean awaitsVoting() {
    return database.read(sql -> get(sql, Switch.VOTING_CLOSED.stored)).equals(NOT_YET);
  }

  public void set(Switch which, boolean on) {
    database.change(
        sql -> {
          put(sql, which.stored, on ? "yes" : "no");
          if (which == Switch.EQUAL_WEIGHTING) {
            Electorate.countChange(sql);
          } else if (which == Switch.INVITATIONS_REQUIRED && on) {
            BallotBox.discardUnused(sql);
          }
        });
  }

  /** Empty text if it was never set. */
  static String get(Sql sql, String name) {
    return sql.first("SELECT value FROM setting WHERE name = ?", row -> row.getString(1), name)
        .orElse("");
  }

  static void put(Sql sql, String name, String value) {
    sql.update("INSERT OR REPLACE INTO setting (name, value) VALUES (?, ?)", name, value);
  }
}

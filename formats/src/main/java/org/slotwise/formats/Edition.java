package org.slotwise.formats;

import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import org.slotwise.formats.internal.Revisions;
import org.slotwise.model.InvalidInputException;

/**
 * Which issue of a program is written, and for whom. Calendars replace an event only when it comes
 * with a higher revision. Immutable.
 */
public final class Edition {
  private static final Edition FIRST = new Edition(false, Revisions.NONE);

  private final boolean forAttendees;
  private final Revisions revisions;

  private Edition(boolean forAttendees, Revisions revisions) {
    this.forAttendees = forAttendees;
    this.revisions = revisions;
  }

  /** A program that follows no other. */
  public static Edition first() {
    return FIRST;
  }

  /**
   * A version that was published at a known time. Its number revises every event.
   *
   * @param number from 1
   */
  public static Edition published(int number, Instant time) {
    if (number < 1) {
      throw new InvalidInputException(
          "The version is %s.\nMaybe count versions from 1.".formatted(number));
    }
    return new Edition(false, new Revisions(number - 1, Map.of(), Optional.of(time)));
  }

  /** The same with no figures, audiences or left-out talks. Its page has search and stars. */
  public Edition forAttendees() {
    return new Edition(true, revisions);
  }

  boolean isForAttendees() {
    return forAttendees;
  }

  Revisions revisions() {
    return revisions;
  }
}

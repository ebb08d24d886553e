package org.slotwise.formats;

import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.slotwise.formats.internal.Revisions;
import org.slotwise.formats.internal.read.RevisionMarks;
import org.slotwise.model.Conference;
import org.slotwise.model.InvalidInputException;
import org.slotwise.model.Program;
import org.slotwise.timetable.Change;
import org.slotwise.timetable.Timetable;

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

  /**
   * The edition of a program file, as {@link ProgramWriter} marked it. Any other file is a first.
   * Events that the conference's talks or slots have changed since are revised.
   *
   * @param program what the file holds
   */
  public static Edition of(Path file, Conference conference, Program program) {
    return new Edition(false, RevisionMarks.read(file, Timetable.of(conference, program)));
  }

  /**
   * The next edition, which revises the events of these changes. Files carry the count in their
   * events, so where the changes only remove talks, one of them revised before, it revises all.
   */
  public Edition after(List<Change> changes) {
    List<String> talks = changes.stream().map(change -> change.talk().id()).toList();
    boolean losesCount =
        changes.stream().allMatch(change -> change.kind() == Change.Kind.REMOVED)
            && talks.stream().anyMatch(talk -> revisions.of(talk) > 0);
    return new Edition(
        forAttendees, losesCount ? revisions.revisingAll() : revisions.revising(talks));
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

package org.slotwise.model;

import java.time.Instant;
import java.time.ZonedDateTime;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One talk in one room in one slot, by id. Under a {@link Conference#step() step} it has times of
 * its own, and its slot is the row of opening hours in which it starts. Immutable; equality ignores
 * the source and the times' zones.
 */
public final class Placement {
  private final String slot;
  private final String room;
  private final String talk;
  private final @Nullable ZonedDateTime start;
  private final @Nullable ZonedDateTime end;
  private final @Nullable Source source;

  private Placement(
      String slot,
      String room,
      String talk,
      @Nullable ZonedDateTime start,
      @Nullable ZonedDateTime end,
      @Nullable Source source) {
    this.slot = slot;
    this.room = room;
    this.talk = talk;
    this.start = start;
    this.end = end;
    this.source = source;
  }

  public static Placement of(String slot, String room, String talk) {
    return new Placement(slot, room, talk, null, null, null);
  }

  /** The same placement, known to stand at this file and line. */
  public Placement at(Source source) {
    return new Placement(slot, room, talk, start, end, source);
  }

  /**
   * The same placement with its own start, which counts under a step only. The slot may then be
   * empty, unless the slots span several days without dates.
   */
  public Placement withStart(ZonedDateTime start) {
    return new Placement(slot, room, talk, start, end, source);
  }

  /** The same placement with its own end, which checking compares with the talk's length. */
  public Placement withEnd(ZonedDateTime end) {
    return new Placement(slot, room, talk, start, end, source);
  }

  public String slot() {
    return slot;
  }

  public String room() {
    return room;
  }

  public String talk() {
    return talk;
  }

  /**
   * Without one, it starts with its slot. The date and zone mean nothing unless slots are dated.
   */
  public Optional<ZonedDateTime> start() {
    return Optional.ofNullable(start);
  }

  /** When the talk itself ends, before any changeover. */
  public Optional<ZonedDateTime> end() {
    return Optional.ofNullable(end);
  }

  public Optional<Source> source() {
    return Optional.ofNullable(source);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Placement that
        && slot.equals(that.slot)
        && room.equals(that.room)
        && talk.equals(that.talk)
        && instant(start).equals(instant(that.start))
        && instant(end).equals(instant(that.end));
  }

  @Override
  public int hashCode() {
    return Objects.hash(slot, room, talk, instant(start));
  }

  private static Optional<Instant> instant(@Nullable ZonedDateTime time) {
    return Optional.ofNullable(time).map(ZonedDateTime::toInstant);
  }

  @Override
  public String toString() {
    return talk
        + " in slot "
        + slot
        + ", room "
        + room
        + (start == null ? "" : ", at " + start.toLocalTime());
  }
}

package org.slotwise.model;

import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One talk in one room in one slot, by id. Immutable; equality ignores the source. */
public final class Placement {
  private final String slot;
  private final String room;
  private final String talk;
  private final @Nullable Source source;

  private Placement(String slot, String room, String talk, @Nullable Source source) {
    this.slot = slot;
    this.room = room;
    this.talk = talk;
    this.source = source;
  }

  public static Placement of(String slot, String room, String talk) {
    return new Placement(slot, room, talk, null);
  }

  /** The same placement, known to stand at this file and line. */
  public Placement at(Source source) {
    return new Placement(slot, room, talk, source);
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

  public Optional<Source> source() {
    return Optional.ofNullable(source);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Placement that
        && slot.equals(that.slot)
        && room.equals(that.room)
        && talk.equals(that.talk);
  }

  @Override
  public int hashCode() {
    return Objects.hash(slot, room, talk);
  }

  @Override
  public String toString() {
    return talk + " in slot " + slot + ", room " + room;
  }
}

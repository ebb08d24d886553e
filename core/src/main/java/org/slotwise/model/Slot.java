package org.slotwise.model;

import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** A time slot, in which each of its rooms holds at most one talk. Immutable. */
public final class Slot {
  private final Builder fields;

  private Slot(Builder fields) {
    this.fields = fields;
  }

  public static Slot of(String id) {
    return builder(id).build();
  }

  public static Builder builder(String id) {
    return new Builder(id);
  }

  public Builder toBuilder() {
    return fields.copy();
  }

  public String id() {
    return fields.id;
  }

  /** When it starts. The date and zone mean nothing unless {@link #isDated()}. */
  public Optional<ZonedDateTime> start() {
    return Optional.ofNullable(fields.start);
  }

  /** Present exactly when {@link #start()} is. */
  public Optional<ZonedDateTime> end() {
    return Optional.ofNullable(fields.end);
  }

  /** Whether it has a date, and not just times of day or no times at all. */
  public boolean isDated() {
    return fields.dated;
  }

  /** The name of its block, if one was given. See {@link Conference#blocks()}. */
  public Optional<String> block() {
    return Optional.ofNullable(fields.block);
  }

  /** The ids of its rooms. A slot that comes from a {@link Conference} always lists them. */
  public List<String> rooms() {
    return fields.rooms;
  }

  OptionalInt roomCount() {
    return fields.roomCount;
  }

  public Optional<Source> source() {
    return Optional.ofNullable(fields.source);
  }

  @Override
  public String toString() {
    return id();
  }

  /** Builds a {@link Slot}. Only the id is needed; by default it has every room. */
  public static final class Builder {
    private final String id;
    private @Nullable ZonedDateTime start;
    private @Nullable ZonedDateTime end;
    private boolean dated;
    private @Nullable String block;
    private List<String> rooms = List.of();
    private OptionalInt roomCount = OptionalInt.empty();
    private @Nullable Source source;

    private Builder(String id) {
      this.id = id;
    }

    /** For times with no known zone, use UTC and leave the conference's time zone unset. */
    public Builder times(ZonedDateTime start, ZonedDateTime end) {
      this.start = start;
      this.end = end;
      dated = true;
      return this;
    }

    /** Times of day with no date. An end of 00:00 is the next midnight. */
    public Builder times(LocalTime start, LocalTime end) {
      var endDay = LocalDate.EPOCH.plusDays(end.equals(LocalTime.MIDNIGHT) ? 1 : 0);
      this.start = ZonedDateTime.of(LocalDate.EPOCH, start, ZoneOffset.UTC);
      this.end = ZonedDateTime.of(endDay, end, ZoneOffset.UTC);
      dated = false;
      return this;
    }

    /** An empty name means none. */
    public Builder block(String block) {
      this.block = block.isEmpty() ? null : block;
      return this;
    }

    /** Takes these rooms; an empty list means every room. */
    public Builder rooms(Collection<String> ids) {
      rooms = Names.distinct(ids);
      roomCount = OptionalInt.empty();
      return this;
    }

    /** Takes the conference's first rooms. */
    public Builder rooms(int count) {
      rooms = List.of();
      roomCount = OptionalInt.of(count);
      return this;
    }

    public Builder source(Source source) {
      this.source = source;
      return this;
    }

    /**
     * Makes the slot.
     *
     * @throws InvalidInputException if the id is blank, or it has no length or no rooms
     */
    public Slot build() {
      var slot = new Slot(copy());
      Names.requireId("slot", id, slot.source());
      if (start != null && end != null && !end.isAfter(start)) {
        throw InvalidInputException.at(
            slot.source(),
            "Slot \"%s\" starts at %s and ends at %s, which is no later.\nMaybe correct its times."
                .formatted(id, start.toLocalTime(), end.toLocalTime()));
      }
      if (roomCount.orElse(1) < 1) {
        throw InvalidInputException.at(
            slot.source(),
            "Slot \"%s\" has %s rooms.\nMaybe give it at least one, or remove it if it is a break."
                .formatted(id, roomCount.getAsInt()));
      }
      return slot;
    }

    private Builder copy() {
      var copy = new Builder(id);
      copy.start = start;
      copy.end = end;
      copy.dated = dated;
      copy.block = block;
      copy.rooms = rooms;
      copy.roomCount = roomCount;
      copy.source = source;
      return copy;
    }
  }
}

package org.slotwise.model;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** A room. Immutable. */
public final class Room {
  private final String id;
  private final OptionalInt capacity;
  private final List<String> features;
  private final @Nullable Source source;

  private Room(Builder builder) {
    id = builder.id;
    capacity = builder.capacity;
    features = builder.features;
    source = builder.source;
  }

  public static Room of(String id) {
    return builder(id).build();
  }

  public static Builder builder(String id) {
    return new Builder(id);
  }

  public String id() {
    return id;
  }

  /** The number of seats. It guides the choice of rooms, and is never a rule. */
  public OptionalInt capacity() {
    return capacity;
  }

  /** What it offers to a talk's {@link Talk#needs() needs}; letter case does not matter. */
  public List<String> features() {
    return features;
  }

  public Optional<Source> source() {
    return Optional.ofNullable(source);
  }

  @Override
  public String toString() {
    return id;
  }

  /** Builds a {@link Room}. Only the id is needed. */
  public static final class Builder {
    private final String id;
    private OptionalInt capacity = OptionalInt.empty();
    private List<String> features = List.of();
    private @Nullable Source source;

    private Builder(String id) {
      this.id = id;
    }

    public Builder capacity(int seats) {
      capacity = OptionalInt.of(seats);
      return this;
    }

    public Builder features(Collection<String> features) {
      this.features = Names.distinct(features);
      return this;
    }

    public Builder source(Source source) {
      this.source = source;
      return this;
    }

    /**
     * Makes the room.
     *
     * @throws InvalidInputException if the id is blank or the capacity is negative
     */
    public Room build() {
      var room = new Room(this);
      Names.requireId("room", id, room.source());
      if (capacity.orElse(0) < 0) {
        throw InvalidInputException.at(
            room.source(),
            "Room \"%s\" has %s seats.\nMaybe give its real capacity, or leave it empty."
                .formatted(id, capacity.getAsInt()));
      }
      return room;
    }
  }
}

package org.slotwise.options;

import java.util.Locale;
import java.util.OptionalInt;
import org.slotwise.model.InvalidInputException;

/** What synthetic conference to make. The same options always give the same one. Immutable. */
public final class GenerateOptions {
  /** The shape of the ballots. Later releases may add kinds. */
  public enum Kind {
    /** Attendees and talks are positions from 0 to 1. */
    LINE,
    /** Scores that fall away from a peak, on a hidden axis. */
    SINGLE_PEAKED,
    /** Full rankings that change one way along a hidden order of the attendees. */
    SINGLE_CROSSING,
    /** Approvals of consecutive talks on a hidden axis. */
    INTERVAL,
    /** Approvals that cluster by topic and popularity, like real ones. */
    TOPICS,
    /** Scores of 1 or 2, times, long talks and rules of many kinds, which some program keeps. */
    RULED;

    /** The name used on the command line, such as {@code single-peaked}. */
    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
  }

  private final Kind kind;
  private final int attendees;
  private final int talks;
  private final long seed;
  private final OptionalInt slots;
  private final OptionalInt rooms;

  private GenerateOptions(Builder builder) {
    kind = builder.kind;
    attendees = builder.attendees;
    talks = builder.talks;
    seed = builder.seed;
    slots = builder.slots;
    rooms = builder.rooms;
  }

  public static Builder builder(Kind kind) {
    return new Builder(kind);
  }

  public Kind kind() {
    return kind;
  }

  public int attendees() {
    return attendees;
  }

  public int talks() {
    return talks;
  }

  public long seed() {
    return seed;
  }

  /** Empty to suit the number of talks. */
  public OptionalInt slots() {
    return slots;
  }

  /** Empty to suit the number of talks. */
  public OptionalInt rooms() {
    return rooms;
  }

  /** Builds {@link GenerateOptions}. A count below 1 throws {@link InvalidInputException}. */
  public static final class Builder {
    private final Kind kind;
    private int attendees = 200;
    private int talks = 40;
    private long seed;
    private OptionalInt slots = OptionalInt.empty();
    private OptionalInt rooms = OptionalInt.empty();

    private Builder(Kind kind) {
      this.kind = kind;
    }

    /** By default 200. */
    public Builder attendees(int count) {
      attendees = positive(count, "attendees");
      return this;
    }

    /** By default 40. */
    public Builder talks(int count) {
      talks = positive(count, "talks");
      return this;
    }

    /** By default 0. */
    public Builder seed(long seed) {
      this.seed = seed;
      return this;
    }

    public Builder slots(int count) {
      slots = OptionalInt.of(positive(count, "slots"));
      return this;
    }

    public Builder rooms(int count) {
      rooms = OptionalInt.of(positive(count, "rooms"));
      return this;
    }

    public GenerateOptions build() {
      return new GenerateOptions(this);
    }

    private static int positive(int count, String things) {
      if (count < 1) {
        throw new InvalidInputException(
            "Cannot make a conference with %s %s.\nMaybe give 1 or more.".formatted(count, things));
      }
      return count;
    }
  }
}

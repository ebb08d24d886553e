package org.slotwise.model;

import java.math.BigDecimal;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** A talk that may be given a place. Immutable. */
public final class Talk {
  private final Builder fields;

  private Talk(Builder fields) {
    this.fields = fields;
  }

  public static Talk of(String id) {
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

  /** The title, or the id when there is none. */
  public String title() {
    return fields.title.isEmpty() ? fields.id : fields.title;
  }

  /** The abstract; empty when there is none. */
  public String description() {
    return fields.description;
  }

  /** Talks that share a speaker never overlap. */
  public List<String> speakers() {
    return fields.speakers;
  }

  public Optional<String> track() {
    return Optional.ofNullable(fields.track);
  }

  /** What sort of talk it is, such as a workshop or a keynote. */
  public Optional<String> type() {
    return Optional.ofNullable(fields.type);
  }

  /** Labels by which rules can name it. */
  public List<String> tags() {
    return fields.tags;
  }

  public List<String> keywords() {
    return fields.keywords;
  }

  /** A title for the session that holds it. */
  public Optional<String> heading() {
    return Optional.ofNullable(fields.heading);
  }

  /** The most people admitted, whatever the room seats. */
  public OptionalInt capacity() {
    return fields.capacity;
  }

  /** The minutes that its room and speakers stay free after it, in place of the conference's. */
  public OptionalInt changeover() {
    return fields.changeover;
  }

  /** Its total of stars or favourites, which tells of popularity where there are no ballots. */
  public Optional<BigDecimal> votes() {
    return Optional.ofNullable(fields.votes);
  }

  /** The length. A talk without one fits any slot. */
  public OptionalInt minutes() {
    return fields.minutes;
  }

  /** Whether it must run. When unset, it must if there are places for all talks. */
  public Optional<Boolean> required() {
    return Optional.ofNullable(fields.required);
  }

  /** Talks of one group run back to back in one room, in the conference's order, or not at all. */
  public Optional<String> group() {
    return Optional.ofNullable(fields.group);
  }

  /** The features that its room must have. */
  public List<String> needs() {
    return fields.needs;
  }

  /** Its point on the line, or on the axis of single-peaked ballots. */
  public Optional<BigDecimal> position() {
    return Optional.ofNullable(fields.position);
  }

  public Optional<Source> source() {
    return Optional.ofNullable(fields.source);
  }

  @Override
  public String toString() {
    return id();
  }

  /** Builds a {@link Talk}. Only the id is needed. */
  public static final class Builder {
    private final String id;
    private String title = "";
    private String description = "";
    private List<String> speakers = List.of();
    private @Nullable String track;
    private @Nullable String type;
    private List<String> tags = List.of();
    private List<String> keywords = List.of();
    private @Nullable String heading;
    private OptionalInt capacity = OptionalInt.empty();
    private OptionalInt changeover = OptionalInt.empty();
    private @Nullable BigDecimal votes;
    private OptionalInt minutes = OptionalInt.empty();
    private @Nullable Boolean required;
    private @Nullable String group;
    private List<String> needs = List.of();
    private @Nullable BigDecimal position;
    private @Nullable Source source;

    private Builder(String id) {
      this.id = id;
    }

    public Builder title(String title) {
      this.title = title;
      return this;
    }

    public Builder description(String description) {
      this.description = description;
      return this;
    }

    public Builder speakers(Collection<String> speakers) {
      this.speakers = Names.distinct(speakers);
      return this;
    }

    /** An empty name means no track. */
    public Builder track(String track) {
      this.track = track.isEmpty() ? null : track;
      return this;
    }

    /** An empty name means no type. */
    public Builder type(String type) {
      this.type = type.isEmpty() ? null : type;
      return this;
    }

    public Builder tags(Collection<String> tags) {
      this.tags = Names.distinct(tags);
      return this;
    }

    public Builder keywords(Collection<String> keywords) {
      this.keywords = Names.distinct(keywords);
      return this;
    }

    /** An empty heading means none. */
    public Builder heading(String heading) {
      this.heading = heading.isEmpty() ? null : heading;
      return this;
    }

    public Builder capacity(int people) {
      capacity = OptionalInt.of(people);
      return this;
    }

    public Builder changeover(int minutes) {
      changeover = OptionalInt.of(minutes);
      return this;
    }

    /** Rounded to six decimals. */
    public Builder votes(Number total) {
      votes = Millionths.toDecimal(Millionths.of(total, "the votes for talk " + id));
      return this;
    }

    public Builder minutes(int minutes) {
      this.minutes = OptionalInt.of(minutes);
      return this;
    }

    public Builder required(boolean required) {
      this.required = required;
      return this;
    }

    /** An empty name means no group. */
    public Builder group(String group) {
      this.group = group.isEmpty() ? null : group;
      return this;
    }

    public Builder needs(Collection<String> features) {
      this.needs = Names.distinct(features);
      return this;
    }

    /** Rounded to six decimals. */
    public Builder position(Number position) {
      this.position = Millionths.toDecimal(Millionths.of(position, "the position of talk " + id));
      return this;
    }

    public Builder source(Source source) {
      this.source = source;
      return this;
    }

    /**
     * Makes the talk.
     *
     * @throws InvalidInputException if the id is blank, the length is not positive, or the capacity
     *     or changeover is negative
     */
    public Talk build() {
      var talk = new Talk(copy());
      Names.requireId("talk", id, talk.source());
      if (minutes.orElse(1) <= 0) {
        throw InvalidInputException.at(
            talk.source(),
            "Talk \"%s\" lasts %s minutes.\nMaybe give its real length, or leave it empty."
                .formatted(id, minutes.getAsInt()));
      }
      if (Math.min(capacity.orElse(0), changeover.orElse(0)) < 0) {
        throw InvalidInputException.at(
            talk.source(),
            "Talk \"%s\" has a %s below 0.\nMaybe correct it, or leave it empty."
                .formatted(id, capacity.orElse(0) < 0 ? "capacity" : "changeover"));
      }
      return talk;
    }

    private Builder copy() {
      var copy = new Builder(id);
      copy.title = title;
      copy.description = description;
      copy.speakers = speakers;
      copy.track = track;
      copy.type = type;
      copy.tags = tags;
      copy.keywords = keywords;
      copy.heading = heading;
      copy.capacity = capacity;
      copy.changeover = changeover;
      copy.votes = votes;
      copy.minutes = minutes;
      copy.required = required;
      copy.group = group;
      copy.needs = needs;
      copy.position = position;
      copy.source = source;
      return copy;
    }
  }
}

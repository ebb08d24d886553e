package org.slotwise.model;

import java.time.ZoneId;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.slotwise.model.internal.RuleResolver;

/** Everything that a program is made from: talks, ballots, slots, rooms and rules. Immutable. */
public final class Conference {
  private final String title;
  private final String id;
  private final @Nullable ZoneId timeZone;
  private final OptionalInt attendance;
  private final List<Talk> talks;
  private final List<Room> rooms;
  private final List<Slot> slots;
  private final List<Slot> slotsAsGiven;
  private final List<List<Slot>> blocks;
  private final OptionalInt step;
  private final int changeover;
  private final List<Break> breaks;
  private final List<Break> breaksAsGiven;
  private final List<Rule> rules;
  private final Ballots ballots;
  private final Likeness likeness;
  private final BitSet withdrawn;
  private final Map<String, Integer> talkIndex;
  private final Map<String, Integer> roomIndex;
  private final Map<String, Integer> slotIndex;

  private Conference(Builder builder) {
    title = builder.title;
    id = builder.id;
    timeZone = builder.timeZone;
    attendance = builder.attendance;
    talks =
        builder.talks.isEmpty()
            ? builder.ballots.talks().stream().map(Talk::of).toList()
            : List.copyOf(builder.talks);
    talkIndex = Names.index("talk", talks, Talk::id, Talk::source);
    rooms = SlotGrid.rooms(builder.slots, builder.rooms);
    roomIndex = Names.index("room", rooms, Room::id, Room::source);
    slotsAsGiven = List.copyOf(builder.slots);
    step = builder.step;
    changeover = builder.changeover;
    slots =
        SlotGrid.withRoomsListed(
            step.isPresent() ? OpeningHours.inOrder(slotsAsGiven) : slotsAsGiven, rooms);
    slotIndex = Names.index("slot", slots, Slot::id, Slot::source);
    blocks = step.isPresent() ? OpeningHours.blocks(slots) : SlotGrid.blocks(slots);
    breaksAsGiven = List.copyOf(builder.breaks);
    breaks = Breaks.on(slots, breaksAsGiven, Optional.ofNullable(timeZone), step.isPresent());
    rules = List.copyOf(builder.rules);
    ballots = builder.ballots.boundTo(talks);
    likeness = builder.likeness.following(talks);
    withdrawn = new BitSet();
    if (!rules.isEmpty()) {
      var resolver = new RuleResolver(talks, rooms, slots, timeZone(), step.isPresent());
      withdrawn.or(resolver.withdrawn(rules));
      if (!slots.isEmpty()) {
        resolver.resolve(rules);
      }
    }
  }

  public static Builder builder() {
    return new Builder();
  }

  /** A slot that was given every room has every room of the new conference too. */
  public Builder toBuilder() {
    var builder =
        builder()
            .title(title)
            .id(id)
            .talks(talks)
            .rooms(rooms)
            .slots(slotsAsGiven)
            .breaks(breaksAsGiven)
            .changeover(changeover)
            .rules(rules)
            .likeness(likeness)
            .ballots(ballots);
    builder.timeZone = timeZone;
    builder.attendance = attendance;
    builder.step = step;
    return builder;
  }

  /**
   * The same conference with every ballot scaled to the mean total of those that have votes, so
   * that ticking everything buys no extra say. Votes for withdrawn talks are dropped first. Ballots
   * on a line become scores.
   */
  public Conference withEqualWeighting() {
    return toBuilder().ballots(EqualWeighting.of(this)).build();
  }

  /** The conference's name; empty when it has none. */
  public String title() {
    return title;
  }

  /** What tells it from other conferences in calendars and frab schedules. */
  public Optional<String> id() {
    return id.isEmpty() ? Optional.empty() : Optional.of(id);
  }

  /** The venue's zone. Without one, each slot's own offset stands, and UTC means "not known". */
  public Optional<ZoneId> timeZone() {
    return Optional.ofNullable(timeZone);
  }

  /** The expected head count, to which audiences are scaled. */
  public OptionalInt attendance() {
    return attendance;
  }

  public List<Talk> talks() {
    return talks;
  }

  public List<Room> rooms() {
    return rooms;
  }

  /** The slots in time order. A conference without any can be analysed but not solved. */
  public List<Slot> slots() {
    return slots;
  }

  /**
   * The slots, split at the breaks. Neighbours share a block when they name the same one or, if
   * neither names any, when one ends as the next starts. Under a step, so do those that overlap.
   */
  public List<List<Slot>> blocks() {
    return blocks;
  }

  /**
   * The minutes between the starts that a talk may take. With a step, the slots are the rooms'
   * opening hours, a program has one placement for each talk, and value counts whole talks.
   */
  public OptionalInt step() {
    return step;
  }

  /** The minutes that room and speakers stay free after each talk, under a step. */
  public int changeover() {
    return changeover;
  }

  /**
   * The named breaks in time order. Where slots have dates, a daily one stands once for each day.
   */
  public List<Break> breaks() {
    return breaks;
  }

  public List<Rule> rules() {
    return rules;
  }

  /** Whether a rule withdraws the talk at this position in {@link #talks()}. */
  public boolean isWithdrawn(int talk) {
    return withdrawn.get(talk);
  }

  public Ballots ballots() {
    return ballots;
  }

  /** How alike the talks are: by words, tracks and tags alone, unless more was given. */
  public Likeness likeness() {
    return likeness;
  }

  /** The position in {@link #talks()} of the talk with this id. */
  public OptionalInt talkIndex(String id) {
    return find(talkIndex, id);
  }

  /** The position in {@link #rooms()} of the room with this id. */
  public OptionalInt roomIndex(String id) {
    return find(roomIndex, id);
  }

  /** The position in {@link #slots()} of the slot with this id. */
  public OptionalInt slotIndex(String id) {
    return find(slotIndex, id);
  }

  private static OptionalInt find(Map<String, Integer> index, String id) {
    Integer position = index.get(id);
    return position == null ? OptionalInt.empty() : OptionalInt.of(position);
  }

  /** Builds a {@link Conference}. Plural methods replace a list; singular ones add to it. */
  public static final class Builder {
    private static final int MINUTES_A_DAY = 24 * 60;

    private String title = "";
    private String id = "";
    private @Nullable ZoneId timeZone;
    private OptionalInt attendance = OptionalInt.empty();
    private List<Talk> talks = new ArrayList<>();
    private List<Room> rooms = new ArrayList<>();
    private List<Slot> slots = new ArrayList<>();
    private OptionalInt step = OptionalInt.empty();
    private int changeover;
    private List<Break> breaks = new ArrayList<>();
    private List<Rule> rules = new ArrayList<>();
    private Ballots ballots = Ballots.builder().build();
    private Likeness likeness = Likeness.of(List.of(), Map.of());

    private Builder() {}

    public Builder title(String title) {
      this.title = title;
      return this;
    }

    /** An empty id means none. */
    public Builder id(String id) {
      this.id = id;
      return this;
    }

    public Builder timeZone(ZoneId timeZone) {
      this.timeZone = timeZone;
      return this;
    }

    public Builder attendance(int people) {
      if (people < 1) {
        throw new InvalidInputException(
            "The attendance is %s.\nMaybe give the expected head count.".formatted(people));
      }
      attendance = OptionalInt.of(people);
      return this;
    }

    /** Without any talks, those named in the ballots are taken. */
    public Builder talks(Collection<Talk> talks) {
      this.talks = new ArrayList<>(talks);
      return this;
    }

    public Builder talk(Talk talk) {
      talks.add(talk);
      return this;
    }

    /** Without any rooms, those that the slots name or count are taken. */
    public Builder rooms(Collection<Room> rooms) {
      this.rooms = new ArrayList<>(rooms);
      return this;
    }

    /** Rooms with the ids 1, 2, and so on. */
    public Builder rooms(int count) {
      return rooms(SlotGrid.numbered("rooms", count, Room::of));
    }

    public Builder room(Room room) {
      rooms.add(room);
      return this;
    }

    public Builder slots(Collection<Slot> slots) {
      this.slots = new ArrayList<>(slots);
      return this;
    }

    /** Slots with the ids 1, 2, and so on, each with every room. */
    public Builder slots(int count) {
      return slots(SlotGrid.numbered("slots", count, Slot::of));
    }

    public Builder slot(Slot slot) {
      slots.add(slot);
      return this;
    }

    /** Lets talks start every so many minutes. See {@link Conference#step()}. */
    public Builder step(int minutes) {
      if (minutes < 1 || minutes > MINUTES_A_DAY) {
        throw new InvalidInputException(
            "The step is %s minutes.\nMaybe give a number from 1 to %s, such as 5 or 15."
                .formatted(minutes, MINUTES_A_DAY));
      }
      step = OptionalInt.of(minutes);
      return this;
    }

    /** Any but 0 needs a step. */
    public Builder changeover(int minutes) {
      if (minutes < 0 || minutes > MINUTES_A_DAY) {
        throw new InvalidInputException(
            "The changeover is %s minutes.\nMaybe give a number from 0 to %s, such as 5 or 10."
                .formatted(minutes, MINUTES_A_DAY));
      }
      changeover = minutes;
      return this;
    }

    /** Under a step they close every room. Without one they must lie between slots. */
    public Builder breaks(Collection<Break> breaks) {
      this.breaks = new ArrayList<>(breaks);
      return this;
    }

    public Builder rules(Collection<Rule> rules) {
      this.rules = new ArrayList<>(rules);
      return this;
    }

    public Builder rule(Rule rule) {
      rules.add(rule);
      return this;
    }

    /** It may have been made for other talks: those whose text it knows keep their embeddings. */
    public Builder likeness(Likeness likeness) {
      this.likeness = likeness;
      return this;
    }

    public Builder ballots(Ballots ballots) {
      this.ballots = ballots;
      return this;
    }

    /**
     * Makes the conference. Rules are checked once there are slots for them to name.
     *
     * @throws InvalidInputException if an id repeats or is unknown, or slots are out of order
     */
    public Conference build() {
      if (changeover > 0 && step.isEmpty()) {
        throw new InvalidInputException(
            "A changeover of %s minutes needs free start times.\nMaybe add --step 5, or leave the time between the slots."
                .formatted(changeover));
      }
      return new Conference(this);
    }
  }
}

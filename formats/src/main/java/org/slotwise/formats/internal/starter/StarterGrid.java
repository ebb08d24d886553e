package org.slotwise.formats.internal.starter;

import static org.slotwise.text.Words.count;
import static org.slotwise.text.Words.quoteAll;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.slotwise.model.Conference;
import org.slotwise.model.InvalidInputException;
import org.slotwise.model.Rule;
import org.slotwise.model.Slot;
import org.slotwise.model.Talk;

/** A regular grid with enough blocks, of enough length, for a conference's talks. */
public final class StarterGrid {
  /** What the organiser has fixed. The rest follows from the talks. */
  public record Wishes(
      Optional<LocalDate> firstDay,
      OptionalInt days,
      OptionalInt slots,
      LocalTime start,
      OptionalInt slotMinutes,
      OptionalInt slotsPerBlock,
      OptionalInt blocksPerDay,
      OptionalInt breakMinutes) {}

  private static final int DAY = 24 * 60;
  private static final int WORKING_DAY = 9 * 60;
  private static final int USUAL_MINUTES = 30;
  private static final int USUAL_SLOTS = 3;
  private static final int USUAL_BLOCKS = 2;
  private static final int USUAL_BREAK = 30;
  private static final int LUNCH = 60;
  private static final int NOON = 12 * 60;
  private static final int MOST_DAYS = 366;
  private static final int A_WEEK = 7;

  private record Shape(int blocksPerDay, int blocks) {}

  /** The minute counts from the start of the block. */
  private record Pin(Talk talk, int block, int minute) {}

  private final Conference conference;
  private final Wishes wishes;
  private final boolean stepped;
  private final int opening;
  private final int minutes;
  private final int slotsPerBlock;
  private final int blockMinutes;
  private final Load load;

  /** The conference has its rooms, and any step. */
  public StarterGrid(Conference conference, Wishes wishes) {
    this.conference = conference;
    this.wishes = wishes;
    stepped = conference.step().isPresent();
    opening = wishes.start().toSecondOfDay() / 60;
    minutes = wishes.slotMinutes().orElseGet(() -> stepped ? USUAL_MINUTES : commonLength());
    load = new Load(conference, conference.step().orElse(minutes), minutes);
    int usual =
        wishes.slotMinutes().isPresent()
            ? USUAL_SLOTS
            : Math.max(USUAL_SLOTS, USUAL_SLOTS * USUAL_MINUTES / minutes);
    int needed = Math.min((load.longest() + minutes - 1) / minutes, (DAY - opening) / minutes);
    slotsPerBlock =
        wishes
            .slotsPerBlock()
            .orElse(
                wishes.slotMinutes().isEmpty() && usual * minutes > WORKING_DAY / 2
                    ? Math.max(1, needed)
                    : Math.max(usual, needed));
    blockMinutes = slotsPerBlock * minutes;
  }

  /** The conference with its slots, and with rules for its plenary talks. */
  public Conference lay(Consumer<String> notes) {
    Shape shape = shape();
    int[] starts = blockStarts(shape.blocksPerDay());
    if (starts[starts.length - 1] + blockMinutes > DAY) {
      throw new InvalidInputException(
          "From %s, %s blocks of %s slots of %s minutes run past midnight.\nMaybe use fewer or shorter slots, and more days."
              .formatted(wishes.start(), shape.blocksPerDay(), slotsPerBlock, minutes));
    }
    var slots = new ArrayList<Slot>();
    int perBlock = stepped ? 1 : slotsPerBlock;
    for (int slot = 0; slot < wishes.slots().orElse(shape.blocks() * perBlock); slot++) {
      int block = slot / perBlock;
      slots.add(
          slot(
              "S" + (slot + 1),
              block,
              block / starts.length,
              starts[block % starts.length] + slot % perBlock * minutes));
    }
    var planned = conference.toBuilder().slots(slots);
    if (stepped) {
      planned.talks(withLengths(notes));
    }
    List<Pin> pins = new Pins(shape).all;
    pins.forEach(pin -> addRules(pin, shape, slots, planned));
    report(shape, pins, notes);
    return planned.build();
  }

  /** The fewest days, and on them the fewest blocks. */
  private Shape shape() {
    int most = 1;
    while (blockStarts(most + 1)[most] + blockMinutes <= Math.min(DAY, opening + WORKING_DAY)) {
      most++;
    }
    int usual =
        wishes.slotMinutes().isPresent() || wishes.slotsPerBlock().isPresent()
            ? USUAL_BLOCKS
            : Math.min(USUAL_BLOCKS, most);
    int least = wishes.blocksPerDay().orElse(usual);
    most = wishes.blocksPerDay().orElse(Math.max(most, least));
    if (wishes.slots().isPresent()) {
      int perBlock = stepped ? 1 : slotsPerBlock;
      return new Shape(least, (wishes.slots().getAsInt() + perBlock - 1) / perBlock);
    }
    int lastDays = wishes.days().orElse(MOST_DAYS);
    for (int days = wishes.days().orElse(Math.max(1, load.leastBlocks(blockMinutes) / most));
        days <= lastDays;
        days++) {
      for (int perDay = least; perDay <= most; perDay++) {
        if (holdsAll(new Shape(perDay, days * perDay))) {
          return new Shape(perDay, days * perDay);
        }
      }
    }
    return new Shape(most, lastDays * most);
  }

  private boolean holdsAll(Shape shape) {
    var pins = new Pins(shape);
    return pins.areComplete
        && load.fits(IntStream.range(0, shape.blocks()).map(pins::free).toArray(), pins.usable);
  }

  /**
   * Keynotes open the days, and then the other blocks. An opening comes first, and closings last.
   */
  private final class Pins {
    private final List<Pin> all = new ArrayList<>();
    private final int usable = blockMinutes - blockMinutes % conference.step().orElse(minutes);
    private final int[] from;
    private final int[] until;
    private boolean areComplete = true;

    Pins(Shape shape) {
      int last = shape.blocks() - 1;
      from = new int[shape.blocks()];
      until = new int[shape.blocks()];
      Arrays.fill(until, usable);
      if (wishes.slots().isPresent() && !stepped) {
        until[last] = (wishes.slots().getAsInt() - last * slotsPerBlock) * minutes;
      }
      var order =
          new ArrayList<>(
              IntStream.range(0, shape.blocks())
                  .boxed()
                  .sorted(Comparator.comparingInt(block -> block % shape.blocksPerDay()))
                  .toList());
      load.plenaries().forEach((kind, talks) -> talks.forEach(talk -> add(talk, kind, order)));
    }

    /** Passes over a talk that no block could hold, which the notes name. */
    private void add(Talk talk, Plenary kind, List<Integer> order) {
      int length = load.of(talk);
      Stream<Integer> blocks =
          kind.endsTheConference()
              ? IntStream.range(0, from.length).mapToObj(back -> from.length - 1 - back)
              : order.stream();
      int block = blocks.filter(other -> free(other) >= length).findFirst().orElse(-1);
      if (block < 0) {
        areComplete &= length > usable;
      } else if (kind.endsTheConference()) {
        until[block] -= length;
        all.add(new Pin(talk, block, until[block]));
      } else {
        all.add(new Pin(talk, block, from[block]));
        from[block] += length;
        if (kind == Plenary.KEYNOTE) {
          order.add(order.remove(order.indexOf(block)));
        }
      }
    }

    int free(int block) {
      return until[block] - from[block];
    }
  }

  private void addRules(Pin pin, Shape shape, List<Slot> slots, Conference.Builder planned) {
    String id = pin.talk().id();
    String subject = id.equalsIgnoreCase("all") ? "talk:" + id : id;
    planned.rule(Rule.of(Rule.Kind.ALONE, subject));
    if (!stepped) {
      planned.rule(
          Rule.of(
              Rule.Kind.PIN,
              subject,
              slots.get(pin.block() * slotsPerBlock + pin.minute() / minutes).id()));
      return;
    }
    Slot hours = slots.get(pin.block());
    LocalDateTime start = hours.start().orElseThrow().plusMinutes(pin.minute()).toLocalDateTime();
    planned.rule(
        Rule.of(
            Rule.Kind.PIN, subject, (hours.isDated() ? start : start.toLocalTime()).toString()));
    // A time without a date comes round on every day.
    if (!hours.isDated() && shape.blocks() > shape.blocksPerDay()) {
      planned.rule(Rule.of(Rule.Kind.AVAILABLE, subject, hours.id()));
    }
  }

  /** In minutes after midnight. On a full day, the first break after noon is for lunch. */
  private int[] blockStarts(int blocks) {
    int[] starts = new int[blocks];
    starts[0] = opening;
    for (int block = 1; block < blocks; block++) {
      int end = starts[block - 1] + blockMinutes;
      boolean lunch =
          blocks > USUAL_BLOCKS
              && end >= NOON
              && starts[block - 1] < NOON + USUAL_BREAK
              && (block == 1 || starts[block - 2] + blockMinutes < NOON);
      starts[block] = end + wishes.breakMinutes().orElse(lunch ? LUNCH : USUAL_BREAK);
    }
    return starts;
  }

  private Slot slot(String id, int block, int day, int minute) {
    var slot = Slot.builder(id).block("B" + (block + 1));
    LocalTime from = LocalTime.MIDNIGHT.plusMinutes(minute);
    int length = stepped ? blockMinutes : minutes;
    if (wishes.firstDay().isEmpty()) {
      return slot.times(from, from.plusMinutes(length)).build();
    }
    var at =
        wishes
            .firstDay()
            .get()
            .plusDays(day)
            .atTime(from)
            .atZone(conference.timeZone().orElse(ZoneOffset.UTC));
    return slot.times(at, at.plusMinutes(length)).build();
  }

  /** Under a step, no slot gives a talk its length. */
  private List<Talk> withLengths(Consumer<String> notes) {
    long without = conference.talks().stream().filter(talk -> talk.minutes().isEmpty()).count();
    if (without > 0) {
      notes.accept(
          "Gave %s without a length %s minutes each.".formatted(count(without, "talk"), minutes));
    }
    return conference.talks().stream()
        .map(talk -> talk.toBuilder().minutes(talk.minutes().orElse(minutes)).build())
        .toList();
  }

  private void report(Shape shape, List<Pin> pins, Consumer<String> notes) {
    var tooLong =
        conference.talks().stream()
            .filter(talk -> talk.minutes().orElse(0) > blockMinutes)
            .map(Talk::id)
            .toList();
    if (!tooLong.isEmpty()) {
      notes.accept(
          "No block is long enough for the talks %s. Lengthen one, or shorten them."
              .formatted(quoteAll(tooLong)));
    }
    if (!holdsAll(shape)) {
      notes.accept(
          "The grid may be too small for all the talks. To hold them, give more --days, --slots or --rooms.");
    } else if (wishes.days().isEmpty()
        && wishes.slots().isEmpty()
        && shape.blocks() > A_WEEK * shape.blocksPerDay()) {
      notes.accept(
          "In %s the talks take %s days. For fewer, give more --rooms."
              .formatted(
                  count(conference.rooms().size(), "room"), shape.blocks() / shape.blocksPerDay()));
    }
    if (!pins.isEmpty()) {
      notes.accept(
          "Wrote rules for each keynote, opening or closing to run alone, at a fixed time: %s."
              .formatted(quoteAll(pins.stream().map(pin -> pin.talk().title()).toList())));
    }
    long shorter =
        conference.talks().stream()
            .filter(talk -> talk.minutes().orElse(minutes) * 3 < load.of(talk) * 2)
            .count();
    if (!stepped && shorter * 5 > conference.talks().size()) {
      notes.accept(
          "%s leave over a third of their slots empty. To let talks start freely, pass --step 5."
              .formatted(count(shorter, "talk")));
    }
  }

  private int commonLength() {
    var counts = new TreeMap<Integer, Integer>();
    conference
        .talks()
        .forEach(talk -> talk.minutes().ifPresent(length -> counts.merge(length, 1, Integer::sum)));
    return counts.entrySet().stream()
        .max(Map.Entry.comparingByValue())
        .map(Map.Entry::getKey)
        .orElse(USUAL_MINUTES);
  }
}

package org.slotwise.formats.internal.starter;

import static org.slotwise.text.Words.count;
import static org.slotwise.text.Words.quoteAll;

import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.slotwise.formats.internal.read.text.Text;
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

  /** The conference with its slots, and with rules for its keynotes. */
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
    addKeynotes(shape, slots, planned);
    report(shape, notes);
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
    int[] free = new int[shape.blocks()];
    Arrays.fill(free, blockMinutes);
    if (wishes.slots().isPresent() && !stepped) {
      free[free.length - 1] -=
          (shape.blocks() * slotsPerBlock - wishes.slots().getAsInt()) * minutes;
    }
    keynoteBlocks(shape).forEach((keynote, block) -> free[block] -= load.of(keynote));
    return load.fits(free, blockMinutes);
  }

  /** Keynotes open the days, and then the other blocks. A closing one ends the last. */
  private Map<Talk, Integer> keynoteBlocks(Shape shape) {
    var order =
        IntStream.range(0, shape.blocks())
            .boxed()
            .sorted(Comparator.comparingInt(block -> block % shape.blocksPerDay()))
            .toList();
    var blocks = new LinkedHashMap<Talk, Integer>();
    int opened = 0;
    for (Talk keynote : load.keynotes()) {
      if (load.of(keynote) <= blockMinutes) {
        blocks.put(
            keynote,
            keynote.equals(closing().orElse(null))
                ? shape.blocks() - 1
                : order.get(opened++ % order.size()));
      }
    }
    return blocks;
  }

  private Optional<Talk> closing() {
    return load.keynotes().stream()
        .filter(
            talk ->
                Text.folded(talk.title() + " " + talk.type().orElse(""))
                    .contains("closing keynote"))
        .findFirst();
  }

  /** Only the first keynote of a block is pinned. Any others find a time of their own. */
  private void addKeynotes(Shape shape, List<Slot> slots, Conference.Builder planned) {
    var taken = new HashSet<Integer>();
    keynoteBlocks(shape)
        .forEach(
            (keynote, block) -> {
              boolean closes = keynote.equals(closing().orElse(null));
              String subject =
                  keynote.id().equalsIgnoreCase("all") ? "talk:" + keynote.id() : keynote.id();
              planned.rule(Rule.of(Rule.Kind.ALONE, subject));
              if (!closes && !taken.add(block)) {
                return;
              }
              if (stepped) {
                ZonedDateTime start =
                    slots
                        .get(block)
                        .start()
                        .orElseThrow()
                        .plusMinutes(
                            closes
                                ? (blockMinutes - load.of(keynote))
                                    / conference.step().orElseThrow()
                                    * (long) conference.step().orElseThrow()
                                : 0);
                planned.rule(
                    Rule.of(
                        Rule.Kind.PIN,
                        subject,
                        (wishes.firstDay().isPresent()
                                ? start.toLocalDateTime()
                                : start.toLocalTime())
                            .toString()));
              } else {
                int length = load.of(keynote) / minutes;
                int slot = closes ? slots.size() - length : block * slotsPerBlock;
                if (slot >= block * slotsPerBlock && slot + length <= slots.size()) {
                  planned.rule(Rule.of(Rule.Kind.PIN, subject, slots.get(slot).id()));
                }
              }
            });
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

  private void report(Shape shape, Consumer<String> notes) {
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
    if (!keynoteBlocks(shape).isEmpty()) {
      notes.accept(
          "Wrote rules for %s to run alone, at the start of a day or a block: %s."
              .formatted(
                  keynoteBlocks(shape).size() == 1 ? "the keynote" : "the keynotes",
                  quoteAll(keynoteBlocks(shape).keySet().stream().map(Talk::title).toList())));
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

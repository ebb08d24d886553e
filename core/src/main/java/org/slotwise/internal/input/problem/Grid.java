package org.slotwise.internal.input.problem;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.slotwise.model.Conference;
import org.slotwise.model.Placement;
import org.slotwise.model.Program;

/**
 * Slots, rooms and blocks by index, on the seconds of one {@link SlotClock}. Under a step the slots
 * are not the conference's: there is one for each moment at which some room lets a talk start.
 * Arrays are shared: do not change them.
 */
public final class Grid {
  private static final long NO_START = Long.MIN_VALUE;

  private final Conference conference;
  private final WallClock clock;
  private final int roomCount;
  private final long[] startSecond;
  private final long[] endSecond;
  private final BitSet open = new BitSet();
  private final int[][] rooms;
  private final int[] day;
  private final int[] block;
  private final int[] blockStarts;
  private final List<Openings.Stretch> stretches;

  /** Under a step, by place: when the room closes, if a talk may start there. */
  private final long[] closes;

  /** Under a step, also cuts at {@code otherStarts}, so that talks off the step have a slot. */
  Grid(Conference conference, Program otherStarts) {
    this.conference = conference;
    clock = new WallClock(conference);
    roomCount = conference.rooms().size();
    long[][] spans = clock.spans();
    LongStream blocksBegin =
        conference.blocks().stream()
            .skip(1)
            .mapToLong(rows -> spans[conference.slotIndex(rows.get(0).id()).orElseThrow()][0]);
    if (isStepped()) {
      var openings = new Openings(conference, spans);
      stretches = openings.stretches();
      startSecond =
          openings.starts(
              otherStarts.placements().stream()
                  .flatMapToLong(row -> clock.startOf(row).stream())
                  .toArray());
      endSecond = new long[startSecond.length];
      closes = new long[startSecond.length * roomCount];
      openSteps();
      blocksBegin = LongStream.concat(blocksBegin, openings.resumptions());
    } else {
      stretches = List.of();
      startSecond = Arrays.stream(spans).mapToLong(span -> span[0]).toArray();
      endSecond = Arrays.stream(spans).mapToLong(span -> span[1]).toArray();
      closes = new long[0];
      openRows();
    }
    rooms = new int[startSecond.length][];
    Arrays.setAll(
        rooms, slot -> open.get(slot * roomCount, (slot + 1) * roomCount).stream().toArray());
    long[] begins = blocksBegin.sorted().toArray();
    block = ordinals(slot -> countBefore(begins, startSecond[slot] + 1));
    day = ordinals(slot -> isTimed() ? clock.epochDay(startSecond[slot]) : 0);
    blockStarts =
        IntStream.rangeClosed(0, block.length)
            .filter(slot -> slot == 0 || slot == block.length || block[slot] != block[slot - 1])
            .toArray();
  }

  private void openRows() {
    for (int slot = 0; slot < startSecond.length; slot++) {
      for (String room : conference.slots().get(slot).rooms()) {
        open.set(slot * roomCount + conference.roomIndex(room).orElseThrow());
      }
    }
  }

  private void openSteps() {
    long step = stepSeconds();
    long tail =
        60L
            * conference.talks().stream()
                .mapToInt(talk -> talk.changeover().orElse(conference.changeover()))
                .max()
                .orElse(0);
    Arrays.fill(closes, NO_START);
    Arrays.fill(endSecond, NO_START);
    for (var stretch : stretches) {
      int end = slotsBefore(stretch.closes() + tail);
      for (int slot = slotsBefore(stretch.opens()); slot < end; slot++) {
        open.set(slot * roomCount + stretch.room());
        if (startSecond[slot] < stretch.closes()) {
          endSecond[slot] = Math.max(endSecond[slot], stretch.closes());
          if ((startSecond[slot] - stretch.opens()) % step == 0) {
            closes[slot * roomCount + stretch.room()] = stretch.closes();
          }
        }
      }
    }
    for (int slot = 0; slot < endSecond.length; slot++) {
      long next = slot + 1 < endSecond.length ? startSecond[slot + 1] : Long.MAX_VALUE;
      endSecond[slot] =
          Math.min(next, endSecond[slot] == NO_START ? startSecond[slot] + step : endSecond[slot]);
    }
  }

  /** Numbers the runs of slots with one key. */
  private int[] ordinals(IntToLongFunction key) {
    int[] numbers = new int[startSecond.length];
    for (int slot = 1; slot < numbers.length; slot++) {
      numbers[slot] =
          numbers[slot - 1] + (key.applyAsLong(slot) == key.applyAsLong(slot - 1) ? 0 : 1);
    }
    return numbers;
  }

  static int countBefore(long[] ascending, long limit) {
    int low = 0;
    int high = ascending.length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (ascending[middle] < limit) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  public int slotCount() {
    return startSecond.length;
  }

  /** The number of rooms in the conference, of which a slot may have only some. */
  public int roomCount() {
    return roomCount;
  }

  /** The slot's rooms, ascending, whether or not a rule closes them. */
  public int[] rooms(int slot) {
    return rooms[slot];
  }

  /**
   * Whether a talk can hold this place. Under a step, so can a changeover that outlasts the room's
   * hours, and only {@link Lengths#fits} says where a talk may start.
   */
  public boolean has(int slot, int room) {
    return open.get(slot * roomCount + room);
  }

  public int placeCount() {
    return open.cardinality();
  }

  /** The most rooms that any slot has. */
  public int widestSlot() {
    return Arrays.stream(rooms).mapToInt(some -> some.length).max().orElse(0);
  }

  /** The slot's block, from 0. Under a step, a break begins a new one. */
  public int block(int slot) {
    return block[slot];
  }

  public int blockCount() {
    return blockStarts.length - 1;
  }

  /** The first slot of this slot's block. */
  public int blockStart(int slot) {
    return blockStarts[block[slot]];
  }

  /** One past the last slot of this slot's block. Only a changeover may reach beyond it. */
  public int blockEnd(int slot) {
    return blockStarts[block[slot] + 1];
  }

  /** Whether some block has two slots, without which nobody can hop. */
  public boolean allowsHops() {
    return blockCount() < slotCount();
  }

  public boolean isTimed() {
    return !conference.slots().isEmpty() && conference.slots().get(0).start().isPresent();
  }

  /** Whether talks have free start times. */
  public boolean isStepped() {
    return conference.step().isPresent() && !conference.slots().isEmpty();
  }

  /** Under a step only. */
  public long stepSeconds() {
    return conference.step().orElseThrow() * 60L;
  }

  public long startSecond(int slot) {
    return startSecond[slot];
  }

  public long endSecond(int slot) {
    return endSecond[slot];
  }

  /** The time in which some room is open. */
  public long openSeconds() {
    return Arrays.stream(endSecond).sum() - Arrays.stream(startSecond).sum();
  }

  /** The day at the venue on which the slot starts, from 0. Days without slots are not counted. */
  public int day(int slot) {
    return day[slot];
  }

  /** The slot that starts then, or -1. */
  public int slotAt(long second) {
    return Math.max(-1, Arrays.binarySearch(startSecond, second));
  }

  /** The slot in which a program's row starts, or -1. */
  public int slotOf(Placement row) {
    if (!isStepped()) {
      return conference.slotIndex(row.slot()).orElse(-1);
    }
    var second = clock.startOf(row);
    return second.isPresent() ? slotAt(second.getAsLong()) : -1;
  }

  /** The slot's id or, for a step, which has none, its time. */
  public String slotName(int slot) {
    return isStepped() ? describe(slot) : conference.slots().get(slot).id();
  }

  /** How many slots start before then, which is also the first slot to start then or later. */
  public int slotsBefore(long second) {
    return countBefore(startSecond, second);
  }

  /** The start and end of a row of the slots table. */
  public long[] span(int conferenceSlot) {
    return clock.spans()[conferenceSlot];
  }

  /** By day and time where it has them, such as "Mon 7 Jun 10:00", and else as "slot S1". */
  public String describe(int slot) {
    return isTimed()
        ? clock.describe(startSecond[slot])
        : "slot " + conference.slots().get(slot).id();
  }

  public WallClock clock() {
    return clock;
  }

  /** Under a step: by when a talk that starts here must end, or long ago if none may start. */
  public long closeSecond(int slot, int room) {
    return closes[slot * roomCount + room];
  }

  /** Under a step, when each room is open, by room and then by time. Otherwise empty. */
  public List<Openings.Stretch> stretches() {
    return stretches;
  }
}

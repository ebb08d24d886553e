package org.slotwise.internal.input.problem;

import java.time.Duration;
import java.util.Arrays;
import java.util.BitSet;
import org.slotwise.model.Conference;
import org.slotwise.model.Slot;

/** Slots, rooms and blocks by index. Arrays are shared: do not change them. */
public final class Grid {
  private final int roomCount;
  private final int[][] rooms;
  private final BitSet open = new BitSet();
  private final int[] blockStart;
  private final int[] blockEnd;
  private final long[] startSecond;
  private final long[] endSecond;
  private final boolean timed;
  private final boolean allowsHops;

  Grid(Conference conference) {
    int slotCount = conference.slots().size();
    roomCount = conference.rooms().size();
    rooms = new int[slotCount][];
    blockStart = new int[slotCount];
    blockEnd = new int[slotCount];
    startSecond = new long[slotCount];
    endSecond = new long[slotCount];
    timed = slotCount > 0 && conference.slots().get(0).start().isPresent();
    allowsHops = conference.blocks().size() < slotCount;
    int slot = 0;
    for (var block : conference.blocks()) {
      Arrays.fill(blockStart, slot, slot + block.size(), slot);
      Arrays.fill(blockEnd, slot, slot + block.size(), slot + block.size());
      for (Slot named : block) {
        index(conference, named, slot++);
      }
    }
  }

  private void index(Conference conference, Slot named, int slot) {
    rooms[slot] =
        named.rooms().stream()
            .mapToInt(id -> conference.roomIndex(id).orElseThrow())
            .sorted()
            .toArray();
    for (int room : rooms[slot]) {
      open.set(slot * roomCount + room);
    }
    if (timed) {
      startSecond[slot] = named.start().orElseThrow().toEpochSecond();
      endSecond[slot] = named.end().orElseThrow().toEpochSecond();
    }
  }

  public int slotCount() {
    return rooms.length;
  }

  /** The number of rooms in the conference, of which a slot may have only some. */
  public int roomCount() {
    return roomCount;
  }

  /** The slot's rooms, ascending, whether or not a rule closes them. */
  public int[] rooms(int slot) {
    return rooms[slot];
  }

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

  /** The first slot of this slot's block. */
  public int blockStart(int slot) {
    return blockStart[slot];
  }

  /** One past the last slot of this slot's block. */
  public int blockEnd(int slot) {
    return blockEnd[slot];
  }

  /** Whether some block has two slots, without which nobody can hop. */
  public boolean allowsHops() {
    return allowsHops;
  }

  public boolean isTimed() {
    return timed;
  }

  /**
   * The fewest slots from {@code start} that last this long, or 0 if the block ends too soon. Slots
   * without times are long enough for anything.
   */
  int slotsFor(int minutes, int start) {
    if (!timed) {
      return 1;
    }
    long until = startSecond[start] + Duration.ofMinutes(minutes).toSeconds();
    for (int last = start; last < blockEnd[start]; last++) {
      if (endSecond[last] >= until) {
        return last - start + 1;
      }
    }
    return 0;
  }
}

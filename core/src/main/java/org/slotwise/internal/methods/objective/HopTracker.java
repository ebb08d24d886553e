package org.slotwise.internal.methods.objective;

import java.util.Arrays;
import java.util.BitSet;
import org.slotwise.internal.input.problem.Grid;
import org.slotwise.internal.input.rules.Assignment;

/**
 * Follows {@link Hops}, at a price in score steps.
 *
 * <p>An attendee keeps the set of rooms that they could have stayed in, and hops when none of them
 * offers a best talk. A move recounts the blocks that it touches, in O(places x words) each.
 */
final class HopTracker implements Tracker {
  private final Grid grid;
  private final RankBits ranks;
  private final double price;
  private final long[] nobody;
  private final long[][][] bitsAt;
  private final long[] bestRooms;
  private final long[] keptRooms;

  // By each block's first slot.
  private final double[] hops;
  private final double[] draftedHops;
  private final BitSet changed = new BitSet();
  private long work;

  HopTracker(Grid grid, RankBits ranks, double price) {
    this.grid = grid;
    this.ranks = ranks;
    this.price = price;
    nobody = ranks.bits[ranks.bits.length - 1];
    bitsAt = new long[grid.slotCount()][grid.roomCount()][];
    bestRooms = new long[grid.roomCount()];
    keptRooms = new long[grid.roomCount()];
    hops = new double[grid.slotCount()];
    draftedHops = new double[grid.slotCount()];
  }

  @Override
  public double reset(Assignment program) {
    for (long[][] slot : bitsAt) {
      Arrays.fill(slot, nobody);
    }
    for (int talk = 0; talk < program.talkCount(); talk++) {
      seat(program, talk, ranks.bits[talk]);
    }
    double total = 0;
    for (int block = 0; block < grid.slotCount(); block = grid.blockEnd(block)) {
      hops[block] = count(block);
      total += hops[block];
    }
    return price * total;
  }

  @Override
  public double change(Draft draft) {
    changed.clear();
    for (int i = 0; i < draft.touchedCount(); i++) {
      noteBlock(draft.before(), draft.touched(i));
      noteBlock(draft.after(), draft.touched(i));
    }
    reseat(draft, draft.before(), draft.after());
    double change = 0;
    for (int block = changed.nextSetBit(0); block >= 0; block = changed.nextSetBit(block + 1)) {
      draftedHops[block] = count(block);
      change += draftedHops[block] - hops[block];
    }
    reseat(draft, draft.after(), draft.before());
    return price * change;
  }

  @Override
  public void accept(Draft draft) {
    reseat(draft, draft.before(), draft.after());
    for (int block = changed.nextSetBit(0); block >= 0; block = changed.nextSetBit(block + 1)) {
      hops[block] = draftedHops[block];
    }
  }

  @Override
  public double affinity(int talk, int other) {
    double shared = 0;
    for (int word = 0; word < ranks.words; word++) {
      int at = word * ranks.planes;
      shared += ranks.weigh(word, ranks.bits[talk][at] & ranks.bits[other][at]);
    }
    work += 5 + 3L * ranks.words;
    return shared;
  }

  @Override
  public long work() {
    return work;
  }

  private void noteBlock(Assignment program, int talk) {
    if (program.runs(talk)) {
      changed.set(grid.blockStart(program.start(talk)));
    }
  }

  private void reseat(Draft draft, Assignment from, Assignment to) {
    for (int i = 0; i < draft.touchedCount(); i++) {
      seat(from, draft.touched(i), nobody);
    }
    for (int i = 0; i < draft.touchedCount(); i++) {
      seat(to, draft.touched(i), ranks.bits[draft.touched(i)]);
    }
  }

  private void seat(Assignment program, int talk, long[] bits) {
    for (int slot = program.start(talk); slot < program.end(talk); slot++) {
      bitsAt[slot][program.room(talk)] = bits;
    }
  }

  private double count(int block) {
    int end = grid.blockEnd(block);
    double total = 0;
    for (int word = 0; word < ranks.words && end > block + 1; word++) {
      long arrived = findBestRooms(bitsAt[block], word * ranks.planes);
      System.arraycopy(bestRooms, 0, keptRooms, 0, bestRooms.length);
      for (int slot = block + 1; slot < end; slot++) {
        long wanting = findBestRooms(bitsAt[slot], word * ranks.planes);
        long staying = 0;
        for (int room = 0; room < bestRooms.length; room++) {
          staying |= keptRooms[room] & bestRooms[room];
        }
        for (int room = 0; room < bestRooms.length; room++) {
          keptRooms[room] =
              (keptRooms[room] & (bestRooms[room] | ~wanting)) | (bestRooms[room] & ~staying);
        }
        total += ranks.weigh(word, wanting & arrived & ~staying);
        arrived |= wanting;
      }
    }
    work += 20 + (long) ranks.words * (end - block) * (4 + bestRooms.length) * (1 + ranks.planes);
    return total;
  }

  /** Marks, for each room, whose best talk it offers. Returns who wants any. */
  private long findBestRooms(long[][] rooms, int at) {
    long wanting = 0;
    for (int room = 0; room < rooms.length; room++) {
      bestRooms[room] = rooms[room][at];
      wanting |= bestRooms[room];
    }
    for (int plane = at + 1; plane < at + ranks.planes; plane++) {
      long someHigher = 0;
      for (int room = 0; room < rooms.length; room++) {
        someHigher |= bestRooms[room] & rooms[room][plane];
      }
      for (int room = 0; room < rooms.length; room++) {
        bestRooms[room] &= rooms[room][plane] | ~someHigher;
      }
    }
    return wanting;
  }
}

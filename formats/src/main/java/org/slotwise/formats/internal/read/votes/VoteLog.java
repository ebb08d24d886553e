package org.slotwise.formats.internal.read.votes;

import java.util.ArrayList;
import java.util.List;

/**
 * Every vote in the order read, 20 bytes each, chained to the one before it on the same ballot.
 * Chunks of one size mean that nothing is copied as it grows.
 */
final class VoteLog {
  /** Ends a chain. */
  static final int NONE = -1;

  private static final int CHUNK_VOTES = 1 << 12;
  private static final int PREVIOUS = 0;
  private static final int TALK = 1;
  private static final int LINE = 2;
  private static final int MARK_HIGH = 3;
  private static final int MARK_LOW = 4;
  private static final int FIELDS = 5;

  private final List<int[]> chunks = new ArrayList<>();
  private int size;

  int size() {
    return size;
  }

  /** Returns the new end of the chain that ended in {@code previous}. */
  int append(int previous, int talk, long mark, int line) {
    if (size % CHUNK_VOTES == 0) {
      chunks.add(new int[CHUNK_VOTES * FIELDS]);
    }
    int[] chunk = chunks.get(size / CHUNK_VOTES);
    int at = size % CHUNK_VOTES * FIELDS;
    chunk[at + PREVIOUS] = previous;
    chunk[at + TALK] = talk;
    chunk[at + LINE] = line;
    chunk[at + MARK_HIGH] = (int) (mark >> 32);
    chunk[at + MARK_LOW] = (int) mark;
    return size++;
  }

  /** Fills an empty ballot with a chain's votes, in the order read. */
  void copy(int last, RawBallot ballot) {
    for (int vote = last; vote != NONE; ) {
      int[] chunk = chunks.get(vote / CHUNK_VOTES);
      int at = vote % CHUNK_VOTES * FIELDS;
      long mark = (long) chunk[at + MARK_HIGH] << 32 | Integer.toUnsignedLong(chunk[at + MARK_LOW]);
      ballot.add(chunk[at + TALK], mark, chunk[at + LINE]);
      vote = chunk[at + PREVIOUS];
    }
    ballot.reverse();
  }
}

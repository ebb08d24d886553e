package org.slotwise.internal.input.rules;

import java.util.Arrays;

/** A program by index: for each talk a first slot, a number of slots and a room, or nothing. */
public final class Assignment {
  /** The start and the room of a talk that is left out. */
  public static final int NONE = -1;

  private final int[] start;
  private final int[] length;
  private final int[] room;

  /** Leaves every talk out. */
  public Assignment(int talkCount) {
    this(new int[talkCount], new int[talkCount], new int[talkCount]);
    Arrays.fill(start, NONE);
    Arrays.fill(room, NONE);
  }

  private Assignment(int[] start, int[] length, int[] room) {
    this.start = start;
    this.length = length;
    this.room = room;
  }

  public Assignment copy() {
    return new Assignment(start.clone(), length.clone(), room.clone());
  }

  public void place(int talk, int firstSlot, int slots, int inRoom) {
    start[talk] = firstSlot;
    length[talk] = slots;
    room[talk] = inRoom;
  }

  public void placeAsIn(Assignment other, int talk) {
    place(talk, other.start[talk], other.length[talk], other.room[talk]);
  }

  public void leaveOut(int talk) {
    place(talk, NONE, 0, NONE);
  }

  public int talkCount() {
    return start.length;
  }

  public boolean runs(int talk) {
    return start[talk] != NONE;
  }

  public int start(int talk) {
    return start[talk];
  }

  /** One past the talk's last slot; equal to its start if it is left out. */
  public int end(int talk) {
    return start[talk] + length[talk];
  }

  public int length(int talk) {
    return length[talk];
  }

  public int room(int talk) {
    return room[talk];
  }

  /** Whether two different talks share a slot. */
  public boolean overlap(int talk, int other) {
    return talk != other && start[talk] < end(other) && start[other] < end(talk);
  }

  /** The talks in each slot, ascending. A long talk stands in each of its slots. */
  public int[][] bySlot(int slotCount) {
    int[] counts = new int[slotCount];
    for (int talk = 0; talk < start.length; talk++) {
      for (int slot = start[talk]; slot < end(talk); slot++) {
        counts[slot]++;
      }
    }
    int[][] talks = Arrays.stream(counts).mapToObj(int[]::new).toArray(int[][]::new);
    for (int talk = start.length - 1; talk >= 0; talk--) {
      for (int slot = start[talk]; slot < end(talk); slot++) {
        talks[slot][--counts[slot]] = talk;
      }
    }
    return talks;
  }
}

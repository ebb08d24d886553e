package org.slotwise.internal.input.rules;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.slotwise.model.Conference;
import org.slotwise.model.Placement;
import org.slotwise.model.Program;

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

  /** The same program in the conference's names, by slot and then by room. */
  public Program toProgram(Conference conference) {
    var placements = new ArrayList<Placement>();
    int[][] talks = bySlot(conference.slots().size());
    for (int slot = 0; slot < talks.length; slot++) {
      String slotId = conference.slots().get(slot).id();
      IntStream.of(talks[slot])
          .boxed()
          .sorted(Comparator.comparingInt(this::room))
          .map(
              talk ->
                  Placement.of(
                      slotId,
                      conference.rooms().get(room[talk]).id(),
                      conference.talks().get(talk).id()))
          .forEach(placements::add);
    }
    return Program.of(placements);
  }

  /**
   * Reads a program leniently: rows that name anything unknown are skipped, and a talk runs from
   * its first slot for as long as its rows go on in that room.
   */
  public static Assignment of(Conference conference, Program program) {
    var assignment = new Assignment(conference.talks().size());
    var rows = new ArrayList<>(program.placements());
    rows.sort(Comparator.comparingInt(row -> conference.slotIndex(row.slot()).orElse(NONE)));
    for (Placement row : rows) {
      int talk = conference.talkIndex(row.talk()).orElse(NONE);
      int slot = conference.slotIndex(row.slot()).orElse(NONE);
      int room = conference.roomIndex(row.room()).orElse(NONE);
      if (talk == NONE || slot == NONE || room == NONE) {
        continue;
      }
      if (!assignment.runs(talk)) {
        assignment.place(talk, slot, 1, room);
      } else if (assignment.end(talk) == slot && assignment.room(talk) == room) {
        assignment.length[talk]++;
      }
    }
    return assignment;
  }
}

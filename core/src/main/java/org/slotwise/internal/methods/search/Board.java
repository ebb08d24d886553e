package org.slotwise.internal.methods.search;

import static org.slotwise.internal.input.rules.Assignment.NONE;

import java.util.Arrays;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.slotwise.internal.input.problem.Problem;
import org.slotwise.internal.input.rules.Assignment;
import org.slotwise.internal.methods.objective.Draft;

/**
 * Which run takes which place. Lifts and puts draft a move, which is then committed or rolled back.
 * No two talks ever share a place, and no run is ever where its own rules forbid.
 */
final class Board implements Draft {
  final Problem problem;
  final Runs runs;

  // The open places, slot by slot.
  final int[] slotOfPlace;
  final int[] roomOfPlace;

  private final int[] talkAt;

  // All places, the empty ones first.
  private final int[] byUse;
  private final int[] indexByUse;
  private int emptyCount;

  /** Where every talk takes many places, keeping that order would be most of a move's cost. */
  private final boolean listsEmpty;

  private final int[][] placeAt;
  private final Assignment before;
  private final Assignment after;
  private final int[] touched;
  private final boolean[] isTouched;
  private int touchedCount;

  Board(Problem problem) {
    this.problem = problem;
    runs = new Runs(problem);
    placeAt = new int[problem.slotCount()][problem.grid().roomCount()];
    int[] slots = new int[problem.grid().placeCount()];
    int[] rooms = new int[slots.length];
    int places = 0;
    for (int slot = 0; slot < problem.slotCount(); slot++) {
      Arrays.fill(placeAt[slot], NONE);
      for (int room : problem.rules().openRooms(slot)) {
        slots[places] = slot;
        rooms[places] = room;
        placeAt[slot][room] = places++;
      }
    }
    slotOfPlace = Arrays.copyOf(slots, places);
    roomOfPlace = Arrays.copyOf(rooms, places);
    talkAt = new int[places];
    Arrays.fill(talkAt, NONE);
    byUse = IntStream.range(0, places).toArray();
    indexByUse = byUse.clone();
    emptyCount = places;
    listsEmpty = !problem.countsWholeTalks();
    before = new Assignment(problem.talkCount());
    after = new Assignment(problem.talkCount());
    touched = new int[problem.talkCount()];
    isTouched = new boolean[problem.talkCount()];
  }

  int placeCount() {
    return talkAt.length;
  }

  int emptyCount() {
    return emptyCount;
  }

  /**
   * One of the empty places. Their order changes with every lift and put. Not where whole talks
   * count.
   */
  int emptyPlace(int index) {
    return byUse[index];
  }

  boolean isEmpty(int place) {
    return talkAt[place] == NONE;
  }

  /** The talk in a place, or {@code NONE} if the place is empty or closed. */
  int talkAt(int slot, int room) {
    int place = placeAt[slot][room];
    return place == NONE ? NONE : talkAt[place];
  }

  int runAt(int slot, int room) {
    int talk = talkAt(slot, room);
    return talk == NONE ? NONE : runs.of(talk);
  }

  int start(int run) {
    return after.start(runs.talks(run)[0]);
  }

  int end(int run) {
    int[] talks = runs.talks(run);
    return after.end(talks[talks.length - 1]);
  }

  int room(int run) {
    return after.room(runs.talks(run)[0]);
  }

  /** Takes the run off the board, if it is on it. */
  void lift(int run) {
    for (int talk : runs.talks(run)) {
      touch(talk);
      clearPlaces(talk);
      after.leaveOut(talk);
    }
  }

  /** Puts a run that is off the board on it, if it is allowed there and the places are free. */
  boolean tryPut(int run, int start, int room) {
    int length = runs.lengthAt(run, start, room);
    for (int slot = start; slot < start + length; slot++) {
      if (talkAt(slot, room) != NONE) {
        return false;
      }
    }
    if (length == 0) {
      return false;
    }
    int next = start;
    for (int talk : runs.talks(run)) {
      touch(talk);
      after.place(talk, next, problem.lengths().at(talk, next), room);
      fillPlaces(talk);
      next = after.end(talk);
    }
    return true;
  }

  /**
   * The same in any room of the slot. It tries the given one first, unless that is {@code NONE}.
   */
  boolean putInAnyRoom(int run, int start, int room) {
    if (start < 0 || start >= problem.slotCount()) {
      return false;
    }
    if (room != NONE && talkAt(start, room) == NONE && tryPut(run, start, room)) {
      return true;
    }
    if (problem.rules().allowsStart(runs.talks(run)[0], start)) {
      for (int other : problem.grid().rooms(start)) {
        if (talkAt(start, other) == NONE && tryPut(run, start, other)) {
          return true;
        }
      }
    }
    return false;
  }

  /** Lifts what stands in a room for some slots, and passes each run on. */
  void liftAll(int start, int length, int room, IntConsumer lifted) {
    for (int slot = start; slot < start + length; slot++) {
      int run = runAt(slot, room);
      if (run != NONE) {
        lifted.accept(run);
        lift(run);
      }
    }
  }

  /** Drafts the move that turns the board into this program, as far as it fits. */
  void draft(Assignment program) {
    int[] changed =
        IntStream.range(0, runs.count())
            .filter(
                run ->
                    start(run) != program.start(runs.talks(run)[0])
                        || room(run) != program.room(runs.talks(run)[0]))
            .toArray();
    Arrays.stream(changed).forEach(this::lift);
    for (int run : changed) {
      tryPut(run, program.start(runs.talks(run)[0]), program.room(runs.talks(run)[0]));
    }
  }

  void commit() {
    for (int i = 0; i < touchedCount; i++) {
      before.placeAsIn(after, touched[i]);
      isTouched[touched[i]] = false;
    }
    touchedCount = 0;
  }

  void rollBack() {
    for (int i = 0; i < touchedCount; i++) {
      clearPlaces(touched[i]);
    }
    for (int i = 0; i < touchedCount; i++) {
      after.placeAsIn(before, touched[i]);
      fillPlaces(touched[i]);
      isTouched[touched[i]] = false;
    }
    touchedCount = 0;
  }

  private void touch(int talk) {
    if (!isTouched[talk]) {
      isTouched[talk] = true;
      touched[touchedCount++] = talk;
    }
  }

  private void clearPlaces(int talk) {
    for (int slot = after.start(talk); slot < after.end(talk); slot++) {
      assign(placeAt[slot][after.room(talk)], NONE, emptyCount++);
    }
  }

  private void fillPlaces(int talk) {
    for (int slot = after.start(talk); slot < after.end(talk); slot++) {
      assign(placeAt[slot][after.room(talk)], talk, --emptyCount);
    }
  }

  private void assign(int place, int talk, int index) {
    talkAt[place] = talk;
    if (!listsEmpty) {
      return;
    }
    int displaced = byUse[index];
    byUse[indexByUse[place]] = displaced;
    indexByUse[displaced] = indexByUse[place];
    byUse[index] = place;
    indexByUse[place] = index;
  }

  @Override
  public Assignment before() {
    return before;
  }

  @Override
  public Assignment after() {
    return after;
  }

  @Override
  public int touchedCount() {
    return touchedCount;
  }

  @Override
  public int touched(int index) {
    return touched[index];
  }
}

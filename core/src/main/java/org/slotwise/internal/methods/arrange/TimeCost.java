package org.slotwise.internal.methods.arrange;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.Stream;
import org.slotwise.internal.input.problem.Grid;
import org.slotwise.internal.input.problem.Problem;
import org.slotwise.internal.input.rules.Assignment;
import org.slotwise.model.Talk;

/**
 * How untidy the times of a program with free starts look. Idle time before a room's last talk and
 * changes of track between neighbours weigh most; then come the number of different start times,
 * and starts off the round minutes.
 */
final class TimeCost extends RunningCost {
  private static final double IDLE_SLOT = 4;
  private static final double TRACK_CHANGE = 8;
  private static final double OWN_START = 1;

  /** Each of these that does not divide a start's minute adds {@link #UNROUND}. */
  private static final int[] ROUND_MINUTES = {60, 30, 15, 5};

  private static final double UNROUND = 0.25;

  private final double[] unround;
  private final int[] starting;

  /** By room and slot. */
  private final int[][] stretchAt;

  private final int[] firstSlot;
  private final int[] endSlot;

  /** By stretch: the slots in use, from its first. */
  private final BitSet[] used;

  /** By room and slot: the track of the talk that begins or ends there, if one does. */
  private final int[][] trackAt;

  private final int[] trackOf;
  private long work;

  TimeCost(Problem problem) {
    Grid grid = problem.grid();
    var tracks = problem.conference().talks().stream().map(Talk::track).toList();
    trackOf = tracks.stream().mapToInt(tracks::indexOf).toArray();
    unround = new double[grid.slotCount()];
    for (int slot = 0; slot < unround.length; slot++) {
      int minute = grid.clock().at(grid.startSecond(slot)).getMinute();
      unround[slot] =
          UNROUND * Arrays.stream(ROUND_MINUTES).filter(round -> minute % round != 0).count();
    }
    starting = new int[unround.length];
    var stretches = grid.stretches();
    firstSlot = stretches.stream().mapToInt(hours -> grid.slotsBefore(hours.opens())).toArray();
    endSlot = stretches.stream().mapToInt(hours -> grid.slotsBefore(hours.closes())).toArray();
    used = Stream.generate(BitSet::new).limit(firstSlot.length).toArray(BitSet[]::new);
    stretchAt = new int[grid.roomCount()][unround.length];
    trackAt = new int[grid.roomCount()][unround.length];
    for (int stretch = 0; stretch < used.length; stretch++) {
      Arrays.fill(
          stretchAt[stretches.get(stretch).room()], firstSlot[stretch], endSlot[stretch], stretch);
    }
  }

  @Override
  void clear() {
    Arrays.fill(starting, 0);
    Arrays.stream(used).forEach(BitSet::clear);
  }

  @Override
  public long work() {
    return work;
  }

  @Override
  double count(Assignment program, int talk, int sign) {
    work += 40;
    if (!program.runs(talk)) {
      return 0;
    }
    int start = program.start(talk);
    int stretch = stretchAt[program.room(talk)][start];
    int first = firstSlot[stretch];
    int end = Math.min(program.end(talk), endSlot[stretch]);
    BitSet slots = used[stretch];
    int idle = -slots.length();
    slots.set(start - first, end - first, sign > 0);
    idle += slots.length() - sign * (end - start);

    int[] tracks = trackAt[program.room(talk)];
    tracks[start] = trackOf[talk];
    tracks[end - 1] = trackOf[talk];
    int before = slots.previousSetBit(start - first - 1);
    int after = slots.nextSetBit(end - first);
    int changes =
        changes(tracks, first, before, start - first)
            + changes(tracks, first, start - first, after)
            - changes(tracks, first, before, after);

    starting[start] += sign;
    boolean alone = starting[start] == (sign > 0 ? 1 : 0);
    return IDLE_SLOT * idle
        + sign * (TRACK_CHANGE * changes + unround[start] + (alone ? OWN_START : 0));
  }

  private static int changes(int[] tracks, int first, int one, int other) {
    return one >= 0 && other >= 0 && tracks[first + one] != tracks[first + other] ? 1 : 0;
  }
}

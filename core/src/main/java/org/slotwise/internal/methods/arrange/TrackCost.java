package org.slotwise.internal.methods.arrange;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Optional;
import java.util.function.Supplier;
import org.slotwise.internal.input.problem.Problem;
import org.slotwise.internal.input.rules.Assignment;
import org.slotwise.internal.methods.objective.Tracker;

/** Counts the pairs of talks of one track that are in different rooms or, worse, side by side. */
final class TrackCost extends RunningCost {
  private static final int NO_TRACK = -1;
  private static final int PARALLEL_PAIR = 4;
  private static final long MAX_COUNTERS = 4_000_000;

  private final int[] trackOf;
  private final int[] placed;
  private final int[][] inSlot;
  private final int[][] inRoom;

  private TrackCost(Problem problem, int[] trackOf, int tracks) {
    this.trackOf = trackOf;
    placed = new int[tracks];
    inSlot = new int[tracks][problem.slotCount()];
    inRoom = new int[tracks][problem.grid().roomCount()];
  }

  /** Empty unless two talks share a track and there is a choice of rooms. */
  static Optional<Supplier<Tracker>> of(Problem problem) {
    var numbers = new HashMap<String, Integer>();
    int[] trackOf =
        problem.conference().talks().stream()
            .mapToInt(
                talk ->
                    talk.track()
                        .map(name -> numbers.computeIfAbsent(name, unused -> numbers.size()))
                        .orElse(NO_TRACK))
            .toArray();
    int rooms = problem.grid().roomCount();
    boolean shared = Arrays.stream(trackOf).filter(t -> t != NO_TRACK).count() > numbers.size();
    return shared
            && rooms > 1
            && (long) numbers.size() * (problem.slotCount() + rooms) <= MAX_COUNTERS
        ? Optional.of(() -> new TrackCost(problem, trackOf, numbers.size()))
        : Optional.empty();
  }

  @Override
  void clear() {
    Arrays.fill(placed, 0);
    for (int track = 0; track < placed.length; track++) {
      Arrays.fill(inSlot[track], 0);
      Arrays.fill(inRoom[track], 0);
    }
  }

  @Override
  double count(Assignment program, int talk, int sign) {
    int track = trackOf[talk];
    if (track == NO_TRACK || !program.runs(talk)) {
      return 0;
    }
    placed[track] += sign;
    inRoom[track][program.room(talk)] += sign;
    long pairs = placed[track] - (long) inRoom[track][program.room(talk)];
    for (int slot = program.start(talk); slot < program.end(talk); slot++) {
      int others = sign > 0 ? inSlot[track][slot]++ : --inSlot[track][slot];
      pairs += (long) PARALLEL_PAIR * others;
    }
    return (double) (sign * pairs);
  }
}

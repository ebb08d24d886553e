package org.slotwise.internal.reports.service;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slotwise.internal.input.problem.Problem;
import org.slotwise.model.Placement;
import org.slotwise.model.Program;

/**
 * Which talks are on offer when and where. It reads a faulty program as the checker does, so that a
 * report or a preview never disagrees with the value. Not safe to share between threads while it
 * counts values.
 */
public final class Lineup {
  /** A row of the program. Rooms that the conference lacks are numbered after its own. */
  public record Offer(int talk, int slot, int room, Placement row) {}

  private final Problem problem;
  private final List<List<Offer>> bySlot;
  private final List<List<Offer>> byTalk;
  private final int[][] slotsByTalk;
  private long @Nullable [] scratch;

  public Lineup(Problem problem, Program program) {
    this.problem = problem;
    var conference = problem.conference();
    bySlot = emptyLists(problem.slotCount());
    byTalk = emptyLists(problem.talkCount());
    var rooms = new HashMap<String, Integer>();
    conference.rooms().forEach(room -> rooms.put(room.id(), rooms.size()));
    for (var row : program.placements()) {
      int talk = conference.talkIndex(row.talk()).orElse(-1);
      int slot = conference.slotIndex(row.slot()).orElse(-1);
      if (talk >= 0 && slot >= 0) {
        var offer =
            new Offer(talk, slot, rooms.computeIfAbsent(row.room(), id -> rooms.size()), row);
        bySlot.get(slot).add(offer);
        byTalk.get(talk).add(offer);
      }
    }
    slotsByTalk = new int[problem.talkCount()][];
    Arrays.setAll(
        slotsByTalk, t -> offers(t).stream().mapToInt(Offer::slot).sorted().distinct().toArray());
  }

  int slotCount() {
    return bySlot.size();
  }

  /** None for a withdrawn talk. */
  List<Offer> offers(int talk) {
    return counts(talk) ? byTalk.get(talk) : List.of();
  }

  /** The talks that take up the place, withdrawn or not. */
  public List<Integer> occupants(int slot, int room) {
    return bySlot.get(slot).stream().filter(offer -> offer.room == room).map(Offer::talk).toList();
  }

  /** Ascending, and none that is withdrawn. */
  public int[] talks(int slot) {
    return bySlot.get(slot).stream()
        .mapToInt(Offer::talk)
        .filter(this::counts)
        .sorted()
        .distinct()
        .toArray();
  }

  /** Ascending. */
  public int[] slots(int talk) {
    return slotsByTalk[talk];
  }

  /** How often a vote for the talk counts: once per slot that it takes or would, 0 if withdrawn. */
  int turns(int talk) {
    int taken = slotsByTalk[talk].length;
    return taken > 0 || !counts(talk) ? taken : problem.lengths().shortest(talk);
  }

  /** Every talk, as often as it has turns. */
  IntStream everyTurn() {
    return IntStream.range(0, slotsByTalk.length)
        .flatMap(talk -> IntStream.range(0, turns(talk)).map(turn -> talk));
  }

  /** The value of one slot that holds these talks. */
  public long valueOf(int... talks) {
    int[] counted = Arrays.stream(talks).filter(this::counts).toArray();
    if (problem.line().isPresent()) {
      return problem.line().get().valueOf(counted);
    }
    if (scratch == null) {
      scratch = new long[problem.scores().ballotCount()];
    }
    return problem.scores().valueOf(counted, scratch);
  }

  private boolean counts(int talk) {
    return !problem.conference().isWithdrawn(talk);
  }

  private static List<List<Offer>> emptyLists(int count) {
    return Stream.<List<Offer>>generate(ArrayList::new).limit(count).toList();
  }
}

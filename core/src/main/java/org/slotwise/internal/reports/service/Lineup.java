package org.slotwise.internal.reports.service;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.slotwise.internal.input.problem.Problem;
import org.slotwise.model.Program;
import org.slotwise.model.internal.RuleScope;

/**
 * Which talks are on offer in which slot. It reads a faulty program as the checker does, so that a
 * report never disagrees with the value.
 */
final class Lineup {
  private final int[][] talksBySlot;
  private final int[][] slotsByTalk;
  private final int[] turns;

  Lineup(Problem problem, Program program) {
    var conference = problem.conference();
    BitSet withdrawn = RuleScope.withdrawnTalks(conference);
    var talks = emptySets(problem.slotCount());
    var slots = emptySets(problem.talkCount());
    for (var row : program.placements()) {
      int talk = conference.talkIndex(row.talk()).orElse(-1);
      int slot = conference.slotIndex(row.slot()).orElse(-1);
      if (talk >= 0 && slot >= 0 && !withdrawn.get(talk)) {
        talks.get(slot).add(talk);
        slots.get(talk).add(slot);
      }
    }
    talksBySlot = toArrays(talks);
    slotsByTalk = toArrays(slots);
    turns = new int[problem.talkCount()];
    Arrays.setAll(
        turns,
        t -> slotsByTalk[t].length > 0 ? slotsByTalk[t].length : problem.lengths().shortest(t));
    withdrawn.stream().forEach(talk -> turns[talk] = 0);
  }

  int slotCount() {
    return talksBySlot.length;
  }

  /** Ascending. */
  int[] talks(int slot) {
    return talksBySlot[slot];
  }

  /** Ascending. */
  int[] slots(int talk) {
    return slotsByTalk[talk];
  }

  /** How often a vote for the talk counts: once per slot that it takes or would, 0 if withdrawn. */
  int turns(int talk) {
    return turns[talk];
  }

  /** Every talk, as often as it has turns. */
  IntStream everyTurn() {
    return IntStream.range(0, turns.length)
        .flatMap(talk -> IntStream.range(0, turns[talk]).map(turn -> talk));
  }

  private static List<Set<Integer>> emptySets(int count) {
    return Stream.<Set<Integer>>generate(TreeSet::new).limit(count).toList();
  }

  private static int[][] toArrays(List<Set<Integer>> sets) {
    return sets.stream().map(set -> set.stream().mapToInt(i -> i).toArray()).toArray(int[][]::new);
  }
}

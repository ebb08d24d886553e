package org.slotwise.internal.methods.columns;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.slotwise.internal.input.primitives.TalkSets;
import org.slotwise.internal.input.problem.Problem;
import org.slotwise.internal.methods.oneslot.Column;
import org.slotwise.internal.methods.oneslot.ScaledScores;
import org.slotwise.internal.methods.oneslot.SlotKind;
import org.slotwise.internal.methods.oneslot.SlotRules;

/**
 * A problem restated as a choice of one column for each slot. Every valid program is such a choice,
 * and is worth at most its columns plus a constant, so a bound on this is a bound on the problem.
 *
 * @param slots the open slots of each kind
 * @param constant the scaled value credited beside the columns
 */
record Relaxation(
    SlotRules rules,
    List<SlotKind> kinds,
    List<List<Integer>> slots,
    Demand demand,
    long constant) {
  private static Relaxation of(
      Problem problem, SlotRules rules, IntFunction<SlotKind> kindOf, BitSet talks, long constant) {
    var byKind = new LinkedHashMap<SlotKind, List<Integer>>();
    for (int slot = 0; slot < problem.slotCount(); slot++) {
      byKind.computeIfAbsent(kindOf.apply(slot), unused -> new ArrayList<>()).add(slot);
    }
    var slots = List.copyOf(byKind.values());
    int[] fewest = new int[problem.talkCount()];
    int[] most = new int[problem.talkCount()];
    Arrays.setAll(fewest, talk -> talks.get(talk) ? rules.fewest(talk) : 0);
    Arrays.setAll(most, talk -> talks.get(talk) ? rules.most(talk) : 0);
    var demand = new Demand(fewest, most, slots.stream().mapToInt(List::size).toArray());
    return new Relaxation(rules, List.copyOf(byKind.keySet()), slots, demand, constant);
  }

  /** Keeps all that the rules say about single slots, at the cost of a kind for each difference. */
  static Relaxation detailed(Problem problem, SlotRules rules) {
    return of(problem, rules, rules::kindOf, rules.placeable(), 0);
  }

  /** Tells slots apart by their number of rooms alone. */
  static Relaxation byWidth(Problem problem, SlotRules rules) {
    return byWidth(problem, rules, rules.placeable(), 0);
  }

  /** Places only the core talks, and credits the others with all their votes. */
  static Relaxation ofCore(Problem problem, SlotRules rules, ScaledScores scores, BitSet core) {
    long others =
        problem
            .everyTalk()
            .filter(talk -> !core.get(talk))
            .mapToLong(talk -> rules.most(talk) * scores.total(talk))
            .sum();
    return byWidth(problem, rules, core, others);
  }

  private static Relaxation byWidth(Problem problem, SlotRules rules, BitSet talks, long constant) {
    IntFunction<SlotKind> kindOf =
        slot -> new SlotKind(problem.rules().openRooms(slot).length, new BitSet(), talks);
    return of(problem, rules, kindOf, talks, constant);
  }

  /** If not, no program is valid, which the search for conflicts is there to prove and explain. */
  boolean isSound() {
    return kinds.stream().allMatch(rules::isSound);
  }

  /** What remains once the slot holds the column. Kinds keep their numbers. */
  Relaxation after(int slot, Column column) {
    int filled = kindOf(slot);
    Demand rest = demand.after(filled, column);
    var open = new ArrayList<>(slots);
    open.set(filled, slots.get(filled).stream().filter(other -> other != slot).toList());
    BitSet spent = TalkSets.of(IntStream.of(column.talks()).filter(talk -> rest.most(talk) == 0));
    return new Relaxation(
        rules, kinds.stream().map(kind -> kind.without(spent)).toList(), open, rest, constant);
  }

  private int kindOf(int slot) {
    return IntStream.range(0, slots.size())
        .filter(kind -> slots.get(kind).contains(slot))
        .findFirst()
        .orElseThrow();
  }

  List<Integer> slotsOf(int kind) {
    return slots.get(kind);
  }
}

package org.slotwise.internal.methods.columns;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.slotwise.internal.input.problem.Problem;
import org.slotwise.internal.methods.oneslot.Column;
import org.slotwise.internal.methods.oneslot.ScaledScores;
import org.slotwise.internal.methods.oneslot.SlotKind;
import org.slotwise.internal.methods.oneslot.SlotRules;

/**
 * A problem restated as a choice of one column for each slot. Every valid program is such a choice,
 * and is worth at most its columns plus a constant, so a bound on this is a bound on the problem.
 */
final class Relaxation {
  private final SlotRules rules;
  private final List<SlotKind> kinds;
  private final List<List<Integer>> slots;
  private final Demand demand;
  private final long constant;

  private Relaxation(
      Problem problem, SlotRules rules, IntFunction<SlotKind> kindOf, BitSet talks, long constant) {
    this.rules = rules;
    this.constant = constant;
    var byKind = new LinkedHashMap<SlotKind, List<Integer>>();
    for (int slot = 0; slot < problem.slotCount(); slot++) {
      byKind.computeIfAbsent(kindOf.apply(slot), unused -> new ArrayList<>()).add(slot);
    }
    kinds = List.copyOf(byKind.keySet());
    slots = List.copyOf(byKind.values());
    int[] fewest = new int[problem.talkCount()];
    int[] most = new int[problem.talkCount()];
    Arrays.setAll(fewest, talk -> talks.get(talk) ? rules.fewest(talk) : 0);
    Arrays.setAll(most, talk -> talks.get(talk) ? rules.most(talk) : 0);
    demand = new Demand(fewest, most, slots.stream().mapToInt(List::size).toArray());
  }

  private Relaxation(Relaxation whole, int slot, Column column) {
    rules = whole.rules;
    constant = whole.constant;
    int filled = whole.kindOf(slot);
    demand = whole.demand.after(filled, column);
    slots = new ArrayList<>(whole.slots);
    slots.set(filled, slots.get(filled).stream().filter(other -> other != slot).toList());
    var spent = new BitSet();
    IntStream.of(column.talks()).filter(talk -> demand.most(talk) == 0).forEach(spent::set);
    kinds = whole.kinds.stream().map(kind -> kind.without(spent)).toList();
  }

  /** Keeps all that the rules say about single slots, at the cost of a kind for each difference. */
  static Relaxation detailed(Problem problem, SlotRules rules) {
    return new Relaxation(problem, rules, rules::kindOf, placeable(problem, rules), 0);
  }

  /** Tells slots apart by their number of rooms alone. */
  static Relaxation byWidth(Problem problem, SlotRules rules) {
    return byWidth(problem, rules, placeable(problem, rules), 0);
  }

  /** Places only the core talks, and credits the others with all their votes. */
  static Relaxation ofCore(Problem problem, SlotRules rules, ScaledScores scores, BitSet core) {
    long others =
        IntStream.range(0, problem.talkCount())
            .filter(talk -> !core.get(talk))
            .mapToLong(talk -> rules.most(talk) * scores.total(talk))
            .sum();
    return byWidth(problem, rules, core, others);
  }

  private static Relaxation byWidth(Problem problem, SlotRules rules, BitSet talks, long constant) {
    IntFunction<SlotKind> kindOf =
        slot -> new SlotKind(problem.rules().openRooms(slot).length, new BitSet(), talks);
    return new Relaxation(problem, rules, kindOf, talks, constant);
  }

  private static BitSet placeable(Problem problem, SlotRules rules) {
    var talks = new BitSet();
    IntStream.range(0, problem.talkCount()).filter(t -> rules.most(t) > 0).forEach(talks::set);
    return talks;
  }

  /** If not, no program is valid, which the search for conflicts is there to prove and explain. */
  boolean isSound() {
    return kinds.stream().allMatch(rules::isSound);
  }

  /** What remains once the slot holds the column. Kinds keep their numbers. */
  Relaxation after(int slot, Column column) {
    return new Relaxation(this, slot, column);
  }

  private int kindOf(int slot) {
    return IntStream.range(0, slots.size())
        .filter(kind -> slots.get(kind).contains(slot))
        .findFirst()
        .orElseThrow();
  }

  SlotRules rules() {
    return rules;
  }

  List<SlotKind> kinds() {
    return kinds;
  }

  List<Integer> slotsOf(int kind) {
    return slots.get(kind);
  }

  Demand demand() {
    return demand;
  }

  /** The scaled value credited beside the columns. */
  long constant() {
    return constant;
  }
}

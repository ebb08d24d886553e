package org.slotwise.internal.methods.paper;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.slotwise.internal.input.problem.Order;
import org.slotwise.internal.input.problem.Problem;

/**
 * The paper's problem, made from one with rules so that no valid program is lost. A talk becomes
 * one item for each slot that it can cover, and an item may take any open place. Withdrawn talks
 * have no item, and a required talk's fewest slots are required items.
 */
final class PaperForm {
  final Problem problem;

  /** The talk of each item. A talk's items are adjacent. */
  final int[] talks;

  final BitSet required = new BitSet();

  /** The slots that have an open room, and how many each has. */
  final int[] slots;

  final int[] rooms;

  /** Numbers the items in this order of talks, which may lack withdrawn ones. */
  PaperForm(Problem problem, int[] order) {
    this.problem = problem;
    var rules = problem.rules();
    slots = problem.everySlot().filter(slot -> rules.openRooms(slot).length > 0).toArray();
    rooms = Arrays.stream(slots).map(slot -> rules.openRooms(slot).length).toArray();
    var items = IntStream.builder();
    int count = 0;
    for (int talk : order) {
      int copies = rules.isExcluded(talk) ? 0 : problem.lengths().longest(talk);
      for (int copy = 0; copy < copies; copy++) {
        items.add(talk);
        required.set(count++, rules.isRequired(talk) && copy < problem.lengths().shortest(talk));
      }
    }
    talks = items.build().toArray();
  }

  PaperForm(Problem problem) {
    this(problem, problem.everyTalk().toArray());
  }

  int size() {
    return talks.length;
  }

  int places() {
    return Arrays.stream(rooms).sum();
  }

  /** The open slots, as indices into {@link #slots}, from the most rooms down. */
  int[] widestFirst() {
    return Order.descending(Arrays.stream(rooms).asLongStream().toArray());
  }

  /** Whether counting alone shows that no program is valid. */
  boolean isInfeasible() {
    var rules = problem.rules();
    return required.cardinality() > places()
        || problem.everyTalk().anyMatch(talk -> rules.isRequired(talk) && rules.isExcluded(talk));
  }
}

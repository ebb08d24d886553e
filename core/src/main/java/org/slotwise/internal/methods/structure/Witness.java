package org.slotwise.internal.methods.structure;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import org.slotwise.internal.input.problem.Minimiser;
import org.slotwise.result.Analysis;

/** A few attendees and talks whose scores alone rule a structure out. */
public record Witness(List<String> attendees, List<String> talks, String message)
    implements Analysis.Witness {
  public Witness followedBy(String sentence) {
    return new Witness(attendees, talks, message + " " + sentence);
  }

  /** A minimal conflict among ballots or talks, ascending. */
  static int[] minimal(int[] items, Predicate<int[]> conflicts, BooleanSupplier giveUp) {
    var minimiser =
        new Minimiser<Integer>(
            some -> conflicts.test(some.stream().mapToInt(i -> i).toArray()), giveUp);
    return minimiser.minimal(Arrays.stream(items).boxed().toList()).stream()
        .mapToInt(i -> i)
        .sorted()
        .toArray();
  }

  static BitSet toSet(int[] items) {
    return Arrays.stream(items).collect(BitSet::new, BitSet::set, BitSet::or);
  }

  static String quote(String name) {
    return '"' + name + '"';
  }

  static List<String> quote(List<String> names) {
    return names.stream().map(Witness::quote).toList();
  }
}

package org.slotwise.internal.methods.structure;

import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.slotwise.internal.input.problem.Minimiser;
import org.slotwise.result.Analysis;

/** A few attendees and talks whose scores alone rule a structure out. */
public record Witness(List<String> attendees, List<String> talks, String message)
    implements Analysis.Witness {
  public Witness followedBy(String sentence) {
    return new Witness(attendees, talks, message + " " + sentence);
  }

  /** A minimal conflict among ballots or talks, ascending. Early items are preferred. */
  static int[] minimal(int[] items, Predicate<int[]> conflicts, BooleanSupplier giveUp) {
    var minimiser =
        new Minimiser<Integer>(
            some ->
                conflicts.test(
                    IntStream.range(0, some.size())
                        .map(i -> some.get(some.size() - 1 - i))
                        .toArray()),
            giveUp);
    return minimiser
        .minimal(
            IntStream.range(0, items.length).mapToObj(i -> items[items.length - 1 - i]).toList())
        .stream()
        .mapToInt(i -> i)
        .sorted()
        .toArray();
  }

  static String quote(String name) {
    return '"' + name + '"';
  }

  static List<String> quote(List<String> names) {
    return names.stream().map(Witness::quote).toList();
  }
}

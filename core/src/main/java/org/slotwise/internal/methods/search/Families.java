package org.slotwise.internal.methods.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.slotwise.internal.input.primitives.Primitive;
import org.slotwise.internal.input.problem.Problem;
import org.slotwise.internal.input.rules.Assignment;

/** The sets of runs that some rule, hard or soft, wants in one room. A run joins the first only. */
final class Families {
  private static final int[] NO_RUNS = {};

  private final int[][] familyOf;
  private final List<int[]> all = new ArrayList<>();

  Families(Problem problem, Runs runs) {
    familyOf = new int[runs.count()][];
    Arrays.fill(familyOf, NO_RUNS);
    // Rules about whole rooms come first, as they say the most.
    problem.rules().compiled().stream()
        .flatMap(
            compiled ->
                compiled.primitive() instanceof Primitive.Count count && count.parts().mindsRooms()
                    ? Stream.of(count)
                    : Stream.empty())
        .sorted(Comparator.comparing(Primitive.Count::parts))
        .forEach(
            count ->
                add(
                    count.talks().stream()
                        .map(runs::of)
                        .filter(run -> run != Assignment.NONE && familyOf[run] == NO_RUNS)
                        .distinct()
                        .toArray()));
  }

  private void add(int[] family) {
    if (family.length > 1) {
      all.add(family);
      Arrays.stream(family).forEach(run -> familyOf[run] = family);
    }
  }

  /** The same array for all its members, and empty for a run that has no family. */
  int[] of(int run) {
    return familyOf[run];
  }

  List<int[]> all() {
    return all;
  }
}

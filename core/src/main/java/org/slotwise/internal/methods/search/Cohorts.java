package org.slotwise.internal.methods.search;

import static org.slotwise.internal.input.rules.Assignment.NONE;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.slotwise.internal.input.primitives.Primitive;
import org.slotwise.internal.input.primitives.Primitive.Count.Measure;
import org.slotwise.internal.input.problem.Problem;
import org.slotwise.internal.input.problem.RuleIndex;

/**
 * The runs that rules want in sessions of their own, or in one room: usually a track's. Each run is
 * in one cohort, if only that of the rest.
 */
final class Cohorts {
  private static final int[] NO_RUNS = {};

  private final int[] cohortOf;
  private final int[][] members;
  private final boolean exclusive;

  /** The cohorts from 1 up to this one should each keep to a room. */
  private final long roomBound;

  Cohorts(Problem problem, Runs runs) {
    var sets =
        problem.rules().compiled().stream()
            .map(RuleIndex.Compiled::primitive)
            .filter(Primitive.Count.class::isInstance)
            .map(Primitive.Count.class::cast)
            .filter(count -> count.parts().mindsRooms() || count.measure() == Measure.GAP)
            .sorted(
                Comparator.comparing((Primitive.Count count) -> count.measure() != Measure.MIXED)
                    .thenComparing(count -> !count.parts().mindsRooms())
                    .thenComparing(count -> -count.talks().cardinality()))
            .toList();
    exclusive = sets.stream().anyMatch(count -> count.measure() == Measure.MIXED);
    roomBound = sets.stream().filter(count -> count.parts().mindsRooms()).count();
    cohortOf = new int[runs.count()];
    for (int set = sets.size(); set > 0; set--) {
      for (int talk :
          sets.get(set - 1).talks().stream().filter(own -> runs.of(own) != NONE).toArray()) {
        cohortOf[runs.of(talk)] = set;
      }
    }
    members = new int[sets.size() + 1][];
    var byCohort =
        IntStream.range(0, runs.count())
            .boxed()
            .collect(Collectors.groupingBy(run -> cohortOf[run]));
    Arrays.setAll(
        members,
        cohort -> byCohort.getOrDefault(cohort, List.of()).stream().mapToInt(run -> run).toArray());
  }

  boolean exist() {
    return members.length > 1;
  }

  /** Whether some cohort should have its sessions to itself. */
  boolean areExclusive() {
    return exclusive;
  }

  /** The run's cohort, itself included. Shared: do not change it. */
  int[] mates(int run) {
    return members[cohortOf[run]];
  }

  /** Its mates if some rule wants several of them in one room, and otherwise empty. */
  int[] family(int run) {
    return cohortOf[run] > 0 && cohortOf[run] <= roomBound && mates(run).length > 1
        ? mates(run)
        : NO_RUNS;
  }

  List<int[]> families() {
    return IntStream.range(0, cohortOf.length)
        .mapToObj(this::family)
        .filter(own -> own.length > 0)
        .distinct()
        .toList();
  }

  boolean areMates(int run, int other) {
    return cohortOf[run] == cohortOf[other];
  }
}

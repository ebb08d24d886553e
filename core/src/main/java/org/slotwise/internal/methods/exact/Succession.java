package org.slotwise.internal.methods.exact;

import java.util.Arrays;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.slotwise.internal.input.primitives.Reach;
import org.slotwise.internal.input.problem.Lengths;
import org.slotwise.internal.input.problem.Problem;
import org.slotwise.text.Words;

/**
 * Counts talks that must follow one another, such as a speaker's, against the time that there is
 * for them.
 */
final class Succession {
  private Succession() {}

  /**
   * For each length, takes the talks that last at least so long, and always the start of any of
   * them that frees the time first. No program holds more of them than that.
   *
   * @param starts the slots in which a required talk can still start
   */
  static Optional<Counting.Refutation> refute(
      Problem problem, int[] required, IntFunction<IntStream> starts, Reach reach) {
    Lengths lengths = problem.lengths();
    var byLength =
        Arrays.stream(required)
            .boxed()
            .collect(Collectors.groupingBy(lengths::seconds, TreeMap::new, Collectors.toList()));
    int[] soonestEnd = new int[problem.slotCount()];
    Arrays.fill(soonestEnd, Integer.MAX_VALUE);
    int needed = 0;
    for (var equallyLong : byLength.descendingMap().entrySet()) {
      for (int talk : equallyLong.getValue()) {
        starts
            .apply(talk)
            .forEach(
                start -> soonestEnd[start] = Math.min(soonestEnd[start], reach.end(talk, start)));
      }
      needed += equallyLong.getValue().size();
      int most = mostInTurn(soonestEnd);
      if (needed > most) {
        long minutes = equallyLong.getKey() / 60;
        return Optional.of(
            new Counting.Refutation(
                Optional.of(
                    "That is %s%s, and there is time for only %s, one after another."
                        .formatted(
                            Words.count(needed, "talk"),
                            minutes == 0 ? "" : " of " + minutes + " minutes or more",
                            most))));
      }
    }
    return Optional.empty();
  }

  private static int mostInTurn(int[] soonestEnd) {
    int count = 0;
    int free = Integer.MAX_VALUE;
    for (int slot = 0; slot <= soonestEnd.length; slot++) {
      if (slot == free) {
        count++;
        free = Integer.MAX_VALUE;
      }
      free = slot < soonestEnd.length ? Math.min(free, soonestEnd[slot]) : free;
    }
    return count;
  }
}

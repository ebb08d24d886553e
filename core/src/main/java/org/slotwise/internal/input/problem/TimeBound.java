package org.slotwise.internal.input.problem;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.slotwise.internal.input.primitives.TalkSets;

/**
 * Two knapsack bounds on the whole-talk value, which hold under any rules. Per attendee: the talks
 * that they go to fit into the time in which some room is open. Per talk: the talks that run fit,
 * with their changeovers, into the rooms' hours. Takes O(votes log votes).
 */
final class TimeBound {
  private TimeBound() {}

  static long of(Problem problem) {
    Lengths lengths = problem.lengths();
    BitSet possible =
        TalkSets.of(
            problem
                .everyTalk()
                .filter(
                    talk ->
                        problem
                            .everySlot()
                            .anyMatch(start -> problem.rules().allowsStart(talk, start))));
    Scores scores = problem.scores();
    long open = problem.grid().openSeconds();
    long perAttendee = 0;
    for (int ballot = 0; ballot < scores.ballotCount(); ballot++) {
      perAttendee +=
          scores.weight(ballot)
              * pack(scores.talks(ballot), scores.scores(ballot), possible, lengths::seconds, open);
    }
    long spared =
        possible.stream()
            .mapToLong(talk -> lengths.paddedSeconds(talk) - lengths.seconds(talk))
            .max()
            .orElse(0);
    long roomSeconds =
        problem.grid().stretches().stream()
            .mapToLong(hours -> hours.closes() - hours.opens() + spared)
            .sum();
    int[] talks = problem.everyTalk().toArray();
    long[] totals = Arrays.stream(talks).mapToLong(scores::total).toArray();
    return Math.min(
        perAttendee, pack(talks, totals, possible, lengths::paddedSeconds, roomSeconds));
  }

  /** The fractional knapsack, rounded down. */
  private static long pack(
      int[] talks, long[] worth, BitSet possible, IntToLongFunction seconds, long room) {
    var items =
        IntStream.range(0, talks.length)
            .filter(i -> possible.get(talks[i]))
            .mapToObj(i -> new long[] {worth[i], seconds.applyAsLong(talks[i])})
            .collect(Collectors.toCollection(ArrayList::new));
    if (items.stream().mapToLong(item -> item[1]).sum() > room) {
      items.sort((a, b) -> product(b[0], a[1]).compareTo(product(a[0], b[1])));
    }
    long sum = 0;
    long left = room;
    for (long[] item : items) {
      if (item[1] > left) {
        return sum + product(item[0], left).divide(BigInteger.valueOf(item[1])).longValueExact();
      }
      sum += item[0];
      left -= item[1];
    }
    return sum;
  }

  private static BigInteger product(long a, long b) {
    return BigInteger.valueOf(a).multiply(BigInteger.valueOf(b));
  }
}

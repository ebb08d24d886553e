package org.slotwise.internal.reports.service;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.slotwise.internal.input.problem.Lengths;
import org.slotwise.internal.input.problem.Openings;
import org.slotwise.internal.input.problem.Order;
import org.slotwise.internal.input.problem.Problem;
import org.slotwise.internal.input.rules.Assignment;

/**
 * Estimates the value of a random program with free start times, which has no closed form, as the
 * mean of seeded draws. A draw deals the talks to the rooms' hours in proportion to the time left
 * in each, and scatters the spare time between them. Rules are ignored.
 */
final class RandomStarts {
  /** Votes and talks looked at in all, since fewer draws do for a larger conference. */
  private static final long EFFORT = 500_000;

  private static final int FEWEST_DRAWS = 4;
  private static final int MOST_DRAWS = 400;

  private final Problem problem;
  private final Lengths lengths;
  private final List<Openings.Stretch> stretches;
  private final SplittableRandom random = new SplittableRandom(0);

  private RandomStarts(Problem problem) {
    this.problem = problem;
    lengths = problem.lengths();
    stretches = problem.grid().stretches();
  }

  /** In the votes' own units. */
  static double expectedValue(Problem problem) {
    long votes = problem.scores().voteCount();
    var dealer = new RandomStarts(problem);
    long size = votes + (long) problem.talkCount() * dealer.stretches.size() / 10;
    long draws = votes == 0 ? 0 : Math.max(FEWEST_DRAWS, Math.min(MOST_DRAWS, EFFORT / size));
    double steps =
        LongStream.range(0, draws)
            .mapToDouble(draw -> (double) problem.valueOf(dealer.draw()))
            .average()
            .orElse(0);
    return steps * problem.units().toDecimal(1).doubleValue();
  }

  private Assignment draw() {
    long[] left = stretches.stream().mapToLong(hours -> hours.closes() - hours.opens()).toArray();
    var dealt = Stream.<List<Integer>>generate(ArrayList::new).limit(left.length).toList();
    for (int talk : Order.shuffled(problem.talkCount(), random)) {
      int chosen = problem.conference().isWithdrawn(talk) ? -1 : pick(left, lengths.seconds(talk));
      if (chosen >= 0) {
        dealt.get(chosen).add(talk);
        left[chosen] -= lengths.paddedSeconds(talk);
      }
    }
    var program = new Assignment(problem.talkCount());
    for (int i = 0; i < left.length; i++) {
      layOut(program, stretches.get(i), dealt.get(i), Math.max(0, left[i]));
    }
    return program;
  }

  /** A stretch that has so many seconds left, or -1. */
  private int pick(long[] left, long seconds) {
    int chosen = -1;
    long sum = 0;
    for (int i = 0; i < left.length; i++) {
      if (left[i] >= seconds) {
        sum += left[i];
        chosen = random.nextLong(sum) < left[i] ? i : chosen;
      }
    }
    return chosen;
  }

  private void layOut(Assignment program, Openings.Stretch hours, List<Integer> talks, long spare) {
    long step = problem.grid().stepSeconds();
    long[] waited = random.longs(talks.size(), 0, spare / step + 1).sorted().toArray();
    int[] order = Order.shuffled(talks.size(), random);
    long second = hours.opens();
    for (int i = 0; i < order.length; i++) {
      int talk = talks.get(order[i]);
      int start = problem.grid().slotAt(second + waited[i] * step);
      if (start >= 0) {
        program.place(talk, start, lengths.held(talk, start), hours.room());
      }
      second += lengths.paddedSeconds(talk);
    }
  }
}

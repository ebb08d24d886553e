package org.slotwise.internal.reports.service;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.slotwise.internal.input.problem.Line;
import org.slotwise.internal.input.problem.Problem;
import org.slotwise.model.Ballots;
import org.slotwise.model.Millionths;

/**
 * Serves attendees on a line in O(log talks) each, with no table of scores.
 *
 * <p>Both figures are the sum of the scores of one talk per slot. Moving right along the line, that
 * set of talks changes one at a time, at the midpoint of the talk that leaves and the one that
 * enters. So each figure is piecewise linear, with a bend at each talk and each such midpoint.
 */
final class LineService implements Census.Service {
  /** A sum of distances to the nearest point of each of some sorted sets. */
  private static final class Distances {
    private final long atZero;
    private final int setCount;
    private final long[] points;
    private final long[] pointSums;
    private final long[] doubledMidpoints;
    private final long[] midpointSums;

    Distances(long[][] sets) {
      setCount = (int) Arrays.stream(sets).filter(set -> set.length > 0).count();
      atZero = Arrays.stream(sets).mapToLong(set -> set.length > 0 ? set[0] : 0).sum();
      points = Arrays.stream(sets).flatMapToLong(Arrays::stream).sorted().toArray();
      doubledMidpoints =
          Arrays.stream(sets)
              .flatMapToLong(
                  set -> IntStream.range(1, set.length).mapToLong(i -> set[i - 1] + set[i]))
              .sorted()
              .toArray();
      pointSums = runningSums(points);
      midpointSums = runningSums(doubledMidpoints);
    }

    /** The slope starts at -1 per set, gains 2 at each point, and loses 2 at each midpoint. */
    long at(long position) {
      return atZero
          - setCount * position
          + 2 * ramps(points, pointSums, position)
          - ramps(doubledMidpoints, midpointSums, 2 * position);
    }

    /** The sum of max(0, x - bend) over the bends. */
    private static long ramps(long[] bends, long[] sums, long x) {
      int found = Arrays.binarySearch(bends, x);
      int passed = found < 0 ? -found - 1 : found;
      return passed * x - sums[passed];
    }

    private static long[] runningSums(long[] numbers) {
      long[] sums = new long[numbers.length + 1];
      for (int i = 0; i < numbers.length; i++) {
        sums[i + 1] = sums[i] + numbers[i];
      }
      return sums;
    }
  }

  private final Ballots ballots;
  private final long span;
  private final long step;
  private final Distances actual;
  private final Distances ideal;

  LineService(Problem problem, Lineup lineup) {
    Line line = problem.line().orElseThrow();
    ballots = problem.conference().ballots();
    span = line.span();
    step = problem.units().scoreStep();
    int slotCount = lineup.slotCount();
    long[][] slots = new long[slotCount][];
    Arrays.setAll(
        slots,
        s -> Arrays.stream(lineup.talks(s)).mapToLong(line::talkPosition).sorted().toArray());
    actual = new Distances(slots);
    // Dealt round robin, any k neighbouring talks fall into k different slots.
    long[] all = lineup.everyTurn().mapToLong(line::talkPosition).sorted().toArray();
    Arrays.setAll(
        slots,
        s ->
            IntStream.iterate(s, i -> i < all.length, i -> i + slotCount)
                .mapToLong(i -> all[i])
                .toArray());
    ideal = new Distances(slots);
  }

  @Override
  public long served(int attendee) {
    return score(actual, attendee);
  }

  @Override
  public long possible(int attendee) {
    return score(ideal, attendee);
  }

  private long score(Distances distances, int attendee) {
    long position = Millionths.exact(ballots.position(attendee).orElseThrow());
    return distances.setCount * span - distances.at(position / step);
  }
}
